// The self-initialising quadratic sieve with one large prime (Contini, "Factoring integers with the
// self-initializing quadratic sieve", 1997). It collects x for which ((A x + B)^2 - k n) / A is
// smooth.
#include "integers/factors.hpp"

// clang-format off: FLINT must follow gmp.h
#include <flint/ulong_extras.h>
// clang-format on

#include <algorithm>
#include <cmath>
#include <cstring>
#include <random>
#include <set>
#include <unordered_map>

#include "linalg/echelon.hpp"
#include "runtime/error.hpp"

namespace monster::integers {

namespace {

// root^2 = large^2 * (the product of the listed primes) modulo n, where position 0 stands for -1.
struct Relation {
  BigInteger root;
  std::vector<uint32_t> primes;
  Word large = 1;
};

// Knuth and Schroeppel's choice of k, which makes small primes divide often.
ulong best_multiplier(const BigInteger& n) {
  ulong best = 1;
  double best_score = -1e9;
  for (ulong k = 1; k < 70; k += 2) {
    if (n_is_squarefree(k) == 0) continue;
    const ulong residue = mpz_fdiv_ui(n, 8) * k % 8;
    double score = (residue == 1 ? 2 : residue == 5 ? 1 : 0.5) * std::log(2) - std::log(k) / 2;
    for (ulong p = 3; p < 500; p = n_nextprime(p, 1)) {
      const ulong r = mpz_fdiv_ui(n, p) * k % p;
      const double weight = std::log(p) / static_cast<double>(p);
      score += r == 0 ? weight : n_jacobi_unsigned(r, p) == 1 ? 2 * weight : 0;
    }
    if (score > best_score) best = k, best_score = score;
  }
  return best;
}

class Sieve {
 public:
  explicit Sieve(const Natural& n) : n_(n) {
    mpz_mul_ui(kn_, n_, best_multiplier(n_));
    const auto bits = static_cast<double>(mpz_sizeinbase(kn_, 2));
    const auto count = static_cast<size_t>(std::clamp(std::exp2(bits / 23 + 3.3), 150.0, 50000.0));
    radius_ = bits < 130 ? 8192 : bits < 200 ? 32768 : bits < 240 ? 65536 : 131072;
    for (ulong p = 3; primes_.size() < count; p = n_nextprime(p, 1)) {
      const ulong r = mpz_fdiv_ui(kn_, p);
      if (r != 0 && n_jacobi_unsigned(r, p) != 1) continue;
      if (r == 0 || p < 40) first_sieved_ = primes_.size() + 1;
      primes_.push_back(p);
      square_roots_.push_back(r == 0 ? 0 : n_sqrtmod(r, p));
    }
    for (uint32_t p : primes_) logarithms_.push_back(std::lround(std::log2(p)));
    large_limit_ = Word{100} * primes_.back();
    log_a_ = (bits + 1) / 2 - std::log2(radius_);
    const double log_values = (bits - 1) / 2 + std::log2(radius_);
    threshold_ = std::min(127, static_cast<int>(log_values - std::log2(large_limit_) - bits / 14));
  }

  Natural divisor() {
    for (size_t wanted = primes_.size() + 40;; wanted += 40) {
      while (relations_.size() < wanted) sieve_family();
      if (Natural found = combine(); !found.empty()) return found;
    }
  }

 private:
  // The positions of distinct primes whose product is new and near the ideal A.
  std::vector<uint32_t> choose_factors() {
    const auto position = [this](double log) {
      return std::lower_bound(primes_.begin(), primes_.end() - 1, std::exp2(log)) - primes_.begin();
    };
    const double log_limit = std::min(11.5, std::log2(primes_[primes_.size() / 2]));
    const auto count = static_cast<size_t>(std::max(3.0, std::ceil(log_a_ / log_limit)));
    for (double spread = 1;; spread += 0.01) {
      std::uniform_real_distribution<double> offset(-spread, spread);
      std::set<uint32_t> chosen;
      double rest = log_a_;
      for (size_t i = 1; i <= count; ++i) {
        const double log = i < count ? log_a_ / static_cast<double>(count) + offset(random_) : rest;
        const uint32_t at = position(log);
        rest -= std::log2(primes_[at]);
        if (square_roots_[at] != 0) chosen.insert(at);
      }
      if (chosen.size() == count && used_.insert(chosen).second)
        return {chosen.begin(), chosen.end()};
    }
  }

  // All polynomials with one A. B is a sum of terms, whose signs run through a Gray code.
  void sieve_family() {
    factors_ = choose_factors();
    mpz_set_ui(a_, 1);
    mpz_set_ui(b_, 0);
    for (uint32_t at : factors_) mpz_mul_ui(a_, a_, primes_[at]);
    std::vector<BigInteger> terms(factors_.size());
    for (size_t l = 0; l < terms.size(); ++l) {
      const ulong q = primes_[factors_[l]];
      mpz_divexact_ui(terms[l], a_, q);
      mpz_mul_ui(terms[l], terms[l],
                 square_roots_[factors_[l]] * n_invmod(mpz_fdiv_ui(terms[l], q), q) % q);
      mpz_add(b_, b_, terms[l]);
    }
    const size_t count = primes_.size();
    std::vector<uint32_t> shifts(terms.size() * count);
    for (auto& roots : roots_) roots.assign(count, 0);
    for (size_t i = first_sieved_; i < count; ++i) {
      const ulong p = primes_[i];
      const ulong residue = mpz_fdiv_ui(a_, p);
      const ulong inverse = residue == 0 ? 0 : n_invmod(residue, p);
      const ulong minus_b = p - mpz_fdiv_ui(b_, p);
      roots_[0][i] = ((minus_b + square_roots_[i]) * inverse + radius_) % p;
      roots_[1][i] = ((minus_b + p - square_roots_[i]) * inverse + radius_) % p;
      for (size_t l = 0; l < terms.size(); ++l) {
        shifts[l * count + i] = 2 * mpz_fdiv_ui(terms[l], p) * inverse % p;
      }
    }
    for (size_t step = 1;; ++step) {
      sieve_polynomial();
      const size_t l = __builtin_ctzll(step);
      if (l + 1 == terms.size()) break;
      const bool subtracts = (step >> (l + 1) & 1) == 0;
      (subtracts ? mpz_submul_ui : mpz_addmul_ui)(b_, terms[l], 2);
      for (auto& roots : roots_) move_roots(roots.data(), &shifts[l * count], subtracts);
    }
  }

  void move_roots(uint32_t* roots, const uint32_t* shifts, bool is_forward) const {
    const uint32_t* primes = primes_.data();
    for (size_t i = first_sieved_, count = primes_.size(); i < count; ++i) {
      const uint32_t moved = roots[i] + (is_forward ? shifts[i] : primes[i] - shifts[i]);
      roots[i] = std::min(moved, moved - primes[i]);
    }
  }

  void sieve_polynomial() {
    poll_interrupt();
    const size_t length = 2 * radius_;
    logs_.assign(length + 1, 128 - threshold_);
    uint8_t* logs = logs_.data();
    const uint32_t* primes = primes_.data();
    const uint8_t* logarithms = logarithms_.data();
    const uint32_t* first = roots_[0].data();
    const uint32_t* second = roots_[1].data();
    for (size_t i = first_sieved_, count = primes_.size(); i < count; ++i) {
      const size_t p = primes[i];
      const uint8_t log = logarithms[i];
      size_t x = std::min(first[i], second[i]);
      size_t y = std::max(first[i], second[i]);
      for (; y < length; x += p, y += p) logs[x] += log, logs[y] += log;
      logs[std::min(x, length)] += log;
    }
    for (size_t x = 0; x < length; x += 8) {
      Word eight = 0;
      std::memcpy(&eight, logs + x, 8);
      for (eight &= 0x8080808080808080; eight != 0; eight &= eight - 1) {
        examine(x + __builtin_ctzll(eight) / 8);
      }
    }
  }

  void examine(uint32_t x) {
    Relation relation{BigInteger(), factors_};
    BigInteger value;
    mpz_mul_si(relation.root, a_, static_cast<long>(x) - static_cast<long>(radius_));
    mpz_add(relation.root, relation.root, b_);
    mpz_mul(value, relation.root, relation.root);
    mpz_sub(value, value, kn_);
    mpz_divexact(value, value, a_);
    if (mpz_size(value) == 0) return;
    if (mpz_cmp(value, BigInteger()) < 0) relation.primes.push_back(0);
    mpz_abs(value, value);
    const auto divide_out = [&](uint32_t i) {
      for (; mpz_divisible_ui_p(value, primes_[i]) != 0; relation.primes.push_back(i)) {
        mpz_divexact_ui(value, value, primes_[i]);
      }
    };
    for (uint32_t i : factors_) divide_out(i);
    for (uint32_t i = 1; i < primes_.size(); ++i) {
      const uint32_t residue = x < primes_[i] ? x : x % primes_[i];
      if (i < first_sieved_ || residue == roots_[0][i] || residue == roots_[1][i]) divide_out(i);
    }
    const Word large = mpz_get_ui(value);
    if (mpz_size(value) > 1 || large > large_limit_) return;
    if (large > 1) {
      const auto [other, is_first] = partial_.try_emplace(large, relation);
      if (is_first) return;
      mpz_mul(relation.root, relation.root, other->second.root);
      const std::vector<uint32_t>& more = other->second.primes;
      relation.primes.insert(relation.primes.end(), more.begin(), more.end());
      relation.large = large;
    }
    relations_.push_back(relation);
  }

  // Multiplies relations into congruent squares.
  Natural combine() const {
    const linalg::Field two({2});
    const linalg::Matrix parities(two, relations_.size(), primes_.size());
    for (size_t r = 0; r < relations_.size(); ++r) {
      for (uint32_t i : relations_[r].primes) parities.row(r)[i / 64] ^= Word{1} << i % 64;
    }
    const linalg::Matrix squares = nullspace(parities);
    for (size_t k = 0; k < squares.rows; ++k) {
      poll_interrupt();
      BigInteger x(1);
      BigInteger y(1);
      std::vector<bool> is_odd(primes_.size());
      for (size_t r = 0; r < relations_.size(); ++r) {
        if (number(squares, k, r) == 0) continue;
        mpz_mul(x, x, relations_[r].root);
        mpz_mul_ui(y, y, relations_[r].large);
        for (uint32_t i : relations_[r].primes) {
          if (is_odd[i]) mpz_mul_ui(y, y, primes_[i]);
          is_odd[i].flip();
        }
        mpz_mod(x, x, n_);
        mpz_mod(y, y, n_);
      }
      mpz_sub(x, x, y);
      mpz_gcd(x, x, n_);
      if (mpz_cmp(x, BigInteger(1)) > 0 && mpz_cmp(x, n_) < 0) return x.words();
    }
    return {};
  }

  BigInteger n_, kn_, a_, b_;
  std::vector<uint32_t> primes_ = {1, 2}, square_roots_ = {0, 0}, factors_, roots_[2];
  std::vector<uint8_t> logarithms_, logs_;
  size_t first_sieved_ = 2;
  uint32_t radius_;
  Word large_limit_;
  double log_a_;
  int threshold_;
  std::mt19937 random_;
  std::set<std::set<uint32_t>> used_;
  std::unordered_map<Word, Relation> partial_;
  std::vector<Relation> relations_;
};

}  // namespace

Natural quadratic_sieve(const Natural& n) { return Sieve(n).divisor(); }

}  // namespace monster::integers
