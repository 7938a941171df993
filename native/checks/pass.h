#pragma once

#include <atomic>
#include <cstdint>
#include <mutex>
#include <optional>
#include <string>
#include <vector>

#include "checks/program.h"
#include "support/block.h"

namespace h5schema {

// One run of a program over one dataset or attribute.
class Pass {
 public:
  Pass(const BoundProgram& program, const ScanFacts& facts);

  bool needsValues() const;
  // Whether unwritten elements must come one by one, not as a single fill value.
  bool needsEveryPlace() const;

  // Whether blocks should hold many neighbours, as rows do and thin chunks do not.
  bool wantsLongRuns() const;

  // Each thread brings a column of its own.
  Column makeColumn() const { return {*program_.type.memory, limits_}; }
  void take(const Block& block, Column& root, std::vector<Companion>* companions = nullptr);

  // Call it once all blocks have been taken. If it is true, they must all be taken again.
  bool startAnotherRound();

  std::vector<CheckResult> finish();

 private:
  struct Running {
    CollectorPtr collector;
    std::atomic<uint64_t> total{0};
    std::atomic<bool> hasStopped{false};
    std::optional<Unreadable> stopCause;
    // It wants no further round.
    bool isDone = false;
  };

  bool anyCollector(bool (Collector::*wants)() const) const;
  void takeTile(size_t check, const Block& block, size_t offset, Column& root,
                std::vector<Companion>* companions);

  const BoundProgram& program_;
  const Limits& limits_;
  uint64_t count_;
  std::vector<Running> running_;
  bool isFirstRound_ = true;
};

}  // namespace h5schema
