// What G_x0 is to conjugate, and the colours that it gives to the short vectors. See the manual,
// "The backtrack".
#pragma once

#include "conway/short_vectors.hpp"

namespace monster::conway {

// A product of sums of elements: one element, or the sum over a subgroup.
using Operator = std::vector<std::vector<Element>>;

// The elements `inside` lie in G_x0.
struct Configuration {
  std::vector<Element> inside;
  std::vector<Operator> outside;
};

// It does not divide the order of G_x0, and has the fastest passes.
constexpr int kModulus = 31;

WorkingVector image_under(WorkingVector vector, const Operator& factors);

// An element of G_x0 that takes one configuration to another takes its colouring to the other's,
// also if it multiplies some elements inside by the central involution.
// The value of a short element changes its sign with the element's; the colours include its size.
struct Colouring {
  uint32_t colour_of(Extraspecial q) const;
  int32_t value_of(Extraspecial q) const;
  uint64_t checksum() const;

  // Adds the coordinates of a vector that moves with the configuration, or only their sizes. Each
  // vector needs another label.
  void add_signed(const WorkingVector& vector, uint32_t label);
  void add_unsigned(const WorkingVector& vector);
  // The colouring after a short vector was fixed, and after a subspace was fixed pointwise.
  void single_out(Leech2 point, const std::vector<Operator>& outside, uint32_t level);
  void single_out(const std::vector<Leech2>& basis);

  // For each short vector, how many have its colour.
  std::vector<uint32_t> cell_sizes() const;

  std::vector<uint32_t> colours = std::vector<uint32_t>(kShortVectors);
  std::vector<uint32_t> values = std::vector<uint32_t>(kShortVectors);
  // A basis of the span of the first colouring's smallest cell, if that has few dimensions.
  std::vector<Leech2> small_span;
};

Colouring colouring_of(const Configuration& configuration);

// Adds what the image of the 300-dimensional part under one operator shows. That takes 300 vectors.
void add_projector(Colouring& colouring, const Configuration& configuration, size_t number);

}  // namespace monster::conway
