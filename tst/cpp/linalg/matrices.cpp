// Products and echelon forms against the textbook algorithms, on every instruction set.
#include <algorithm>
#include <array>

#include "linalg/echelon.hpp"
#include "linalg/extensions.hpp"
#include "linalg/flint.hpp"
#include "linalg/krylov.hpp"
#include "linalg/product.hpp"
#include "testing.hpp"

namespace monster::linalg {
namespace {

// The primes on both sides of each change of method, where the sums come closest to overflowing.
constexpr Word kPrimes[] = {2,
                            3,
                            5,
                            7,
                            11,
                            13,
                            31,
                            89,
                            97,
                            127,
                            251,
                            257,
                            8191,
                            8209,
                            32749,
                            65521,
                            65537,
                            33554393,
                            33554467,
                            2147483647,
                            4294967291,
                            4294967311,
                            17592186044399,
                            17592186044423,
                            4503599627370449,
                            4503599627370517,
                            18446744073709551557U};

using Shape = std::array<size_t, 3>;

Matrix random_matrix(const Field& field, size_t rows, size_t cols) {
  static Word seed = 0;
  Matrix a(field, rows, cols);
  randomize(a, ++seed);
  return a;
}

Matrix constant_matrix(const Field& field, size_t rows, size_t cols, Word value) {
  Matrix a(field, rows, cols);
  for (size_t i = 0; i < rows; ++i) {
    for (size_t j = 0; j < cols; ++j) set_number(a, i, j, value);
  }
  return a;
}

// c + a * b over a prime field of one word.
Matrix naive_product(const View& c, const View& a, const View& b) {
  const Word p = a.field->p;
  Matrix result = copy_of(c);
  std::vector<Word> right(b.rows);
  for (size_t j = 0; j < b.cols; ++j) {
    for (size_t k = 0; k < b.rows; ++k) right[k] = number(b, k, j);
    for (size_t i = 0; i < a.rows; ++i) {
      __uint128_t sum = number(c, i, j);
      for (size_t k = 0; k < b.rows; ++k) {
        sum += __uint128_t{digit(a.row(i), k, a.field->bits)} * right[k];
        if (p >> 56 != 0) sum %= p;
      }
      set_number(result, i, j, sum % p);
    }
  }
  return result;
}

void check_product(const View& c, const View& a, const View& b, const View& expected) {
  on_every_isa([&] {
    for (ExtensionMode mode : {ExtensionMode::off, ExtensionMode::model, ExtensionMode::hardware}) {
      if (mode != ExtensionMode::off && active_isa() != Isa::avx512) continue;
      INFO("p " << a.field->p << ", degree " << a.field->degree << ", shape " << a.rows << " "
                << a.cols << " " << b.cols << ", mode " << static_cast<int>(mode));
      set_extension_mode(mode);
      const Matrix result = copy_of(c);
      add_product(result, a, b);
      REQUIRE(equal(result, expected));
    }
  });
  set_extension_mode(ExtensionMode::hardware);
}

// c + a * b one row at a time, which never reaches a blocked kernel.
Matrix product_by_rows(const View& c, const View& a, const View& b) {
  Matrix result = copy_of(c);
  for (size_t i = 0; i < a.rows; ++i) add_product(result.row_range(i, 1), a.row_range(i, 1), b);
  return result;
}

// Gauss-Jordan elimination entry by entry.
Matrix naive_echelon(const View& a) {
  Matrix rest = copy_of(a);
  Matrix basis(*a.field, 0, a.cols);
  const Matrix factor(*a.field, 1, 1);
  for (size_t j = 0; j < a.cols; ++j) {
    size_t i = 0;
    while (i < rest.rows && is_zero(entry(rest, i, j))) ++i;
    if (i == rest.rows) continue;
    set_reciprocal(factor, entry(rest, i, j));
    const Matrix row(*a.field, 1, a.cols);
    add_multiple(row, rest.row_range(i, 1), factor);
    for (const View& rows : {View(rest), View(basis)}) {
      for (size_t k = 0; k < rows.rows; ++k) {
        copy_entry(factor, 0, 0, rows, k, j);
        negate(factor);
        add_multiple(rows.row_range(k, 1), row, factor);
      }
    }
    basis = stacked(basis, row);
  }
  return basis;
}

}  // namespace

TEST_CASE("products over prime fields agree with the definition") {
  for (Word p : kPrimes) {
    const Field field({p});
    const size_t wide = p <= 7 ? 600 : 70;
    for (auto [m, k, n] :
         {Shape{1, 1, 1}, Shape{1, 70, wide}, Shape{8, 8, 8}, Shape{13, 64, 33},
          Shape{50, 131, wide}, Shape{70, 45, 120}, Shape{67, 200, 250}, Shape{300, 131, 140}}) {
      if (p > 7 && n > 120) continue;
      const Matrix a = random_matrix(field, m, k);
      const Matrix b = random_matrix(field, k, n);
      const Matrix c = random_matrix(field, m, n);
      check_product(c, a, b, naive_product(c, a, b));
    }
  }
}

TEST_CASE("tables in registers agree with the definition at the edges of their blocks") {
  for (Word p : {2, 3}) {
    const Field field({p});
    for (auto [m, k, n] : {Shape{28, 6, 1}, Shape{56, 11, 33}, Shape{64, 32, 64},
                           Shape{65, 511, 65}, Shape{57, 513, 129}, Shape{81, 97, 513},
                           Shape{1153, 13, 65}, Shape{56, 4609, 3}, Shape{56, 25, 1537}}) {
      const Matrix a = random_matrix(field, m, k);
      const Matrix b = random_matrix(field, k, n);
      const Matrix c = random_matrix(field, m, n);
      check_product(c, a, b, naive_product(c, a, b));
    }
  }
}

TEST_CASE("the tables for many rows agree with the definition") {
  for (Word p : {3, 11, 13}) {
    const Field field({p});
    for (auto [m, k, n] : {Shape{512, 1, 48}, Shape{513, 39, 65}, Shape{512, 971, 49},
                           Shape{3073, 21, 50}, Shape{512, 23, 530}}) {
      const Matrix a = random_matrix(field, m, k);
      const Matrix b = random_matrix(field, k, n);
      const Matrix c = random_matrix(field, m, n);
      check_product(c, a, b, naive_product(c, a, b));
    }
    // The lines for the digit p - 1 have the unreduced entry p where the right factor has 0.
    for (const Word y : {Word{0}, Word{1}, p - 1}) {
      check_product(constant_matrix(field, 512, 70, p - 1), constant_matrix(field, 512, 400, p - 1),
                    constant_matrix(field, 400, 70, y),
                    constant_matrix(field, 512, 70, (p - 1) * (y * 400 + 1) % p));
    }
  }
}

TEST_CASE("sums of the largest products do not overflow") {
  for (Word p : kPrimes) {
    const Field field({p});
    const size_t depth = p < 256 ? 2100 : 530;
    for (auto [x, y] : {std::pair(p - 1, p - 1), std::pair(p - 1, p / 2), std::pair(p / 2, p / 2),
                        std::pair(p - 1, (p + 1) / 2), std::pair(p / 2, (p + 1) / 2)}) {
      const size_t rows = p <= 7 ? 50 : 6;
      const size_t cols = p <= 7 ? 65 : 5;
      const Word sum = (__uint128_t{x} * y % p * depth + (p - 1)) % p;
      check_product(constant_matrix(field, rows, cols, p - 1),
                    constant_matrix(field, rows, depth, x), constant_matrix(field, depth, cols, y),
                    constant_matrix(field, rows, cols, sum));
    }
  }
}

TEST_CASE("Strassen-Winograd, threads and deep blocks change no product") {
  for (Word p : {2, 3, 5, 7, 13, 251, 65521}) {
    const Field field({p});
    const Matrix a = random_matrix(field, p <= 13 ? 701 : 301,
                                   p <= 3   ? 8001
                                   : p <= 7 ? 3201
                                            : 1101);
    const Matrix b = random_matrix(field, a.cols, p <= 7 ? 1101 : 201);
    const Matrix c = random_matrix(field, a.rows, b.cols);
    const Matrix result = copy_of(c);
    add_product(result, a, b);
    const Matrix probe = random_matrix(field, 10, a.rows);
    const Matrix none(field, 10, a.cols);
    const Matrix probed = product_by_rows(product(probe, c), product_by_rows(none, probe, a), b);
    INFO("p " << p);
    REQUIRE(equal(product(probe, result), probed));
    const Matrix halved = copy_of(c);
    add_product_winograd(halved, a, b, 64);
    REQUIRE(equal(halved, result));
    const Matrix shared = copy_of(c);
    set_thread_limit(3);
    add_product(shared, a, b);
    set_thread_limit(1);
    REQUIRE(equal(shared, result));
  }
}

TEST_CASE("products over extension fields agree with sums of scalar multiples") {
  const std::vector<std::pair<Word, std::vector<Word>>> fields = {
      {2, {1, 1}},
      {2, {1, 1, 0}},
      {2, {1, 0, 1, 1, 1, 0, 0, 0}},
      {2, {1, 0, 1, 1, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0}},
      {3, {1, 1}},
      {3, {2, 1, 0, 0, 0}},
      {5, {3, 1}},
      {17, {14, 1}},
      {65537, {65534, 1}}};
  for (const auto& [p, reduction] : fields) {
    const Field prime({p});
    const Field field(prime, reduction);
    for (auto [m, k, n] : {Shape{2, 3, 5}, Shape{33, 20, 40}, Shape{70, 66, p <= 7 ? 270U : 70U}}) {
      const Matrix a = random_matrix(field, m, k);
      const Matrix b = random_matrix(field, k, n);
      const Matrix c = random_matrix(field, m, n);
      const Matrix expected = copy_of(c);
      for (size_t i = 0; i < m; ++i) {
        for (size_t j = 0; j < k; ++j) {
          add_multiple(expected.row_range(i, 1), b.row_range(j, 1), entry(a, i, j));
        }
      }
      check_product(c, a, b, expected);
    }
  }
}

TEST_CASE("the check of an optional instruction rejects a wrong kernel") {
  const ProductKernel right = add_product;
  const ProductKernel wrong = [](const View& c, const View& a, const View& b) {
    add_product(c.row_range(0, c.rows - 1), a.row_range(0, a.rows - 1), b);
  };
  for (Word p : {2, 251}) {
    REQUIRE(kernels_agree(p, right, right));
    REQUIRE_FALSE(kernels_agree(p, right, wrong));
  }
}

TEST_CASE("echelon forms, inverses and polynomials of matrices") {
  const Field two({2});
  const Field three({3});
  const Field five({5});
  const Field byte({251});
  const Field word({18446744073709551557U});
  const Field two_words({13, 1});
  const Field four(two, {1, 1});
  const Field nine(three, {1, 1});
  for (const Field* field : {&two, &three, &five, &byte, &word, &two_words, &four, &nine}) {
    const size_t n = field->bits <= 4 ? 150 : 40;
    for (auto [rows, rank, cols] : {Shape{0, 0, 3}, Shape{3, 0, 0}, Shape{9, 9, 9}, Shape{n, n, n},
                                    Shape{2 * n, n / 2, n}, Shape{n, n - 9, 4 * n}}) {
      INFO("p " << field->p << ", degree " << field->degree << ", shape " << rows << " " << cols);
      const Matrix right = random_matrix(*field, rank, cols);
      for (size_t j = 1; j < cols && rank < rows; j += 3) {
        copy_columns(right, j, copy_of(right), j - 1, 1);
      }
      const Matrix a = product(random_matrix(*field, rows, rank), right);
      const Matrix expected = naive_echelon(a);
      on_every_isa([&, m = rows] {
        const Matrix basis = RowSpace(a).basis();
        REQUIRE(basis.rows == expected.rows);
        REQUIRE(equal(basis, expected));
        const Matrix kernel = nullspace(a);
        REQUIRE(kernel.rows == m - basis.rows);
        REQUIRE(is_zero(product(kernel, a)));
        REQUIRE(equal(transposed(transposed(a)), a));
      });
      if (rows != cols) continue;
      const std::optional<Matrix> reciprocal = inverse(a);
      REQUIRE(reciprocal.has_value() == (expected.rows == rows));
      if (reciprocal) REQUIRE(is_identity(product(*reciprocal, a)));
      REQUIRE(is_zero(evaluate(characteristic_polynomial(a), a)));
      REQUIRE(is_zero(evaluate(minimal_polynomial(a), a)));
    }
  }
}

}  // namespace monster::linalg
