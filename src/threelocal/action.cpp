#include "threelocal/action.hpp"

#include <memory>

#include "runtime/error.hpp"
#include "runtime/isa.hpp"

namespace monster::threelocal {
namespace {

std::unique_ptr<Workspace> workspace_with(const Vector& v) {
  std::unique_ptr<Workspace> space(new Workspace);  // make_unique would spend time on zeroing it
  space->vector = v;
  return space;
}

void run(Workspace& space, const AlternatingWord& word) {
  const auto& action = kernels<ActionKernels>();
  for (size_t i = 0; i < word.factors.size(); ++i) {
    poll_interrupt();
    if (i > 0) action.extra(space, *word.extra);
    if (word.factors[i] != nullptr) action.normalizer(space, *word.factors[i]);
  }
}

}  // namespace

void apply(Vector& v, const AlternatingWord& word) {
  const auto space = workspace_with(v);
  run(*space, word);
  v = space->vector;
}

std::optional<size_t> period(const Vector& v, const AlternatingWord& word, size_t limit) {
  const auto space = workspace_with(v);
  for (size_t length = 1; length <= limit; ++length) {
    run(*space, word);
    if (space->vector == v) return length;
  }
  return std::nullopt;
}

}  // namespace monster::threelocal
