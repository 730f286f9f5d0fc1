#include "monster/ternary_batch.hpp"

#include <algorithm>
#include <memory>

#include "monster/rows.hpp"
#include "runtime/error.hpp"
#include "runtime/isa.hpp"

namespace monster {

namespace {

// A sign is an address: the planes of a negative are read in the other order.
Trits signed_trits(const uint64_t* planes, size_t distance, uint32_t negative) {
  return {planes[negative * distance], planes[(negative ^ 1) * distance]};
}

// The signed permutation of the blocks B to X by a word in G_x0. It is read off the images of three
// vectors whose entries are the digits of their positions.
class ShortSources {
 public:
  void operator*=(const N0& n) { pending_.monomial *= n; }
  void xi(int exponent) { passes_.push_back(pending_.with_xi(exponent)); }

  void move(const Trits* in, Trits* out) {
    passes_.push_back(pending_.without_xi());
    for (Pass& pass : passes_) pass.tensor_part = false;
    std::array<WorkingVector, 3> digits = start();
    for (WorkingVector& vector : digits) vector *= passes_;
    const int8_t *low = digits[0].data(), *middle = digits[1].data(), *high = digits[2].data();
    // The highest digit is never 0, so that it shows the sign. Padding reads padding.
    constexpr uint32_t kStretch = 1024;
    const auto* words = reinterpret_cast<const uint64_t*>(in);
    for (uint32_t first = kOffsetB; first < kOffsetZ; first += kStretch) {
      uint32_t sources[kStretch];
      for (uint32_t i = 0; i < kStretch; ++i) {
        const int number = low[first + i] + 64 * middle[first + i] + 4096 * high[first + i];
        sources[i] =
            number == 0 ? 2 * kPoints : 2 * (std::abs(number) - 4096) + uint32_t{number < 0};
      }
      for (uint32_t i = 0; i < std::min(kStretch, kOffsetZ - first); ++i) {
        out[first + i] = {words[sources[i]], words[sources[i] ^ 1]};
      }
    }
  }

 private:
  static const std::array<WorkingVector, 3>& start() {
    const auto digit = [](int k) {
      std::vector<uint8_t> residues(kDimension);
      for (uint32_t i = 300; i < 300 + 98280; ++i) {
        residues[i] = (position_of_index(i) + 4096) >> 6 * k & 63;
      }
      return WorkingVector(residues.data(), kPairModulus);
    };
    // They are never destroyed, because they outlive their pool.
    static const auto& vectors = *new std::array<WorkingVector, 3>{digit(0), digit(1), digit(2)};
    return vectors;
  }

  PassMaker pending_;
  std::vector<Pass> passes_;
};

struct Coordinates {
  uint64_t* tensor_row(uint32_t row) {
    return tensor[row / 32].words + TernaryRows::place_of_row(row);
  }

  // The blocks A to X, at the positions of a working vector. Only the lower triangles count.
  Trits front[kOffsetZ];
  TernaryRows tensor[4096 / 32];
};

// A target for words. It moves the front only at the end of each stretch in G_x0.
class Batch {
 public:
  explicit Batch(const uint8_t* const* vectors) {
    for_each_stretch([&](size_t first, size_t count) {
      kernels<TernaryKernels>().pack(vectors, first, count, stretch_.data());
      for_each_place(first, count, [](Trits& x, uint64_t& plus, uint64_t& minus) {
        plus = x.plus, minus = x.minus;
      });
    });
    start_stretch();
  }

  void operator*=(const Automorphism& automorphism) { *this *= N0{automorphism}; }
  void operator*=(const N0& n) {
    pending_.monomial *= n;
    *sources_ *= n;
    for (LeechVector& row : leech_) row *= n;
  }

  void xi(int exponent) {
    poll_interrupt();
    sources_->xi(exponent);
    for (LeechVector& row : leech_) row.xi(exponent);
    const Pass pass = pending_.with_xi(exponent);
    for (uint32_t block = 0; block < 2; ++block) {
      const Source source(pass, 1 + block, *now_, front_);
      for (uint32_t d = 0; d < 2048; d += 32) {
        source.rows(d, buffer_);
        kernels<TernaryKernels>().xi(buffer_, next_->tensor[xi_target_row(2048 * block + d) / 32]);
      }
    }
    std::swap(now_, next_);
  }

  void tau(int exponent) {
    end_stretch();
    N0 alone;
    alone.tau(exponent);
    pending_.monomial.tau(exponent);
    // The block X has had the last monomial already.
    const Pass whole = pending_.without_xi();
    const Pass from_x(alone, false);
    for (uint32_t block = 0; block < 2; ++block) {
      const bool is_from_x = whole.blocks[1 + block].offset == kOffsetX;
      const Source source(is_from_x ? from_x : whole, 1 + block, *now_, front_);
      for (uint32_t d = 0; d < 2048; d += 32)
        source.rows(d, next_->tensor[(2048 * block + d) / 32]);
    }
    Source(whole, 0, *now_, front_).all_rows(front_ + kOffsetX);
    std::swap(now_, next_);
    for (int i = 0; i < exponent; ++i) tau_on_matrices();
    for (int o = 0; o < kOctads; ++o) tau_on_octad(o, exponent);
    start_stretch();
  }

  void write(uint8_t* const* vectors) {
    end_stretch();
    const Pass pass = pending_.without_xi();
    for (uint32_t block = 0; block < 2; ++block) {
      const Source source(pass, 1 + block, *now_, front_);
      for (uint32_t d = 0; d < 2048; d += 32)
        source.rows(d, next_->tensor[(2048 * block + d) / 32]);
    }
    std::swap(now_, next_);
    for_each_stretch([&](size_t first, size_t count) {
      for_each_place(first, count, [](Trits& x, uint64_t plus, uint64_t minus) {
        x = {plus, minus};
      });
      kernels<TernaryKernels>().unpack(stretch_.data(), first, count, vectors);
    });
  }

 private:
  // The block X, Z or Y after the monomial of a pass.
  class Source {
   public:
    Source(const Pass& pass, uint32_t block, Coordinates& in, const Trits* front)
        : source_(pass.blocks[block]), in_(in), front_(front) {
      const bool from_x = source_.offset == kOffsetX;
      for (int i = 0; i < kPoints; ++i) {
        const uint32_t column = pass.source_column[i];
        columns_[i] = from_x ? 2 * column : TernaryRows::place_of_column(column);
      }
      distance_ = from_x ? 1 : TernaryRows::kWords;
      values_[0] = source_.rows.at_zero;
      for (int k = 0; k < 11; ++k) {
        for (int d = 0; d < 1 << k; ++d)
          values_[(1 << k) + d] = source_.rows.after_step(values_[d], k);
      }
    }

    void rows(uint32_t first, TernaryRows& out) const {
      for (uint32_t d = first; d < first + 32; ++d) {
        uint64_t* row = out.words + TernaryRows::place_of_row(d);
        for_each_entry(d, [row](int i, Trits x) {
          row[TernaryRows::place_of_column(i)] = x.plus;
          row[TernaryRows::place_of_column(i) + TernaryRows::kWords] = x.minus;
        });
      }
    }
    void all_rows(Trits* out) const {
      for (uint32_t d = 0; d < 2048; ++d) {
        for_each_entry(d, [row = out + d * kRow](int i, Trits x) { row[i] = x; });
      }
    }

   private:
    const uint64_t* source_row(uint32_t d) const {
      const uint32_t from = values_[d % 2048] & 0x7ff;
      if (source_.offset == kOffsetX) return &front_[kOffsetX + from * kRow].plus;
      return in_.tensor_row((source_.offset - kOffsetZ) / kRow + from);
    }

    template <class Function>
    void for_each_entry(uint32_t d, const Function& use) const {
      const uint32_t sign = bit(values_[d], 12) ^ (source_.negate_dodecads ? power_map(d) : 0);
      const PointSet negated =
          points_of(source_.negated_columns ^ (source_.negate_code_word ? d : 0) ^ sign * kOmega);
      const uint64_t* row = source_row(d);
      const size_t distance = distance_;
      const uint64_t* later = source_row(d + 4);
#pragma GCC unroll 6
      for (size_t k = 0; k < 6; ++k) {
        __builtin_prefetch(later + 8 * k);
        __builtin_prefetch(later + distance + 8 * k);
      }
#pragma GCC unroll 24
      for (int i = 0; i < kPoints; ++i)
        use(i, signed_trits(row + columns_[i], distance, bit(negated, i)));
    }

    RowSource source_;
    Coordinates& in_;
    const Trits* front_;
    std::array<uint32_t, kPoints> columns_{};
    size_t distance_;
    std::array<uint32_t, 2048> values_{};
  };

  // The last stretch overlaps the one before.
  template <class Function>
  static void for_each_stretch(const Function& use) {
    for (size_t first = 0; first < kDimension; first += kTernaryStretch) {
      use(std::min(first, kDimension - kTernaryStretch), kTernaryStretch);
    }
  }

  template <class Function>
  void for_each_place(size_t first, size_t count, const Function& use) {
    constexpr size_t kFirstOfZ = kDimension - size_t{4096} * kPoints;
    for (size_t i = first; i < std::min(first + count, kFirstOfZ); ++i) {
      Trits& x = front_[position_of_index(i)];
      use(stretch_[i - first], x.plus, x.minus);
    }
    for (size_t i = std::max(first, kFirstOfZ); i < first + count;) {
      uint64_t* row = now_->tensor_row((i - kFirstOfZ) / kPoints);
      for (uint32_t k = (i - kFirstOfZ) % kPoints; k < kPoints && i < first + count; ++k, ++i) {
        uint64_t* plus = row + TernaryRows::place_of_column(k);
        use(stretch_[i - first], plus[0], plus[TernaryRows::kWords]);
      }
    }
  }

  void start_stretch() {
    sources_.emplace();
    for (int i = 0; i < kPoints; ++i) (leech_[i] = {}).entries[i] = Gx0Product::kLeechScale;
  }

  // The square of the scale is 1 modulo 3.
  void end_stretch() {
    Trits* out = front_ == storage_[0].front ? storage_[1].front : storage_[0].front;
    sources_->move(front_, out);
    Trits factors[kPoints][kPoints];
    for (int i = 0; i < kPoints * kPoints; ++i) {
      const int factor = balanced(leech_[i / kPoints].entries[i % kPoints], 3);
      factors[i / kPoints][i % kPoints] = {-uint64_t{factor > 0}, -uint64_t{factor < 0}};
    }
    const auto times = [&](const Trits& x, int i, int k) {
      const Trits& y = factors[i][k];
      return Trits{(x.plus & y.plus) | (x.minus & y.minus),
                   (x.plus & y.minus) | (x.minus & y.plus)};
    };
    for (int k = 0; k < kPoints; ++k) {
      std::array<Trits, kPoints> row{};
      for (int i = 0; i < kPoints; ++i) {
        for (int j = 0; j < kPoints; ++j) {
          row[j] = row[j] + times(front_[std::max(i, j) * kRow + std::min(i, j)], i, k);
        }
      }
      for (int l = 0; l <= k; ++l) {
        Trits sum{};
        for (int j = 0; j < kPoints; ++j) sum = sum + times(row[j], j, l);
        out[k * kRow + l] = sum;
      }
    }
    front_ = out;
  }

  void tau_on_matrices() {
    for (uint32_t i = 0; i < kPoints; ++i) {
      for (uint32_t place = i * kRow; place < i * kRow + i; ++place) {
        Trits &a = front_[kOffsetA + place], &b = front_[kOffsetB + place],
              &c = front_[kOffsetC + place];
        Trits sum = -b, difference = -c;
        sum.butterfly(difference);
        difference.butterfly(a);
        b = difference, c = a, a = sum;
      }
    }
  }

  // An eighth is -1, and tau^2 is the transpose of tau.
  void tau_on_octad(int o, int exponent) {
    struct Suboctad {
      uint8_t dual, is_duad;
    };
    static const auto tables = [] {
      std::array<std::array<Suboctad, 64>, 2> all{};
      for (uint32_t s = 0; s < 128; ++s) {
        const SuboctadBasis& basis = s < 64 ? kEvenBasis : kOddBasis;
        const uint32_t set = suboctad_positions(basis, s % 64);
        all[s / 64][s % 64].is_duad = bit(set_size(set), 1);
        for (int k = 0; k < 6; ++k) all[s / 64][s % 64].dual |= parity(set & basis[k]) << k;
      }
      return all;
    }();
    const auto& suboctads = tables[o < kEvenOctads ? 0 : 1];
    Trits* octad = front_ + kOffsetT + 64 * o;
    std::array<Trits, 64> x;
    for (int s = 0; s < 64; ++s) {
      x[s] = signed_trits(&octad[s].plus, 1, exponent == 2 ? suboctads[s].is_duad : 0);
    }
#pragma GCC unroll 3
    for (int step = 1; step < 64; step *= 4) {
      for (int n = 0; n < 16; ++n) {
        const int s = n % step + n / step * step * 4;
        Trits a = x[s], b = x[s + step], c = x[s + 2 * step], d = x[s + 3 * step];
        a.butterfly(b), c.butterfly(d), a.butterfly(c), b.butterfly(d);
        x[s] = a, x[s + step] = b, x[s + 2 * step] = c, x[s + 3 * step] = d;
      }
    }
    for (int s = 0; s < 64; ++s) {
      octad[s] =
          signed_trits(&x[suboctads[s].dual].plus, 1, exponent == 1 ? suboctads[s].is_duad ^ 1 : 1);
    }
  }

  // Fresh memory would cost more in page faults than a stretch does.
  static Coordinates* storage() {
    thread_local const auto both = std::make_unique<Coordinates[]>(2);
    return both.get();
  }

  Coordinates* storage_ = storage();
  // The tensor part and the front change buffers at different times.
  Coordinates *now_ = storage_, *next_ = storage_ + 1;
  Trits* front_ = storage_->front;
  PassMaker pending_;
  std::optional<ShortSources> sources_;
  std::array<LeechVector, kPoints> leech_;
  TernaryRows buffer_;
  std::array<Trits, kTernaryStretch> stretch_;
};

}  // namespace

void ternary_images(const std::vector<const uint8_t*>& vectors, const Element& g,
                    const std::vector<uint8_t*>& images) {
  ensure(!vectors.empty() && vectors.size() <= kTernaryBatch && images.size() == vectors.size(),
         "a batch has at most 64 vectors");
  // The spare bits repeat the last vector.
  std::vector<const uint8_t*> in = vectors;
  std::vector<uint8_t*> out = images;
  in.resize(kTernaryBatch, vectors.back());
  out.resize(kTernaryBatch, images.back());
  Batch batch(in.data());
  g.apply_to(batch);
  batch.write(out.data());
}

}  // namespace monster
