#include "linalg/field.hpp"

#include "linalg/bilinear.hpp"
#include "runtime/error.hpp"

namespace monster::linalg {

namespace {

size_t bits_of_digit(const Natural& characteristic) {
  if (characteristic.size() > 1) return 64 * characteristic.size();
  size_t bits = 1;
  while (bits < 64 && (characteristic[0] - 1) >> bits != 0) bits *= 2;
  // The kernels for four bits add two digits without a carry.
  return bits == 4 && characteristic[0] > 7 ? 8 : bits;
}

}  // namespace

Field::Field(Natural characteristic_words, Word root)
    : prime(*this),
      characteristic(std::move(characteristic_words)),
      limbs(characteristic.size()),
      p(limbs == 1 ? characteristic[0] : 0),
      bits(bits_of_digit(characteristic)),
      reciprocal(p == 0 ? 0 : ~Word{0} / p + 1),
      degree(1) {
  if (root != 0) tabulate({root});
}

Field::Field(const Field& prime, std::vector<Word> digits)
    : prime(prime),
      characteristic(prime.characteristic),
      limbs(prime.limbs),
      p(prime.p),
      bits(prime.bits),
      reciprocal(prime.reciprocal),
      degree(digits.size() / limbs),
      reduction(std::move(digits)) {
  tabulate(reduction);
}

Field::~Field() = default;

void Field::tabulate(const std::vector<Word>& top) {
  Word size = 1;
  for (size_t i = 0; i < degree; ++i) {
    if (p == 0 || p > kMaxTabulated / size) return;
    size *= p;
  }
  powers.resize(size - 1);
  logarithms.resize(size);
  std::vector<uint32_t> digits(degree);
  digits[0] = 1;
  for (Word exponent = 0; exponent + 1 < size; ++exponent) {
    Word number = 0;
    const uint32_t carry = digits.back();
    for (size_t i = degree; i-- > 0;) {
      number = number * p + digits[i];
      digits[i] = static_cast<uint32_t>((i > 0 ? digits[i - 1] : 0) + carry * top[i]) %
                  static_cast<uint32_t>(p);
    }
    ensure(number > 1 || (exponent == 0 && number == 1), "the field's generator is primitive");
    powers[exponent] = number;
    logarithms[number] = exponent;
  }
}

const BilinearScheme& Field::scheme() const {
  std::call_once(scheme_made_,
                 [this] { scheme_ = std::make_unique<BilinearScheme>(bilinear_scheme(*this)); });
  return *scheme_;
}

}  // namespace monster::linalg
