#include "characters/elementary.hpp"

#include <algorithm>
#include <map>
#include <numeric>

#include "runtime/error.hpp"

namespace monster::characters {
namespace {

using groups::PGroup;
using Element = PGroup::Element;
using Sequence = std::vector<Element>;

constexpr size_t kMaxDegree = size_t{1} << 20;

struct Entry {
  uint32_t column;
  uint32_t root;  // an exponent of E(modulus)
};
using Monomial = std::vector<Entry>;
using Representation = std::vector<Monomial>;  // the images of a sequence

// Random irreducible representations of a p-group, by Clifford's theorem. A linear character of a
// normal subgroup Q is invariant in T. It extends to one more central factor; T shrinks to the
// stabiliser of the extension, which has index 1 or p; and the result is induced back.
class Irreducibles {
 public:
  // `modulus` is a multiple of the group's exponent.
  Irreducibles(const PGroup& group, uint32_t modulus, groups::Random& random)
      : group_(group), p_(group.prime()), modulus_(modulus), random_(random) {}

  Representation sample() {
    // Uniform choices would give each character a chance proportional to the square of its degree.
    plain_steps_ = random_() % (group_.length() + 1);
    plain_percent_ = random_() % 2 == 0 ? 0 : random_() % 100;
    return above(group_.generators(), {});
  }

  Monomial image(const Representation& matrices, const std::vector<uint32_t>& exponents) const {
    Monomial result(matrices.empty() ? 1 : matrices[0].size());
    for (uint32_t i = 0; i < result.size(); ++i) result[i] = {i, 0};
    for (size_t i = 0; i < matrices.size(); ++i) {
      for (uint32_t e = 0; e < exponents[i]; ++e) {
        for (Entry& entry : result) {
          const Entry& factor = matrices[i][entry.column];
          const uint32_t root = entry.root + factor.root;
          entry = {factor.column, root < modulus_ ? root : root - modulus_};
        }
      }
    }
    return result;
  }

 private:
  // `values` are those of the linear character on the end of the sequence of T, which generates Q.
  Representation above(Sequence sequence, std::vector<uint32_t> values) {
    while (values.size() < sequence.size()) {
      poll_interrupt();
      const Sequence normal(sequence.end() - static_cast<ptrdiff_t>(values.size()), sequence.end());
      const auto value = [&](const Element& y) -> uint32_t {
        const std::vector<uint32_t> exponents = group_.exponents(normal, y);
        uint64_t sum = 0;
        for (size_t i = 0; i < values.size(); ++i) sum += uint64_t{exponents[i]} * values[i];
        return sum % modulus_;
      };
      const size_t next = sequence.size() - values.size() - 1;
      const Element t = sequence[next];
      std::vector<uint32_t> images(sequence.size(), 0);
      for (size_t i = 0; i < next; ++i) {
        const Element& c = sequence[i];
        images[i] = value(group_.left_quotient(group_.product(c, t), group_.product(t, c))) /
                    (modulus_ / p_);
      }
      const uint32_t of_power = value(group_.power(t, p_));
      ensure(of_power % p_ == 0, "an invariant linear character extends");
      const bool is_plain = values.size() < plain_steps_ || random_() % 100 < plain_percent_;
      values.insert(values.begin(),
                    of_power / p_ + (is_plain ? 0 : random_() % p_) * (modulus_ / p_));
      Sequence stabiliser = sequence;
      if (const std::optional<size_t> dropped = group_.cut_to_kernel(stabiliser, images)) {
        return induced(sequence, images, sequence[*dropped], stabiliser, above(stabiliser, values));
      }
    }
    Representation result;
    for (uint32_t value : values) result.push_back({{0, value}});
    return result;
  }

  // From the kernel of the homomorphism with the given images, in which s has the image 1.
  Representation induced(const Sequence& sequence, const std::vector<uint32_t>& images,
                         const Element& s, const Sequence& kernel,
                         const Representation& matrices) const {
    const size_t degree = matrices[0].size();
    if (degree * p_ > kMaxDegree) fail("a Sylow subgroup has a character of degree above 2^20");
    Sequence cosets{group_.one()};
    Sequence inverses{group_.one()};
    while (cosets.size() < p_) {
      cosets.push_back(group_.product(cosets.back(), s));
      inverses.push_back(group_.left_quotient(cosets.back(), group_.one()));
    }
    Representation result(sequence.size());
    for (size_t g = 0; g < sequence.size(); ++g) {
      for (size_t i = 0; i < p_; ++i) {
        const size_t j = (i + images[g]) % p_;
        const Element y = group_.product(group_.product(cosets[i], sequence[g]), inverses[j]);
        for (Entry entry : image(matrices, group_.exponents(kernel, y))) {
          entry.column += j * degree;
          result[g].push_back(entry);
        }
      }
    }
    return result;
  }

  const PGroup& group_;
  uint32_t p_;
  uint32_t modulus_;
  groups::Random& random_;
  size_t plain_steps_ = 0;
  size_t plain_percent_ = 0;
};

Integer integer_power(uint32_t p, size_t exponent) {
  Integer result = 1;
  for (; exponent > 0; --exponent) {
    result *= p;
    if (static_cast<double>(result) > kMaxOrder) fail("a p-group is too large");
  }
  return result;
}

}  // namespace

std::optional<Function> random_induced(const ClassFunctions& ring, const Elementary& subgroup,
                                       groups::Random& random) {
  const uint32_t p = subgroup.group.prime();
  const size_t m = ring.order(subgroup.x);
  size_t q = p;
  for (size_t position : subgroup.fusion) q = std::max(q, ring.order(position) / m);
  if (m % p == 0 || q % p != 0) fail("<subgroup> must be elementary");
  Irreducibles irreducibles(subgroup.group, q, random);
  const Representation matrices = irreducibles.sample();

  // The sums of the character over the monic elements y with x * y in each class.
  std::map<size_t, Cyclotomic> sums;
  for (size_t i = 0; i < subgroup.classes.size(); ++i) {
    if (i % 64 == 0) poll_interrupt();
    const Integer size = integer_power(p, subgroup.classes[i].log_size);
    const Monomial matrix = irreducibles.image(matrices, subgroup.classes[i].representative);
    Cyclotomic& sum = sums.try_emplace(subgroup.fusion[i], q, 0).first->second;
    for (size_t j = 0; j < matrix.size(); ++j) {
      if (matrix[j].column == j) sum[matrix[j].root] += size;
    }
  }

  // The other elements are x^i * y^k = (x * y)^e. The character takes x to E(m)^linear.
  const size_t linear = random() % m;
  std::vector<Cyclotomic> totals(ring.class_count());
  for (const auto& [position, sum] : sums) {
    for (size_t k = 1; k < (ring.order(position) == m ? 2 : p); ++k) {
      for (size_t e = k; e < m * q; e += q) {
        Cyclotomic& total = totals[ring.power(position, e)];
        total.resize(m * q, 0);
        for (size_t j = 0; j < q; ++j) total[(j * k * m + e * linear % m * q) % (m * q)] += sum[j];
      }
    }
  }
  return ring.induced(totals, integer_power(p, subgroup.group.length()) * m);
}

}  // namespace monster::characters
