#include "checks/bind_test.h"

#include <algorithm>
#include <functional>
#include <utility>
#include <vector>

#include "checks/dtype_match.h"
#include "checks/numbers/number_tests.h"
#include "checks/string_tests.h"
#include "support/vectorised.h"

namespace h5schema {
namespace {

using Op = Predicate::Op;

TestPtr neverPasses() {
  return makeTest([](Column& column, uint8_t* pass) {
    column.expectComparable();
    std::fill_n(pass, column.count(), 0);
  });
}

// The marks of all operands are folded into one by `fold`, starting from `start`, and then read by `holds`.
template <class Fold, class Holds>
TestPtr folded(std::vector<TestPtr> operands, uint8_t start, Fold fold, Holds holds) {
  return makeTest([=, operands = std::move(operands)](Column& column, uint8_t* pass) {
    const size_t count = column.count();
    Buffer buffer;
    uint8_t* marks = buffer.reserve(count);
    std::fill_n(pass, count, start);
    for (const TestPtr& operand : operands) {
      operand->mark(column, marks);
      vectorised([=] {
        for (size_t row = 0; row < count; row++)
          pass[row] = static_cast<uint8_t>(fold(pass[row], marks[row]));
      });
    }
    vectorised([=] {
      for (size_t row = 0; row < count; row++) pass[row] = holds(pass[row]) ? 1 : 0;
    });
  });
}

TestPtr combine(Op combinator, std::vector<TestPtr> operands) {
  const auto isOne = [](uint8_t passed) { return passed == 1; };
  const auto isZero = [](uint8_t passed) { return passed == 0; };
  const auto countToTwo = [](uint8_t passed, uint8_t mark) { return std::min<uint8_t>(passed + mark, 2); };
  if (combinator == Op::kAll) return folded(std::move(operands), 1, std::bit_and<>(), isOne);
  if (combinator == Op::kAny) return folded(std::move(operands), 0, std::bit_or<>(), isOne);
  if (combinator == Op::kOne) return folded(std::move(operands), 0, countToTwo, isOne);
  return folded(std::move(operands), 0, std::bit_or<>(), isZero);
}

TestPtr bindCombinator(const Predicate& combinator, const DataType& type) {
  std::vector<TestPtr> operands;
  operands.reserve(combinator.of.size());
  for (const Predicate& operand : combinator.of) operands.push_back(bindTest(operand, type));
  if (operands.size() == 1 && combinator.op != Op::kNone) return std::move(operands.front());
  return combine(combinator.op, std::move(operands));
}

// With `needsValue`, an optional field that is missing fails.
TestPtr bindField(size_t index, const Predicate& predicate, const DataType& compound,
                  bool needsValue = false) {
  TestPtr test = bindTest(predicate, compound.fields[index].type->innermost());
  const bool mayBeEmpty = !needsValue || !compound.fields[index].type->isOptional;
  return makeTest([index, mayBeEmpty, test = std::move(test)](Column& column, uint8_t* pass) {
    if (!column.field(index).type().base) return test->mark(column.field(index), pass);
    Column& values = column.field(index).innermost();
    std::vector<uint8_t> marks(values.count());
    test->mark(values, marks.data());
    for (size_t row = 0; row < column.count(); row++) {
      const uint8_t* begin = marks.data() + values.firstRowOf(column, row);
      const uint8_t* end = marks.data() + values.firstRowOf(column, row + 1);
      pass[row] = std::find(begin, end, 0) == end && (mayBeEmpty || begin != end) ? 1 : 0;
    }
  });
}

TestPtr bindBothParts(const Predicate& predicate, const DataType& complex) {
  std::vector<TestPtr> parts;
  for (size_t index = 0; index < complex.fields.size(); index++)
    parts.push_back(bindField(index, predicate, complex));
  return combine(Op::kAll, std::move(parts));
}

}  // namespace

TestPtr bindTest(const Predicate& predicate, const DataType& type) {
  if (type.isNumber() && reducesToSet(predicate)) return bindSetTest(predicate, type);
  if (predicate.op == Op::kAny && predicate.of.empty()) return neverPasses();
  if (predicate.isCombinator()) return bindCombinator(predicate, type);

  TestPtr test;
  if (predicate.op == Op::kDtype) {
    if (const auto lengths = matchDtype(predicate.dtype, type, {})) test = bindTest(*lengths, type);
  } else if (predicate.op == Op::kField || predicate.op == Op::kFilledField) {
    if (const auto index = type.findField(predicate.field))
      test = bindField(*index, predicate.of[0], type, predicate.op == Op::kFilledField);
  } else if (type.isNumber()) {
    test = bindMultipleTest(predicate.number, type);
  } else if (type.kind == Kind::kString) {
    test = bindStringTest(predicate, type);
  } else if (type.kind == Kind::kComplex && predicate.op == Op::kFinite) {
    test = bindBothParts(predicate, type);
  }
  return test ? std::move(test) : neverPasses();
}

}  // namespace h5schema
