#include "conway/partial_map.hpp"

namespace monster::conway {

std::vector<Leech2> PartialMap::domain() const {
  std::vector<Leech2> basis(dimension_);
  for (size_t j = 0; j < dimension_; ++j) basis[j] = leech_class(pairs_[j].from);
  return basis;
}

std::vector<Leech2> PartialMap::range() const {
  std::vector<Leech2> basis(dimension_);
  for (size_t j = 0; j < dimension_; ++j) basis[j] = leech_class(pairs_[j].to);
  return basis;
}

PartialMap::Pair PartialMap::reduced(Pair pair) const {
  for (size_t j = 0; j < dimension_; ++j) {
    if (bit(pair.from, highest_bit(pairs_[j].from)) == 0) continue;
    pair = {extraspecial_product(pair.from, pairs_[j].from),
            extraspecial_product(pair.to, pairs_[j].to)};
  }
  return pair;
}

std::optional<uint32_t> PartialMap::insert(Pair pair) {
  pair = reduced(pair);
  if (leech_class(pair.from) == 0) {
    if (leech_class(pair.to) != 0) return std::nullopt;
    return bit(pair.from ^ pair.to, 24);
  }
  if (range_.determines(pair.to)) return std::nullopt;
  for (size_t j = 0; j < dimension_; ++j) {
    if (scalar_product(pair.from, pairs_[j].from) != scalar_product(pair.to, pairs_[j].to)) {
      return std::nullopt;
    }
  }
  range_.add(pair.to, 0);
  pairs_[dimension_++] = pair;
  return 0;
}

bool PartialMap::keeps_value(Extraspecial q, const Colouring& source, const Colouring& target) {
  const int32_t value = source.value_of(q);
  if (value == 0) return true;
  // q times some basis elements is central, which gives its image.
  const Pair rest = reduced({q, 0});
  const Extraspecial image = extraspecial_inverse(rest.to) ^ rest.from;
  if (short_vectors().number(image) == kShortVectors) return false;
  const int32_t other = target.value_of(image);
  return (other == value || other == -value) && signs_.add(q, uint32_t{other != value});
}

bool PartialMap::extend(Leech2 r, Leech2 s, Side source, Side target) {
  if (!insert({r, s}) || !keeps_value(r, source.colouring, target.colouring)) return false;
  std::vector<Pair> queue = {{r, s}};
  for (size_t next = 0; next < queue.size(); ++next) {
    const Pair pair = queue[next];
    for (size_t k = 0; k < source.actions.size(); ++k) {
      const Pair image = {source.actions[k](pair.from), target.actions[k](pair.to)};
      if (source.colouring.colour_of(image.from) != target.colouring.colour_of(image.to) ||
          source.colouring.colour_of(image.from ^ r) != target.colouring.colour_of(image.to ^ s)) {
        return false;
      }
      const size_t before = dimension_;
      const std::optional<uint32_t> sign = insert(image);
      if (!sign || !signs_.add(image.from ^ pair.from, *sign) ||
          !keeps_value(image.from, source.colouring, target.colouring)) {
        return false;
      }
      if (dimension_ > before) queue.push_back(image);
    }
  }
  return true;
}

std::optional<Element> PartialMap::lift() const {
  const Leech2 form = signs_.solution();
  Conjugation action;
  for (int k = 0; k < 24; ++k) {
    const Pair rest = reduced({1U << k, 0});
    action.images[k] =
        extraspecial_inverse(rest.to) ^ rest.from ^ scalar_product(form, 1U << k) << 24;
  }
  const std::optional<Gx0> element = action.try_lift();
  return element ? std::optional(Element(*element)) : std::nullopt;
}

}  // namespace monster::conway
