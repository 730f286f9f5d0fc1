// Vectors of the 196884-dimensional representation.
#include <cstring>

#include "kernel/monster_objects.hpp"
#include "monster/ternary_batch.hpp"

namespace monster::kernel {

namespace {

int common_modulus(Obj v, Obj w) {
  const int m = vector_argument(v, "v");
  const int other = vector_argument(w, "w");
  if (m != other) fail("<v> has the modulus ", m, ", but <w> has the modulus ", other);
  return m;
}

Obj pack(Obj modulus, Obj list) {
  const int m = modulus_argument(modulus);
  if (!IS_SMALL_LIST(list)) fail("<list> must be a list of integers");
  if (LEN_LIST(list) != kDimension) {
    fail("<list> has length ", LEN_LIST(list), ", but it must have length ", kDimension);
  }
  Obj vector = new_vector(m);
  for (Int i = 0; i < Int{kDimension}; ++i) {
    Obj entry = ELM0_LIST(list, i + 1);
    if (entry == nullptr || !IS_INT(entry)) fail("<list>[", i + 1, "] must be an integer");
    const Int residue = INT_INTOBJ(ModInt(entry, modulus));
    residues_of(vector)[i] = residue;
  }
  return vector;
}

Obj unpack(Obj v) {
  vector_argument(v, "v");
  Obj list = NEW_PLIST(T_PLIST_CYC, kDimension);
  SET_LEN_PLIST(list, kDimension);
  const uint8_t* residues = residues_of(v);
  for (Int i = 0; i < Int{kDimension}; ++i) SET_ELM_PLIST(list, i + 1, INTOBJ_INT(residues[i]));
  return list;
}

Obj modulus_of(Obj v) { return INTOBJ_INT(vector_argument(v, "v")); }

Obj entry_of(Obj v, Obj i) {
  vector_argument(v, "v");
  return INTOBJ_INT(residues_of(v)[small_integer(i, "i", 1, kDimension) - 1]);
}

Obj act(Obj v, Obj g) {
  const int m = vector_argument(v, "v");
  const Element element = element_argument(g, "g");
  return computed_vector(m, [&] {
    WorkingVector image(residues_of(v), m);
    element.apply_to(image);
    return image;
  });
}

// A batch costs as much as about 20 single vectors, however full it is.
Obj act_on_list(Obj vectors, Obj g) {
  constexpr Int kFewest = 20;
  if (!IS_PLIST(vectors)) fail("<vectors> must be a plain list");
  const Element element = element_argument(g, "g");
  const Int count = LEN_PLIST(vectors);
  bool ternary = true;
  for (Int i = 1; i <= count; ++i) {
    Obj v = ELM_PLIST(vectors, i);
    ternary = vector_argument(v != nullptr ? v : Fail, "entry") == 3 && ternary;
  }
  Obj images = NEW_PLIST(T_PLIST, count);
  for (Int first = 1; ternary && count + 1 - first >= kFewest; first = LEN_PLIST(images) + 1) {
    const Int last = std::min(count, first + Int{kTernaryBatch} - 1);
    for (Int i = first; i <= last; ++i) PushPlist(images, new_vector(3));
    std::vector<const uint8_t*> in;
    std::vector<uint8_t*> out;
    for (Int i = first; i <= last; ++i) {
      in.push_back(residues_of(ELM_PLIST(vectors, i)));
      out.push_back(residues_of(ELM_PLIST(images, i)));
    }
    ternary_images(in, element, out);
  }
  for (Int i = LEN_PLIST(images) + 1; i <= count; ++i)
    PushPlist(images, act(ELM_PLIST(vectors, i), g));
  return images;
}

// a v + b w
Obj combine(Obj a, Obj v, Obj b, Obj w) {
  const int m = common_modulus(v, w);
  const Int first = small_integer(a, "a", 0, m - 1);
  const Int second = small_integer(b, "b", 0, m - 1);
  std::array<uint8_t, 256> times_a{};
  std::array<uint8_t, 256> times_b{};
  for (int i = 0; i < m; ++i) {
    times_a[i] = first * i % m;
    times_b[i] = second * i % m;
  }
  Obj result = new_vector(m);
  const uint8_t* x = residues_of(v);
  const uint8_t* y = residues_of(w);
  uint8_t* z = residues_of(result);
  for (size_t i = 0; i < kDimension; ++i) {
    const int sum = times_a[x[i]] + times_b[y[i]];
    z[i] = sum >= m ? sum - m : sum;
  }
  return result;
}

// The basis is orthonormal, but that the 276 vectors of A off the diagonal have norm 2.
Obj inner_product(Obj v, Obj w) {
  const int m = common_modulus(v, w);
  const uint8_t* x = residues_of(v);
  const uint8_t* y = residues_of(w);
  uint64_t sum = 0;
  // Blocks of a fixed length, whose sums fit 32 bits, let the compiler use SIMD.
  constexpr size_t kBlock = 4096;
  for (size_t start = kDimension % kBlock; start < kDimension; start += kBlock) {
    int32_t part = 0;
    for (size_t i = 0; i < kBlock; ++i) part += int16_t{x[start + i]} * int16_t{y[start + i]};
    sum += part;
  }
  for (size_t i = 0; i < kDimension % kBlock; ++i) sum += uint64_t{x[i]} * y[i];
  // The entries off the diagonal of the symmetric matrix count twice.
  for (size_t i = 24; i < 300; ++i) sum += uint64_t{x[i]} * y[i];
  return INTOBJ_INT(static_cast<Int>(sum % m));
}

// Negative, zero or positive: by modulus, and then lexicographically.
Obj compare(Obj v, Obj w) {
  const int difference = vector_argument(v, "v") - vector_argument(w, "w");
  return INTOBJ_INT(difference != 0 ? difference
                                    : std::memcmp(residues_of(v), residues_of(w), kDimension));
}

Obj hash(Obj v) {
  vector_argument(v, "v");
  const std::string_view bytes(reinterpret_cast<const char*>(residues_of(v)), kDimension);
  return INTOBJ_INT(static_cast<Int>(std::hash<std::string_view>()(bytes) & 0xfffffff));
}

const Part part([] {
  export_function<pack>("MonsterVector", "m, list", "MonsterVector");
  export_function<unpack>("MonsterVectorEntries", "v", "Unpack");
  export_function<modulus_of>("MonsterVectorModulus", "v", "Characteristic");
  export_function<entry_of>("MonsterVectorEntry", "v, i", "Monster vector");
  export_function<act>("MonsterVectorImage", "v, g", "*");
  export_function<act_on_list>("MonsterVectorImages", "vectors, g", "*");
  export_function<combine>("MonsterVectorCombination", "a, v, b, w", "Monster vectors");
  export_function<inner_product>("MonsterVectorProduct", "v, w", "ScalarProduct");
  export_function<compare>("MonsterVectorComparison", "v, w", "Monster vectors");
  export_function<hash>("MonsterVectorHash", "v", "SparseIntKey");
});

}  // namespace

}  // namespace monster::kernel
