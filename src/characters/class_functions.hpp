// Exact arithmetic with the generalised characters of a group whose classes and powers are known.
//
// Such a function is determined by its value at one class of each family of algebraically conjugate
// classes. It is stored as the coordinates of these values in integral bases of cyclotomic fields.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

namespace monster::characters {

using Integer = __int128;
using Cyclotomic = std::vector<Integer>;  // of length n: the coefficients of 1, E(n), E(n)^2, ...
using Function = std::vector<Integer>;

// Squared lengths reach the group's order, and lengths must stay well inside a double's precision.
constexpr double kMaxOrder = 1e24;
// No coordinate is larger, which leaves room for sums.
constexpr double kMaxCoordinate = 1e30;

struct Class {
  Integer centraliser_order;
  std::vector<uint32_t> powers;  // the classes of g^0, g^1, ..., up to the order of g
};

bool is_zero(const Function& f);
void add_multiple(Function& f, int64_t factor, const Function& g);
// f / divisor, if that has integer coordinates.
std::optional<Function> quotient(Function f, Integer divisor);

class ClassFunctions {
 public:
  // The identity comes first.
  explicit ClassFunctions(std::vector<Class> classes);

  size_t class_count() const { return classes_.size(); }
  const std::vector<uint32_t>& primes() const { return primes_; }
  size_t order(size_t position) const { return classes_[position].powers.size(); }
  size_t power(size_t position, uint64_t k) const;
  Function zero() const { return Function(width_, 0); }

  // From a value for each class.
  Function from_values(const std::vector<Cyclotomic>& values) const;
  Cyclotomic value(const Function& f, size_t position) const;
  // A real vector, such that dot products are the scalar products of class functions.
  void embed(const Function& f, std::vector<double>& real) const;

  // These take generalised characters to generalised characters. A missing result was too large.
  std::optional<Function> product(const Function& f, const Function& g) const;
  Function adams(const Function& f, uint64_t k) const;                     // x -> f(x^k)
  std::optional<Function> root_sum(const Function& f, uint32_t k) const;   // its adjoint
  std::optional<Function> necklaces(const Function& f, uint32_t p) const;  // (f^p - f(x^p)) / p
  // The second to the k-th, as far as they fit.
  std::vector<Function> exterior_powers(const Function& f, size_t k) const;

  // What a character induces from a subgroup of the given order. `totals` are its sums over the
  // subgroup's elements in each class, and empty where there are none.
  std::optional<Function> induced(const std::vector<Cyclotomic>& totals, Integer order) const;
  // One class for each class of maximal cyclic subgroups, and what is induced from such a subgroup.
  std::vector<size_t> maximal_cyclic_classes() const;
  std::vector<Function> induced_from_cyclic(size_t position) const;

  // One class in each family of elements of order prime to p.
  std::vector<size_t> regular_classes(uint32_t p) const;
  // The function that is |C(x)|_p' where the p'-part is in the family of x, and else 0. It is a
  // generalised character by Brauer's characterisation.
  Function section(uint32_t p, size_t x) const;

 private:
  struct Family {
    std::vector<size_t> members;
    size_t conductor;
    size_t offset;                  // of its coordinates
    std::vector<size_t> roots;      // the basis, as exponents of E(conductor)
    std::vector<double> embedding;  // a row for each member
  };

  void add_family(size_t first);
  void add_value(Function& f, const Family& family, const Cyclotomic& value) const;

  std::vector<Class> classes_;
  std::vector<Family> families_;
  std::vector<size_t> family_of_;
  std::vector<size_t> exponent_of_;  // each class is this power of the first of its family
  std::vector<uint32_t> primes_;
  size_t width_ = 0;
};

}  // namespace monster::characters
