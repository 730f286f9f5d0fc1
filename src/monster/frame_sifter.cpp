#include "monster/frame_sifter.hpp"

#include <bitset>
#include <cstring>
#include <random>
#include <unordered_map>
#include <utility>

#include "runtime/error.hpp"

namespace monster {

namespace {

// The axis r g lies in the double coset whose frame some u in the stabiliser of r maps to the
// preimage of the standard frame under g. The search for u meets in the middle, in a subspace of
// the lattice modulo 2 that has one frame in 256.
class FrameSifter {
 public:
  explicit FrameSifter(int orbit) {
    choose_letters(orbit);
    for (const DoubleCoset& coset : double_cosets()) {
      if (coset.orbit == orbit) add_words(coset);
    }
  }

  SiftedAxis sift(Tableau g) const {
    for (uint32_t attempt = 0; attempt < kLetters; g = letters_[attempt++] * g) {
      const Leech2 frame = g.leech_preimage(kStandardFrame);
      const auto rare = perhaps_rare_[hash(frame)] ? rare_words_.find(frame) : rare_words_.end();
      Word word = rare != rare_words_.end() ? rare->second : Word();
      if (word.start == kNone) {
        find_letter(frame, [&](uint32_t letter, Leech2 image) {
          word = words_[image >> 8];
          if (word.start == kNone) return false;
          prefetch(letters_[word.letter]), prefetch(starts_[word.start].monomial);
          g = letters_[letter ^ 1] * g;
          return true;
        });
      }
      if (word.start == kNone) continue;
      const SiftedAxis& start = starts_[word.start];
      return {start.coset, start.monomial * (letters_[word.letter] * g)};
    }
    fail("internal error, please report it: an axis lies in no double coset");
  }

 private:
  static constexpr uint32_t kLetters = 2048;
  static constexpr uint16_t kNone = 0xffff;
  // The start times the letter maps the standard frame to the frame in question.
  struct Word {
    uint16_t start = kNone;
    uint16_t letter = 0;
  };

  static uint32_t hash(Leech2 frame) { return frame * 0x9e3779b9U >> 15; }

  static void prefetch(const Tableau& g) {
    for (size_t offset : {size_t{0}, sizeof g / 2, sizeof g - 1}) {
      __builtin_prefetch(reinterpret_cast<const char*>(&g) + offset);
    }
  }

  // Letters are random elements of the stabiliser, and letter k xor 1 is the inverse of letter k.
  void choose_letters(int orbit) {
    std::vector<Tableau> pool = axis_stabiliser(orbit);
    for (size_t i = 0; letters_.size() < kLetters; ++i) {
      const size_t k = i % pool.size();
      pool[k] *= pool[(k + 1 + random_() % (pool.size() - 1)) % pool.size()];
      letters_.push_back(pool[k]);
      letters_.push_back(pool[k].inverse());
    }
    // The subspace is the kernel of a random map to a byte, which is the identity on the lowest.
    std::array<uint8_t, 24> columns{};
    for (int k = 0; k < 24; ++k) columns[k] = k < 8 ? 1U << k : random_();
    std::array<std::array<uint8_t, 256>, 3> map{};
    for (int k = 0; k < 24; ++k) {
      for (uint32_t i = 0; i < 1U << k % 8; ++i) {
        map[k / 8][i | 1U << k % 8] = map[k / 8][i] ^ columns[k];
      }
    }
    for (int k = 0; k < 24; ++k) {
      auto& rows = bytes_[k / 4];
      const uint32_t own = 1U << k % 4;
      for (uint32_t letter = 0; letter < kLetters; ++letter) {
        const Extraspecial v = letters_[letter].image(k);
        rows[own][letter] = map[0][v & 255] ^ map[1][v >> 8 & 255] ^ map[2][v >> 16 & 255];
      }
      for (uint32_t i = 1; i < own; ++i) {
        Row sum = rows[i];
        for (uint32_t letter = 0; letter < kLetters; ++letter) sum[letter] ^= rows[own][letter];
        rows[own + i] = sum;
      }
    }
  }

  // As many words as the orbit has frames, which reach 63% of them.
  void add_words(const DoubleCoset& coset) {
    const Tableau path = Tableau::from_standard(FramePath(coset.frame));
    const auto add_start = [&](const Tableau& start) {
      starts_.push_back({&coset, start});
      return static_cast<uint16_t>(starts_.size() - 1);
    };
    // A short orbit may miss the subspace.
    if (coset.size < 2 * kLetters) {
      const uint16_t start = add_start(path);
      for (uint16_t letter = 0; letter < std::min(kLetters, 8 * coset.size); ++letter) {
        const Leech2 frame = image(coset.frame, letter);
        rare_words_.try_emplace(frame, Word{start, letter});
        perhaps_rare_[hash(frame)] = true;
      }
    }
    for (uint32_t i = 0; i < std::min(kLetters, coset.size / kLetters); ++i) {
      const uint16_t start = add_start(path * letters_[i]);
      find_letter(starts_[start].monomial.frame(), [&](uint32_t letter, Leech2 frame) {
        words_[frame >> 8] = {start, static_cast<uint16_t>(letter)};
        return false;
      });
    }
  }

  Leech2 image(Leech2 v, uint32_t letter) const { return letters_[letter ^ 1].leech_preimage(v); }

  // Offers the letters that map v into the subspace, with the images, until one is taken.
  template <class Function>
  void find_letter(Leech2 v, const Function& take) const {
    using Bytes = uint8_t __attribute__((vector_size(16)));
    std::array<const uint8_t*, 6> rows{};
#pragma GCC unroll 6
    for (int k = 0; k < 6; ++k) {
      rows[k] = bytes_[k][v >> 4 * k & 15].data();
#pragma GCC unroll 6
      for (size_t line = 0; line < 6; ++line) __builtin_prefetch(rows[k] + 64 * line);
    }
    for (uint32_t first = 0; first < kLetters; first += sizeof(Bytes)) {
      Bytes sum{};
#pragma GCC unroll 6
      for (const uint8_t* row : rows) {
        Bytes term;
        std::memcpy(&term, row + first, sizeof term);
        sum ^= term;
      }
      const auto zeros = sum == 0;
      uint64_t halves[2];
      std::memcpy(halves, &zeros, sizeof halves);
      if ((halves[0] | halves[1]) == 0) continue;
      const auto* end = reinterpret_cast<const uint8_t*>(halves + 2);
      for (const auto* at = reinterpret_cast<const uint8_t*>(halves);
           (at = static_cast<const uint8_t*>(std::memchr(at, 0xff, end - at))) != nullptr; ++at) {
        const auto letter = static_cast<uint32_t>(first + sizeof halves - (end - at));
        if (take(letter, image(v, letter))) return;
      }
    }
  }

  std::mt19937 random_;
  std::vector<Tableau> letters_;
  // For each four bits of a vector, their share in the byte of its image under each letter
  using Row = std::array<uint8_t, kLetters>;
  std::array<std::array<Row, 16>, 6> bytes_{};
  // The paths from the standard frame to those of the double cosets, times letters
  std::vector<SiftedAxis> starts_;
  // For the frames in the subspace, without their lowest byte, and for those in short orbits
  std::array<Word, 1 << 16> words_{};
  std::unordered_map<Leech2, Word> rare_words_;
  // Their hashes, which stay in the cache
  std::bitset<1 << 17> perhaps_rare_;
};

template <int orbit>
const FrameSifter& sifter() {
  static const auto& tables = *new FrameSifter(orbit);
  return tables;
}

template <int... orbits>
constexpr auto sifters(std::integer_sequence<int, orbits...> /*numbers*/) {
  return std::array{sifter<orbits>...};
}

}  // namespace

SiftedAxis sift(const AxisCoset& axis) {
  static constexpr auto kSifters = sifters(std::make_integer_sequence<int, kAxisOrbits>());
  return kSifters[axis.orbit]().sift(axis.g);
}

}  // namespace monster
