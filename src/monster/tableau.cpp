#include "monster/tableau.hpp"

#include <vector>

#include "leech/subspaces.hpp"
#include "runtime/error.hpp"
#include "runtime/isa.hpp"

namespace monster {

namespace {

constexpr Extraspecial kOddGenerator = 0x800;

// A step of a path, and its inverse.
struct PathStep {
  Tableau forward, backward;
};

const PathStep& path_step(const FramePath::Step& step) {
  static const std::vector<PathStep> steps = [] {
    std::vector<PathStep> all(4096);
    for (CocodeWord sextet = 0; sextet < 2048; ++sextet) {
      if (set_size(syndrome(sextet)) != 4) continue;
      const Tableau move(sextet_move(sextet).from_columns.permutation());
      for (int exponent : {1, 2}) {
        PathStep& entry = all[2 * sextet + exponent - 1];
        entry.backward = Tableau::xi(3 - exponent) * move;
        entry.forward = entry.backward.inverse();
      }
    }
    return all;
  }();
  return steps[2 * step.sextet + step.exponent - 1];
}

// For each point, the lanes whose set has it: the basis of the code, and theta of that basis, in
// the second half; the basis of the cocode in the first.
struct BasisSets {
  BasisSets() noexcept {
    for (int i = 0; i < kPoints; ++i) {
      for (int k = 0; k < 12; ++k) {
        code[i][k] = -bit(kCodeBasis[k], i);
        cocode[i][k] = -bit(kCocodeBasis[k], i);
        cocode[i][16 + k] = -bit(syndrome(theta(1U << k)), i);
      }
      coordinates[i] = detail::coordinates(1U << i);
    }
  }
  uint16_t code[kPoints][16] = {};
  uint16_t cocode[kPoints][32] = {};
  uint32_t coordinates[kPoints] = {};
};

}  // namespace

const std::array<Leech2, 24>& odd_neighbours() {
  static const std::array<Leech2, 24> neighbours = [] {
    std::array<Leech2, 24> found{};
    std::vector<Leech2> basis;
    // Long steps spread the vectors, so that the first few nearly always serve.
    for (Leech2 v = 0; basis.size() < 24; v = leech_class(v + 0x9e3779)) {
      if (type_of(v) != 2 || scalar_product(v, kOddGenerator) == 0) continue;
      found[basis.size()] = v;
      extend_basis(basis, v);
    }
    return found;
  }();
  return neighbours;
}

Tableau::Tableau() : code_(), cocode_() {
  for (int k = 0; k < 12; ++k) cocode_[k] = code_[kHalf + k] = 1U << k;
}

Tableau::Tableau(const Permutation& standard_representative) {
  static const BasisSets sets;
  uint16_t code[kHalf] = {};
  uint16_t cocode[2 * kHalf] = {};
  for (int i = 0; i < kPoints; ++i) {
    const uint32_t point = sets.coordinates[standard_representative[i]];
    for (int k = 0; k < kHalf; ++k) code[k] ^= sets.code[i][k] & static_cast<uint16_t>(point >> 16);
    for (int k = 0; k < 2 * kHalf; ++k)
      cocode[k] ^= sets.cocode[i][k] & static_cast<uint16_t>(point);
  }
  for (int k = 0; k < kHalf; ++k) {
    code_[k] = 0, code_[kHalf + k] = code[k];
    cocode_[k] = cocode[k], cocode_[kHalf + k] = cocode[kHalf + k] ^ theta(code[k]);
  }
}

Tableau::Tableau(const Monomial& n) {
  kernels<TableauKernels>().compose(Tableau(m24_element(n.permutation)), y(n.f), *this);
  multiply_by_extraspecial(n.q);
}

Tableau::Tableau(const N0& n) {
  if (!n.automorphism.is_identity()) {
    // The signs on the basis of the code are those of a factor x_delta on the left.
    Tableau automorphism(n.automorphism.permutation());
    for (int k = 0; k < 11; ++k) {
      automorphism.code_[kHalf + k] ^= n.automorphism.map().steps[k] & kMinusOne;
    }
    kernels<TableauKernels>().compose(automorphism, y(n.f), *this);
  } else {
    *this = y(n.f);
  }
  multiply_by_extraspecial(n.q);
}

const Tableau& Tableau::y(CodeWord f) {
  static const std::vector<Tableau> all = [] {
    std::vector<Tableau> tableaux(2048);
    for (CodeWord e = 0; e < 2048; ++e) {
      for (int k = 0; k < 24; ++k) {
        tableaux[e].set_lane(k / 12 * kHalf + k % 12, conjugate_by_y(1U << k, e));
      }
    }
    return tableaux;
  }();
  return all[f];
}

// The witness is 1, since the image of e has a positive product with e.
const Tableau& Tableau::xi(int exponent) {
  static const std::array<Tableau, 3> powers = [] {
    Tableau first;
    for (int k = 0; k < 24; ++k) {
      first.set_lane(k / 12 * kHalf + k % 12, conjugate_by_xi(1U << k, 1));
    }
    return std::array<Tableau, 3>{Tableau(), first, first.inverse()};
  }();
  return powers[exponent];
}

Tableau Tableau::to_standard(const FramePath& path) {
  if (path.length() == 0) return {};
  Tableau product = path_step(path.step(0)).forward;
  for (int i = 1; i < path.length(); ++i) product *= path_step(path.step(i)).forward;
  return product;
}

Tableau Tableau::from_standard(const FramePath& path) {
  if (path.length() == 0) return {};
  Tableau product = path_step(path.step(0)).backward;
  for (int i = 1; i < path.length(); ++i) product = path_step(path.step(i)).backward * product;
  return product;
}

Tableau Tableau::operator*(const Tableau& other) const {
  Tableau product{Uninitialised()};
  kernels<TableauKernels>().multiply(*this, other, product);
  return product;
}

Tableau Tableau::inverse() const {
  Tableau result{Uninitialised()};
  kernels<TableauKernels>().invert(*this, result);
  return result;
}

Tableau Tableau::power(int exponent) const {
  if (exponent < 0) return inverse().power(-exponent);
  if (exponent < 2) return exponent == 0 ? Tableau() : *this;
  const Tableau half = power(exponent / 2);
  return exponent % 2 == 0 ? half * half : half * half * *this;
}

// Powers that fix more and more of a basis of the lattice modulo 2 end in Q_x0.
int Tableau::order() const {
  Tableau g = *this;
  int order = 1;
  for (Leech2 v : odd_neighbours()) {
    int period = 1;
    for (Leech2 u = g.leech_preimage(v); u != v; u = g.leech_preimage(u)) ++period;
    if (period > 1) g = g.power(period);
    order *= period;
  }
  for (; !g.is_identity(); g *= g) order *= 2;
  return order;
}

void Tableau::multiply_by_extraspecial(Extraspecial q) {
  const Extraspecial witness = extraspecial_product(lane(kWitness), q);
  const auto with_code = static_cast<uint16_t>(q & 0xfff);
  const auto with_cocode = static_cast<uint16_t>(q >> 12 & 0xfff);
  for (int i = 0; i < 2 * kHalf; ++i) {
    uint16_t terms = (code_[i] & with_code) ^ (cocode_[i] & with_cocode);
    terms ^= terms << 8;
    terms ^= terms << 4;
    terms ^= terms >> 2;
    terms ^= terms >> 1;
    code_[i] ^= terms & kMinusOne;
  }
  set_lane(kWitness, witness);
}

Extraspecial Tableau::operator()(Extraspecial q) const {
  return kernels<TableauKernels>().conjugate(*this, q);
}

Leech2 Tableau::leech_preimage(Leech2 v) const {
  return kernels<TableauKernels>().leech_preimage(*this, v);
}

Extraspecial Tableau::preimage(Extraspecial q) const {
  const Leech2 v = leech_preimage(q);
  return v | (((*this)(v) ^ q) & kCentralInvolution);
}

// Then the witness lies in the cocode, up to its sign.
bool Tableau::is_identity() const {
  for (int k = 0; k < 24; ++k) {
    if (image(k) != 1U << k) return false;
  }
  return code_[kWitness] == 0;
}

// The f and q for which this is an even automorphism times y_f q. Such an automorphism maps the
// cocode to itself, and fixes x_Omega and e.
std::pair<CodeWord, Extraspecial> Tableau::tail() const {
  const CodeWord f = code_[11] & 0x7ff;
  const uint32_t odd = is_odd() ? 1 : 0;
  Extraspecial q = odd * kOddGenerator;
  for (int k = 0; k < 12; ++k) {
    const uint32_t expected = bit(code_[k], 11) & (k < 11 ? odd ^ 1 : odd);
    q ^= leech_class(lane(kHalf + k)) & -(bit(code_[k], 12) ^ expected);
  }
  // The image of e under y_f is Z_f + Y_0, and that under (d, 0) is Z_d + Y_d.
  const Extraspecial rest = extraspecial_product(lane(kWitness), extraspecial_inverse(q));
  const uint32_t negative =
      bit(rest, 24) ^ pairing(rest >> 12, rest) ^ uint32_t { (rest >> 12 & 0xfff) == kOmega };
  return {f, q | negative << 24};
}

Tableau::Monomial Tableau::monomial() const {
  ensure(frame() == kStandardFrame, "a monomial element fixes the standard frame");
  const auto [f, q] = tail();
  // What q and y_f leave of the signs on the basis of the code is due to an even x_delta.
  CocodeWord delta = 0;
  for (int k = 0; k < 11; ++k) {
    const Extraspecial x = lane(kHalf + k);
    delta |= (bit(x, 24) ^ parity((dual_form(q) & x) ^ (f & (x ^ theta(x >> 12))))) << k;
  }
  // The image of x_{i} shows that of the point i.
  Permutation base{};
#pragma GCC unroll 7
  for (int i : {0, 1, 2, 3, 4, 5, 8}) {
    CocodeWord point = theta(f);
#pragma GCC unroll 12
    for (int k = 0; k < 12; ++k) point ^= bit(kCodeBasis[k], i) * cocode_[k];
    base[i] = lowest_point(detail::golay.syndrome[point & 0x7ff]);
  }
  return {m24_number(base), f, extraspecial_product(q, (*this)(delta))};
}

// tau commutes with the automorphism, so only the tail changes.
int Tableau::pass_tau(int exponent) {
  const auto [f, q] = tail();
  const int before = bit(q, 11) != 0 ? 3 - exponent : exponent;
  static const N0 identity;
  N0 moved = identity;
  moved.tau(3 - before);
  moved.loop(LoopGenerator::y, f);
  moved.extraspecial(q);
  // The quotient of the two tails is y_g times an element of Q_x0.
  N0 quotient = identity;
  quotient.q = extraspecial_inverse(q);
  quotient.loop(LoopGenerator::y, loop_inverse(f));
  quotient.loop(LoopGenerator::y, moved.f);
  const Tableau copy = *this;
  kernels<TableauKernels>().compose(copy, y(quotient.f), *this);
  multiply_by_extraspecial(extraspecial_product(quotient.q, moved.q));
  set_lane(kWitness, moved.q);
  return before;
}

}  // namespace monster
