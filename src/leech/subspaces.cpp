#include "leech/subspaces.hpp"

#include <algorithm>

#include "runtime/error.hpp"

namespace monster {

// Keeps the basis in echelon form, each vector having a highest bit that the later ones lack.
void extend_basis(std::vector<Leech2>& basis, Leech2 v) {
  for (Leech2 b : basis) v = std::min(v, v ^ b);
  if (v != 0) basis.push_back(v);
}

// Splits off hyperbolic pairs until only the radical is left.
std::vector<Leech2> radical_of(std::vector<Leech2> basis) {
  std::vector<Leech2> radical;
  while (!basis.empty()) {
    const Leech2 u = basis.back();
    basis.pop_back();
    const auto mate = std::find_if(basis.begin(), basis.end(),
                                   [u](Leech2 v) { return scalar_product(u, v) != 0; });
    if (mate == basis.end()) {
      radical.push_back(u);
      continue;
    }
    const Leech2 v = *mate;
    basis.erase(mate);
    for (Leech2& w : basis) w ^= scalar_product(w, u) * v ^ scalar_product(w, v) * u;
  }
  return radical;
}

std::vector<Leech2> span_of(const std::vector<Leech2>& basis) {
  ensure(basis.size() <= 12, "a listed subspace is small");
  std::vector<Leech2> span(size_t{1} << basis.size());
  for (size_t i = 1; i < span.size(); ++i) span[i] = span[i & (i - 1)] ^ basis[__builtin_ctzl(i)];
  return span;
}

}  // namespace monster
