// Times one library: FLINT, or the one that a macro PEER_... names.
// Usage: peers product|echelon|step <q> <n>. Prints the nanoseconds of processor time.

#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <ctime>
#include <random>
#include <string>
#include <vector>

namespace {

// A quick task is repeated, unless it changes its matrix.
template <class Task>
double microseconds(const Task& task, bool repeat = true) {
  const std::clock_t start = std::clock();
  int count = 0;
  do {
    task();
    ++count;
  } while (repeat && std::clock() - start < CLOCKS_PER_SEC / 20);
  return 1e6 * static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC / count;
}

}  // namespace

#if defined(PEER_M4RI)
#include <m4ri/m4ri.h>

double measure(const std::string& operation, unsigned long /*q*/, int n) {
  mzd_t* m[3];
  for (auto& matrix : m) mzd_randomize(matrix = mzd_init(n, n));
  if (operation == "product") return microseconds([&] { mzd_mul(m[2], m[0], m[1], 0); });
  return microseconds([&] { mzd_echelonize(m[0], 1); }, false);
}

#elif defined(PEER_M4RIE)
#include <m4rie/m4rie.h>

// The product of an r x k and a k x c matrix, in the better of the two formats.
double time_product(const gf2e* field, int r, int k, int c) {
  mzed_t* m[3] = {mzed_init(field, r, k), mzed_init(field, k, c), mzed_init(field, r, c)};
  mzd_slice_t* s[3];
  for (int i = 0; i < 3; ++i) {
    mzed_randomize(m[i]);
    s[i] = mzed_slice(nullptr, m[i]);
  }
  return std::min(microseconds([&] { mzed_mul(m[2], m[0], m[1]); }),
                  microseconds([&] { mzd_slice_mul(s[2], s[0], s[1]); }));
}

double measure(const std::string& operation, unsigned long q, int n) {
  const gf2e* field = gf2e_init(irreducible_polynomials[__builtin_ctzl(q)][1]);
  if (operation == "product") return time_product(field, n, n, n);
  // A 3-local step multiplies a 90 x n matrix, or its transpose, from both sides.
  if (operation == "step") {
    return std::min(time_product(field, 90, 90, n) + time_product(field, 90, n, n),
                    time_product(field, n, 90, 90) + time_product(field, n, n, 90));
  }
  mzed_t* a = mzed_init(field, n, n);
  mzed_randomize(a);
  return microseconds([&] { mzed_echelonize(a, 1); }, false);
}

#elif defined(PEER_FFLAS_FFPACK)
#include <fflas-ffpack/fflas-ffpack.h>
#include <givaro/modular-balanced.h>

template <class Float>
double measure_with(const std::string& operation, unsigned long q, size_t n) {
  const Givaro::ModularBalanced<Float> field(q);
  std::mt19937_64 random(n);
  std::vector<Float> a(n * n), b(n * n), c(n * n);
  for (auto* matrix : {&a, &b}) {
    for (Float& entry : *matrix) field.init(entry, random() % q);
  }
  const auto multiply = [&] {
    FFLAS::fgemm(field, FFLAS::FflasNoTrans, FFLAS::FflasNoTrans, n, n, n, field.one, a.data(), n,
                 b.data(), n, field.zero, c.data(), n);
  };
  if (operation == "product") return microseconds(multiply);
  std::vector<size_t> rows(n), columns(n);
  const auto reduce = [&] {
    FFPACK::ReducedRowEchelonForm(field, n, n, a.data(), n, rows.data(), columns.data(), false,
                                  FFPACK::FfpackTileRecursive);
  };
  return microseconds(reduce, false);
}

double measure(const std::string& operation, unsigned long q, int n) {
  return q < 256 ? measure_with<float>(operation, q, n) : measure_with<double>(operation, q, n);
}

#else
#include <flint/flint.h>
#include <flint/nmod_mat.h>

double measure(const std::string& operation, unsigned long q, int n) {
  std::mt19937_64 random(n);
  nmod_mat_t m[3];
  for (auto& matrix : m) {
    nmod_mat_init(matrix, n, n, q);
    for (int k = 0; k < n * n; ++k) nmod_mat_entry(matrix, k / n, k % n) = random() % q;
  }
  if (operation == "product") return microseconds([&] { nmod_mat_mul(m[2], m[0], m[1]); });
  return microseconds([&] { nmod_mat_rref(m[0]); }, false);
}
#endif

int main(int count, char** arguments) {
#ifdef FLINT_VERSION
  // Not every FLINT tells pkg-config its version.
  if (count == 1) return std::puts(FLINT_VERSION) < 0 ? 1 : 0;
#endif
  if (count != 4) return 2;
  std::printf("%.0f\n", 1000 * measure(arguments[1], std::strtoul(arguments[2], nullptr, 10),
                                       std::atoi(arguments[3])));
  return 0;
}
