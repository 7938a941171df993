#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "checks/column.h"
#include "checks/formula/formula.h"
#include "checks/test.h"

namespace h5schema {

// Works a formula out, a step at a time on a batch of rows. Each thread has its own.
class Calculator {
 public:
  static constexpr size_t kBatch = 512;

  // What one step has given for the batch. A row in doubt has no value here, and is left to the interpreter.
  struct Lane {
    std::array<Word, kBatch> words{};
    std::array<uint8_t, kBatch> doubts{};
  };

  // `tests` has an entry for each step, which is null unless the step is a test.
  Calculator(const Formula& formula, const std::vector<TestPtr>& tests);

  // `rows` are at most a batch, and `positions` are theirs in the whole.
  void run(Column& rows, const uint64_t* positions);

  const Lane& lane(size_t step) const { return lanes_[step]; }

 private:
  using Step = Formula::Step;

  void readRows(size_t index, Column& rows);
  void lookUp(const Step& step, Lane& out);
  void calculate(const Step& step, Lane& out);
  void convert(const Step& step, Lane& out);
  void choose(const Step& step, Lane& out);
  template <class Operand, class Operation>
  void unary(const Step& step, Lane& out, Operation operation);
  template <class Operand, class Operation>
  void binary(const Step& step, Lane& out, Operation operation);

  const Formula& formula_;
  const std::vector<TestPtr>& tests_;
  std::vector<Lane> lanes_;
  size_t count_ = 0;
  Buffer marks_;
};

template <class Number>
Number numberIn(Word word) {
  return load<Number>(reinterpret_cast<const uint8_t*>(&word));
}

}  // namespace h5schema
