#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>
#include <utility>

#include "checks/bind_test.h"
#include "checks/collectors/collector.h"
#include "checks/formula/arithmetic.h"
#include "checks/formula/calculator.h"
#include "checks/program.h"

namespace h5schema {
namespace {

using Fold = Formula::Fold;

// The sum, the least or the greatest of some numbers.
template <class Number>
struct Total {
  std::optional<Number> value;
  bool isInDoubt = false;

  void include(Fold fold, Number number) {
    bool doubt = std::isnan(static_cast<double>(number));
    if (fold != Fold::kSum) {
      value = fold == Fold::kMin ? std::min(value.value_or(number), number)
                                 : std::max(value.value_or(number), number);
    } else if constexpr (std::is_integral_v<Number>) {
      value = python::add(value.value_or(0), number, doubt);
    }
    isInDoubt = isInDoubt || doubt;
  }
};

// A failure is a row in doubt or, under kAll, one that is false.
template <class Number>
class FormulaCollector final : public Collector {
 public:
  FormulaCollector(const Formula& formula, const std::vector<TestPtr>& tests)
      : formula_(formula),
        tests_(tests),
        usesPositions_(std::any_of(formula.steps.begin(), formula.steps.end(), [](const Formula::Step& step) {
          return step.op == Formula::Op::kPosition;
        })) {}

  bool needsEveryPlace() const override { return usesPositions_; }

  void take(const Tile& tile) override {
    auto worker = borrowWorker(tile.root);
    std::array<uint64_t, Calculator::kBatch> positions{};
    for (size_t first = 0; first < tile.root.count(); first += Calculator::kBatch) {
      const size_t count = std::min(Calculator::kBatch, tile.root.count() - first);
      for (size_t row = 0; usesPositions_ && row < count; row++)
        positions[row] = tile.block.position(tile.offset + first + row);
      worker->rows.assign(tile.root.bytesAt(first), count, tile.root.stride());
      worker->calculator.run(worker->rows, positions.data());
      tally(tile, first, count, worker->calculator);
    }
    const std::lock_guard lock(mutex_);
    idle_.push_back(std::move(worker));
  }

  CheckResult finish() override {
    if (total_.isInDoubt) result_.addFailures(1, {}, [](Failure& /*failure*/) {});
    if constexpr (std::is_integral_v<Number>) {
      if (total_.value) result_.reduction.emplace().sum = std::to_string(*total_.value);
    } else {
      if (total_.value) result_.reduction.emplace().sum = spellDouble(*total_.value);
    }
    return std::move(result_);
  }

 private:
  struct Worker {
    Calculator calculator;
    Column rows;
  };

  std::unique_ptr<Worker> borrowWorker(const Column& like) {
    const std::lock_guard lock(mutex_);
    if (idle_.empty())
      return std::make_unique<Worker>(Worker{{formula_, tests_}, {like.type(), like.limits()}});
    auto worker = std::move(idle_.back());
    idle_.pop_back();
    return worker;
  }

  void tally(const Tile& tile, size_t first, size_t count, const Calculator& calculator) {
    const Calculator::Lane& filter = calculator.lane(formula_.filter);
    const Calculator::Lane& result = calculator.lane(formula_.result);
    const bool isTest = formula_.fold == Fold::kAll;
    Total<Number> total;
    size_t failed = 0;
    size_t firstFailed = 0;
    for (size_t row = count; row-- > 0;) {
      const bool isKept = numberIn<int64_t>(filter.words[row]) != 0;
      const auto number = numberIn<Number>(result.words[row]);
      if (filter.doubts[row] != 0 || (isKept && (result.doubts[row] != 0 || (isTest && number == 0)))) {
        failed++;
        firstFailed = row;
      } else if (isKept && !isTest) {
        total.include(formula_.fold, number);
      }
    }
    if (failed == 0 && isTest) return;
    const std::lock_guard lock(mutex_);
    if (failed > 0)
      result_.addFailures(tile.weigh(failed), tile.placeOf(first + firstFailed), [](Failure& /*failure*/) {});
    if (total.value)
      total_.include(formula_.fold, weighed(*total.value, tile.block.copies(), total.isInDoubt));
    total_.isInDoubt = total_.isInDoubt || total.isInDoubt;
  }

  Number weighed(Number number, uint64_t copies, bool& doubt) const {
    if constexpr (std::is_integral_v<Number>) {
      if (formula_.fold == Fold::kSum && copies > 1 && !doubt)
        return python::multiply(number, static_cast<int64_t>(std::min<uint64_t>(copies, INT64_MAX)), doubt);
    }
    return number;
  }

  const Formula& formula_;
  const std::vector<TestPtr>& tests_;
  bool usesPositions_;
  std::vector<std::unique_ptr<Worker>> idle_;
  Total<Number> total_;
};

}  // namespace

CollectorFactory collectFormula(const Formula& formula, const DataType& rows) {
  auto tests = std::make_shared<std::vector<TestPtr>>();
  for (const Formula::Step& step : formula.steps) {
    const DataType* values =
        step.op == Formula::Op::kTest ? typeAtPath(rows, step.values.at(0).path) : nullptr;
    tests->push_back(values == nullptr ? nullptr : bindTest(step.test, values->innermost()));
  }
  return [&formula, tests](const ScanFacts& /*facts*/) -> CollectorPtr {
    if (formula.steps.at(formula.result).isFloat)
      return std::make_unique<FormulaCollector<double>>(formula, *tests);
    return std::make_unique<FormulaCollector<int64_t>>(formula, *tests);
  };
}

}  // namespace h5schema
