#include "griess/lifting.hpp"

#include <cmath>
#include <memory>

#include "griess/loops.hpp"
#include "monster/working_vector.hpp"
#include "runtime/error.hpp"
#include "runtime/threads.hpp"

namespace monster::griess {

namespace {

constexpr int kModuli[] = {255, 253, 251, 247, 241, 239};

// `scale` makes v an integer vector of the given length, and `final_scale` multiplies the integer
// result, which the Chinese remainder theorem gives.
template <class Real>
void lift(const LinearMap& map, const Real* v, double scale, double length, double final_scale,
          Real* image, unsigned threads) {
  ensure(length * map.denominator <= kLongestImage, "the moduli determine the image");
  size_t count = 0;
  int64_t product = 1;
  while (static_cast<double>(product) <= 2.1 * length * map.denominator)
    product *= kModuli[count++];
  double weights[std::size(kModuli)];
  const std::unique_ptr<uint8_t[]> residues(new uint8_t[count * kDimension]);
  const Loops<Real>& loops = kernels<Loops<Real>>();
  parallel_for(count, threads, [&](size_t n) {
    const int m = kModuli[n];
    const int64_t others = product / m;
    weights[n] = static_cast<double>(others);
    int factor = 1;
    while ((factor * others - map.denominator) % m != 0) ++factor;
    loops.residues(v, scale, factor, m, &residues[n * kDimension]);
    map.modulo(&residues[n * kDimension], m);
  });
  loops.combine(residues.get(), weights, count, static_cast<double>(product), final_scale, image);
}

}  // namespace

LinearMap action_of(const Element& g) {
  return {kActionDenominator, [g](uint8_t* residues, int m) {
            WorkingVector v(residues, m);
            g.apply_to(v);
            to_linear_order(v.data(), m, residues);
          }};
}

void apply_exactly(const LinearMap& map, double* v, unsigned threads) {
  lift(map, v, 1, std::sqrt(dot(v, v)), 1, v, threads);
}

void apply_rounded(const LinearMap& map, const float* v, float* image, unsigned threads) {
  const double length = std::sqrt(dot(v, v));
  if (!std::isfinite(length)) fail("<v> has an entry that is not finite");
  const double scale = length > 0 ? 0x1p27 / length : 1;
  // Rounding adds less than 256 to the length.
  lift(map, v, scale, 0x1p27 + 256, 1 / scale / map.denominator, image, threads);
}

}  // namespace monster::griess
