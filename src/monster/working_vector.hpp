// A vector of the 196884-dimensional representation modulo an odd number, on which words act.
#pragma once

#include <memory>

#include "monster/pass.hpp"

namespace monster {

// Factors in N_0 are collected, and applied in one pass with the next factor xi.
class WorkingVector {
 public:
  // The zero vector.
  explicit WorkingVector(int modulus);
  WorkingVector(const uint8_t* residues_in_linear_order, int modulus);
  // The copy shares the coordinates until one of the two changes.
  WorkingVector(const WorkingVector& other);
  WorkingVector(WorkingVector&&) = default;
  WorkingVector& operator=(const WorkingVector& other) { return *this = WorkingVector(other); }
  WorkingVector& operator=(WorkingVector&&) = default;
  ~WorkingVector() = default;

  WorkingVector& operator*=(const N0& n);
  WorkingVector& operator*=(const Automorphism& automorphism);
  void tau(int exponent) { pending_.monomial.tau(exponent); }
  void xi(int exponent);
  WorkingVector& operator*=(const std::vector<Pass>& passes);

  int modulus() const { return modulus_.m; }
  // The residues of least absolute value, at the positions of coordinates.hpp.
  const int8_t* data() const;
  // The blocks A, B and C of data(), which need no pass over the rest.
  std::array<int8_t, kOffsetT> matrices() const;
  void add(uint32_t position, int value);

  bool operator==(const WorkingVector& other) const;

 private:
  struct alignas(64) Storage {
    int8_t bytes[kVectorSize];
  };
  using Buffer = std::shared_ptr<Storage>;
  static std::vector<std::unique_ptr<Storage>>& spare_storage();
  static Buffer new_buffer();

  void run(const Pass& pass) const;
  int8_t* writable_data();

  Modulus modulus_;
  mutable Buffer buffer_;
  mutable PassMaker pending_;
};

}  // namespace monster
