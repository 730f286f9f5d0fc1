// The extraspecial group Q_x0 = 2^(1+24), with the sign in bit 24, and its quotient, the Leech
// lattice modulo 2. See the manual, "The two local subgroups".
#pragma once

#include "leech/parker.hpp"

namespace monster {

using Extraspecial = uint32_t;
using Leech2 = uint32_t;

constexpr Extraspecial kCentralInvolution = 0x1000000;
// The class of the standard frame (8, 0, ..., 0), which is x_Omega.
constexpr Leech2 kStandardFrame = 0x800000;

inline Extraspecial extraspecial(LoopElement d, CocodeWord delta) {
  return d << 12 | (delta ^ theta(d));
}
inline LoopElement loop_part(Extraspecial q) { return q >> 12; }
inline CocodeWord cocode_part(Extraspecial q) { return (q & 0xfff) ^ theta(q >> 12); }
inline Leech2 leech_class(Extraspecial q) { return q & 0xffffff; }

inline Extraspecial extraspecial_product(Extraspecial p, Extraspecial q) {
  return p ^ q ^ pairing(q >> 12, p) << 24;
}
inline Extraspecial extraspecial_inverse(Extraspecial q) { return q ^ pairing(q >> 12, q) << 24; }
// The linear form v -> <u, v>, as the mask whose parity with v is its value.
inline uint32_t dual_form(Leech2 u) { return (u & 0xfff) << 12 | ((u >> 12) & 0xfff); }
inline uint32_t scalar_product(Leech2 u, Leech2 v) { return parity(dual_form(u) & v); }

// Conjugates by the generators of 2^(1+24).Co1.
inline Extraspecial conjugate_by_extraspecial(Extraspecial q, Extraspecial by) {
  return q ^ scalar_product(by, q) << 24;
}
inline Extraspecial conjugate_by_automorphism(Extraspecial q, const Automorphism& by) {
  return extraspecial(by(loop_part(q)), by.on_cocode(cocode_part(q)));
}
// e must be positive.
Extraspecial conjugate_by_y(Extraspecial q, CodeWord e);
Extraspecial conjugate_by_xi(Extraspecial q, int exponent);
// q must be x_delta with delta even, times one of 1, x_-1, x_Omega, x_-Omega.
Extraspecial conjugate_by_tau(Extraspecial q, int exponent);

// The same for 24 elements at once, in place.
using Generators = std::array<Extraspecial, 24>;
void conjugate_by_automorphism(Generators& elements, const Automorphism& by);
void conjugate_by_y(Generators& elements, CodeWord e);
void conjugate_by_xi(Generators& elements, int exponent);

// The orbits of 2^11:M24, named by the shape of a shortest vector (Ivanov, Geometry of sporadic
// groups I, 4.4.1 and 4.6.1). The first hexadecimal digit is the type: half the norm.
enum class Shape {
  zero = 0x00,
  short_duad = 0x20,   // 4^2
  short_odd = 0x21,    // 3 1^23
  short_octad = 0x22,  // 2^8
  type_three = 0x30,
  frame_tetrad = 0x40,      // 4^4
  frame_octad = 0x42,       // 6 2^7
  frame_odd = 0x43,         // 5 3^2 1^21
  frame_octad_duad = 0x44,  // 4^2 2^8
  frame_dodecad = 0x46,     // 4 2^12
  frame_standard = 0x48,    // 8
};
Shape shape_of(Leech2 v);
inline int type_of(Leech2 v) { return static_cast<int>(shape_of(v)) >> 4; }

}  // namespace monster
