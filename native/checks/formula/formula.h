#pragma once

#include <cstdint>
#include <string>
#include <unordered_map>
#include <vector>

#include "checks/query.h"

namespace h5schema {

// A number of either kind. The step that holds it tells which.
union Word {
  int64_t integer;
  double real;
};

// Values in one row of a table: a field, and a place among the `count` values that its arrays hold.
struct RowValue {
  std::vector<std::string> path;
  size_t inner = 0;
  size_t count = 1;
};

// A computation on each row of a table. lib/hdf5/formula.ts documents each part.
struct Formula {
  enum class Op : uint8_t {
    kConstant,
    kUnknown,
    kPosition,
    kInput,
    kTest,
    kLength,
    kCompareTexts,
    kLookUp,
    kIndex,
    kBisect,
    kAdd,
    kSubtract,
    kMultiply,
    kDivide,
    kFloorDivide,
    kRemainder,
    kNegate,
    kAbs,
    kRound,
    kToFloat,
    kToExactFloat,
    kToInteger,
    kLess,
    kLessOrEqual,
    kEqual,
    kIsZero,
    kChoose,
  };
  enum class Fold : uint8_t { kAll, kSum, kMin, kMax };

  struct Step {
    Op op = Op::kUnknown;
    bool isFloat = false;
    // Earlier steps.
    std::vector<size_t> args;
    std::vector<RowValue> values;
    std::vector<Word> numbers;
    std::unordered_map<std::string, size_t> places;
    Predicate test;
  };

  std::vector<Step> steps;
  Fold fold = Fold::kAll;
  size_t result = 0;
  size_t filter = 0;
};

}  // namespace h5schema
