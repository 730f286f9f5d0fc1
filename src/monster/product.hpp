// Products, powers and orders. Threads may use them at the same time.
#pragma once

#include <optional>

#include "monster/base_image.hpp"

namespace monster {

// A product of any number of factors, reduced once at the end. Each stretch of factors in G_x0 is
// first multiplied out. A product within G_x0 or within N_0 moves no axis.
class Product {
 public:
  Product() = default;
  Product(const Product&) = default;
  Product& operator=(const Product&) = default;
  // If it were trivial, clang-tidy would call the std::move that `result` needs useless.
  ~Product() {}

  Product& operator*=(const Automorphism& automorphism);
  Product& operator*=(const N0& n);
  Product& operator*=(const Tableau& g);
  void tau(int exponent);
  void xi(int exponent);

  Product& operator*=(const Element& g);
  Product& operator/=(const Element& g);

  Element result() &&;

 private:
  void end_stretch();
  void end_monomial();

  // The product so far is the element with this image of the base, times either the stretch or the
  // monomial.
  std::optional<BaseImage> image_;
  std::optional<Tableau> stretch_;
  N0 monomial_;
};

Element operator*(const Element& g, const Element& h);
Element inverse(const Element& g);
Element conjugate(const Element& g, const Element& by);
Element power(const Element& g, int exponent);
bool is_involution(const Element& g);
int order(const Element& g);

}  // namespace monster
