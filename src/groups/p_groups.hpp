// Groups of prime power order: a presentation along a central series, and the conjugacy classes.
#pragma once

#include <unordered_map>

#include "groups/chain.hpp"

namespace monster::groups {

// Generators g_0, g_1, ... such that each is central of order p modulo the later ones.
class PGroup {
 public:
  using Element = std::vector<uint32_t>;  // the exponents of g_0, g_1, ...
  // Row i has g_j^(g_i) for j > i, and g_i^p in place i; it is empty before that.
  using Relations = std::vector<std::vector<Element>>;

  PGroup(uint32_t p, size_t length);
  // The rows must be set from the last to the first.
  void set_relations(size_t i, std::vector<Element> row);

  uint32_t prime() const { return p_; }
  size_t length() const { return relations_.size(); }
  const Relations& relations() const { return relations_; }
  Element one() const { return Element(length(), 0); }
  std::vector<Element> generators() const;

  void multiply(Element& x, size_t i, uint32_t exponent) const;  // by a power of g_i, below p
  void multiply(Element& x, const Element& y) const;             // they must be two objects
  Element product(Element x, const Element& y) const;
  Element power(Element x, uint32_t exponent) const;
  Element left_quotient(Element x, const Element& y) const;  // x^-1 * y

  // A subgroup is given by a sequence of elements of increasing depth and leading exponent 1.
  // These are the exponents of x in it.
  std::vector<uint32_t> exponents(const std::vector<Element>& sequence, const Element& x) const;
  // Cuts the sequence down to the kernel of the homomorphism to Z/p with the given images, which
  // it scales so that the dropped element has image 1. Returns its position, unless all are 0.
  std::optional<size_t> cut_to_kernel(std::vector<Element>& sequence,
                                      std::vector<uint32_t>& images) const;

 private:
  const Element& conjugate(size_t j, uint32_t f, size_t i, uint32_t e) const;

  uint32_t p_;
  Relations relations_;
  std::vector<std::vector<char>> commute_;
  mutable std::unordered_map<uint64_t, Element> conjugates_;
};

struct PresentedPGroup {
  PGroup group;
  std::vector<Perm> generators;
};

// The permutations must generate a p-group.
PresentedPGroup present_p_group(uint32_t p, const std::vector<Perm>& generators, size_t degree);

struct PClass {
  PGroup::Element representative;
  size_t log_size;
};

// The identity, and the classes with leading exponent 1; each other class is the k-th power of one
// of these for just one k < p. There is no result if they are more than `limit`.
std::optional<std::vector<PClass>> monic_classes(const PGroup& group, size_t limit);

}  // namespace monster::groups
