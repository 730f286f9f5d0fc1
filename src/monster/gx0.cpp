#include "monster/gx0.hpp"

#include <cstdlib>

#include "monster/rows.hpp"
#include "runtime/error.hpp"

namespace monster {

namespace {

// The element of N_x0 that acts in this way, up to the central involution.
std::optional<N0> lift_monomial(const Conjugation& action) {
  // pi y_f maps x_i to x_f x_{i pi} times a central element of N_0's 2-group.
  N0 n;
  Permutation permutation;
  for (int i = 0; i < kPoints; ++i) {
    const Extraspecial image = action(cocode_word(1U << i));
    if (bit(image, 11) == 0) return std::nullopt;
    permutation[i] = lowest_point(syndrome(cocode_part(image)));
    n.f = loop_part(image) & 0x7ff;
  }
  if (!is_in_m24(permutation)) return std::nullopt;
  n.automorphism = Automorphism(permutation);

  // The remaining signs come from conjugation by an element of Q_x0, here written on the left.
  uint32_t signs = 0;
  Conjugation so_far;
  so_far *= n;
  for (int k = 0; k < 24; ++k) {
    const Extraspecial difference = so_far.images[k] ^ action.images[k];
    if (leech_class(difference) != 0) return std::nullopt;
    signs |= bit(difference, 24) << k;
  }
  n.q = n.conjugate(dual_form(signs));
  return n;
}

}  // namespace

LeechVector& LeechVector::operator*=(const Automorphism& automorphism) {
  const std::array<int, kPoints> before = entries;
  for (int i = 0; i < kPoints; ++i) entries[automorphism.permutation()[i]] = before[i];
  return *this;
}

LeechVector& LeechVector::operator*=(const N0& n) {
  (*this *= n.automorphism).negate(points_of(n.f));
  return *this;
}

void LeechVector::negate(PointSet points) {
  for (int i = 0; i < kPoints; ++i) entries[i] = with_sign(entries[i], bit(points, i));
}

void LeechVector::xi(int exponent) {
  for (int round = 0; round < exponent; ++round) {
    for (int i = 0; i < kPoints; i += 4) {
      const int half = (entries[i] + entries[i + 1] + entries[i + 2] + entries[i + 3]) / 2;
      entries[i] -= half;
      for (int j = i + 1; j < i + 4; ++j) entries[j] = half - entries[j];
    }
  }
}

Conjugation::Conjugation() {
  for (int k = 0; k < 24; ++k) images[k] = 1U << k;
}

Conjugation& Conjugation::operator*=(const Automorphism& automorphism) {
  conjugate_by_automorphism(images, automorphism);
  return *this;
}

Conjugation& Conjugation::operator*=(const N0& n) {
  if (!n.automorphism.is_identity()) *this *= n.automorphism;
  if (n.f != 0) conjugate_by_y(images, n.f);
  for (Extraspecial& q : images) q = conjugate_by_extraspecial(q, n.q);
  return *this;
}

void Conjugation::xi(int exponent) { conjugate_by_xi(images, exponent); }

Extraspecial Conjugation::operator()(Extraspecial q) const {
  Extraspecial image = q & kCentralInvolution;
  for (uint32_t rest = leech_class(q); rest != 0; rest &= rest - 1) {
    image = extraspecial_product(images[__builtin_ctz(rest)], image);
  }
  return image;
}

std::optional<Gx0> Conjugation::try_lift() const {
  const Leech2 frame = leech_class((*this)(kStandardFrame));
  if (type_of(frame) != 4) return std::nullopt;
  Conjugation monomial = *this;
  FramePath(frame).to_standard(monomial);
  const std::optional<N0> n = lift_monomial(monomial);
  return n ? std::optional(Gx0{*n, frame}) : std::nullopt;
}

Gx0 Conjugation::lift() const {
  const std::optional<Gx0> element = try_lift();
  ensure(element.has_value(), "G_x0 acts as Co1");
  return *element;
}

Gx0Product& Gx0Product::operator*=(const Automorphism& automorphism) {
  conjugation_ *= automorphism;
  move_coordinate(automorphism);
  return *this;
}

Gx0Product& Gx0Product::operator*=(const N0& n) {
  conjugation_ *= n;
  move_coordinate(n);
  return *this;
}

void Gx0Product::move_coordinate(const Automorphism& automorphism) {
  const SignedRow image = signed_row(block_of(row_), automorphism(row_ & 0x7ff));
  row_ = image & 0xfff;
  entry_ = with_sign(entry_, bit(image, 12));
}

void Gx0Product::move_coordinate(const N0& n) {
  move_coordinate(n.automorphism);
  const SignedRow middle = image_under_inverse(row_, loop_inverse(n.f), 0);
  const SignedRow image = image_under_inverse(middle & 0xfff, 0, extraspecial_inverse(n.q));
  row_ = image & 0xfff;
  entry_ = with_sign(entry_, bit(middle ^ image, 12));
}

// The start row is fixed by x_Omega and, up to sign, by the even x_delta. Gaussian elimination on
// their images leaves for each bit at most one element whose shift of the rows has it as its
// highest.
std::array<Extraspecial, 12> Gx0Product::stabiliser_basis() const {
  std::array<Extraspecial, 12> rest{};
  for (int k = 0; k < 12; ++k)
    rest[k] = conjugation_.images[k < 11 ? k : 23] ^ bit(kStartRow, k) << 24;
  std::array<Extraspecial, 12> pivots{};
  // The parities in the products' signs are taken at the end, from these bits.
  std::array<uint32_t, 12> signs{};
  for (int k = 11; k >= 0; --k) {
    const int place = k < 11 ? 12 + k : 11;
    // Bit place + i is set if rest[i] can be the pivot. The offset saves a shift per element.
    uint64_t having = 0;
#pragma GCC unroll 12
    for (int i = 0; i < 12; ++i) having |= uint64_t{rest[i] & 1U << place} << i;
    if (having == 0) continue;
    const int first = __builtin_ctzll(having) - place;
    const Extraspecial pivot = pivots[k] = rest[first] ^ parity(signs[first]) << 24;
    for (int i = 0; i < 12; ++i) {
      const uint32_t chosen = -bit(rest[i], place);
      signs[i] ^= rest[i] >> 12 & pivot & 0xfff & chosen;
      rest[i] ^= pivot & chosen;
    }
  }
  return pivots;
}

template <size_t size>
void Gx0Product::fill_entries(std::array<int, size>& entries) const {
  // An entry that has the whole norm is the only one.
  const auto pivots =
      std::abs(entry_) == kRowScale ? std::array<Extraspecial, 12>{} : stabiliser_basis();
  std::array<SignedRow, size> rows;
  rows[0] = row_;
  size_t count = 1;
  for (size_t k = 0; size_t{1} << k < size; ++k) {
    if (pivots[k] == 0) continue;
    for (size_t i = 0; i < count; ++i) {
      rows[count + i] = image_under_inverse(rows[i] & 0xfff, 0, pivots[k]) ^ (rows[i] & kMinusOne);
    }
    count *= 2;
  }
  entries.fill(0);
  for (size_t i = 0; i < count; ++i) entries[rows[i] % size] = with_sign(entry_, bit(rows[i], 12));
}

std::array<int, 4096> Gx0Product::all_entries() const {
  std::array<int, 4096> entries;
  fill_entries(entries);
  return entries;
}

// xi^2 is the transpose of xi.
void Gx0Product::xi(int exponent) {
  if (exponent == 0) return;
  std::array<int, 16> entries;
  fill_entries(entries);
  uint32_t h = 0;
  for (entry_ = 0; entry_ == 0; ++h) {
    ensure(h < 16, "xi is invertible");
#pragma GCC unroll 16
    for (uint32_t g = 0; g < 16; ++g) {
      entry_ += with_sign(entries[g], xi_sign(exponent == 1 ? g : h) ^ xi_sign(g ^ h));
    }
  }
  // On each of the two factors, the cube of xi is -1.
  entry_ /= exponent == 1 ? 4 : -4;
  for (int i = 0; i < exponent; ++i) row_ = xi_target_row(row_);
  row_ = (row_ & ~15U) | (h - 1);
  conjugation_.xi(exponent);
}

}  // namespace monster
