#include "characters/class_functions.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

#include "runtime/error.hpp"

namespace monster::characters {
namespace {

constexpr size_t kNone = SIZE_MAX;

double to_double(Integer x) {
  const auto low = static_cast<int64_t>(x);
  return low == x ? static_cast<double>(low) : static_cast<double>(x);
}

double sum_of_sizes(const Integer* x, size_t count) {
  double sum = 0;
  for (size_t i = 0; i < count; ++i) sum += std::abs(to_double(x[i]));
  return sum;
}

std::vector<size_t> prime_divisors(size_t n) {
  std::vector<size_t> primes;
  for (size_t p = 2; n > 1; ++p) {
    if (p * p > n) p = n;
    if (n % p == 0) primes.push_back(p);
    while (n % p == 0) n /= p;
  }
  return primes;
}

// The basis of Q(E(n)) is the product of the power bases for the prime powers in n, so it contains
// the basis of each cyclotomic subfield. This visits each exponent that a prime p excludes.
template <class Visit>
void for_each_excluded_root(size_t n, const Visit& visit) {
  for (size_t p : prime_divisors(n)) {
    size_t q = p;
    while (n / q % p == 0) q *= p;
    for (size_t t = q - q / p; t < q; ++t) {
      for (size_t s = 0; s < n / q; ++s) visit((t * (n / q) + s * q) % n, p);
    }
  }
}

void write_in_basis(Cyclotomic& x) {
  const size_t n = x.size();
  for_each_excluded_root(n, [&](size_t j, size_t p) {
    if (x[j] == 0) return;
    for (size_t i = 1; i < p; ++i) x[(j + i * (n / p)) % n] -= x[j];
    x[j] = 0;
  });
}

}  // namespace

bool is_zero(const Function& f) {
  return std::all_of(f.begin(), f.end(), [](Integer x) { return x == 0; });
}

void add_multiple(Function& f, int64_t factor, const Function& g) {
  if (factor == 1) {
    for (size_t i = 0; i < f.size(); ++i) f[i] += g[i];
  } else if (factor == -1) {
    for (size_t i = 0; i < f.size(); ++i) f[i] -= g[i];
  } else if (factor != 0) {
    for (size_t i = 0; i < f.size(); ++i) f[i] += factor * g[i];
  }
}

std::optional<Function> quotient(Function f, Integer divisor) {
  for (Integer& x : f) {
    if (x % divisor != 0) return std::nullopt;
    x /= divisor;
  }
  return f;
}

ClassFunctions::ClassFunctions(std::vector<Class> classes)
    : classes_(std::move(classes)),
      family_of_(classes_.size(), kNone),
      exponent_of_(classes_.size(), 1) {
  if (classes_.empty() || classes_[0].powers.size() != 1) fail("<classes> must start with 1");
  for (size_t i = 0; i < class_count(); ++i) {
    const auto& [centraliser_order, powers] = classes_[i];
    const size_t n = powers.size();
    if (n == 0 || centraliser_order < 1 || to_double(centraliser_order) > kMaxOrder ||
        powers[1 % n] != i) {
      fail("<classes> has an impossible class");
    }
    for (size_t k = 0; k < n; ++k) {
      if (powers[k] >= class_count() || classes_[powers[k]].powers.size() != n / std::gcd(n, k)) {
        fail("<classes> has an impossible power");
      }
    }
    if (prime_divisors(n) == std::vector<size_t>{n}) primes_.push_back(n);
  }
  std::sort(primes_.begin(), primes_.end());
  primes_.erase(std::unique(primes_.begin(), primes_.end()), primes_.end());
  for (size_t i = 0; i < class_count(); ++i) {
    if (family_of_[i] == kNone) add_family(i);
  }
}

void ClassFunctions::add_family(size_t first) {
  const std::vector<uint32_t>& powers = classes_[first].powers;
  const size_t n = powers.size();
  Family family{{}, n, width_, {}, {}};
  for (size_t k = 1; k <= n; ++k) {
    const size_t member = powers[k % n];
    if (std::gcd(k, n) != 1 || family_of_[member] != kNone) continue;
    family_of_[member] = families_.size();
    exponent_of_[member] = k;
    family.members.push_back(member);
  }
  const auto holds_values = [&](size_t conductor) {
    for (size_t k = 1; k < n; k += conductor) {
      if (std::gcd(k, n) == 1 && powers[k] != first) return false;
    }
    return true;
  };
  size_t& conductor = family.conductor;
  for (size_t p : prime_divisors(n)) {
    while (conductor % p == 0 && holds_values(conductor / p)) conductor /= p;
  }
  std::vector<char> excluded(conductor, 0);
  for_each_excluded_root(conductor, [&](size_t j, size_t /*p*/) { excluded[j] = 1; });
  for (size_t j = 0; j < conductor; ++j) {
    if (excluded[j] == 0) family.roots.push_back(j);
  }
  // Inverse classes have conjugate values, so Re + Im keeps scalar products.
  const double scale = 1 / std::sqrt(to_double(classes_[first].centraliser_order));
  for (size_t member : family.members) {
    for (size_t j : family.roots) {
      const double angle = 2 * M_PI * static_cast<double>(j * exponent_of_[member] % conductor) /
                           static_cast<double>(conductor);
      family.embedding.push_back(scale * (std::cos(angle) + std::sin(angle)));
    }
  }
  width_ += family.roots.size();
  families_.push_back(std::move(family));
}

size_t ClassFunctions::power(size_t position, uint64_t k) const {
  const std::vector<uint32_t>& powers = classes_[position].powers;
  return powers[k % powers.size()];
}

void ClassFunctions::add_value(Function& f, const Family& family, const Cyclotomic& value) const {
  if (value.size() == 1) {
    f[family.offset] += value[0];
    return;
  }
  const size_t n = std::lcm(value.size(), family.conductor);
  Cyclotomic x(n, 0);
  for (size_t j = 0; j < value.size(); ++j) x[j * (n / value.size())] = value[j];
  write_in_basis(x);
  for (size_t i = 0; i < family.roots.size(); ++i) {
    Integer& coordinate = x[family.roots[i] * (n / family.conductor)];
    f[family.offset + i] += coordinate;
    coordinate = 0;
  }
  if (!is_zero(x)) fail("a value lies outside the field of its class");
}

Function ClassFunctions::from_values(const std::vector<Cyclotomic>& values) const {
  if (values.size() != class_count()) fail("a class function needs a value for each class");
  Function f = zero();
  for (const Family& family : families_) {
    const Cyclotomic& x = values[family.members[0]];
    if (x.empty() || sum_of_sizes(x.data(), x.size()) > kMaxCoordinate) {
      fail("a value is empty or too large");
    }
    add_value(f, family, x);
  }
  return f;
}

Cyclotomic ClassFunctions::value(const Function& f, size_t position) const {
  const Family& family = families_[family_of_[position]];
  Cyclotomic x(family.conductor, 0);
  for (size_t i = 0; i < family.roots.size(); ++i) {
    x[family.roots[i] * exponent_of_[position] % family.conductor] = f[family.offset + i];
  }
  return x;
}

void ClassFunctions::embed(const Function& f, std::vector<double>& real) const {
  real.assign(class_count(), 0);
  double* target = real.data();
  for (const Family& family : families_) {
    const size_t width = family.roots.size();
    const size_t height = family.members.size();
    for (size_t i = 0; i < width; ++i) {
      const double x = to_double(f[family.offset + i]);
      if (x == 0) continue;
      for (size_t m = 0; m < height; ++m) target[m] += x * family.embedding[m * width + i];
    }
    target += height;
  }
}

std::optional<Function> ClassFunctions::product(const Function& f, const Function& g) const {
  Function result = zero();
  Cyclotomic x;
  for (const Family& family : families_) {
    const size_t width = family.roots.size();
    const Integer* a = &f[family.offset];
    const Integer* b = &g[family.offset];
    if (sum_of_sizes(a, width) * sum_of_sizes(b, width) > kMaxCoordinate) return std::nullopt;
    x.assign(family.conductor, 0);
    for (size_t i = 0; i < width; ++i) {
      for (size_t j = 0; j < width && a[i] != 0; ++j) {
        const size_t root = family.roots[i] + family.roots[j];
        x[root < x.size() ? root : root - x.size()] += a[i] * b[j];
      }
    }
    add_value(result, family, x);
  }
  return result;
}

Function ClassFunctions::adams(const Function& f, uint64_t k) const {
  Function result = zero();
  for (const Family& family : families_) {
    add_value(result, family, value(f, power(family.members[0], k)));
  }
  return result;
}

std::optional<Function> ClassFunctions::root_sum(const Function& f, uint32_t k) const {
  Function result = zero();
  for (const Family& family : families_) {
    const Family& target = families_[family_of_[power(family.members[0], k)]];
    const Integer roots = classes_[target.members[0]].centraliser_order /
                          classes_[family.members[0]].centraliser_order;
    if (to_double(roots) * sum_of_sizes(&f[family.offset], family.roots.size()) > kMaxCoordinate) {
      return std::nullopt;
    }
    Cyclotomic sum(family.conductor, 0);
    for (size_t member : family.members) {
      if (power(member, k) == target.members[0]) add_multiple(sum, 1, value(f, member));
    }
    for (Integer& x : sum) x *= roots;
    add_value(result, target, sum);
  }
  return result;
}

std::optional<Function> ClassFunctions::necklaces(const Function& f, uint32_t p) const {
  std::optional<Function> result = f;
  for (uint32_t i = 1; i < p && result; ++i) result = product(*result, f);
  if (!result) return result;
  add_multiple(*result, -1, adams(f, p));
  result = quotient(std::move(*result), p);
  if (!result) fail("a function is no generalised character");
  return result;
}

// By Newton's identities.
std::vector<Function> ClassFunctions::exterior_powers(const Function& f, size_t k) const {
  std::vector<Function> sums{f};
  std::vector<Function> powers{f};
  for (size_t n = 2; n <= k; ++n) {
    sums.push_back(adams(f, n));
    Function total = zero();
    add_multiple(total, n % 2 == 0 ? -1 : 1, sums.back());
    for (size_t i = 1; i < n; ++i) {
      const std::optional<Function> term = product(sums[i - 1], powers[n - i - 1]);
      if (!term) return {powers.begin() + 1, powers.end()};
      add_multiple(total, i % 2 == 0 ? -1 : 1, *term);
    }
    std::optional<Function> next = quotient(std::move(total), n);
    if (!next) fail("a function is no generalised character");
    powers.push_back(std::move(*next));
  }
  return {powers.begin() + 1, powers.end()};
}

std::optional<Function> ClassFunctions::induced(const std::vector<Cyclotomic>& totals,
                                                Integer order) const {
  Function f = zero();
  for (const Family& family : families_) {
    const size_t first = family.members[0];
    if (totals[first].empty()) continue;
    add_value(f, family, totals[first]);
    Integer common = classes_[first].centraliser_order;
    for (Integer rest = order; rest != 0;) rest = std::exchange(common, rest) % rest;
    const Integer factor = classes_[first].centraliser_order / common;
    for (size_t i = family.offset; i < family.offset + family.roots.size(); ++i) {
      if (f[i] % (order / common) != 0) fail("an induced character is not integral");
      f[i] /= order / common;
      if (std::abs(to_double(f[i])) * to_double(factor) > kMaxCoordinate) return std::nullopt;
      f[i] *= factor;
    }
  }
  return f;
}

std::vector<size_t> ClassFunctions::maximal_cyclic_classes() const {
  std::vector<char> is_power(families_.size(), 0);
  for (size_t i = 0; i < families_.size(); ++i) {
    for (size_t position : classes_[families_[i].members[0]].powers) {
      if (family_of_[position] != i) is_power[family_of_[position]] = 1;
    }
  }
  std::vector<size_t> result;
  for (size_t i = families_.size(); i-- > 0;) {
    if (is_power[i] == 0) result.push_back(families_[i].members[0]);
  }
  return result;
}

std::vector<Function> ClassFunctions::induced_from_cyclic(size_t position) const {
  const std::vector<uint32_t>& powers = classes_[position].powers;
  const size_t n = powers.size();
  std::vector<std::vector<size_t>> exponents(class_count());
  for (size_t k = 0; k < n; ++k) exponents[powers[k]].push_back(k);
  std::vector<char> done(n, 0);
  std::vector<Function> result;
  for (size_t j = 0; j < n; ++j) {
    if (done[j] != 0) continue;
    for (size_t k : exponents[position]) done[j * k % n] = 1;  // conjugate under the normaliser
    Function f = zero();
    for (const Family& family : families_) {
      const size_t first = family.members[0];
      if (exponents[first].empty()) continue;
      const size_t order = classes_[first].powers.size();
      Cyclotomic sum(order, 0);
      for (size_t k : exponents[first]) {
        sum[j * k % n / (n / order)] += classes_[first].centraliser_order / n;
      }
      add_value(f, family, sum);
    }
    result.push_back(std::move(f));
  }
  return result;
}

std::vector<size_t> ClassFunctions::regular_classes(uint32_t p) const {
  std::vector<size_t> result;
  for (const Family& family : families_) {
    if (classes_[family.members[0]].powers.size() % p != 0) result.push_back(family.members[0]);
  }
  return result;
}

Function ClassFunctions::section(uint32_t p, size_t x) const {
  Integer height = classes_[x].centraliser_order;
  while (height % p == 0) height /= p;
  Function f = zero();
  for (const Family& family : families_) {
    const size_t first = family.members[0];
    size_t q = 1;
    while (classes_[first].powers.size() / q % p == 0) q *= p;
    if (family_of_[power(first, q)] == family_of_[x]) f[family.offset] = height;
  }
  return f;
}

}  // namespace monster::characters
