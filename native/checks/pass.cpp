#include "checks/pass.h"

#include <algorithm>

namespace h5schema {
namespace {

// All checks see one tile before the next, while it is still in the CPU's cache.
constexpr size_t kTileBytes = size_t{64} * 1024;

class BadOffsets final : public Collector {
 public:
  explicit BadOffsets(const std::string& problem) {
    result_.failures = 1;
    result_.badOffsets = problem;
  }
  void take(const Tile& /*tile*/) override {}
  bool needsValues() const override { return false; }
};

}  // namespace

Pass::Pass(const BoundProgram& program, const ScanFacts& facts)
    : program_(program),
      limits_(facts.limits),
      count_(elementCount(facts.shape)),
      running_(program.checks.size()) {
  for (size_t check = 0; check < running_.size(); check++) {
    const BoundCheck& bound = program.checks[check];
    const Operand operand = facts.operandOf(*bound.check);
    const bool hasBadOffsets = operand.runs && !operand.runs->problem.empty();
    running_[check].collector =
        hasBadOffsets ? std::make_unique<BadOffsets>(operand.runs->problem) : bound.start(facts);
  }
}

bool Pass::anyCollector(bool (Collector::*wants)() const) const {
  return std::any_of(running_.begin(), running_.end(), [&](const Running& running) {
    return !running.isDone && (*running.collector.*wants)();
  });
}

bool Pass::needsValues() const { return count_ > 0 && anyCollector(&Collector::needsValues); }
bool Pass::needsEveryPlace() const { return anyCollector(&Collector::needsEveryPlace); }
bool Pass::wantsLongRuns() const { return anyCollector(&Collector::wantsLongRuns); }

void Pass::take(const Block& block, Column& root, std::vector<Companion>* companions) {
  const size_t size = root.type().size;
  const size_t rows = std::max<size_t>(1, kTileBytes / size);
  for (size_t offset = 0; offset < block.count(); offset += rows) {
    root.assign(block.data() + offset * size, std::min(rows, block.count() - offset), size);
    for (size_t index = 0; companions != nullptr && index < companions->size(); index++) {
      auto& [column, data] = (*companions)[index];
      column.assign(data + offset * column.type().size, root.count(), column.type().size);
    }
    for (size_t check = 0; check < running_.size(); check++) takeTile(check, block, offset, root, companions);
  }
}

void Pass::takeTile(size_t check, const Block& block, size_t offset, Column& root,
                    std::vector<Companion>* companions) {
  const BoundCheck& bound = program_.checks[check];
  Running& running = running_[check];
  if (running.hasStopped || running.isDone) return;
  try {
    Column* values = &root;
    for (const size_t field : bound.path) values = &values->innermost().field(field);
    Tile tile{block, offset, root, bound.isWhole ? *values : values->innermost(), companions};
    Buffer marks;
    if (bound.isPresent && !bound.isPresent->allPass(tile.values)) {
      bound.isPresent->mark(tile.values, marks.reserve(tile.values.count()));
      tile.present = marks.data();
    }
    if (bound.hasInner && isFirstRound_) running.total += tile.weigh(tile.values.count());
    running.collector->take(tile);
  } catch (const Unreadable& error) {
    if (!running.hasStopped.exchange(true)) running.stopCause = error;
  }
}

bool Pass::startAnotherRound() {
  isFirstRound_ = false;
  bool isWanted = false;
  for (Running& running : running_) {
    if (running.hasStopped || running.isDone) continue;
    try {
      running.isDone = !running.collector->startAnotherRound();
      isWanted = isWanted || !running.isDone;
    } catch (const Unreadable& error) {
      running.hasStopped = true;
      running.stopCause = error;
    }
  }
  return isWanted;
}

std::vector<CheckResult> Pass::finish() {
  std::vector<CheckResult> results(running_.size());
  for (size_t check = 0; check < running_.size(); check++) {
    Running& running = running_[check];
    CheckResult& result = results[check];
    try {
      if (running.stopCause) throw Unreadable(*running.stopCause);
      result = running.collector->finish();
    } catch (const Unreadable& error) {
      result.unreadable = error;
    }
    result.type = program_.checks[check].valueType;
    result.total = program_.checks[check].hasInner ? running.total.load() : count_;
    result.hasInner = program_.checks[check].hasInner && !program_.type.memory->isOptional;
  }
  return results;
}

}  // namespace h5schema
