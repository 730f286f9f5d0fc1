#include "linalg/tensors.hpp"
#include "meataxe/orbit.hpp"
#include "testing.hpp"

namespace monster::meataxe {
namespace {

using linalg::Field;
using linalg::Matrix;

TEST_CASE("each block of a matrix becomes a row", "[condensation]") {
  const linalg::Word p = GENERATE(2, 3, 251);
  const size_t height = GENERATE(1, 3);
  const size_t width = GENERATE(1, 7, 70);
  const size_t down = 35;
  const size_t across = 4;
  const Field field(linalg::Natural{p});
  const Matrix source(field, down * height, across * width);
  linalg::randomize(source, p);
  on_every_isa([&] {
    const Matrix target(field, down * across, height * width);
    linalg::set_blocks_as_rows(target, source, height, width);
    size_t wrong = 0;
    for (size_t i = 0; i < source.rows; ++i) {
      for (size_t j = 0; j < source.cols; ++j) {
        wrong += static_cast<size_t>(linalg::number(source, i, j) !=
                                     linalg::number(target, i / height * across + j / width,
                                                    i % height * width + j % width));
      }
    }
    CHECK(wrong == 0);
  });
}

TEST_CASE("a primitive root has one orbit of nonzero scalars", "[condensation]") {
  const Field field(linalg::Natural{7681});
  const Matrix root(field, 1, 1);
  linalg::set_number(root, 0, 0, 17);
  const Matrix one = linalg::identity(field, 1);
  CHECK_FALSE(orbit_images(one, {root}, 7679));
  const auto images = orbit_images(one, {root, one}, 7680).value_or(Images(2));
  REQUIRE(images[0].size() == 7680);
  size_t wrong = 0;
  for (size_t i = 0; i < 7680; ++i) {
    wrong += static_cast<size_t>(images[0][i] != (i + 1) % 7680 || images[1][i] != i);
  }
  CHECK(wrong == 0);
}

}  // namespace
}  // namespace monster::meataxe
