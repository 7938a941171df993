#include <algorithm>
#include <atomic>
#include <string>
#include <unordered_map>
#include <utility>

#include "checks/collectors/collector.h"
#include "checks/formula/formula.h"
#include "checks/formula/row_key.h"
#include "support/utf8.h"

namespace h5schema {
namespace {

// The distinct keys of one value of the rows, each with the first row that has it. Too many are one failure.
class DistinctCollector final : public Collector {
 public:
  explicit DistinctCollector(const Check& check)
      : value_(check.formula->steps.at(0).values.at(0)), most_(check.maxDistinct) {}

  void take(const Tile& tile) override {
    constexpr size_t kMostBytes = size_t{16} << 20U;
    if (hasTooMany_) return;
    Column& column = columnAt(tile.root, value_.path);
    std::unordered_map<std::string_view, size_t> firstRows;
    std::string_view last;
    for (size_t row = 0; row < tile.root.count(); row++) {
      const std::string_view key = keyAt(column, row * value_.count + value_.inner);
      if (row == 0 || key != last) firstRows.try_emplace(last = key, row);
    }
    const std::lock_guard lock(mutex_);
    for (const auto& [key, row] : firstRows) {
      const uint64_t position = tile.block.position(tile.offset + row);
      const auto [entry, isNew] = firstPositions_.try_emplace(std::string(key), position);
      entry->second = std::min(entry->second, position);
      if (isNew) bytes_ += key.size();
    }
    hasTooMany_ = firstPositions_.size() > most_ || bytes_ > kMostBytes;
  }

  CheckResult finish() override {
    result_.failures = hasTooMany_ ? 1 : 0;
    if (hasTooMany_) firstPositions_.clear();
    for (const auto& [key, position] : firstPositions_)
      result_.texts.push_back({latin1ToUtf8(key), {position, 0}, 1});
    std::sort(result_.texts.begin(), result_.texts.end(),
              [](const ReferenceUse& left, const ReferenceUse& right) { return left.first < right.first; });
    return std::move(result_);
  }

 private:
  const RowValue& value_;
  size_t most_;
  std::unordered_map<std::string, uint64_t> firstPositions_;
  size_t bytes_ = 0;
  std::atomic<bool> hasTooMany_{false};
};

}  // namespace

CollectorFactory collectDistinct(const Check& check) {
  return [&check](const ScanFacts& /*facts*/) { return std::make_unique<DistinctCollector>(check); };
}

}  // namespace h5schema
