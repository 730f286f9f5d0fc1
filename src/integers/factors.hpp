// Factors of integers, which the order of a matrix needs. FLINT's own quadratic sieve cannot be
// interrupted and writes a file into the current folder.
#pragma once

#include <gmp.h>

#include "linalg/field.hpp"

namespace monster::integers {

using linalg::Natural;
using linalg::Word;

// A GMP integer that lives as long as its scope.
class BigInteger {
 public:
  explicit BigInteger(unsigned long n = 0) { mpz_init_set_ui(value_, n); }
  explicit BigInteger(const Natural& n) : BigInteger() {
    mpz_import(value_, n.size(), -1, sizeof(Word), 0, 0, n.data());
  }
  BigInteger(const BigInteger& other) { mpz_init_set(value_, other.value_); }
  BigInteger& operator=(const BigInteger&) = delete;
  ~BigInteger() { mpz_clear(value_); }
  operator mpz_ptr() { return value_; }
  operator mpz_srcptr() const { return value_; }
  Natural words() const {
    return {mpz_limbs_read(value_), mpz_limbs_read(value_) + mpz_size(value_)};
  }

 private:
  mpz_t value_;
};

// A proper divisor of n > 1, or n if it is prime. It is empty if n is composite, has more than
// `sieve_digits` digits, and elliptic curves find no factor.
Natural find_divisor(const Natural& n, size_t sieve_digits);

// A proper divisor of a composite n > 2^64 that is not a power.
Natural quadratic_sieve(const Natural& n);

}  // namespace monster::integers
