// The 98280 short vectors of the Leech lattice modulo 2, and quick linear maps on that lattice.
#pragma once

#include <vector>

#include "monster/element.hpp"

namespace monster::conway {

constexpr uint32_t kShortVectors = 98280;

class ShortVectors {
 public:
  ShortVectors();

  // The element of Q_x0 whose basis vector has the coordinate at position(i).
  Extraspecial operator[](uint32_t i) const { return elements_[i]; }
  uint32_t position(uint32_t i) const { return positions_[i]; }
  // The number of the class of q, or kShortVectors if it is not short.
  uint32_t number(Extraspecial q) const {
    uint32_t slot = first_slot(q);
    while (slots_[slot] != kShortVectors && leech_class(elements_[slots_[slot]] ^ q) != 0) ++slot;
    return slots_[slot];
  }

 private:
  static uint32_t first_slot(Extraspecial q) { return leech_class(q) * 0x9e3779b1U >> 14; }

  std::vector<Extraspecial> elements_;
  std::vector<uint32_t> positions_, slots_;
};
const ShortVectors& short_vectors();

// A linear map from the Leech lattice modulo 2 to words, given on the unit vectors.
template <class Word>
class LinearMap {
 public:
  explicit LinearMap(const std::array<Word, 24>& images) {
    for (size_t part = 0; part < 3; ++part) {
      for (uint32_t i = 1; i < 256; ++i) {
        tables_[part][i] = tables_[part][i & (i - 1)] ^ images[8 * part + __builtin_ctz(i)];
      }
    }
  }
  Word operator()(Leech2 v) const {
    return tables_[0][v & 255] ^ tables_[1][v >> 8 & 255] ^ tables_[2][v >> 16 & 255];
  }

 private:
  std::array<std::array<Word, 256>, 3> tables_{};
};

// Conjugation of Q_x0 by an element of G_x0, from tables.
class InnerAutomorphism {
 public:
  explicit InnerAutomorphism(const Element& g);

  Extraspecial operator()(Extraspecial q) const {
    return (q & kCentralInvolution) ^
           extraspecial_product(
               extraspecial_product(tables_[2][q >> 16 & 255], tables_[1][q >> 8 & 255]),
               tables_[0][q & 255]);
  }

 private:
  std::array<std::array<Extraspecial, 256>, 3> tables_{};
};

inline Element element_of(Extraspecial q) { return Element(N0{Automorphism(), 0, q, 0}); }

}  // namespace monster::conway
