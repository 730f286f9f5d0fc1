#include "monster/working_vector.hpp"

#include <algorithm>
#include <cstdlib>
#include <cstring>

#include "runtime/error.hpp"
#include "runtime/isa.hpp"

namespace monster {

namespace {
constexpr size_t kMostSpareBuffers = 16;

// A static vector is destroyed after the spare buffers of its thread.
thread_local bool spares_are_gone = false;
struct SparesGuard {
  ~SparesGuard() { spares_are_gone = true; }
};
}  // namespace

// The buffer last given up is the next one used: it is still in the cache, and needs no page
// faults.
std::vector<std::unique_ptr<WorkingVector::Storage>>& WorkingVector::spare_storage() {
  thread_local std::vector<std::unique_ptr<Storage>> spare = [] {
    std::vector<std::unique_ptr<Storage>> none;
    none.reserve(kMostSpareBuffers);
    return none;
  }();
  thread_local const SparesGuard guard;
  return spare;
}

WorkingVector::Buffer WorkingVector::new_buffer() {
  const auto recycle = [](Storage* storage) {
    std::unique_ptr<Storage> owner(storage);
    if (spares_are_gone) return;
    if (spare_storage().size() < kMostSpareBuffers) spare_storage().push_back(std::move(owner));
  };
  auto& spare = spare_storage();
  if (spare.empty()) return {new Storage, recycle};
  Storage* storage = spare.back().release();
  spare.pop_back();
  return {storage, recycle};
}

WorkingVector::WorkingVector(int modulus) : modulus_(modulus), buffer_(new_buffer()) {
  std::memset(buffer_->bytes, 0, kVectorSize);
}

WorkingVector::WorkingVector(const uint8_t* residues_in_linear_order, int modulus)
    : modulus_(modulus), buffer_(new_buffer()) {
  from_linear_order(residues_in_linear_order, modulus, buffer_->bytes);
}

WorkingVector::WorkingVector(const WorkingVector& other) : modulus_(other.modulus_) {
  other.data();
  buffer_ = other.buffer_;
}

WorkingVector& WorkingVector::operator*=(const N0& n) {
  pending_.monomial *= n;
  return *this;
}

WorkingVector& WorkingVector::operator*=(const Automorphism& automorphism) {
  pending_.monomial *= automorphism;
  return *this;
}

void WorkingVector::xi(int exponent) {
  if (exponent == 0) return;
  poll_interrupt();
  run(pending_.with_xi(exponent));
}

WorkingVector& WorkingVector::operator*=(const std::vector<Pass>& passes) {
  data();
  for (const Pass& pass : passes) run(pass);
  return *this;
}

void WorkingVector::run(const Pass& pass) const {
  Buffer result = new_buffer();
  kernels<ActionKernels>().run(pass, modulus_, buffer_->bytes, result->bytes);
  buffer_ = std::move(result);
}

const int8_t* WorkingVector::data() const {
  if (!pending_.monomial.is_trivial_word()) run(pending_.without_xi());
  return buffer_->bytes;
}

int8_t* WorkingVector::writable_data() {
  data();
  if (buffer_.use_count() > 1) {
    Buffer copy = new_buffer();
    *copy = *buffer_;
    buffer_ = std::move(copy);
  }
  return buffer_->bytes;
}

std::array<int8_t, kOffsetT> WorkingVector::matrices() const {
  std::array<int8_t, kOffsetT> result;
  kernels<ActionKernels>().run_on_matrices(Pass(pending_.monomial, false), modulus_, buffer_->bytes,
                                           result.data());
  return result;
}

void WorkingVector::add(uint32_t position, int value) {
  int8_t* bytes = writable_data();
  const auto sum = static_cast<int8_t>(balanced(bytes[position] + value, modulus()));
  bytes[position] = bytes[mirror_position(position)] = sum;
}

bool WorkingVector::operator==(const WorkingVector& other) const {
  return modulus() == other.modulus() && std::memcmp(data(), other.data(), kVectorSize) == 0;
}

}  // namespace monster
