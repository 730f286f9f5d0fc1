#include "leech/frames.hpp"

#include <vector>

#include "runtime/error.hpp"

namespace monster {

namespace {

// A tetrad of the sextet that must become the columns for a power of xi to simplify the frame.
PointSet simplifying_tetrad(Leech2 frame) {
  const CodeWord d = loop_part(frame);
  const CocodeWord delta = cocode_part(frame);
  const PointSet support = points_of(weight(d) == 16 ? d ^ kOmega : d);
  switch (shape_of(frame)) {
    case Shape::frame_tetrad:
      return syndrome(delta);
    case Shape::frame_odd:
      return syndrome(delta) | lowest_points(~syndrome(delta), 1);
    case Shape::frame_octad_duad: {
      // The two coordinates 4 must share a column, and the octad must be two columns.
      const PointSet fours = syndrome(delta, lowest_point(support)) & ~support;
      return octad_through(fours | lowest_points(support, 3)) & support;
    }
    default:
      return lowest_points(support, 4);
  }
}

}  // namespace

const SextetMove& sextet_move(CocodeWord sextet) {
  static const std::vector<SextetMove> moves = [] {
    std::vector<SextetMove> all(2048);
    for (CocodeWord delta = 0; delta < 2048; ++delta) {
      const PointSet set = syndrome(delta);
      if (set_size(set) != 4) continue;
      all[delta].from_columns = Automorphism(m24_element_into({set, set, set, set}));
      all[delta].to_columns = all[delta].from_columns.inverse();
    }
    return all;
  }();
  return moves[sextet];
}

int frame_distance(Leech2 v) {
  switch (shape_of(v)) {
    case Shape::frame_standard:
      return 0;
    case Shape::frame_tetrad:
      return 1;
    case Shape::frame_octad:
    case Shape::frame_octad_duad:
      return 2;
    case Shape::frame_odd:
    case Shape::frame_dodecad:
      return 3;
    default:
      return kNotAFrame;
  }
}

FramePath::FramePath(Leech2 frame) : length_(frame_distance(frame)) {
  ensure(length_ != kNotAFrame, "a frame has type 4");
  for (int i = 0; i < length_; ++i) {
    const CocodeWord sextet = cocode_word(simplifying_tetrad(frame));
    frame = conjugate_by_automorphism(frame, sextet_move(sextet).to_columns);
    const int exponent = frame_distance(conjugate_by_xi(frame, 1)) < length_ - i ? 1 : 2;
    frame = leech_class(conjugate_by_xi(frame, exponent));
    steps_[i] = {sextet, exponent};
  }
  ensure(frame == kStandardFrame, "three steps reach the standard frame");
}

Extraspecial FramePath::conjugate(Extraspecial q) const {
  for (int i = 0; i < length_; ++i) {
    q = conjugate_by_automorphism(q, sextet_move(steps_[i].sextet).to_columns);
    q = conjugate_by_xi(q, steps_[i].exponent);
  }
  return q;
}

}  // namespace monster
