// Prints the most multiply-adds in single precision that one core does in a millisecond.
// Compile it with -march=native -ffp-contract=fast.
#include <algorithm>
#include <cstdio>
#include <ctime>

#if defined(__AVX512F__)
constexpr int kLanes = 16;
#elif defined(__AVX__)
constexpr int kLanes = 8;
#else
constexpr int kLanes = 4;
#endif

int main() {
  using Vector = float __attribute__((vector_size(4 * kLanes)));
  constexpr int kSums = 12;
  constexpr int kRounds = 5000000;
  volatile float opaque = 0.5;
  double best = 0;
  for (int attempt = 0; attempt < 5; ++attempt) {
    const Vector factor = Vector{} + opaque;
    Vector sums[kSums];
    for (Vector& sum : sums) sum = Vector{} + opaque;
    const std::clock_t start = std::clock();
    for (int round = 0; round < kRounds; ++round) {
#pragma GCC unroll 12
      for (Vector& sum : sums) sum = sum * factor + factor;
    }
    for (const Vector& sum : sums) {
      for (int lane = 0; lane < kLanes; ++lane) opaque = sum[lane] / 2;
    }
    const double milliseconds = 1000.0 * static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC;
    best = std::max(best, 1.0 * kRounds * kSums * kLanes / milliseconds);
  }
  std::printf("%.0f\n", best);
}
