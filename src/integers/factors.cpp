#include "integers/factors.hpp"

#include <flint/flint.h>
#include <flint/fmpz.h>
#include <flint/fmpz_factor.h>
#include <flint/ulong_extras.h>

#include "linalg/flint.hpp"
#include "runtime/error.hpp"

#if __FLINT_RELEASE < 30200
#define flint_rand_init flint_randinit
#define flint_rand_clear flint_randclear
#endif

namespace monster::integers {

namespace {

// FLINT's view of one number.
class Composite {
 public:
  explicit Composite(const BigInteger& n) {
    fmpz_init(n_);
    fmpz_init(divisor_);
    fmpz_set_mpz(n_, n);
    flint_rand_init(state_);
  }
  Composite(const Composite&) = delete;
  Composite& operator=(const Composite&) = delete;
  ~Composite() {
    fmpz_clear(n_);
    fmpz_clear(divisor_);
    flint_rand_clear(state_);
  }

  // A proof for more than 400 bits takes seconds in which Ctrl-C is not seen.
  bool is_prime() const {
    return (fmpz_bits(n_) <= 400 ? fmpz_is_prime(n_) : fmpz_is_probabprime_BPSW(n_)) == 1;
  }
  bool find_root() { return fmpz_is_perfect_power(divisor_, n_) != 0; }
  bool try_curves(size_t count, ulong bound) {
    for (size_t done = 0; done < count; done += 2) {
      poll_interrupt();
      if (fmpz_factor_ecm(divisor_, 2, bound, 50 * bound, state_, n_) != 0 &&
          fmpz_cmp_ui(divisor_, 1) > 0 && fmpz_cmp(divisor_, n_) < 0 &&
          fmpz_divisible(n_, divisor_) != 0) {
        return true;
      }
    }
    return false;
  }
  Natural divisor() const {
    BigInteger result;
    fmpz_get_mpz(result, divisor_);
    return result.words();
  }

 private:
  fmpz_t n_, divisor_;
  flint_rand_t state_;
};

}  // namespace

Natural find_divisor(const Natural& n, size_t sieve_digits) {
  linalg::require_spare_words(1 << 22);
  if (n.size() == 1) {
    n_factor_t primes;
    n_factor_init(&primes);
    n_factor(&primes, n[0], 1);
    return {primes.p[0]};
  }
  const BigInteger number(n);
  for (ulong d = 2; d < 10000; d += 1 + d % 2) {
    if (mpz_divisible_ui_p(number, d) != 0) return {d};
  }
  Composite composite(number);
  if (composite.is_prime()) return n;
  if (composite.find_root()) return composite.divisor();
  // Each stage costs a small part of the sieve for a number of its least size.
  struct Stage {
    size_t digits, curves, bound;
  };
  const size_t digits = mpz_sizeinbase(number, 10);
  for (const Stage stage :
       {Stage{0, 4, 200}, Stage{45, 20, 2000}, Stage{60, 30, 11000}, Stage{72, 30, 50000}}) {
    if (digits >= stage.digits && composite.try_curves(stage.curves, stage.bound)) {
      return composite.divisor();
    }
  }
  return digits <= sieve_digits ? quadratic_sieve(n) : Natural();
}

}  // namespace monster::integers
