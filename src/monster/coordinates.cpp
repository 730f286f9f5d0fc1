#include "monster/coordinates.hpp"

#include <algorithm>
#include <cstring>
#include <vector>

#include "runtime/error.hpp"

namespace monster {

namespace {

// In the linear order, the rows of X, Z and Y follow this many other coordinates.
constexpr uint32_t kHead = 300 + 2 * 276 + kOctads * 64;

constexpr size_t kRows = 6144;

const SuboctadBasis& basis_of(int o) { return o < kEvenOctads ? kEvenBasis : kOddBasis; }

// Increasing, except that the triple of an odd octad comes first: p + 3, p + 2, p + 1 in the
// arithmetic of its column, where p is the missing point.
OctadTables::Entry ordered_points(PointSet rest) {
  OctadTables::Entry points{};
  int count = 0;
  for (PointSet column = 0xf; column < kAllPoints; column <<= 4) {
    if (set_size(rest & column) != 3) continue;
    for (int k = 3; k > 0; --k) points[count++] = lowest_point(column & ~rest) ^ k;
    rest &= ~column;
  }
  for (; rest != 0; rest &= rest - 1) points[count++] = lowest_point(rest);
  return points;
}

PointSet suboctad_points(int o, uint32_t positions) {
  PointSet set = 0;
  for (int k = 0; k < 8; ++k) set |= bit(positions, k) << octad_tables().points[o][k];
  return set;
}

uint32_t suboctad_number(int o, PointSet set) {
  uint32_t number = 0;
  const OctadTables& tables = octad_tables();
  for (; set != 0; set &= set - 1) {
    const int p = lowest_point(set);
    number ^= tables.duad_numbers[tables.places[size_t{2} * o][p % 16] >> (p / 16 * 4) & 15];
  }
  return number;
}

// The cocode word of a suboctad is linear in its number, so two short tables give it. One table for
// all of T would not stay in the cache.
class OctadElements {
 public:
  OctadElements() {
    for (int o = 0; o < kOctads; ++o) {
      for (uint32_t i = 0; i < 16; ++i) {
        const uint32_t positions = suboctad_positions(basis_of(o), i < 8 ? i : 8 * (i - 8));
        cocode_[o][i] = cocode_word(suboctad_points(o, positions));
      }
    }
    for (uint32_t s = 0; s < 128; ++s) {
      const uint32_t positions = suboctad_positions(s < 64 ? kEvenBasis : kOddBasis, s % 64);
      duads_[s / 64] |= uint64_t{set_size(positions) == 2} << s % 64;
    }
  }

  Extraspecial operator()(int o, uint32_t s) const {
    return extraspecial(octad(o) ^ (duads(o) >> s & 1) * kOmega,
                        cocode_[o][s % 8] ^ cocode_[o][8 + s / 8]);
  }

 private:
  uint64_t duads(int o) const { return duads_[o < kEvenOctads ? 0 : 1]; }

  std::array<std::array<uint16_t, 16>, kOctads> cocode_;
  std::array<uint64_t, 2> duads_{};
};

const OctadElements& octad_elements() {
  static const OctadElements elements;
  return elements;
}

const std::vector<uint16_t>& head_positions() {
  static const std::vector<uint16_t> positions = [] {
    std::vector<uint16_t> all;
    all.reserve(kHead);
    for (uint32_t i = 0; i < kPoints; ++i) all.push_back(kOffsetA + i * kRow + i);
    for (uint32_t offset : {kOffsetA, kOffsetB, kOffsetC}) {
      for (uint32_t i = 0; i < kPoints; ++i) {
        for (uint32_t j = 0; j < i; ++j) all.push_back(offset + i * kRow + j);
      }
    }
    for (int o = 0; o < kOctads; ++o) {
      for (uint32_t s = 0; s < 64; ++s) {
        const PointSet set = suboctad_points(o, suboctad_positions(kOddBasis, s));
        all.push_back(kOffsetT + o * 64 + suboctad_number(o, set));
      }
    }
    return all;
  }();
  return positions;
}

}  // namespace

uint32_t suboctad_positions(const SuboctadBasis& basis, uint32_t number) {
  uint32_t positions = 0;
  for (int k = 0; k < 6; ++k) positions ^= bit(number, k) * basis[k];
  return set_size(positions) > 4 ? positions ^ 0xff : positions;
}

const OctadTables& octad_tables() {
  static const OctadTables tables = [] {
    OctadTables result{};
    for (int o = 0; o < kOctads; ++o) {
      result.points[o] = ordered_points(points_of(octad(o)));
      OctadTables::Entry places{};
      for (int k = 0; k < 8; ++k) {
        const int p = result.points[o][k];
        places[p % 16] |= (o < kEvenOctads ? k : 8 + k) << (p / 16 * 4);
      }
      result.places[size_t{2} * o] = places;
      places[15] |= 0x40;
      result.places[size_t{2} * o + 1] = places;
    }
    for (uint32_t s = 0; s < 128; ++s) {
      const uint32_t positions = suboctad_positions(s < 64 ? kEvenBasis : kOddBasis, s % 64);
      if (set_size(positions) != 2 || bit(positions, 0) == 0) continue;
      result.duad_numbers[s / 64 * 8 + lowest_point(positions ^ 1)] = s % 64;
    }
    return result;
  }();
  return tables;
}

// Of x_d x_delta and x_{Omega d} x_delta, just one is short unless d = 0.
Extraspecial short_element_at(uint32_t position) {
  if (position >= kOffsetX) {
    const CodeWord d = (position - kOffsetX) / kRow;
    const uint32_t i = position % kRow;
    if (i >= kPoints) return 0;
    return extraspecial(d ^ (bit(points_of(d), i) ^ power_map(d)) * kOmega, cocode_word(1U << i));
  }
  if (position >= kOffsetT) {
    return octad_elements()(static_cast<int>((position - kOffsetT) / 64),
                            (position - kOffsetT) % 64);
  }
  const uint32_t i = position % kMatrixSize / kRow;
  const uint32_t j = position % kRow;
  if (j >= i) return 0;
  return extraspecial(position >= kOffsetC ? kOmega : 0, cocode_word(1U << i | 1U << j));
}

SignedPosition position_of(Extraspecial short_element) {
  const LoopElement d = loop_part(short_element);
  const CocodeWord delta = cocode_part(short_element);
  const bool negative = bit(d, 12) != 0;
  const Shape shape = shape_of(short_element);
  if (shape == Shape::short_odd) {
    return {kOffsetX + (d & 0x7ff) * kRow + lowest_point(syndrome(delta)), negative};
  }
  if (shape == Shape::short_octad) {
    const int o = octad_number(d);
    const PointSet set = syndrome(delta, octad_tables().points[o][0]);
    return {kOffsetT + o * 64 + suboctad_number(o, set), negative};
  }
  ensure(shape == Shape::short_duad, "a coordinate belongs to a short vector");
  const PointSet duad = syndrome(delta);
  const uint32_t place = lowest_point(duad & (duad - 1)) * kRow + lowest_point(duad);
  return {((d & kOmega) != 0 ? kOffsetC : kOffsetB) + place, negative};
}

uint32_t mirror_position(uint32_t position) {
  if (position >= kOffsetT) return position;
  const uint32_t place = position % kMatrixSize;
  return position - place + place % kRow * kRow + place / kRow;
}

uint32_t position_of_index(uint32_t i) {
  if (i < kHead) return head_positions()[i];
  return kOffsetX + (i - kHead) / kPoints * kRow + (i - kHead) % kPoints;
}

void from_linear_order(const uint8_t* residues, int modulus, int8_t* vector) {
  const uint16_t* positions = head_positions().data();
  std::memset(vector, 0, kVectorSize);
  for (uint32_t i = 0; i < kHead; ++i) vector[positions[i]] = static_cast<int8_t>(residues[i]);
  for (uint32_t i = 0; positions[i] < kOffsetT; ++i) {
    vector[mirror_position(positions[i])] = vector[positions[i]];
  }
  for (size_t row = 0; row < kRows; ++row) {
    std::memcpy(vector + kOffsetX + row * kRow, residues + kHead + row * kPoints, kPoints);
  }
  const uint8_t m = modulus;
  for (uint32_t i = 0; i < kVectorSize; ++i) {
    const uint8_t residue = vector[i];
    vector[i] = static_cast<int8_t>(residue > m / 2 ? residue - m : residue);
  }
}

void to_linear_order(const int8_t* vector, int modulus, uint8_t* residues) {
  const uint16_t* positions = head_positions().data();
  const uint8_t m = modulus;
  const auto residue = [m](int8_t value) -> uint8_t { return value + (value < 0 ? m : 0); };
  for (uint32_t i = 0; i < kHead; ++i) residues[i] = residue(vector[positions[i]]);
  for (size_t row = 0; row < kRows; ++row) {
    // A whole padded row, so that the compiler takes it in vector registers.
    std::array<int8_t, kRow> entries;
    std::memcpy(entries.data(), vector + kOffsetX + row * kRow, kRow);
    for (int8_t& entry : entries) entry = static_cast<int8_t>(residue(entry));
    std::memcpy(residues + kHead + row * kPoints, entries.data(), kPoints);
  }
}

}  // namespace monster
