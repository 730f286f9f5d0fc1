// A product of polynomials is found from its residues modulo coprime polynomials of small degree
// and from its leading coefficients. See the manual, "The matrix kernels".
#include "linalg/bilinear.hpp"

#include <algorithm>
#include <map>

#include "linalg/echelon.hpp"
#include "linalg/flint.hpp"
#include "linalg/kernels.hpp"
#include "linalg/product.hpp"
#include "linalg/rearrange.hpp"
#include "runtime/error.hpp"

namespace monster::linalg {

namespace {

// The rows x^0, ..., x^(count - 1), modulo the polynomial that makes x^degree equal to `top`.
Matrix residues(const View& top, size_t count) {
  const size_t degree = top.cols;
  Matrix result(*top.field, count, degree);
  set_one(result, 0, 0);
  for (size_t i = 1; i < count; ++i) {
    copy_columns(result.row_range(i, 1), 1, result.row_range(i - 1, 1), 0, degree - 1);
    add_prime_multiple(result.row_range(i, 1), top, result, i - 1, degree - 1);
  }
  return result;
}

// A power of an irreducible polynomial, or of the place at infinity if `base` has no rows.
struct Modulus {
  Matrix base;
  size_t base_degree;
  size_t exponent;
  size_t degree() const { return base_degree * exponent; }
};

// Schemes for the whole product of two polynomials with a given number of terms.
class PolynomialSchemes {
 public:
  explicit PolynomialSchemes(const Field& field) : field_(field) {}

  const BilinearScheme& get(size_t terms) {
    if (const auto found = known_.find(terms); found != known_.end()) return found->second;
    if (terms == 1) return known_[1] = {identity(field_, 1), identity(field_, 1)};
    BilinearScheme best = by_residues(terms);
    if (terms % 2 == 0 && terms > 2 && 3 * cost(terms / 2) < best.forms.rows) {
      best = by_karatsuba(terms / 2);
    }
    return known_[terms] = std::move(best);
  }

 private:
  size_t cost(size_t terms) { return terms == 0 ? 0 : get(terms).forms.rows; }

  BilinearScheme by_karatsuba(size_t half) {
    const BilinearScheme& outer = get(2);
    const BilinearScheme& inner = get(half);
    const size_t rank = outer.forms.rows * inner.forms.rows;
    Matrix forms(field_, rank, 2 * half);
    set_kronecker_product(forms, outer.forms, inner.forms);
    const Matrix blocks(field_, rank, 3 * (2 * half - 1));
    set_kronecker_product(blocks, outer.outputs, inner.outputs);
    const Matrix overlap(field_, blocks.cols, 4 * half - 1);
    for (size_t i = 0; i < blocks.cols; ++i) {
      set_one(overlap, i, i / (2 * half - 1) * half + i % (2 * half - 1));
    }
    return {std::move(forms), product(blocks, overlap)};
  }

  // The next monic irreducible polynomial, in the order of their numbers.
  Modulus next_irreducible(Word& candidate) const {
    for (;; ++candidate) {
      std::vector<Word> digits;
      for (Word rest = candidate; rest > 0; rest = field_.limbs > 1 ? 0 : rest / field_.p) {
        digits.push_back(field_.limbs > 1 ? rest : rest % field_.p);
      }
      if (field_.limbs > 1 || candidate < field_.p) digits = {candidate, 1};
      if (digits.back() != 1 || (field_.limbs == 1 && candidate / field_.p == 1)) continue;
      Matrix f(field_, 1, digits.size());
      for (size_t i = 0; i < digits.size(); ++i) {
        const size_t bit = i * field_.bits;
        f.data[bit / 64] |= digits[i] << bit % 64;
      }
      if (digits.size() == 2 || factors(f).front().polynomial.cols == f.cols) {
        ++candidate;
        return {std::move(f), digits.size() - 1, 0};
      }
    }
  }

  // Greedily raises the modulus that gives the most degree per product.
  std::vector<Modulus> choose_moduli(size_t terms) {
    std::vector<Modulus> moduli;
    moduli.push_back({Matrix(), 1, 0});
    Word candidate = 0;
    for (size_t total = 0; total < 2 * terms - 1;) {
      if (moduli.back().exponent > 0) moduli.push_back(next_irreducible(candidate));
      Modulus* best = nullptr;
      double best_price = 0;
      for (Modulus& modulus : moduli) {
        const size_t degree = modulus.degree() + modulus.base_degree;
        if (degree >= terms) continue;
        const double price =
            static_cast<double>(cost(degree) - cost(modulus.degree())) /
            static_cast<double>(std::min(modulus.base_degree, 2 * terms - 1 - total));
        if (best == nullptr || price < best_price) best = &modulus, best_price = price;
      }
      ensure(best != nullptr, "there are enough moduli");
      ++best->exponent;
      total += best->base_degree;
    }
    return moduli;
  }

  // Row i is the residue of x^i, in a polynomial with `count` terms.
  Matrix residue_map(const Modulus& modulus, size_t count) const {
    const size_t degree = modulus.degree();
    if (modulus.base.is_empty()) {
      Matrix leading(field_, count, degree);
      for (size_t j = 0; j < degree; ++j) set_one(leading, count - 1 - j, j);
      return leading;
    }
    Matrix f = copy_of(modulus.base);
    while (f.cols <= degree) f = polynomial_product(f, modulus.base);
    negate(f);
    return residues(select_columns(f, {0, degree}), count);
  }

  BilinearScheme by_residues(size_t terms) {
    Matrix forms(field_, 0, terms);
    Matrix all_residues(field_, 2 * terms - 1, 0);
    std::vector<Matrix> outputs;
    for (const Modulus& modulus : choose_moduli(terms)) {
      if (modulus.exponent == 0) continue;
      const size_t degree = modulus.degree();
      const BilinearScheme& inner = get(degree);
      forms = stacked(forms, product(inner.forms, transposed(residue_map(modulus, terms))));
      all_residues = side_by_side(all_residues, residue_map(modulus, 2 * terms - 1));
      outputs.push_back(modulus.base.is_empty()
                            ? select_columns(inner.outputs, {0, degree})
                            : product(inner.outputs, residue_map(modulus, 2 * degree - 1)));
    }
    const std::optional<Matrix> lift =
        solve(transposed(all_residues), identity(field_, 2 * terms - 1));
    ensure(lift.has_value(), "the residues determine the product");
    const Matrix lifts = transposed(*lift);  // NOLINT(bugprone-unchecked-optional-access)
    Matrix lifted(field_, 0, 2 * terms - 1);
    size_t next = 0;
    for (const Matrix& output : outputs) {
      lifted = stacked(lifted, product(output, lifts.row_range(next, output.cols)));
      next += output.cols;
    }
    return {std::move(forms), std::move(lifted)};
  }

  const Field& field_;
  std::map<size_t, BilinearScheme> known_;
};

// c += map * b, for a small map and long rows.
void add_mapped(const View& c, const View& map, const View& b) {
  if (map.field->bits > 2) return add_product(c, map, b);
  // Sums of rows are quicker than tables here, in pieces that stay in the first-level cache.
  const size_t piece = 128 * 64 / map.field->bits;
  for (size_t first = 0; first < b.cols; first += piece) {
    const size_t count = std::min(piece, b.cols - first);
    row_kernels(*map.field)
        .add_product(c.column_range(first, count), map, b.column_range(first, count));
  }
}

}  // namespace

BilinearScheme bilinear_scheme(const Field& field) {
  const size_t degree = field.degree;
  PolynomialSchemes schemes(field.prime);
  const BilinearScheme& whole = schemes.get(degree);
  const Matrix top(field.prime, 1, degree);
  for (size_t i = 0; i < degree; ++i) {
    const View reduction = {&field.prime, const_cast<Word*>(field.reduction.data()), degree, 1,
                            field.limbs};
    copy_entry(top, 0, i, reduction, i, 0);
  }
  const Matrix outputs = product(whole.outputs, residues(top, 2 * degree - 1));
  Positions used;
  for (size_t r = 0; r < outputs.rows; ++r) {
    if (!is_zero(outputs.row_range(r, 1))) used.append(r);
  }
  return {select_rows(whole.forms, used), select_rows(outputs, used)};
}

void add_product_bilinear(const View& c, const View& a, const View& b) {
  const Field& field = *a.field;
  const BilinearScheme& scheme = field.scheme();
  const size_t degree = field.degree;
  // Each plane as one long row, so that the linear maps of the scheme are matrix products.
  const size_t per_word = field.limbs > 1 ? 0 : 64 / field.bits;
  const auto flat = [&](size_t rows, const View& like) {
    const size_t digits = field.limbs > 1 ? like.cols : like.plane_words() * per_word;
    return Matrix(field.prime, rows, like.rows * digits);
  };
  const auto shaped = [&](const View& rows, size_t r, const View& like) {
    return View{&field.prime, rows.row(r), like.rows, like.cols, like.plane_words()};
  };
  const auto planes_of = [&](const View& x) {
    Matrix planes = flat(degree, x);
    for (size_t i = 0; i < degree; ++i) assign(shaped(planes, i, x), x.plane(i));
    return planes;
  };
  const Matrix left = planes_of(a);
  const Matrix right = planes_of(b);
  const Matrix total = planes_of(c);
  const size_t batch = std::min<size_t>(degree, 16);
  const Matrix left_values = flat(batch, a);
  const Matrix right_values = flat(batch, b);
  const Matrix products = flat(batch, c);
  for (size_t first = 0; first < scheme.forms.rows; first += batch) {
    poll_interrupt();
    const size_t count = std::min(batch, scheme.forms.rows - first);
    const View forms = scheme.forms.row_range(first, count);
    for (const View& x : {View(left_values), View(right_values), View(products)}) {
      if (first > 0) set_zero(x);
    }
    add_mapped(left_values.row_range(0, count), forms, left);
    add_mapped(right_values.row_range(0, count), forms, right);
    for (size_t r = 0; r < count; ++r) {
      add_product(shaped(products, r, c), shaped(left_values, r, a), shaped(right_values, r, b));
    }
    add_mapped(total, transposed(scheme.outputs.row_range(first, count)),
               products.row_range(0, count));
  }
  for (size_t i = 0; i < degree; ++i) assign(c.plane(i), shaped(total, i, c));
}

}  // namespace monster::linalg
