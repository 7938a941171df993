#pragma once

#include <algorithm>
#include <cstddef>
#include <functional>
#include <memory>
#include <mutex>
#include <stdexcept>
#include <vector>

#include "checks/column.h"
#include "checks/operands.h"
#include "checks/query.h"
#include "checks/result.h"
#include "support/block.h"

namespace h5schema {

// A part of a block that fits the CPU's cache.
struct Tile {
  const Block& block;
  // Where the tile begins in the block.
  size_t offset;
  Column& root;
  // The values that one check is about.
  Column& values;
  // Their columns hold the same places as `root`.
  std::vector<Companion>* companions = nullptr;
  // 0 for each row of `values` that is missing, and 1 for the others. Null if none is missing.
  const uint8_t* present = nullptr;

  bool has(size_t row) const { return present == nullptr || present[row] != 0; }

  // The first row of `values` that belongs to an element, which may be one past the last.
  size_t firstRowOf(size_t element) const { return values.firstRowOf(root, element); }

  // Calls visit(first element, its position, length) for each stretch of neighbours in the dataset.
  template <class Visit>
  void forEachStretch(const Visit& visit) const {
    for (size_t element = 0; element < root.count();) {
      const size_t length = std::min(root.count() - element, block.runLengthFrom(offset + element));
      visit(element, block.position(offset + element), length);
      element += length;
    }
  }

  Place placeOf(size_t row) const {
    const size_t element = values.rootRow(row);
    return {block.position(offset + element), row - firstRowOf(element)};
  }

  // How many values of the dataset this many rows stand for.
  uint64_t weigh(size_t rows) const { return saturatingProduct(rows, block.copies()); }
};

// The state of one check during one scan. Tiles come in any order and from several threads, and the result
// must not depend on that.
class Collector {
 public:
  virtual ~Collector() = default;
  virtual void take(const Tile& tile) = 0;
  virtual bool needsValues() const { return true; }
  // Whether unwritten elements must come one by one, not as a single fill value.
  virtual bool needsEveryPlace() const { return false; }
  // Whether it is slow on blocks in which few elements are neighbours.
  virtual bool wantsLongRuns() const { return false; }
  // Called when all tiles have come. True asks for them all once more.
  virtual bool startAnotherRound() { return false; }
  virtual CheckResult finish() { return std::move(result_); }

 protected:
  std::mutex mutex_;
  CheckResult result_;
};

struct ScanFacts {
  const Shape& shape;
  const Limits& limits;
  unsigned threads = 1;
  const Operands* operands = nullptr;

  Operand operandOf(const Check& check) const {
    if (!check.hasOperand()) return {};
    if (operands == nullptr) throw std::logic_error("a check was started without its operand");
    return operands->at(&check);
  }
};

using CollectorPtr = std::unique_ptr<Collector>;

// A check made ready for one type. It may refer to the Check and the type that it was made from.
using CollectorFactory = std::function<CollectorPtr(const ScanFacts&)>;

CollectorFactory collectEvery(const Predicate& test, const std::vector<Predicate>& probes,
                              const DataType& type);
CollectorFactory collectEquals(const Constant& value);
CollectorFactory collectSorted(const Check& check);
CollectorFactory collectComparisons(const Check& check);
CollectorFactory collectUnique(const DataType& type);
CollectorFactory collectUniqueWithin(const Check& check, const DataType& type);
CollectorFactory collectReferences();
CollectorFactory collectTexts();
CollectorFactory collectSummary(const Check& check);
CollectorFactory collectFormula(const Formula& formula, const DataType& rows);
CollectorFactory collectDistinct(const Check& check);
CollectorFactory collectExtremes();
CollectorFactory collectSum(const DataType& type);

[[noreturn]] inline void refuseTable(const std::string& keyword, const Limits& limits) {
  refuseSize("the memory that " + keyword + " needs", limits.maxTableBytes, "--max-table-bytes");
}

}  // namespace h5schema
