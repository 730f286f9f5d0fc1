#include "conway/signs.hpp"

namespace monster::conway {

bool SignEquations::add(Leech2 v, uint32_t sign) {
  uint32_t row = leech_class(v) | sign << 24;
  while (leech_class(row) != 0) {
    uint32_t& pivot = rows_[highest_bit(row)];
    if (pivot == 0) pivot = row;
    row ^= pivot;
  }
  return row == 0;
}

bool SignEquations::determines(Leech2 v) const {
  while (leech_class(v) != 0 && rows_[highest_bit(v)] != 0) v ^= rows_[highest_bit(v)];
  return leech_class(v) == 0;
}

Leech2 SignEquations::completed(uint32_t free_values, uint32_t signs) const {
  uint32_t values = free_values;
  for (int k = 0; k < 24; ++k) {
    if (rows_[k] != 0) values |= parity(rows_[k] & (values | signs << 24)) << k;
  }
  return dual_form(values);
}

std::vector<Leech2> SignEquations::null_space() const {
  std::vector<Leech2> basis;
  for (int k = 0; k < 24; ++k) {
    if (rows_[k] == 0) basis.push_back(completed(1U << k, 0));
  }
  return basis;
}

LinearMap<uint32_t> SignEquations::residues() const {
  std::array<uint32_t, 24> products{};
  for (Leech2 q : null_space()) {
    for (int k = 0; k < 24; ++k) products[k] = products[k] << 1 | scalar_product(q, 1U << k);
  }
  return LinearMap(products);
}

SignEquations commuting_with(const std::vector<Element>& elements) {
  SignEquations equations;
  for (const Element& g : elements) {
    const InnerAutomorphism action(g);
    for (int k = 0; k < 24; ++k) equations.add(action(1U << k) ^ 1U << k, 0);
  }
  return equations;
}

}  // namespace monster::conway
