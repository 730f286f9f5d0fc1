#include "threelocal/plans.hpp"

#include "runtime/error.hpp"

namespace monster::threelocal {
namespace {

using linalg::View;

void check_shape(const View& a, size_t degree, size_t rows, size_t cols) {
  ensure(a.field->p == 2 && a.field->degree == degree && a.rows == rows && a.cols == cols,
         "the matrices of the 3-local construction have their fields and shapes");
}

// The number of an entry over GF(4): 0, or k + 1 for w^k.
unsigned gf4_entry(const View& a, size_t i, size_t j) {
  return linalg::digit(a.row(i), j, 1) + 2 * linalg::digit(a.row(i) + a.plane_words(), j, 1);
}

unsigned times(unsigned x, unsigned y) { return x == 0 || y == 0 ? 0 : (x + y - 2) % 3 + 1; }
unsigned over(unsigned x, unsigned y) { return times(x, times(y, y)); }

// The sum in GF(3)^6, whose vectors are numbered by their ternary digits.
size_t ternary_sum(size_t x, size_t y) {
  static const auto halves = [] {
    std::array<std::array<uint8_t, 27>, 27> sums{};
    for (size_t i = 0; i < 27; ++i) {
      for (size_t j = 0; j < 27; ++j) {
        sums[i][j] = (i + j) % 3 + (i / 3 + j / 3) % 3 * 3 + (i / 9 + j / 9) % 3 * 9;
      }
    }
    return sums;
  }();
  return halves[x % 27][y % 27] + 27 * halves[x / 27][y / 27];
}

size_t first_in_row(const View& a, size_t i) {
  const size_t column = linalg::leading_column(a, i);
  ensure(column < a.cols, "a matrix of the 3-local construction is invertible");
  return column;
}

// The non-zero entries form blocks (x + W) x (y + U), for subspaces W and U. Up to scalars on its
// rows and columns, each block is w^b(., .) for one pairing b of W and U. The first block gives W,
// U and b, and the first row and column of each block give its scalars.
void plan_fourier(FourierPlan& plan, const View& a) {
  const size_t corner = first_in_row(a, 0);
  std::vector<size_t> ws{0};  // W, by the coordinates in a basis
  std::array<bool, kTensorRows> seen{true};
  for (size_t x = 0; x < kTensorRows; ++x) {
    if (seen[x] || gf4_entry(a, x, corner) == 0) continue;
    for (size_t i = 0, count = ws.size(); i < 2 * count; ++i) {
      ws.push_back(ternary_sum(ws[i], x));
      seen[ws.back()] = true;
    }
  }
  plan.block = ws.size();
  std::vector<size_t> us(plan.block);  // U, by the coordinates in the dual basis
  for (size_t u = 0; u < kTensorRows; ++u) {
    const size_t y = ternary_sum(corner, u);
    if (gf4_entry(a, 0, y) == 0) continue;
    size_t position = 0;
    for (size_t unit = 1; unit < plan.block; unit *= 3) {
      const unsigned pairing = over(times(gf4_entry(a, ws[unit], y), gf4_entry(a, 0, corner)),
                                    times(gf4_entry(a, ws[unit], corner), gf4_entry(a, 0, y)));
      ensure(pairing != 0, "the large matrix normalises 3^(1+12)");
      position += unit * (pairing - 1);
    }
    us[position] = u;
  }
  seen = {};
  for (size_t x = 0, next = 0; x < kTensorRows; ++x) {
    if (seen[x]) continue;
    const size_t y = first_in_row(a, x);
    for (size_t i = 0; i < plan.block; ++i, ++next) {
      plan.source[next] = ternary_sum(x, ws[i]);
      plan.target[next] = ternary_sum(y, us[i]);
      plan.before[next] = gf4_entry(a, plan.source[next], y);
      plan.after[next] = over(gf4_entry(a, x, plan.target[next]), gf4_entry(a, x, y));
      seen[plan.source[next]] = true;
    }
  }
}

void plan_small(RowMatrix& plan, const View& a, bool outer) {
  const unsigned image_of_w = outer ? 3 : 2;
  for (size_t i = 0; i < kTensorColumns; ++i) {
    for (size_t j = 0; j < kTensorColumns; ++j) {
      plan[2 * i][j / 32] |= Word{gf4_entry(a, i, j)} << (j % 32 * 2);
      plan[2 * i + 1][j / 32] |= Word{times(image_of_w, gf4_entry(a, i, j))} << (j % 32 * 2);
    }
  }
}

void plan_monomial(NormalizerPlan& plan, const std::vector<uint32_t>& permutation) {
  ensure(permutation.size() == 3 * kPoints, "the monomial part has 32760 points");
  std::vector<uint16_t> places;  // of the points, in entries from kMonomialStart
  for_each_row([&](size_t lane, size_t /*coordinate*/, size_t bits) {
    for (size_t i = 0; lane >= kTensorRows && i < bits / 2 && places.size() < kPoints; ++i) {
      places.push_back(128 * (lane - kTensorRows) + i);
    }
  });
  for (size_t point = 0; point < kPoints; ++point) {
    const size_t place = places.at(permutation[3 * point] / 3);
    const Word image_of_one = permutation[3 * point] % 3 + 1;
    const Word image_of_w = permutation[3 * point + 1] % 3 + 1;
    MonomialWord& word = plan.monomial[place / 32];
    word.source[place % 32] = places[point];
    word.keep |= ((image_of_one & 1) | (image_of_w & 2)) << (place % 32 * 2);
    word.cross |= ((image_of_w & 1) | (image_of_one & 2)) << (place % 32 * 2);
  }
}

template <class Rows>
void copy_rows(Rows& plan, const View& a, size_t rows, size_t cols, size_t shift = 0) {
  check_shape(a, 1, rows, cols);
  for (size_t i = 0; i < rows; ++i) {
    add_bits(reinterpret_cast<Word*>(&plan[i]), shift, a.row(i), 0, cols);
  }
}

}  // namespace

void make_plan(NormalizerPlan& plan, const NormalizerElement& element) {
  check_shape(element.small, 2, kTensorColumns, kTensorColumns);
  check_shape(element.large, 2, kTensorRows, kTensorRows);
  plan_small(plan.small, element.small, element.outer);
  plan_fourier(plan.large, element.large);
  plan_monomial(plan, element.permutation);
  copy_rows(plan.residual, element.residual, kResidualBits, kResidualBits, kResidualShift);
}

void make_plan(ExtraPlan& plan, const std::vector<View>& matrices, const View& before,
               const View& after, const std::vector<uint32_t>& target) {
  ensure(matrices.size() == kSheets.size() && target.size() == kLargeRows, "T has all its parts");
  const auto copy_sheet = [&](auto& rows, size_t i) {
    copy_rows(rows, matrices[i], kSheets[i].bits, kSheets[i].bits);
  };
  for (size_t i = 0; i < plan.matrices.size(); ++i) copy_sheet(plan.matrices[i], i);
  copy_sheet(plan.middle, 5);
  copy_sheet(plan.last, 6);
  copy_rows(plan.before, before, kLargeRows, 2 * kTensorColumns);
  copy_rows(plan.after, after, kLargeRows, 2 * kTensorColumns);
  for (size_t i = 0; i < kLargeRows; ++i) {
    ensure(target[i] < kLargeRows, "T permutes the rows of the large sheets");
    plan.target[i] = target[i];
  }
}

}  // namespace monster::threelocal
