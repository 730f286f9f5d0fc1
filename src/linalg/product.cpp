#include "linalg/product.hpp"

#include <algorithm>
#include <cmath>

#include "linalg/bilinear.hpp"
#include "linalg/flint.hpp"
#include "linalg/kernels.hpp"
#include "runtime/error.hpp"
#include "runtime/threads.hpp"

namespace monster::linalg {

namespace {

thread_local unsigned thread_limit = 1;

// Measured properties of the kernel for a prime.
struct Tuning {
  size_t blocked_rows;   // with fewer rows, preparing the right factor does not pay
  size_t strip;          // the columns that the kernel treats at once
  size_t winograd_size;  // from here on, a level of Strassen-Winograd pays
  double speed;          // multiplications per nanosecond, roughly
};

// With AVX-512, the multipliers are left to do it.
bool has_paired_tables(const Field& field) {
  return field.bits == 8 && field.p <= 13 && active_isa() != Isa::avx512;
}

Tuning tuning(const Field& field) {
  if (field.p == 2) return {12, 512, 4608, 4000};
  if (field.p == 3) return {8, 512, 3072, 1500};
  if (field.bits == 4) return {4, 128, 3072, 400};
  if (has_paired_tables(field)) return {3, 64, 3072, 150};
  if (field.bits == 8) return {3, 64, 900, 60};
  if (field.bits <= 32) return {3, 64, 700, 25};
  if (field.limbs == 1) return {3, 64, 400, 3};
  return {24, 64, SIZE_MAX, 0.3 / static_cast<double>(field.limbs * field.limbs)};
}

double multiplications(const View& a, const View& b) {
  return static_cast<double>(a.rows) * static_cast<double>(a.cols) * static_cast<double>(b.cols);
}

ProductKernel table_kernel(const View& a, const View& b) {
  if (a.field->p == 2 && b.cols >= 128) {
    if (const ProductKernel affine = kernels<AffineKernels>().choose()) return affine;
  }
  return kernels<GreasedKernels>().add_product;
}

void add_by_kernel(const View& c, const View& a, const View& b, const Tuning& tuned) {
  const Field& field = *a.field;
  const bool is_narrow = b.plane_words() == 1 && a.rows < 4 * tuned.blocked_rows && field.bits <= 2;
  if (a.rows < tuned.blocked_rows || a.cols < tuned.blocked_rows / 2 || is_narrow) {
    row_kernels(field).add_product(c, a, b);
  } else if (field.bits <= 4 || (has_paired_tables(field) && a.rows >= 512 && b.cols >= 48)) {
    table_kernel(a, b)(c, a, b);
  } else if (field.limbs == 1) {
    kernels<DenseKernels>().add_product(c, a, b);
  } else {
    add_product_multimodular(c, a, b);
  }
}

// Cuts c into about `count` tiles, as square as the strips allow, and shares them out.
void add_by_tiles(const View& c, const View& a, const View& b, size_t count, size_t strip) {
  const size_t strips = (c.cols + strip - 1) / strip;
  const double ratio = static_cast<double>(c.cols) / static_cast<double>(c.rows);
  auto across = static_cast<size_t>(std::sqrt(static_cast<double>(count) * ratio));
  across = std::clamp<size_t>(across, 1, std::min(count, strips));
  while (count % across != 0) --across;
  const size_t down = std::min(count / across, c.rows);
  struct Serial {
    unsigned threads = std::exchange(thread_limit, 1);
    ~Serial() { thread_limit = threads; }
  } const serial;
  parallel_for(down * across, serial.threads, [&](size_t tile) {
    const size_t top = tile / across * c.rows / down;
    const size_t rows = (tile / across + 1) * c.rows / down - top;
    const size_t left = tile % across * strips / across * strip;
    const size_t cols = std::min(c.cols, (tile % across + 1) * strips / across * strip) - left;
    add_product(c.row_range(top, rows).column_range(left, cols), a.row_range(top, rows),
                b.column_range(left, cols));
  });
}

// Halves the longest side, so that Ctrl-C is seen between the parts.
void add_by_halves(const View& c, const View& a, const View& b) {
  poll_interrupt();
  if (a.rows >= std::max(a.cols, b.cols)) {
    const size_t half = a.rows / 2;
    add_product(c.row_range(0, half), a.row_range(0, half), b);
    add_product(c.row_range(half, a.rows - half), a.row_range(half, a.rows - half), b);
    return;
  }
  const size_t side = std::max(a.cols, b.cols);
  const size_t half = a.field->bits >= 64 ? side / 2 : side / 128 * 64;
  for (const auto& [first, count] : {std::pair(size_t{0}, half), std::pair(half, side - half)}) {
    if (b.cols >= a.cols) {
      add_product(c.column_range(first, count), a, b.column_range(first, count));
    } else {
      add_product(c, a.column_range(first, count), b.row_range(first, count));
    }
  }
}

void add_prime_product(const View& c, const View& a, const View& b) {
  const Tuning tuned = tuning(*a.field);
  const double milliseconds = multiplications(a, b) / tuned.speed / 1e6;
  // Only the calling thread sees Ctrl-C, so no worker gets a long task.
  constexpr double kLongestTask = 300;
  const double threads = std::min<double>(thread_limit, milliseconds / 0.25);
  if (threads >= 2 && milliseconds <= kLongestTask * threads) {
    add_by_tiles(c, a, b, static_cast<size_t>(threads), tuned.strip);
  } else if (std::min({a.rows, a.cols, b.cols}) >= tuned.winograd_size) {
    add_product_winograd(c, a, b, tuned.strip);
  } else if (milliseconds > kLongestTask) {
    add_by_halves(c, a, b);
  } else {
    add_by_kernel(c, a, b, tuned);
  }
}

// All d^2 products of planes as one product over the prime field, for a few rows at a time.
void add_product_schoolbook(const View& c, const View& a, const View& b) {
  const Field& field = *a.field;
  const View right = b.planes();
  const size_t step = std::clamp<size_t>((1 << 16) / (field.degree * b.row_words()), 1, a.rows);
  for (size_t first = 0; first < a.rows; first += step) {
    if (first > 0) poll_interrupt();
    const size_t count = std::min(step, a.rows - first);
    const View left = {&field.prime, a.row(first), count * field.degree, a.cols, a.plane_words()};
    const Matrix terms(field.prime, left.rows, right.cols);
    add_prime_product(terms, left, right);
    row_kernels(field).add_horner(c.row_range(first, count), terms);
  }
}

}  // namespace

void set_thread_limit(unsigned threads) { thread_limit = std::max(threads, 1U); }

// Winograd's form of Strassen's algorithm, scheduled to accumulate with three temporaries.
void add_product_winograd(const View& c, const View& a, const View& b, size_t unit) {
  const Field& field = *a.field;
  const size_t depth_unit = std::max<size_t>(64 / field.bits, 1);
  const size_t m = a.rows / 2;
  const size_t k = a.cols / 2 / depth_unit * depth_unit;
  const size_t n = b.cols / 2 / unit * unit;
  const auto quarter = [](const View& whole, size_t rows, size_t cols) {
    return [=](size_t i, size_t j) {
      return whole.row_range((i - 1) * rows, rows).column_range((j - 1) * cols, cols);
    };
  };
  const auto a_ = quarter(a, m, k);
  const auto b_ = quarter(b, k, n);
  const auto c_ = quarter(c, m, n);
  const Matrix x(field, m, k);
  const Matrix y(field, k, n);
  const Matrix z(field, m, n);
  const auto add_z_to = [&z](const View& target) { set_sum(target, target, z); };

  set_sum(x, a_(2, 1), a_(2, 2));
  set_difference(y, b_(1, 2), b_(1, 1));
  add_product(z, x, y);
  add_z_to(c_(1, 2));
  add_z_to(c_(2, 2));
  set_zero(z);
  add_product(z, a_(1, 1), b_(1, 1));
  add_z_to(c_(1, 1));
  add_product(c_(1, 1), a_(1, 2), b_(2, 1));
  set_difference(x, x, a_(1, 1));
  set_difference(y, b_(2, 2), y);
  add_product(z, x, y);
  add_z_to(c_(1, 2));
  set_difference(x, a_(1, 2), x);
  add_product(c_(1, 2), x, b_(2, 2));
  set_difference(y, b_(2, 1), y);
  add_product(c_(2, 1), a_(2, 2), y);
  set_difference(x, a_(1, 1), a_(2, 1));
  set_difference(y, b_(2, 2), b_(1, 2));
  add_product(z, x, y);
  add_z_to(c_(2, 1));
  add_z_to(c_(2, 2));

  // What the quarters leave over.
  const View even_c = c.column_range(0, 2 * n);
  const View even_b = b.column_range(0, 2 * n);
  add_product(even_c.row_range(0, 2 * m), a.row_range(0, 2 * m).column_range(2 * k, a.cols - 2 * k),
              even_b.row_range(2 * k, a.cols - 2 * k));
  add_product(even_c.row_range(2 * m, a.rows % 2), a.row_range(2 * m, a.rows % 2), even_b);
  add_product(c.column_range(2 * n, c.cols - 2 * n), a, b.column_range(2 * n, c.cols - 2 * n));
}

void add_product(const View& c, const View& a, const View& b) {
  if (a.is_empty() || b.is_empty()) return;
  const Field& field = *a.field;
  if (field.degree == 1) {
    if (a.rows == 1 && b.rows * b.stride <= 4096) return row_kernels(field).add_product(c, a, b);
    return add_prime_product(c, a, b);
  }
  if (a.rows * field.degree <= 16 || (a.rows <= 12 && a.cols <= 12)) {
    if (b.rows * b.row_words() <= 4096) return row_kernels(field).add_extension_product(c, a, b);
  }
  // Narrow planes side by side use the width of the kernel better than one by one.
  const size_t strip = tuning(field).strip;
  if (std::min(a.rows, a.cols) < 32 || b.cols <= (field.bits <= 4 ? strip / 4 : 32)) {
    add_product_schoolbook(c, a, b);
  } else {
    add_product_bilinear(c, a, b);
  }
}

Matrix product(const View& a, const View& b) {
  Matrix result(*a.field, a.rows, b.cols);
  add_product(result, a, b);
  return result;
}

Matrix power(const View& a, const Natural& exponent) {
  if (exponent.empty()) return identity(*a.field, a.rows);
  Matrix result = copy_of(a);
  for (size_t bit = 64 * exponent.size() - __builtin_clzll(exponent.back()) - 1; bit-- > 0;) {
    if (bit > 8 || a.rows > 100) poll_interrupt();
    result = product(result, result);
    if ((exponent[bit / 64] >> bit % 64 & 1) != 0) result = product(result, a);
  }
  return result;
}

}  // namespace monster::linalg
