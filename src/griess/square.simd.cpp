// Splits a square into tasks. tau cycles the blocks X, Z and Y, so the terms with two rows of one
// block are computed for X alone, on each of the images under 1, tau and tau^2.
#include "griess/square.hpp"

#include <memory>

#include "griess/matrix_on_rows.hpp"
#include "griess/octad_terms.hpp"
#include "griess/row_triangles.hpp"
#include "runtime/threads.hpp"

namespace monster {

namespace griess {
namespace {

// Each task has its own results, which are added in a fixed order.
template <class Real>
class Squaring {
  using L = Lanes<Real>;
  using Vector = typename L::Vector;
  using Block = typename L::Block;
  using Rows = typename L::Rows;

 public:
  void run(const Real* v, Real* result, unsigned threads) {
    matrices_ = Matrices::read(v);
    parallel_for(6, threads, [&](size_t n) { n < 3 ? read_octads(v, n) : read_rows(v, n - 3); });
    // The longest tasks come first.
    parallel_for(kRowTasks + 3 * L::kCount + kOctadTasks + 3, threads, [&](size_t n) {
      if (n < kRowTasks) return row_triangles(n);
      if ((n -= kRowTasks) < 3 * L::kCount) return octads_between_rows(n % 3, n / 3);
      if ((n -= 3 * L::kCount) < kOctadTasks) return octad_triangles(n, v + kStartT);
      Image& image = images_[n - kOctadTasks];
      matrices_on_rows(lanes_, matrices_, n - kOctadTasks, image.rows,
                       image.matrices_out[L::kCount] = {}, image.rows_out[L::kCount]);
    });
    parallel_for(4, threads,
                 [&](size_t n) { n == 0 ? write_head(result) : write_rows(result, n - 1); });
  }

 private:
  static constexpr size_t kRowTasks = 16;
  static constexpr size_t kOctadTasks = 7;
  static constexpr size_t kOctadsAtOnce = 4;  // their tables stay in the first-level cache

  // The image under tau^k. Entry (d, i) of its block X is twisted by the sign <d, i>.
  struct Image {
    Rows rows, rows_out[L::kCount + 1];
    Suboctads<Real> octads[kOctads], octads_out[kOctads];
    Matrices matrices_out[L::kCount + 1];
  };

  // What turns a block of X, Z or Y into the twisted rows of image k, and back.
  Block twist(size_t k, uint32_t d) const {
    Block signs = lanes_.signs(d);
    for (Vector& sign : signs)
      sign = k == 0 ? sign : k == 1 ? sign * lanes_.dodecads(d) : sign * sign;
    return signs;
  }
  static size_t row_start(size_t k, uint32_t d, uint32_t lane) {
    return kStartX + (k * kRows + lane * L::kBlocks + d) * kPoints;
  }

  void read_rows(const Real* v, size_t k) {
    for (uint32_t d = 0; d < L::kBlocks; ++d) {
      Block& block = images_[k].rows[d];
      const Block signs = twist(k, d);
      for (size_t i = 0; i < kPoints; ++i) {
        Vector entries{};
        MONSTER_UNROLL
        for (uint32_t lane = 0; lane < L::kCount; ++lane)
          entries[lane] = v[row_start(k, d, lane) + i];
        block[i] = entries * signs[i];
      }
    }
  }

  void read_octads(const Real* v, size_t third) {
    for (size_t o = third * kOctads / 3; o < (third + 1) * kOctads / 3; ++o) {
      images_[0].octads[o] = linalg::load<Suboctads<Real>>(v + kStartT + o * kSuboctads);
      for (size_t k = 1; k < 3; ++k) images_[k].octads[o] = after_tau(images_[k - 1].octads[o]);
    }
  }

  void row_triangles(size_t task) {
    const CodeWord first = task * kRows / kRowTasks;
    const uint32_t lane = first / L::kBlocks;
    auto& [z_out, y_out] = triangle_rows_[task];
    z_out.fill({}), y_out.fill({});
    const std::unique_ptr<Rows> shifted(new Rows);
    L::shift_lanes(images_[2].rows, lane, *shifted);
    const auto tiles = std::make_unique<RowTriangles<Real>>(lanes_);
    for (CodeWord f = first; f < first + kRows / kRowTasks; f += RowTriangles<Real>::kTile) {
      tiles->run(f, images_[0].rows, images_[1].rows, *shifted, &triangle_x_[f * kPoints], z_out,
                 y_out);
    }
    L::shift_lanes(y_out, lane, y_out);
  }

  void octads_between_rows(size_t k, uint32_t lane) {
    Image& image = images_[k];
    Rows& out = image.rows_out[lane];
    out.fill({});
    image.matrices_out[lane] = {};
    const std::unique_ptr<Rows> shifted(new Rows);
    L::shift_lanes(image.rows, lane, *shifted);
    const auto from_lane = [](uint32_t n) {
      return std::partition_point(octads_on_rows().begin(), octads_on_rows().end(),
                                  [n](const OctadOnRows& o) { return o.shift < n * L::kBlocks; });
    };
    OctadBetweenRows<Real> batch[kOctadsAtOnce];
    for (auto o = from_lane(lane), end = from_lane(lane + 1); o != end;) {
      const size_t count = std::min<size_t>(end - o, kOctadsAtOnce);
      for (size_t n = 0; n < count; ++n) batch[n].load(o[n], image.octads[o[n].number]);
      for (uint32_t d = 0; d < L::kBlocks; ++d) {
        for (size_t n = 0; n < count; ++n) batch[n].run(lanes_, d, image.rows[d], *shifted, out[d]);
      }
      for (size_t n = 0; n < count; ++n, ++o) {
        add_matrix_on_octad(*o, matrices_, k, image.octads[o->number], image.matrices_out[lane],
                            image.octads_out[o->number] = batch[n].result());
      }
    }
  }

  void octad_triangles(size_t task, const Real* t) {
    static_assert(kOctadTriangles % kOctadTasks == 0);
    constexpr size_t kShare = kOctadTriangles / kOctadTasks;
    triangle_octads_[task].fill(0);
    add_octad_triangles(&griess::octad_triangles()[task * kShare], kShare, t,
                        triangle_octads_[task].data());
  }

  void write_head(Real* result) const {
    Matrices sum = matrices_ * matrices_;
    for (const Image& image : images_) {
      for (const Matrices& part : image.matrices_out) sum += part;
    }
    sum.write(result);
    for (size_t o = 0; o < kOctads; ++o) {
      // Image k comes back by tau^(3 - k).
      Suboctads<Real> t = images_[1].octads_out[o];
      for (size_t k : {2, 0}) {
        t = after_tau(t);
        for (size_t s = 0; s < kSuboctads; ++s) t[s] += images_[k].octads_out[o][s];
      }
      for (const auto& part : triangle_octads_) {
        for (size_t s = 0; s < kSuboctads; ++s) t[s] += part[o * kSuboctads + s];
      }
      linalg::store(result + kStartT + o * kSuboctads, t);
    }
  }

  void write_rows(Real* result, size_t k) {
    Rows& sum = images_[k].rows_out[0];
    const auto add = [&sum](const Rows& part) {
      for (uint32_t d = 0; d < L::kBlocks; ++d) {
        for (size_t i = 0; i < kPoints; ++i) sum[d][i] += part[d][i];
      }
    };
    for (size_t n = 1; n <= L::kCount; ++n) add(images_[k].rows_out[n]);
    for (size_t n = 0; n < kRowTasks && k > 0; ++n) add(triangle_rows_[n][k - 1]);
    for (uint32_t d = 0; d < L::kBlocks; ++d) {
      const Block signs = twist(k, d);
      for (uint32_t lane = 0; lane < L::kCount; ++lane) {
        const size_t start = row_start(k, d, lane);
        for (size_t i = 0; i < kPoints; ++i) {
          const Real rest = k == 0 ? triangle_x_[start - kStartX + i] : 0;
          result[start + i] = (sum[d][i][lane] + rest) * signs[i][lane];
        }
      }
    }
  }

  L lanes_;
  Matrices matrices_;
  Image images_[3];
  Rows triangle_rows_[kRowTasks][2];
  std::array<Real, kRows * kPoints> triangle_x_;
  std::array<Real, kOctads * kSuboctads> triangle_octads_[kOctadTasks];
};

// The work space is kept, which spares the next call its page faults.
template <class Real>
void square_of(const Real* v, Real* result, unsigned threads) {
  thread_local std::unique_ptr<Squaring<Real>> squaring;
  if (!squaring) squaring = std::make_unique<Squaring<Real>>();
  squaring->run(v, result, threads);
}

}  // namespace
}  // namespace griess

template <>
const griess::SquareKernels& kernels_for<griess::SquareKernels, Isa::MONSTER_ISA>() {
  static const griess::SquareKernels table = {griess::square_of<float>, griess::square_of<double>};
  return table;
}

}  // namespace monster
