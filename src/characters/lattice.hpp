// A lattice of generalised characters: irreducible ones, and a reduced basis orthogonal to them.
//
// The reduction is LLL for dependent vectors (Pohst 1987), with exact vectors and floating-point
// Gram-Schmidt data (Schnorr and Euchner 1994). Rounding only chooses which integer combinations
// are formed. Norms are integers, computed from the exact vectors, so norm 1 proves irreducibility.
#pragma once

#include "characters/class_functions.hpp"

namespace monster::characters {

class Lattice {
 public:
  explicit Lattice(const ClassFunctions& ring) : ring_(ring) {}

  // Adds a generalised character, and says whether the lattice grew. A very long one is ignored.
  bool insert(Function f);
  bool contains(Function f) const;
  // The norm that is left when the known irreducibles are taken out.
  double reduced_norm(Function f) const;
  // Reduces harder, with deep insertions. `offered` are vectors of the lattice that may be short.
  void polish(const std::vector<Function>& offered);

  bool is_complete() const { return irreducibles_.size() == ring_.class_count(); }
  bool has_full_rank() const { return rank() + irreducible_count() == ring_.class_count(); }
  size_t irreducible_count() const { return irreducibles_.size(); }
  const Function& irreducible(size_t i) const { return irreducibles_[i].exact; }
  size_t rank() const { return rows_.size(); }
  const Function& basis_vector(size_t i) const { return rows_[i].exact; }
  // Whether it is known to hold all generalised characters: it has full rank and determinant 1.
  bool is_unimodular() const;
  // The scalar product of two basis vectors, unless they are too long to round it.
  std::optional<int64_t> scalar_product(size_t i, size_t j) const;

 private:
  struct Row {
    Function exact;
    std::vector<double> real;
    double norm = 0;
    std::vector<double> r;   // scalar products with the Gram-Schmidt vectors before it
    std::vector<double> mu;  // the same, divided by their norms
    size_t valid = 0;        // how many of these are up to date
    double error = 0;        // their rounding error is that of a vector of this length
    double height = 0;       // the norm of its own Gram-Schmidt vector
  };

  void measure(Row& row) const;
  bool remove_irreducibles(Row& row, size_t first) const;
  std::optional<Row> new_row(Function f) const;
  void orthogonalise(Row& row, size_t count) const;
  void size_reduce(Row& row, size_t count) const;
  void invalidate(size_t position);
  void run_lll(size_t start, size_t deep_insertions);
  void reduce(size_t start, size_t deep_insertions);

  const ClassFunctions& ring_;
  std::vector<Row> irreducibles_;
  std::vector<Row> rows_;
};

}  // namespace monster::characters
