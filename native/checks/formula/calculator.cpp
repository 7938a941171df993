#include "checks/formula/calculator.h"

#include <algorithm>
#include <type_traits>

#include "checks/formula/arithmetic.h"
#include "checks/formula/row_key.h"
#include "checks/numbers/dispatch.h"
#include "support/utf8.h"
#include "support/vectorised.h"

namespace h5schema {
namespace {

using Op = Formula::Op;
using Lane = Calculator::Lane;

template <class Number>
Word wordOf(Number number) {
  Word word{};
  if constexpr (std::is_floating_point_v<Number>) {
    word.real = static_cast<double>(number);
  } else {
    word.integer = static_cast<int64_t>(+number);
  }
  return word;
}

template <class Number>
void copyNumbers(const Number* numbers, size_t stride, size_t count, Lane& out) {
  vectorised([=, &out] {
    for (size_t row = 0; row < count; row++) {
      const Number number = numbers[row * stride];
      out.words[row] = wordOf(number);
      if constexpr (std::is_same_v<Number, uint64_t>) out.doubts[row] = number > INT64_MAX ? 1 : 0;
    }
  });
}

}  // namespace

Calculator::Calculator(const Formula& formula, const std::vector<TestPtr>& tests)
    : formula_(formula), tests_(tests), lanes_(formula.steps.size()) {
  for (size_t index = 0; index < lanes_.size(); index++) {
    const Step& step = formula.steps[index];
    if (step.op == Op::kConstant) lanes_[index].words.fill(step.numbers.at(0));
    if (step.op == Op::kUnknown) lanes_[index].doubts.fill(1);
  }
}

void Calculator::run(Column& rows, const uint64_t* positions) {
  count_ = rows.count();
  for (size_t index = 0; index < lanes_.size(); index++) {
    const Step& step = formula_.steps[index];
    Lane& out = lanes_[index];
    if (!step.values.empty()) {
      readRows(index, rows);
    } else if (step.op == Op::kPosition) {
      copyNumbers(positions, 1, count_, out);
    } else if (step.op == Op::kChoose) {
      choose(step, out);
    } else if (step.op == Op::kIndex || step.op == Op::kBisect) {
      lookUp(step, out);
    } else if (step.args.size() == 2) {
      calculate(step, out);
    } else if (step.args.size() == 1) {
      convert(step, out);
    }
  }
}

void Calculator::readRows(size_t index, Column& rows) {
  const Step& step = formula_.steps[index];
  Lane& out = lanes_[index];
  const RowValue& value = step.values.front();
  Column& column = columnAt(rows, value.path);
  const auto fill = [&](const auto& valueOf) {
    for (size_t row = 0; row < count_; row++)
      out.words[row] = wordOf(valueOf(row, row * value.count + value.inner));
  };
  if (step.op == Op::kInput) {
    withNumberType(column.type(), [&](auto zero) {
      copyNumbers(column.numbers<decltype(zero)>() + value.inner, value.count, count_, out);
    });
  } else if (step.op == Op::kTest) {
    tests_[index]->mark(column, marks_.reserve(column.count()));
    fill([&](size_t /*row*/, size_t at) { return marks_.data()[at]; });
  } else if (step.op == Op::kLength) {
    fill([texts = column.texts()](size_t /*row*/, size_t at) { return countCodePoints(texts[at]); });
  } else if (step.op == Op::kCompareTexts) {
    const RowValue& other = step.values.back();
    fill([&, texts = column.texts(), others = columnAt(rows, other.path).texts()](size_t row, size_t at) {
      return texts[at].compare(others[row * other.count + other.inner]);
    });
  } else {
    std::string key;
    auto found = step.places.end();
    for (size_t row = 0; row < count_; row++) {
      const std::string_view next = keyAt(column, row * value.count + value.inner);
      if (row == 0 || next != key) found = step.places.find(key.assign(next));
      out.doubts[row] = found == step.places.end() ? 1 : 0;
      if (found != step.places.end()) out.words[row] = step.numbers[found->second];
    }
  }
}

void Calculator::lookUp(const Step& step, Lane& out) {
  const std::vector<Word>& table = step.numbers;
  const auto size = static_cast<int64_t>(table.size());
  const auto bisect = [&](auto value, bool& /*doubt*/) {
    const auto isBefore = [](auto sought, Word entry) { return sought < numberIn<decltype(sought)>(entry); };
    return std::upper_bound(table.begin(), table.end(), value, isBefore) - table.begin();
  };
  if (step.op == Op::kIndex) {
    unary<int64_t>(step, out, [&](int64_t index, bool& doubt) {
      doubt = index >= size || index < -size;
      return doubt ? 0 : numberIn<int64_t>(table[index < 0 ? index + size : index]);
    });
  } else if (formula_.steps[step.args[0]].isFloat) {
    unary<double>(step, out, bisect);
  } else {
    unary<int64_t>(step, out, bisect);
  }
}

template <class Operand, class Operation>
void Calculator::unary(const Step& step, Lane& out, Operation operation) {
  const Lane& of = lanes_[step.args[0]];
  for (size_t row = 0; row < count_; row++) {
    bool doubt = false;
    out.words[row] = wordOf(operation(numberIn<Operand>(of.words[row]), doubt));
    out.doubts[row] = of.doubts[row] | static_cast<uint8_t>(doubt);
  }
}

template <class Operand, class Operation>
void Calculator::binary(const Step& step, Lane& out, Operation operation) {
  vectorised([&left = lanes_[step.args[0]], &right = lanes_[step.args[1]], &out, count = count_, operation] {
    for (size_t row = 0; row < count; row++) {
      bool doubt = false;
      out.words[row] =
          wordOf(operation(numberIn<Operand>(left.words[row]), numberIn<Operand>(right.words[row]), doubt));
      out.doubts[row] = left.doubts[row] | right.doubts[row] | static_cast<uint8_t>(doubt);
    }
  });
}

void Calculator::calculate(const Step& step, Lane& out) {
  const bool areFloats = formula_.steps[step.args[0]].isFloat;
  const auto apart = [&](auto onIntegers, auto onFloats) {
    areFloats ? binary<double>(step, out, onFloats) : binary<int64_t>(step, out, onIntegers);
  };
  const auto alike = [&](auto operation) { apart(operation, operation); };
  switch (step.op) {
    case Op::kAdd:
      return apart([](auto left, auto right, bool& doubt) { return python::add(left, right, doubt); },
                   [](double left, double right, bool& /*doubt*/) { return left + right; });
    case Op::kSubtract:
      return apart([](auto left, auto right, bool& doubt) { return python::subtract(left, right, doubt); },
                   [](double left, double right, bool& /*doubt*/) { return left - right; });
    case Op::kMultiply:
      return apart([](auto left, auto right, bool& doubt) { return python::multiply(left, right, doubt); },
                   [](double left, double right, bool& /*doubt*/) { return left * right; });
    case Op::kDivide:
      return binary<double>(step, out, [](double left, double right, bool& doubt) {
        doubt = right == 0;
        return left / right;
      });
    case Op::kFloorDivide:
      return alike(
          [](auto left, auto right, bool& doubt) { return python::floorDivide(left, right, doubt); });
    case Op::kRemainder:
      return alike([](auto left, auto right, bool& doubt) { return python::remainder(left, right, doubt); });
    case Op::kRound:
      return binary<double>(step, out, python::round);
    case Op::kLess:
      return alike([](auto left, auto right, bool& /*doubt*/) { return left < right; });
    case Op::kLessOrEqual:
      return alike([](auto left, auto right, bool& /*doubt*/) { return left <= right; });
    default:
      return alike([](auto left, auto right, bool& /*doubt*/) { return left == right; });
  }
}

void Calculator::convert(const Step& step, Lane& out) {
  const bool isFloat = formula_.steps[step.args[0]].isFloat;
  const auto apart = [&](auto onInteger, auto onFloat) {
    isFloat ? unary<double>(step, out, onFloat) : unary<int64_t>(step, out, onInteger);
  };
  switch (step.op) {
    case Op::kNegate:
      return apart([](int64_t value, bool& doubt) { return python::subtract(0, value, doubt); },
                   [](double value, bool& /*doubt*/) { return -value; });
    case Op::kAbs:
      return apart(
          [](int64_t value, bool& doubt) { return value < 0 ? python::subtract(0, value, doubt) : value; },
          [](double value, bool& /*doubt*/) { return std::fabs(value); });
    case Op::kToFloat:
      return unary<int64_t>(step, out,
                            [](int64_t value, bool& /*doubt*/) { return static_cast<double>(value); });
    case Op::kToExactFloat:
      return unary<int64_t>(step, out, python::toExactFloat);
    case Op::kToInteger:
      return unary<double>(step, out, python::toInteger);
    default:
      const auto isZero = [](auto value, bool& /*doubt*/) { return value == 0; };
      return apart(isZero, isZero);
  }
}

// Only the branch that is taken can put a row in doubt.
void Calculator::choose(const Step& step, Lane& out) {
  vectorised([&test = lanes_[step.args[0]], &yes = lanes_[step.args[1]], &no = lanes_[step.args[2]], &out,
              count = count_] {
    for (size_t row = 0; row < count; row++) {
      const bool holds = numberIn<int64_t>(test.words[row]) != 0;
      const auto ifYes = numberIn<int64_t>(yes.words[row]);
      const auto ifNo = numberIn<int64_t>(no.words[row]);
      const uint8_t doubtIfYes = yes.doubts[row];
      const uint8_t doubtIfNo = no.doubts[row];
      out.words[row] = wordOf(holds ? ifYes : ifNo);
      out.doubts[row] = test.doubts[row] | (holds ? doubtIfYes : doubtIfNo);
    }
  });
}

}  // namespace h5schema
