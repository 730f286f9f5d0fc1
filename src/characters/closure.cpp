#include "characters/closure.hpp"

#include <algorithm>
#include <numeric>

namespace monster::characters {
namespace {

constexpr size_t kPatience = 4;       // rounds of random operations that may bring nothing
constexpr size_t kSmallFactors = 3;   // each irreducible is multiplied by so many of least degree
constexpr size_t kPolishRounds = 20;  // that may find nothing in a unimodular lattice

constexpr double kShortNorm = 100;
constexpr int kSmallDegree = 30;

class Closure {
 public:
  Closure(const ClassFunctions& ring, Lattice& lattice, Random& random)
      : ring_(ring), lattice_(lattice), random_(random), used_(lattice.irreducible_count()) {}

  bool add(std::optional<Function> f) {
    return f && !lattice_.is_complete() && lattice_.insert(std::move(*f));
  }

  // Below full rank, a long vector would raise the determinant, which makes the reduction slow.
  void add_if_short(std::optional<Function> f) {
    if (f && (lattice_.has_full_rank() || lattice_.reduced_norm(*f) <= kShortNorm))
      add(std::move(f));
  }

  // Products of small irreducibles are short vectors, which keep the reduction cheap.
  void use_new_irreducibles() {
    for (; used_ < lattice_.irreducible_count() && !lattice_.is_complete(); ++used_) {
      const Function chi = lattice_.irreducible(used_);
      for (const Function& factor : small_irreducibles()) add_if_short(ring_.product(chi, factor));
      const bool is_small = chi[0] <= kSmallDegree;
      for (Function& f : ring_.exterior_powers(chi, is_small ? chi[0] : 2))
        add_if_short(std::move(f));
      add(ring_.adams(chi, random_unit()));
    }
  }

  void close() {
    for (size_t idle = 0; idle < kPatience && !lattice_.is_complete();) {
      use_new_irreducibles();
      if (lattice_.is_unimodular()) return;
      idle = add_random_operations() ? 0 : idle + 1;
    }
  }

  // Says whether that found an irreducible.
  bool polish() {
    const size_t known = lattice_.irreducible_count();
    std::vector<Function> offered;
    for (size_t i = 0; i < lattice_.rank() && known > 0; ++i) {
      auto f = ring_.product(lattice_.irreducible(random_() % known),
                             lattice_.irreducible(random_() % known));
      if (f) offered.push_back(std::move(*f));
    }
    lattice_.polish(offered);
    return lattice_.irreducible_count() > known;
  }

 private:
  std::vector<Function> small_irreducibles() {
    std::vector<size_t> order(lattice_.irreducible_count());
    std::iota(order.begin(), order.end(), 0);
    std::shuffle(order.begin(), order.end(), random_);
    const auto degree = [&](size_t i) { return lattice_.irreducible(i)[0]; };
    std::stable_sort(order.begin(), order.end(),
                     [&](size_t a, size_t b) { return degree(a) < degree(b); });
    std::vector<Function> result;
    for (size_t i : order) {
      if (result.size() == kSmallFactors) break;
      if (result.empty() || degree(i) > result.back()[0]) result.push_back(lattice_.irreducible(i));
    }
    return result;
  }

  uint64_t random_unit() {
    for (;;) {
      const uint64_t k = random_();
      const auto& primes = ring_.primes();
      if (std::none_of(primes.begin(), primes.end(), [&](uint32_t p) { return k % p == 0; })) {
        return k;
      }
    }
  }

  Function random_vector() {
    Function f = ring_.zero();
    const auto coefficient = [&] { return static_cast<int64_t>(random_() % 3) - 1; };
    for (size_t i = 0; i < lattice_.irreducible_count(); ++i) {
      add_multiple(f, coefficient(), lattice_.irreducible(i));
    }
    for (size_t i = 0; i < lattice_.rank(); ++i) {
      add_multiple(f, coefficient(), lattice_.basis_vector(i));
    }
    return f;
  }

  bool add_random_operations() {
    bool grew = add(ring_.product(random_vector(), random_vector()));
    grew |= add(ring_.adams(random_vector(), random_unit()));
    for (uint32_t p : ring_.primes()) {
      const Function f = random_vector();
      grew |= add(ring_.adams(f, p));
      grew |= add(ring_.root_sum(f, p));
      if (p <= 7) grew |= add(ring_.necklaces(f, p));
    }
    return grew;
  }

  const ClassFunctions& ring_;
  Lattice& lattice_;
  Random& random_;
  size_t used_;
};

// The coefficients of a random vector in the radical of the form modulo p; none if the Gram matrix
// is out of reach.
std::optional<std::vector<int64_t>> radical_vector(const Lattice& lattice, int64_t p,
                                                   Random& random) {
  const size_t n = lattice.rank();
  std::vector<std::vector<int64_t>> echelon;  // rows of the Gram matrix, then how they were formed
  std::vector<size_t> pivots;
  std::vector<int64_t> result(n, 0);
  for (size_t i = 0; i < n; ++i) {
    std::vector<int64_t> row(2 * n, 0);
    row[n + i] = 1;
    for (size_t j = 0; j < n; ++j) {
      const std::optional<int64_t> entry = lattice.scalar_product(i, j);
      if (!entry) return std::nullopt;
      row[j] = *entry % p;
    }
    for (size_t e = 0; e < echelon.size(); ++e) {
      const int64_t a = echelon[e][pivots[e]];
      const int64_t b = row[pivots[e]];
      for (size_t j = 0; j < 2 * n && b != 0; ++j) row[j] = (a * row[j] - b * echelon[e][j]) % p;
    }
    size_t pivot = 0;
    while (pivot < n && row[pivot] == 0) ++pivot;
    if (pivot < n) {
      pivots.push_back(pivot);
      echelon.push_back(std::move(row));
    } else {
      const auto factor = static_cast<int64_t>(random() % p);
      for (size_t j = 0; j < n; ++j) result[j] = (result[j] + factor * row[n + j]) % p;
    }
  }
  return result;
}

}  // namespace

void extend(const ClassFunctions& ring, Lattice& lattice, const std::vector<Function>& functions,
            const std::vector<Elementary>& subgroups, size_t patience, Random& random) {
  Closure closure(ring, lattice, random);
  for (const Function& f : functions) closure.add(f);
  closure.use_new_irreducibles();
  if (!lattice.has_full_rank()) {
    for (size_t position : ring.maximal_cyclic_classes()) {
      for (Function& f : ring.induced_from_cyclic(position)) closure.add(std::move(f));
      closure.use_new_irreducibles();
    }
    for (uint32_t p : ring.primes()) {
      for (size_t x : ring.regular_classes(p)) closure.add(ring.section(p, x));
    }
  }
  for (const Elementary& subgroup : subgroups) {
    for (size_t idle = 0; idle < patience && !lattice.is_unimodular(); ++idle) {
      if (!closure.add(random_induced(ring, subgroup, random))) continue;
      closure.close();
      idle = 0;
    }
  }
  for (size_t idle = 0; idle < (lattice.is_unimodular() ? kPolishRounds : 1);) {
    closure.close();
    if (lattice.is_complete()) return;
    idle = closure.polish() ? 0 : idle + 1;
  }
}

// If w / p is in the dual lattice, so are its parts on the sections. A part outside the lattice
// shows that the summand is not unimodular.
std::vector<Section> deficient_sections(const ClassFunctions& ring, const Lattice& lattice,
                                        Random& random) {
  std::vector<Section> result;
  for (uint32_t p : ring.primes()) {
    std::vector<Function> radical;
    bool is_known = true;
    for (size_t trial = 0; trial < (p == 2 ? 6 : 3) && is_known; ++trial) {
      const auto coefficients = radical_vector(lattice, p, random);
      is_known = coefficients.has_value();
      Function w = ring.zero();
      for (size_t i = 0; coefficients && i < lattice.rank(); ++i) {
        add_multiple(w, (*coefficients)[i], lattice.basis_vector(i));
      }
      if (!is_zero(w)) radical.push_back(std::move(w));
    }
    for (size_t x : ring.regular_classes(p)) {
      const auto shows_gap = [&](const Function& w) {
        std::optional<Function> part = ring.product(w, ring.section(p, x));
        if (part) part = quotient(std::move(*part), p);
        return !part || !lattice.contains(std::move(*part));
      };
      if (!is_known || std::any_of(radical.begin(), radical.end(), shows_gap)) {
        result.push_back({p, x});
      }
    }
  }
  return result;
}

}  // namespace monster::characters
