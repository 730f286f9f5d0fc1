#include "conway/short_vectors.hpp"

#include "monster/coordinates.hpp"
#include "runtime/error.hpp"

namespace monster::conway {

// The spare slots end every run of full ones, so a search need not wrap around.
ShortVectors::ShortVectors() : slots_((1U << 18) + 64, kShortVectors) {
  for (uint32_t position = kOffsetB; position < kOffsetZ; ++position) {
    const Extraspecial q = short_element_at(position);
    if (q == 0) continue;
    uint32_t slot = first_slot(q);
    while (slots_[slot] != kShortVectors) ++slot;
    ensure(slot + 1 < slots_.size(), "the short vectors fit their table");
    slots_[slot] = elements_.size();
    elements_.push_back(q);
    positions_.push_back(position);
  }
  ensure(elements_.size() == kShortVectors, "there are 98280 short vectors");
}

const ShortVectors& short_vectors() {
  static const ShortVectors vectors;
  return vectors;
}

InnerAutomorphism::InnerAutomorphism(const Element& g) {
  Conjugation action;
  g.head().apply_to(action);
  for (size_t part = 0; part < 3; ++part) {
    for (uint32_t i = 1; i < 256; ++i) {
      tables_[part][i] = extraspecial_product(tables_[part][i & (i - 1)],
                                              action.images[8 * part + __builtin_ctz(i)]);
    }
  }
}

}  // namespace monster::conway
