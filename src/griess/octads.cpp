#include "griess/octads.hpp"

#include "runtime/error.hpp"

namespace monster::griess {

namespace {

OctadOnRows on_rows(int o) {
  OctadOnRows result{o, octad(o) & ~kOmega, (octad(o) & kOmega) == 0, {}, {}};
  for (int k = 0; k < 8; ++k) result.points[k] = octad_tables().points[o][k];
  for (int i = 0, k = 8; i < kPoints; ++i) {
    if (bit(points_of(octad(o)), i) == 0) result.points[k++] = i;
  }
  for (int k = 0; k < 11; ++k) {
    result.suboctads[k] = suboctad_of(o, kCodeBasis[k]) | bit(theta(octad(o)), k) << 6;
  }
  return result;
}

OctadTriangle::Side side_of(PointSet a, PointSet b, PointSet at_zero) {
  const int o = octad_number(code_word(a | b));
  const auto duad = [](PointSet tetrad, int k) {
    return lowest_points(tetrad, 1) ^ lowest_points(tetrad, k) ^ lowest_points(tetrad, k + 1);
  };
  const PointSet basis[6] = {duad(a, 1), duad(a, 2), duad(b, 1),
                             duad(b, 2), a,          lowest_points(a, 1) | lowest_points(b, 1)};
  OctadTriangle::Side side{static_cast<uint16_t>(o * kSuboctads), {}, {}};
  side.high[0] = suboctad_of(o, at_zero);
  for (int k = 0; k < 6; ++k) {
    std::array<uint8_t, 8>& table = k < 3 ? side.low : side.high;
    const uint32_t number = suboctad_of(o, basis[k]);
    for (int n = 0, count = 1 << k % 3; n < count; ++n) table[count + n] = table[n] ^ number;
  }
  return side;
}

}  // namespace

const std::vector<OctadOnRows>& octads_on_rows() {
  static const std::vector<OctadOnRows> all = [] {
    std::vector<OctadOnRows> result;
    result.reserve(kOctads);
    for (int o = 0; o < kOctads; ++o) result.push_back(on_rows(o));
    return result;
  }();
  return all;
}

const std::vector<OctadTriangle>& octad_triangles() {
  static const std::vector<OctadTriangle> all = [] {
    std::vector<OctadTriangle> result;
    for (int first = 0; first < kOctads; ++first) {
      for (int second = first + 1; second < kOctads; ++second) {
        const CodeWord d = octad(first);
        const CodeWord e = octad(second);
        const PointSet b = points_of(d) & points_of(e);
        if (set_size(b) != 4 || octad_number(d ^ e) < second) continue;
        const PointSet a = points_of(d) ^ b;
        const PointSet c = points_of(e) ^ b;
        // x_d x_e is x_de times the cocode word of the sextet.
        result.push_back(
            {{side_of(a, b, 0), side_of(b, c, 0), side_of(c, a, a)}, pairing(e, theta(d)) != 0});
      }
    }
    ensure(result.size() == kOctadTriangles, "an octad meets 280 others in four points");
    return result;
  }();
  return all;
}

}  // namespace monster::griess
