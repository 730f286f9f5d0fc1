#!/bin/sh
# What make rebuilds when the configuration changes, seen with a compiler that only keeps a log.
set -eu
package=$(cd "$(dirname "$0")/.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"
mkdir -p src/kernel src/core one two
touch src/kernel/binding.cpp src/core/core.cpp
cp "$package/configure" "$package/Makefile.in" .
printf 'GAParch=same\nGAP_VERSION=1\n' >one/sysinfo.gap
printf 'GAParch=same\nGAP_VERSION=2\n' >two/sysinfo.gap
cat >compiler <<'END'
while [ $# -gt 0 ] && [ "$1" != -o ]; do shift; done
[ $# -eq 0 ] || { touch "$2" && basename "$2" >>log; }
END

expect() {
  wanted=$1
  ./configure "$2" >/dev/null
  shift 2
  : >log
  sleep 0.1 # so that what is written now is newer
  MAKEFLAGS='' make -s CXX="sh compiler" "$@"
  made=$(sort log | xargs)
  [ "$made" = "$wanted" ] || { echo "make rebuilt '$made', not '$wanted'" && exit 1; }
}
expect "binding.o core.o monster.so" one
expect "" one
expect "binding.o monster.so" two
expect "monster.so" one
expect "binding.o core.o monster.so" one CXXFLAGS=-O0
