#!/usr/bin/env bash
# Fuzzes the readers of untrusted text with libFuzzer under ASan and UBSan. It needs clang and its
# runtime (Debian: clang, libclang-rt-dev), and a configured checkout.
#
#   etc/fuzz.sh [SECONDS [HARNESS...]]    by default 180 seconds for each harness in tst/fuzz
#
# Each line of tst/fuzz/HARNESS.seeds is a first input, with the escapes of printf. The corpus and
# any failing input stay in build/fuzz; pass such a file to build/fuzz/HARNESS to repeat it.
set -euo pipefail
cd "$(dirname "$0")/.."

seconds=${1:-180}
harnesses=("${@:2}")
[ ${#harnesses[@]} -gt 0 ] || harnesses=(meataxe_files monster_words)
compiler=${FUZZ_CXX:-clang++}
build=build/fuzz
flags="-O1 -g1 -fsanitize=address,undefined -fno-sanitize-recover=all"

# The objects that the Makefile makes from the sources in these folders of src.
objects_of() {
  local folder
  for folder in "$@"; do
    # shellcheck disable=SC2016 # make expands it
    make -s BUILD=$build CXX="$compiler" --eval 'objects: ; @echo $(CORE_OBJECTS)' objects |
      tr ' ' '\n' | grep "^$build/src/$folder/"
  done
}

for harness in "${harnesses[@]}"; do
  case $harness in
    meataxe_files) mapfile -t objects < <(objects_of runtime meataxe) ;;
    monster_words) mapfile -t objects < <(objects_of runtime leech monster) ;;
    *) echo "etc/fuzz.sh: tst/fuzz has no harness $harness" >&2 && exit 2 ;;
  esac
  objects+=("$build/tst/fuzz/$harness.o")
  # Coverage of the vector passes would cost time and tell nothing about the parser.
  mapfile -t vector_code < <(printf '%s\n' "${objects[@]}" | grep -E '\.(portable|avx[0-9]+)\.o$')
  [ ${#vector_code[@]} -eq 0 ] || make -s BUILD=$build CXX="$compiler" CXXFLAGS=-O1 "${vector_code[@]}"
  make -s BUILD=$build CXX="$compiler" CXXFLAGS="$flags -fsanitize=fuzzer-no-link" "${objects[@]}"
  # shellcheck disable=SC2086 # both hold several words
  $compiler $flags -fsanitize=fuzzer -pthread -o "$build/$harness" "${objects[@]}"

  corpus=$build/$harness-corpus
  mkdir -p "$corpus"
  number=0
  while IFS= read -r seed; do
    number=$((number + 1))
    printf '%b' "$seed" >"$corpus/seed-$number"
  done <"tst/fuzz/$harness.seeds"
  "$build/$harness" -max_total_time="$seconds" -max_len=1200 -timeout=20 -malloc_limit_mb=64 \
    -verbosity=0 -print_funcs=0 -print_final_stats=1 -artifact_prefix="$build/$harness-" "$corpus"
done
