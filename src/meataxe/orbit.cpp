#include "meataxe/orbit.hpp"

#include <algorithm>
#include <unordered_map>

#include "linalg/product.hpp"
#include "runtime/error.hpp"

namespace monster::meataxe {

using linalg::Matrix;
using linalg::View;

std::optional<Images> orbit_images(const View& seed, const std::vector<View>& generators,
                                   size_t limit) {
  constexpr size_t kPage = 1024;  // points that are stored and multiplied together
  const size_t height = seed.rows;
  std::vector<Matrix> pages;
  const auto points = [&](size_t first, size_t count) {
    return pages[first / kPage].row_range(first % kPage * height, count * height);
  };
  std::unordered_multimap<linalg::Word, size_t> numbers;
  const auto number_of = [&](const View& point) {
    const linalg::Word key = linalg::hash(point);
    for (auto [at, end] = numbers.equal_range(key); at != end; ++at) {
      if (linalg::equal(points(at->second, 1), point)) return at->second;
    }
    const size_t number = numbers.size();
    if (number % kPage == 0) {
      linalg::check_memory((number + kPage) * height, seed.cols,
                           static_cast<double>(seed.row_words()));
      pages.emplace_back(*seed.field, kPage * height, seed.cols);
    }
    linalg::assign(points(number, 1), point);
    numbers.emplace(key, number);
    return number;
  };

  number_of(seed);
  Images images(generators.size());
  for (size_t done = 0; done < numbers.size();) {
    poll_interrupt();
    const size_t count = std::min(numbers.size() - done, kPage - done % kPage);
    std::vector<Matrix> products;
    products.reserve(generators.size());
    for (const View& g : generators) products.push_back(linalg::product(points(done, count), g));
    for (size_t i = 0; i < count; ++i) {
      for (size_t k = 0; k < generators.size(); ++k) {
        images[k].push_back(number_of(products[k].row_range(i * height, height)));
      }
    }
    if (numbers.size() > limit) return std::nullopt;
    done += count;
  }
  return images;
}

}  // namespace monster::meataxe
