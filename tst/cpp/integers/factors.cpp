#include "integers/factors.hpp"

#include "testing.hpp"

namespace monster::integers {
namespace {

BigInteger prime_above(unsigned long base, unsigned long exponent) {
  BigInteger prime;
  mpz_ui_pow_ui(prime, base, exponent);
  mpz_nextprime(prime, prime);
  return prime;
}

Natural product(const BigInteger& p, const BigInteger& q) {
  BigInteger n;
  mpz_mul(n, p, q);
  return n.words();
}

TEST_CASE("the quadratic sieve splits products of two primes") {
  for (const unsigned long digits : {10, 12, 15, 18, 20}) {
    const BigInteger p = prime_above(10, digits);
    const BigInteger q = prime_above(11, digits);
    const Natural divisor = quadratic_sieve(product(p, q));
    CHECK((divisor == p.words() || divisor == q.words()));
  }
}

TEST_CASE("find_divisor knows primes and powers, and keeps to its limit for the sieve") {
  const BigInteger p = prime_above(10, 21);
  const BigInteger q = prime_above(11, 20);
  CHECK(find_divisor({91}, 0) == Natural{7});
  CHECK(find_divisor(p.words(), 0) == p.words());
  CHECK(find_divisor(product(p, p), 0) == p.words());
  CHECK(find_divisor(product(p, BigInteger(9973)), 0) == Natural{9973});
  CHECK(find_divisor(product(p, q), 30).empty());
  const Natural divisor = find_divisor(product(p, q), 60);
  CHECK((divisor == p.words() || divisor == q.words()));
}

}  // namespace
}  // namespace monster::integers
