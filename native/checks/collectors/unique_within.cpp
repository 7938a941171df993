// Integers that must not repeat within a run. A run that lies in one stretch is checked where it is read. The
// others are put together first, so only those at the ends of the stretches in hand take memory.

#include <algorithm>
#include <cstdint>
#include <map>
#include <memory>
#include <type_traits>
#include <utility>
#include <vector>

#include "checks/collectors/collector.h"
#include "checks/numbers/dispatch.h"
#include "support/vectorised.h"

namespace h5schema {
namespace {

constexpr uint64_t kMostMarks = uint64_t{1} << 26;

template <class T>
bool isStrictlyMonotonic(const T* values, size_t count) {
  return vectorised([=] {
    size_t rises = 0;
    size_t falls = 0;
    for (size_t row = 1; row < count; row++) {
      rises += values[row - 1] < values[row] ? 1 : 0;
      falls += values[row - 1] > values[row] ? 1 : 0;
    }
    return std::max(rises, falls) + 1 == count;
  });
}

// Whether the values are small and all differ. `marks` has a bit for each, and is left clear.
template <class T>
bool areSmallAndDistinct(const T* values, size_t count, std::vector<uint64_t>& marks) {
  const auto at = [values](size_t row) {
    return uint64_t{static_cast<std::make_unsigned_t<T>>(values[row])};
  };
  uint64_t bound = 0;
  for (size_t row = 0; row < count; row++) bound |= at(row);
  if (bound >= kMostMarks) return false;
  marks.resize(std::max<size_t>(marks.size(), bound / 64 + 1));
  uint64_t twice = 0;
  for (size_t row = 0; row < count; row++) {
    const uint64_t bit = uint64_t{1} << (at(row) % 64);
    twice |= marks[at(row) / 64] & bit;
    marks[at(row) / 64] |= bit;
  }
  for (size_t row = 0; row < count; row++) marks[at(row) / 64] = 0;
  return twice == 0;
}

template <class T>
class UniqueWithinCollector final : public Collector {
 public:
  UniqueWithinCollector(const Check& check, const ScanFacts& facts)
      : runs_(facts.operandOf(check).runs), count_(elementCount(facts.shape)), limits_(facts.limits) {}

  bool needsEveryPlace() const override { return true; }
  bool wantsLongRuns() const override { return true; }

  void take(const Tile& tile) override {
    tile.forEachStretch([&](size_t element, uint64_t start, size_t length) {
      runs_->split(start, start + length, [&](uint64_t number, uint64_t from, uint64_t to) {
        const size_t row = element + (from - start);
        const Piece piece{from, static_cast<size_t>(to - from), tile.values.numbers<T>() + row,
                          tile.present == nullptr ? nullptr : tile.present + row};
        const uint64_t first = runs_->startOf(number);
        const uint64_t size = std::min(runs_->startOf(number + 1), count_) - first;
        if (piece.size == size) return checkRun(piece);
        gather(piece, first, size);
      });
    });
  }

 private:
  struct Piece {
    uint64_t position;
    size_t size;
    const T* values;
    const uint8_t* present;
  };

  struct Gathered {
    std::vector<T> values;
    std::vector<uint8_t> present;
    size_t filled = 0;
  };

  static constexpr uint64_t kBytesPerValue = sizeof(T) + 1 + sizeof(size_t);

  void gather(const Piece& piece, uint64_t first, uint64_t size) {
    std::unique_lock lock(mutex_);
    Gathered& run = gathered_[first];
    if (run.values.empty()) {
      held_ = saturatingSum(held_, size);
      if (held_ > limits_.maxTableBytes / kBytesPerValue) refuseTable("uniqueItems", limits_);
      run.values.resize(size);
      run.present.resize(size, 1);
    }
    const size_t offset = piece.position - first;
    std::copy_n(piece.values, piece.size, run.values.data() + offset);
    if (piece.present != nullptr) std::copy_n(piece.present, piece.size, run.present.data() + offset);
    run.filled += piece.size;
    if (run.filled < size) return;
    const Gathered whole = std::move(gathered_.extract(first).mapped());
    held_ -= size;
    lock.unlock();
    checkRun({first, whole.filled, whole.values.data(), whole.present.data()});
  }

  void checkRun(const Piece& run) {
    thread_local std::vector<uint64_t> marks;
    if (run.size < 2 || isStrictlyMonotonic(run.values, run.size)) return;
    if (!areSmallAndDistinct(run.values, run.size, marks)) findRepeats(run);
  }

  void findRepeats(const Piece& run) {
    std::vector<size_t> rows;
    for (size_t row = 0; row < run.size; row++) {
      if (run.present == nullptr || run.present[row] != 0) rows.push_back(row);
    }
    std::stable_sort(rows.begin(), rows.end(),
                     [&](size_t a, size_t b) { return run.values[a] < run.values[b]; });
    size_t repeats = 0;
    size_t first = run.size;
    for (size_t rank = 1; rank < rows.size(); rank++) {
      if (run.values[rows[rank]] != run.values[rows[rank - 1]]) continue;
      repeats++;
      first = std::min(first, rows[rank]);
    }
    if (repeats == 0) return;
    const std::lock_guard lock(mutex_);
    result_.addFailures(repeats, {run.position + first, 0}, [&](Failure& failure) {
      failure.previous = failure.value = numberValue(run.values[first]);
    });
  }

  std::shared_ptr<const Runs> runs_;
  uint64_t count_;
  const Limits& limits_;
  // By the position at which they begin.
  std::map<uint64_t, Gathered> gathered_;
  uint64_t held_ = 0;
};

}  // namespace

CollectorFactory collectUniqueWithin(const Check& check, const DataType& type) {
  return [&check, &type](const ScanFacts& facts) {
    return withNumberType(type, [&](auto zero) -> CollectorPtr {
      if constexpr (std::is_integral_v<decltype(zero)>) {
        return std::make_unique<UniqueWithinCollector<decltype(zero)>>(check, facts);
      } else {
        throw std::logic_error("only integers are unique within runs");
      }
    });
  };
}

}  // namespace h5schema
