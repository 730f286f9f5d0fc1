// mmgroup's documentation lets its tag c be any element of a coset of N_x0. So that a word means
// the same in both programs, this is the element that mmgroup 1.0.8 chooses (by the conventions of
// its gen_leech2_reduce_type4), which is not the one that FramePath gives.
//
// Powers of xi bring the frame nearer to the standard one. Where neither does, the inverse of a
// permutation comes first: the least one in M24 with some prescribed images.
#include "monster/word.hpp"
#include "runtime/error.hpp"

namespace monster {

namespace {

// The short vector of the duad {2, 3}. A frame that differs from it by a short vector is moved by
// permutations that fix it.
constexpr Leech2 kBeta = 0x200;
constexpr PointSet kBetaPoints = 0xc;

// The sets in which the images of the points 0, ..., 9 must lie. An empty set leaves it free.
class Prescription {
 public:
  // The points from `first` on go to those of `images`, in ascending order.
  Prescription& map(int first, PointSet images) {
    for (; images != 0; images &= images - 1) sets_[first++] = lowest_points(images, 1);
    return *this;
  }
  // The points 0 and 1 go into this set.
  Prescription& start_in(PointSet set) {
    sets_[0] = sets_[1] = set;
    return *this;
  }

  uint32_t least_number() const {
    constexpr uint32_t kStabiliser = kOrderOfM24 / (24 * 23 * 22 * 21);
    const PointSet starts = sets_[0] != 0 ? sets_[0] : ~(sets_[1] | sets_[2] | sets_[3]);
    for (PointSet rest = starts & kAllPoints; rest != 0; rest &= rest - 1) {
      const uint32_t first = m24_number(m24_element_into({rest, sets_[1], sets_[2], sets_[3]}));
      for (uint32_t number = first; number < first + kStabiliser; ++number) {
        if (is_met_by(m24_element(number))) return number;
      }
    }
    fail("internal error, please report it: M24 has no element with the prescribed images");
  }

 private:
  bool is_met_by(const Permutation& permutation) const {
    for (size_t i = 0; i < sets_.size(); ++i) {
      if (sets_[i] != 0 && bit(sets_[i], permutation[i]) == 0) return false;
    }
    return true;
  }

  std::array<PointSet, 10> sets_{};
};

// For a frame, or for its short difference from beta.
Prescription prescription_for(Leech2 v) {
  const CodeWord d = loop_part(v);
  const PointSet support = points_of(weight(d) == 16 ? d ^ kOmega : d);
  const PointSet three = lowest_points(support, 3);
  const PointSet cocode = syndrome(cocode_part(v));
  switch (shape_of(v)) {
    case Shape::short_duad:
      return Prescription().map(0, cocode).map(2, kBetaPoints);
    case Shape::short_octad: {
      if ((support & kBetaPoints) != 0) {
        return Prescription().map(0, lowest_points(support & ~kBetaPoints, 2)).map(2, kBetaPoints);
      }
      const PointSet other = octad_through(three | kBetaPoints) ^ three ^ kBetaPoints;
      return Prescription()
          .start_in(other & ~support)
          .map(2, kBetaPoints)
          .map(4, three)
          .map(7, other & support);
    }
    case Shape::frame_tetrad:
      return Prescription().map(0, cocode);
    case Shape::frame_odd:
      return Prescription().map(1, cocode);
    case Shape::frame_octad:
      return Prescription().map(0, lowest_points(support, 5));
    case Shape::frame_octad_duad: {
      const PointSet duad = syndrome(cocode_part(v), lowest_point(support)) & ~support;
      const PointSet tetrad = octad_through(three | duad) & support;
      return Prescription()
          .map(0, three)
          .map(3, tetrad ^ three)
          .map(4, lowest_points(support ^ tetrad, 1))
          .map(8, duad);
    }
    default:
      return Prescription().map(0, lowest_points(support, 4));
  }
}

// The number of factors xi that remain.
int distance(Leech2 v) {
  if (type_of(v) == 4) return frame_distance(v);
  if (shape_of(v) == Shape::short_duad) return v == (kBeta ^ kStandardFrame) ? 0 : 1;
  return shape_of(v) == Shape::short_octad ? 2 : 3;
}

// The exponent of xi that lowers the distance, or 0.
uint32_t lowering_exponent(Leech2 v) {
  for (const int exponent : {1, 2}) {
    if (distance(leech_class(conjugate_by_xi(v, exponent))) < distance(v)) return exponent;
  }
  return 0;
}

}  // namespace

std::vector<Letter> word_of_frame(Leech2 frame) {
  std::vector<Letter> word;
  for (Leech2 v = type_of(frame ^ kBeta) == 2 ? frame ^ kBeta : frame; distance(v) != 0;) {
    if (lowering_exponent(v) == 0) {
      const uint32_t number = prescription_for(v).least_number();
      v = leech_class(conjugate_by_automorphism(v, Automorphism(m24_element(number)).inverse()));
      word.insert(word.begin(), {'p', number});
    }
    const uint32_t exponent = lowering_exponent(v);
    ensure(exponent != 0, "a power of xi simplifies the permuted frame");
    v = leech_class(conjugate_by_xi(v, static_cast<int>(exponent)));
    word.insert(word.begin(), {'l', 3 - exponent});
  }
  return word;
}

}  // namespace monster
