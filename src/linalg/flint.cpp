#include "linalg/flint.hpp"

// clang-format off: FLINT declares its functions on GMP's types only after gmp.h
#include <flint/flint.h>
#include <flint/fmpz.h>
#include <flint/fmpz_mat.h>
#include <flint/fmpz_mod.h>
#include <flint/fmpz_mod_poly.h>
#include <flint/fmpz_poly.h>
#include <flint/fq.h>
#include <flint/fq_nmod.h>
#include <flint/fq_nmod_poly.h>
#include <flint/fq_nmod_poly_factor.h>
#include <flint/fq_poly.h>
#include <flint/fq_poly_factor.h>
#include <flint/nmod_poly.h>
#include <flint/nmod_poly_factor.h>
#include <flint/ulong_extras.h>
#include <gmp.h>
// clang-format on

#include <algorithm>
#include <cstdlib>
#include <new>

#include "runtime/error.hpp"

namespace monster::linalg {

namespace {

// FLINT keeps spare integers and tables for each thread, and a worker would end with them.
void free_caches_at_thread_exit() {
  thread_local const struct Caches {
    ~Caches() { flint_cleanup(); }
  } caches;
}

struct Integer {
  Integer() {
    free_caches_at_thread_exit();
    fmpz_init(value);
  }
  Integer(const Word* words, size_t count) : Integer() {
    if (count > 0) fmpz_set_ui_array(value, reinterpret_cast<const ulong*>(words), count);
  }
  explicit Integer(const Natural& n) : Integer(n.data(), n.size()) {}
  Integer(const Integer&) = delete;
  Integer& operator=(const Integer&) = delete;
  ~Integer() { fmpz_clear(value); }
  fmpz_t value;
};

// The digit in a plane of the entry (i, j).
void get_digit(fmpz_t x, const View& a, size_t i, size_t j, size_t plane) {
  const Field& field = *a.field;
  const Word* row = a.plane(plane).row(i);
  if (field.limbs == 1) return fmpz_set_ui(x, digit(row, j, field.bits));
  fmpz_set_ui_array(x, reinterpret_cast<const ulong*>(row + j * field.limbs), field.limbs);
}

void put_digit(const View& a, size_t i, size_t j, size_t plane, const fmpz_t x) {
  const Field& field = *a.field;
  Word* row = a.plane(plane).row(i);
  if (field.limbs == 1) return set_digit(row, j, field.bits, fmpz_get_ui(x));
  fmpz_get_ui_array(reinterpret_cast<ulong*>(row + j * field.limbs), field.limbs, x);
}

// The operations on polynomials that have the same name in FLINT's three modules. CONTEXT is
// their last argument, if any.
#define MONSTER_POLYNOMIAL_OPERATIONS(prefix, CONTEXT)                                       \
  using Raw = prefix##_struct;                                                               \
  using RawFactors = prefix##_factor_struct;                                                 \
  void clear(Raw* f) const { prefix##_clear(f CONTEXT); }                                    \
  void multiply(Raw* h, const Raw* f, const Raw* g) const { prefix##_mul(h, f, g CONTEXT); } \
  void subtract(Raw* h, const Raw* f, const Raw* g) const { prefix##_sub(h, f, g CONTEXT); } \
  void divide(Raw* q, Raw* r, const Raw* f, const Raw* g) const {                            \
    prefix##_divrem(q, r, f, g CONTEXT);                                                     \
  }                                                                                          \
  void gcd(Raw* h, const Raw* f, const Raw* g) const { prefix##_gcd(h, f, g CONTEXT); }      \
  void make_monic(Raw* f) const { prefix##_make_monic(f, f CONTEXT); }                       \
  void set(Raw* h, const Raw* f) const { prefix##_set(h, f CONTEXT); }                       \
  void reverse(Raw* h, const Raw* f) const { prefix##_reverse(h, f, f->length CONTEXT); }    \
  void multiply_modulo(Raw* h, const Raw* f, const Raw* g, const Raw* m, const Raw* inverse) \
      const {                                                                                \
    prefix##_mulmod_preinv(h, f, g, m, inverse CONTEXT);                                     \
  }                                                                                          \
  void initialise(RawFactors* list) const { prefix##_factor_init(list CONTEXT); }            \
  void clear(RawFactors* list) const { prefix##_factor_clear(list CONTEXT); }                \
  void square_free(RawFactors* list, const Raw* f) const {                                   \
    prefix##_factor_squarefree(list, f CONTEXT);                                             \
  }                                                                                          \
  void equal_degree(RawFactors* list, const Raw* f, slong degree) const {                    \
    prefix##_factor_equal_deg(list, f, degree CONTEXT);                                      \
  }
#define MONSTER_NO_CONTEXT
#define MONSTER_CONTEXT , context

// GF(p) for p of one word.
struct WordRing {
  explicit WordRing(const Field& field) : p(field.p) {}
  MONSTER_POLYNOMIAL_OPERATIONS(nmod_poly, MONSTER_NO_CONTEXT)
  void initialise(Raw* f) const { nmod_poly_init(f, p); }
  static void invert_series(Raw* h, const Raw* f, slong n) { nmod_poly_inv_series(h, f, n); }
  static const Raw* factor(const RawFactors* list, slong i) { return list->p + i; }
  static void read(Raw* f, const View& row) {
    for (size_t j = row.cols; j-- > 0;) nmod_poly_set_coeff_ui(f, j, number(row, 0, j));
  }
  static void write(const View& row, const Raw* f) {
    for (size_t j = 0; j < row.cols; ++j) set_number(row, 0, j, nmod_poly_get_coeff_ui(f, j));
  }
  Word p;
};

// GF(p^d) for p of one word.
struct ExtensionRing {
  explicit ExtensionRing(const Field& field) {
    nmod_poly_t modulus;
    nmod_poly_init(modulus, field.p);
    nmod_poly_set_coeff_ui(modulus, field.degree, 1);
    for (size_t i = 0; i < field.degree; ++i) {
      nmod_poly_set_coeff_ui(modulus, i, n_negmod(field.reduction[i], field.p));
    }
    fq_nmod_ctx_init_modulus(context, modulus, "z");
    nmod_poly_clear(modulus);
  }
  ExtensionRing(const ExtensionRing&) = delete;
  ExtensionRing& operator=(const ExtensionRing&) = delete;
  ~ExtensionRing() { fq_nmod_ctx_clear(context); }
  MONSTER_POLYNOMIAL_OPERATIONS(fq_nmod_poly, MONSTER_CONTEXT)
  void initialise(Raw* f) const { fq_nmod_poly_init(f, context); }
  void invert_series(Raw* h, const Raw* f, slong n) const {
    fq_nmod_poly_inv_series_newton(h, f, n, context);
  }
  static const Raw* factor(const RawFactors* list, slong i) { return list->poly + i; }
  void read(Raw* f, const View& row) const {
    fq_nmod_t x;
    fq_nmod_init(x, context);
    for (size_t j = row.cols; j-- > 0;) {
      for (size_t i = 0; i < row.field->degree; ++i)
        nmod_poly_set_coeff_ui(x, i, number(row.plane(i), 0, j));
      fq_nmod_poly_set_coeff(f, j, x, context);
    }
    fq_nmod_clear(x, context);
  }
  static void write(const View& row, const Raw* f) {
    for (size_t j = 0; j < row.cols; ++j) {
      for (size_t i = 0; i < row.field->degree; ++i) {
        set_number(row.plane(i), 0, j, nmod_poly_get_coeff_ui(f->coeffs + j, i));
      }
    }
  }
  fq_nmod_ctx_t context;
};

// Any field.
struct GeneralRing {
  explicit GeneralRing(const Field& field) {
    const Integer p(field.characteristic);
    fmpz_mod_ctx_t residues;
    fmpz_mod_ctx_init(residues, p.value);
    fmpz_mod_poly_t modulus;
    fmpz_mod_poly_init(modulus, residues);
    fmpz_mod_poly_set_coeff_ui(modulus, field.degree, 1, residues);
    for (size_t i = 0; i < field.reduction.size() / field.limbs; ++i) {
      Integer x(&field.reduction[i * field.limbs], field.limbs);
      fmpz_mod_neg(x.value, x.value, residues);
      fmpz_mod_poly_set_coeff_fmpz(modulus, i, x.value, residues);
    }
    fq_ctx_init_modulus(context, modulus, residues, "z");
    fmpz_mod_poly_clear(modulus, residues);
    fmpz_mod_ctx_clear(residues);
  }
  GeneralRing(const GeneralRing&) = delete;
  GeneralRing& operator=(const GeneralRing&) = delete;
  ~GeneralRing() { fq_ctx_clear(context); }
  MONSTER_POLYNOMIAL_OPERATIONS(fq_poly, MONSTER_CONTEXT)
  void initialise(Raw* f) const { fq_poly_init(f, context); }
  void invert_series(Raw* h, const Raw* f, slong n) const {
    fq_poly_inv_series_newton(h, f, n, context);
  }
  static const Raw* factor(const RawFactors* list, slong i) { return list->poly + i; }
  void read(Raw* f, const View& row) const {
    Integer value;
    fq_t x;
    fq_init(x, context);
    for (size_t j = row.cols; j-- > 0;) {
      for (size_t i = 0; i < row.field->degree; ++i) {
        get_digit(value.value, row, 0, j, i);
        fmpz_poly_set_coeff_fmpz(x, i, value.value);
      }
      fq_poly_set_coeff(f, j, x, context);
    }
    fq_clear(x, context);
  }
  static void write(const View& row, const Raw* f) {
    Integer value;
    for (size_t j = 0; j < row.cols; ++j) {
      for (size_t i = 0; i < row.field->degree; ++i) {
        fmpz_poly_get_coeff_fmpz(value.value, f->coeffs + j, i);
        put_digit(row, 0, j, i, value.value);
      }
    }
  }
  fq_ctx_t context;
};

// A FLINT object that lives as long as its scope.
template <class Ring, class Raw>
class Owned {
 public:
  explicit Owned(const Ring& ring) : ring_(ring) { ring.initialise(&raw_); }
  Owned(const Ring& ring, const View& row) : Owned(ring) { ring.read(&raw_, row); }
  Owned(const Owned&) = delete;
  Owned& operator=(const Owned&) = delete;
  ~Owned() { ring_.clear(&raw_); }
  operator Raw*() { return &raw_; }
  Raw* operator->() { return &raw_; }

 private:
  const Ring& ring_;
  Raw raw_;
};

template <class Ring>
class Polynomials {
 public:
  explicit Polynomials(const Field& field) : field_(field), ring_(field) {}

  Matrix product(const View& f, const View& g) const {
    Polynomial result(ring_);
    ring_.multiply(result, Polynomial(ring_, f), Polynomial(ring_, g));
    return row_of(result);
  }

  Matrix power(const View& f, const Natural& exponent, const View& modulus) const {
    Polynomial base(ring_, f);
    Polynomial m(ring_, modulus);
    if (m->length < 2) fail("the modulus must have positive degree");
    ring_.make_monic(m);
    if (exponent.empty()) return identity(field_, 1);
    Polynomial inverse(ring_);
    precompute(inverse, m);
    raise(base, Integer(exponent).value, m, inverse);
    return row_of(base);
  }

  void reciprocal(const View& target, const View& scalar) const {
    Polynomial x(ring_, scalar);
    ensure(x->length == 1, "a pivot is not zero");
    Polynomial inverse(ring_);
    ring_.invert_series(inverse, x, 1);
    ring_.write(target, inverse);
  }

  std::vector<Factor> factors(const View& row, size_t max_degree) const {
    Polynomial f(ring_, row);
    if (f->length == 0) fail("the zero polynomial has no factorisation");
    std::vector<Factor> result;
    if (f->length == 1) return result;
    ring_.make_monic(f);
    Factors parts(ring_);
    ring_.square_free(parts, f);
    for (slong i = 0; i < parts->num; ++i) {
      split(Ring::factor(parts, i), parts->exp[i], max_degree, result);
    }
    // A fixed order, whatever FLINT's random choices were.
    std::sort(result.begin(), result.end(), [](const Factor& x, const Factor& y) {
      const View& g = x.polynomial;
      const View& h = y.polynomial;
      if (g.cols != h.cols) return g.cols < h.cols;
      return std::lexicographical_compare(g.data, g.data + g.stride, h.data, h.data + h.stride);
    });
    return result;
  }

 private:
  using Raw = typename Ring::Raw;
  using Polynomial = Owned<Ring, Raw>;
  using Factors = Owned<Ring, typename Ring::RawFactors>;

  Matrix row_of(const Raw* f) const {
    Matrix row(field_, 1, f->length);
    ring_.write(row, f);
    return row;
  }

  void reduce(Raw* f, const Raw* modulus) const {
    Polynomial quotient(ring_);
    Polynomial remainder(ring_);
    ring_.divide(quotient, remainder, f, modulus);
    ring_.set(f, remainder);
  }

  // What multiply_modulo needs of a monic modulus.
  void precompute(Raw* inverse, const Raw* modulus) const {
    Polynomial reversed(ring_);
    ring_.reverse(reversed, modulus);
    ring_.invert_series(inverse, reversed, modulus->length);
  }

  void raise(Raw* f, const fmpz_t exponent, const Raw* modulus, const Raw* inverse) const {
    if (f->length >= modulus->length) reduce(f, modulus);
    Polynomial base(ring_);
    ring_.set(base, f);
    for (size_t bit = fmpz_bits(exponent) - 1; bit-- > 0;) {
      if (bit % 16 == 15) poll_interrupt();
      ring_.multiply_modulo(f, f, f, modulus, inverse);
      if (fmpz_tstbit(exponent, bit) != 0) ring_.multiply_modulo(f, f, base, modulus, inverse);
    }
  }

  void split(const Raw* square_free, size_t multiplicity, size_t max_degree,
             std::vector<Factor>& result) const;

  const Field& field_;
  Ring ring_;
};

// Distinct-degree factorisation. The factors of degree k divide x^(q^k) - x, and one gcd tests a
// batch of degrees.
template <class Ring>
void Polynomials<Ring>::split(const Raw* square_free, size_t multiplicity, size_t max_degree,
                              std::vector<Factor>& result) const {
  Polynomial rest(ring_);
  ring_.set(rest, square_free);
  const auto degree_of = [](const Raw* f) { return static_cast<size_t>(f->length - 1); };
  Integer size(field_.characteristic);
  fmpz_pow_ui(size.value, size.value, field_.degree);
  const Matrix x_row(field_, 1, 2);
  set_one(x_row, 0, 1);
  Polynomial x(ring_, x_row);
  Polynomial frobenius(ring_, x_row);
  Polynomial term(ring_);
  Polynomial common(ring_);
  Polynomial quotient(ring_);
  Polynomial inverse(ring_);
  for (size_t done = 0; done < max_degree && 2 * (done + 1) <= degree_of(rest);) {
    const size_t count =
        std::min({done / 2 + 1, size_t{32}, max_degree - done, degree_of(rest) / 2 - done});
    std::vector<Matrix> terms;
    Polynomial batch(ring_, identity(field_, 1));
    precompute(inverse, rest);
    for (size_t i = 0; i < count; ++i) {
      poll_interrupt();
      raise(frobenius, size.value, rest, inverse);
      ring_.subtract(term, frobenius, x);
      terms.push_back(row_of(term));
      ring_.multiply_modulo(batch, batch, term, rest, inverse);
    }
    ring_.gcd(common, batch, rest);
    ring_.set(batch, common);
    ring_.divide(quotient, term, rest, batch);
    ring_.set(rest, quotient);
    for (size_t i = 0; i < count && degree_of(batch) > 0; ++i) {
      ring_.gcd(common, Polynomial(ring_, terms[i]), batch);
      if (degree_of(common) == 0) continue;
      ring_.divide(quotient, term, batch, common);
      ring_.set(batch, quotient);
      Factors found(ring_);
      ring_.equal_degree(found, common, done + i + 1);
      for (slong j = 0; j < found->num; ++j)
        result.push_back({row_of(Ring::factor(found, j)), multiplicity});
    }
    done += count;
  }
  if (degree_of(rest) > 0 && degree_of(rest) <= max_degree)
    result.push_back({row_of(rest), multiplicity});
}

template <class Action>
auto with_polynomials(const Field& field, const Action& action) {
  free_caches_at_thread_exit();
  if (field.limbs > 1) return action(Polynomials<GeneralRing>(field));
  if (field.degree > 1) return action(Polynomials<ExtensionRing>(field));
  return action(Polynomials<WordRing>(field));
}

class IntegerMatrix {
 public:
  IntegerMatrix(size_t rows, size_t cols) { fmpz_mat_init(raw, rows, cols); }
  explicit IntegerMatrix(const View& a) : IntegerMatrix(a.rows, a.cols) {
    for (size_t i = 0; i < a.rows; ++i) {
      for (size_t j = 0; j < a.cols; ++j) get_digit(fmpz_mat_entry(raw, i, j), a, i, j, 0);
    }
  }
  IntegerMatrix(const IntegerMatrix&) = delete;
  IntegerMatrix& operator=(const IntegerMatrix&) = delete;
  ~IntegerMatrix() { fmpz_mat_clear(raw); }
  fmpz_mat_t raw;
};

// A number in FLINT has a few words besides its limbs.
size_t flint_words(const View& a) {
  return a.rows * a.cols * (a.field->degree * (a.field->limbs + 4) + 6);
}

}  // namespace

void require_spare_words(size_t count) {
  // The pages are never touched. Without volatile, the compiler would drop the request.
  void* volatile block = std::malloc((count + (1 << 17)) * sizeof(Word));
  if (block == nullptr) throw std::bad_alloc();
  std::free(block);
}

std::vector<Factor> factors(const View& f, size_t max_degree) {
  require_spare_words(256 * flint_words(f));
  return with_polynomials(*f.field, [&](const auto& ring) { return ring.factors(f, max_degree); });
}

Matrix polynomial_product(const View& f, const View& g) {
  if (f.cols + g.cols > 100) require_spare_words(16 * (flint_words(f) + flint_words(g)));
  return with_polynomials(*f.field, [&](const auto& ring) { return ring.product(f, g); });
}

Matrix power_modulo(const View& f, const Natural& exponent, const View& modulus) {
  require_spare_words(32 * (flint_words(f) + flint_words(modulus)));
  return with_polynomials(*f.field,
                          [&](const auto& ring) { return ring.power(f, exponent, modulus); });
}

void set_reciprocal_by_euclid(const View& target, const View& scalar) {
  const Field& field = *scalar.field;
  ensure(!is_zero(scalar), "a pivot is not zero");
  if (field.degree > 1) {
    with_polynomials(field, [&](const auto& ring) { ring.reciprocal(target, scalar); });
  } else if (field.limbs == 1) {
    *target.data = n_invmod(*scalar.data, field.p);
  } else {
    Integer x(scalar.data, field.limbs);
    fmpz_invmod(x.value, x.value, Integer(field.characteristic).value);
    put_digit(target, 0, 0, 0, x.value);
  }
}

void add_product_multimodular(const View& c, const View& a, const View& b) {
  require_spare_words(4 * (flint_words(a) + flint_words(b) + flint_words(c)));
  const Integer p(a.field->characteristic);
  IntegerMatrix exact(a.rows, b.cols);
  fmpz_mat_mul(exact.raw, IntegerMatrix(a).raw, IntegerMatrix(b).raw);
  Integer x;
  for (size_t i = 0; i < c.rows; ++i) {
    for (size_t j = 0; j < c.cols; ++j) {
      get_digit(x.value, c, i, j, 0);
      fmpz_add(x.value, x.value, fmpz_mat_entry(exact.raw, i, j));
      fmpz_mod(x.value, x.value, p.value);
      put_digit(c, i, j, 0, x.value);
    }
  }
}

}  // namespace monster::linalg
