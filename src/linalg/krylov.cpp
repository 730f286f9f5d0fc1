// The random vectors here affect only the time taken, never the result.
#include "linalg/krylov.hpp"

#include <algorithm>
#include <deque>

#include "linalg/echelon.hpp"
#include "linalg/flint.hpp"
#include "linalg/product.hpp"
#include "runtime/error.hpp"

namespace monster::linalg {

namespace {

// The powers a^(2^j), computed on demand.
class Squares {
 public:
  explicit Squares(const View& a) : a_(a) {}
  const View& get(size_t j) {
    while (squares_.size() < j) {
      const View& last = squares_.empty() ? a_ : squares_.back();
      squares_.push_back(product(last, last));
    }
    return j == 0 ? a_ : squares_[j - 1];
  }
  size_t known() const { return squares_.size(); }

 private:
  View a_;
  std::deque<Matrix> squares_;
};

// Continues the sequence of blocks of `height` rows in `sequence`, of which `done` are there. A
// product of few rows is slow per row, so a long sequence advances by a power (Keller-Gehrig).
void continue_sequence(const View& sequence, size_t height, size_t done, Squares& squares) {
  const size_t length = sequence.rows / height;
  const size_t n = sequence.cols;
  const size_t efficient_rows = sequence.field->bits <= 4 ? 32 : 8;
  size_t level = 0;
  while (done < length) {
    if (n > 100) poll_interrupt();
    const size_t steps_left = (length - done) >> level;
    if (done >> (level + 1) > 0 &&
        (level < squares.known() ||
         (height << level < efficient_rows && steps_left * efficient_rows > 2 * n))) {
      ++level;
      continue;
    }
    const size_t count = std::min(size_t{1} << level, length - done) * height;
    add_product(sequence.row_range(done * height, count),
                sequence.row_range((done - (size_t{1} << level)) * height, count),
                squares.get(level));
    done += count / height;
  }
}

Matrix sequence_of(const View& seeds, size_t length, Squares& squares) {
  Matrix sequence(*seeds.field, length * seeds.rows, seeds.cols);
  if (sequence.is_empty()) return sequence;
  assign(sequence.row_range(0, seeds.rows), seeds);
  continue_sequence(sequence, seeds.rows, 1, squares);
  return sequence;
}

// The monic polynomial of a chain of `degree` independent vectors, whose pivots start at `row` and
// whose next vector is free column `column`, in the space of the transposed sequence.
Matrix chain_polynomial(const RowSpace& space, size_t row, size_t degree, size_t column) {
  const View& relations = space.relations();
  Matrix polynomial(*relations.field, 1, degree + 1);
  for (size_t i = 0; i < degree; ++i) copy_entry(polynomial, 0, i, relations, row + i, column);
  set_one(polynomial, 0, degree);
  return polynomial;
}

struct Cyclic {
  Matrix polynomial;  // the least that kills the vector
  Matrix basis;       // the vector and its images
};

Cyclic cyclic_space(const View& vector, Squares& squares) {
  const size_t n = vector.cols;
  Matrix sequence = copy_of(vector);
  for (size_t length = 16;; length *= 4) {
    Matrix longer(*vector.field, 2 * length > n ? n + 1 : length + 1, n);
    assign(longer.row_range(0, sequence.rows), sequence);
    continue_sequence(longer, 1, sequence.rows, squares);
    sequence = std::move(longer);
    const RowSpace space(transposed(sequence));
    const size_t degree = space.rank();
    if (degree < sequence.rows) {
      return {chain_polynomial(space, 0, degree, 0), copy_of(sequence.row_range(0, degree))};
    }
  }
}

Matrix random_rows(const View& a, size_t count, Word& seed) {
  Matrix rows(*a.field, count, a.cols);
  do {
    randomize(rows, ++seed);
  } while (is_zero(rows.row_range(0, 1)));
  return rows;
}

// rows * f(a), by the baby and giant steps of Paterson and Stockmeyer.
Matrix apply(const View& f, const View& rows, Squares& squares, bool rows_are_identity = false) {
  const Field& field = *rows.field;
  if (f.cols == 0 || rows.is_empty()) return {field, rows.rows, rows.cols};
  size_t level = 0;
  // A squaring costs as much as n / rows.rows steps, and the baby steps take memory.
  while (size_t{2} << 2 * level < f.cols && rows.rows * rows.stride << level < (1 << 26) &&
         (level < squares.known() ||
          (f.cols >> (level + 1)) * std::max<size_t>(rows.rows, 8) > rows.cols)) {
    ++level;
  }
  const size_t step = size_t{1} << level;
  const Matrix babies(field, step * rows.rows, rows.cols);
  const auto baby = [&](size_t i) { return babies.row_range(i * rows.rows, rows.rows); };
  assign(baby(0), rows);
  for (size_t j = 0; j < level; ++j) {
    const size_t count = size_t{1} << j;
    const size_t skipped = rows_are_identity ? 1 : 0;
    if (rows_are_identity) assign(baby(count), squares.get(j));
    add_product(babies.row_range((count + skipped) * rows.rows, (count - skipped) * rows.rows),
                babies.row_range(skipped * rows.rows, (count - skipped) * rows.rows),
                squares.get(j));
  }
  Matrix result(field, rows.rows, rows.cols);
  for (size_t giant = (f.cols + step - 1) / step; giant-- > 0;) {
    poll_interrupt();
    if (!is_zero(result)) result = product(result, squares.get(level));
    for (size_t i = 0; i < step && giant * step + i < f.cols; ++i) {
      add_multiple(result, baby(i), entry(f, 0, giant * step + i));
    }
  }
  return result;
}

// The action of a on the quotient by the invariant space that the rows of `basis` span.
Matrix quotient_action(const View& a, const View& basis) {
  if (basis.rows == a.rows) return {*a.field, 0, 0};
  const RowSpace space(basis);
  return space.reduce(select_rows(a, space.free_columns()));
}

// Follows many random vectors for `steps` steps each, and keeps the chains before the first that
// has not closed by then, each modulo those before it. Returns a basis of their span.
Matrix close_chains(const View& a, size_t steps, Squares& squares, Word& seed,
                    std::vector<Matrix>& parts) {
  const size_t count = a.rows / steps;
  const Matrix by_step = sequence_of(random_rows(a, count, seed), steps + 1, squares);
  Positions order;
  for (size_t chain = 0; chain < count; ++chain) {
    for (size_t step = 0; step <= steps; ++step) order.append(step * count + chain);
  }
  const Matrix by_chain = select_rows(by_step, order);
  const RowSpace space(transposed(by_chain));
  Positions independent;
  for (size_t first = 0; first < by_chain.rows; first += steps + 1) {
    const size_t row = independent.size();
    size_t degree = 0;
    while (degree <= steps && row + degree < space.rank() &&
           space.pivots()[row + degree] == first + degree) {
      ++degree;
    }
    if (degree > steps) break;
    if (degree > 0) parts.push_back(chain_polynomial(space, row, degree, first - row));
    independent.append(first, degree);
  }
  return select_rows(by_chain, independent);
}

}  // namespace

Matrix krylov_matrix(const View& seeds, const View& a, size_t length) {
  Squares squares(a);
  return sequence_of(seeds, length, squares);
}

Matrix evaluate(const View& polynomial, const View& a) {
  Squares squares(a);
  return apply(polynomial, identity(*a.field, a.rows), squares, true);
}

Matrix minimal_polynomial(const View& a) {
  const Field& field = *a.field;
  if (a.rows == 0) return identity(field, 1);
  Squares squares(a);
  Word seed = 0;
  Cyclic first = cyclic_space(random_rows(a, 1, seed), squares);
  Matrix result = std::move(first.polynomial);
  if (first.basis.rows == a.rows) return result;
  // With the first vector, the unit vectors outside its cyclic space generate everything.
  const std::vector<size_t> free = RowSpace(first.basis).free_columns().list();
  const Matrix generators(field, free.size(), a.cols);
  for (size_t i = 0; i < free.size(); ++i) set_one(generators, i, free[i]);
  Matrix rest = apply(result, generators, squares);
  while (!is_zero(rest)) {
    const Matrix mixture(field, 1, rest.rows);
    randomize(mixture, ++seed);
    const Matrix factor = cyclic_space(product(mixture, rest), squares).polynomial;
    result = polynomial_product(result, factor);
    rest = apply(factor, rest, squares);
  }
  return result;
}

std::vector<Matrix> characteristic_polynomial_parts(const View& a) {
  std::vector<Matrix> parts;
  Matrix owner;
  Word seed = 0;
  for (View action = a; action.rows > 0; action = owner) {
    poll_interrupt();
    Squares squares(action);
    Cyclic first = cyclic_space(random_rows(action, 1, seed), squares);
    const size_t degree = first.basis.rows;
    Matrix basis;
    if (3 * degree < action.rows) basis = close_chains(action, degree, squares, seed, parts);
    if (basis.rows == 0) {
      parts.push_back(std::move(first.polynomial));
      basis = std::move(first.basis);
    }
    owner = quotient_action(action, basis);
  }
  return parts;
}

Matrix characteristic_polynomial(const View& a) {
  std::deque<Matrix> queue;
  for (Matrix& part : characteristic_polynomial_parts(a)) queue.push_back(std::move(part));
  if (queue.empty()) return identity(*a.field, 1);
  for (; queue.size() > 1; queue.erase(queue.begin(), queue.begin() + 2)) {
    queue.push_back(polynomial_product(queue[0], queue[1]));
  }
  return std::move(queue.front());
}

// The length of each orbit divides the order, so the first power that is 1 proves it.
size_t small_order(const View& a) {
  constexpr size_t kLongestOrbit = 128;
  constexpr size_t kOrbits = 6;
  if (is_identity(a)) return 1;
  Word seed = 0;
  size_t order = 1;
  Matrix owner;
  View rest = a;
  const Matrix images(*a.field, 2, a.cols);
  for (size_t round = 0; round < kOrbits; ++round) {
    const Matrix start = random_rows(a, 1, seed);
    View image = start;
    size_t length = 0;
    do {
      if (++length > kLongestOrbit) return 0;
      if (a.rows > 1000) poll_interrupt();
      const View next = images.row_range(length % 2, 1);
      set_zero(next);
      add_product(next, image, rest);
      image = next;
    } while (!equal(image, start));
    order *= length;
    rest = owner = power(rest, {length});
    if (is_identity(rest)) return order;
  }
  return 0;
}

}  // namespace monster::linalg
