#pragma once

// Turns a predicate into the set of numbers that satisfy it, in the data's own type T.

#include <cmath>
#include <cstdlib>
#include <limits>
#include <optional>
#include <type_traits>
#include <vector>

#include "checks/numbers/dispatch.h"
#include "checks/numbers/float_format.h"
#include "checks/numbers/number_set.h"
#include "checks/query.h"

namespace h5schema {

// The nearest values of T at or below, and at or above, a number. They are one if T can spell the number.
template <class T>
struct Bracket {
  std::optional<T> below;
  std::optional<T> above;
};

template <class T>
Bracket<T> bracketInteger(const Number& number) {
  constexpr T kMin = std::numeric_limits<T>::min();
  constexpr T kMax = std::numeric_limits<T>::max();
  const uint64_t reach = number.isNegative ? 0 - static_cast<uint64_t>(kMin) : static_cast<uint64_t>(kMax);
  if (number.isHuge || number.whole > reach || (number.whole == reach && number.hasFraction)) {
    return number.isNegative ? Bracket<T>{std::nullopt, kMin} : Bracket<T>{kMax, std::nullopt};
  }
  const uint64_t further = number.whole + (number.hasFraction ? 1 : 0);
  if (number.isNegative) return {static_cast<T>(0 - further), static_cast<T>(0 - number.whole)};
  return {static_cast<T>(number.whole), static_cast<T>(further)};
}

// A finite number never rounds to infinity: `maximum: 1e39` must not let a float32 infinity pass.
template <class T>
Bracket<T> bracketFloat(const Number& number, const DataType& type) {
  constexpr T kInfinity = std::numeric_limits<T>::infinity();
  const std::optional<FloatFormat>& narrow = type.narrowFormat;
  const T largest = narrow ? static_cast<T>(largestOf(*narrow)) : std::numeric_limits<T>::max();
  const long double written = std::is_same_v<T, long double> ? number.asLongDouble() : number.value;
  const auto rounded = static_cast<T>(narrow ? roundTo(*narrow, written) : written);
  const bool isInfinity = number.text == "Infinity" || number.text == "-Infinity";
  if (isInfinity || std::fabs(rounded) <= largest) return {rounded, rounded};
  return number.isNegative ? Bracket<T>{-kInfinity, -largest} : Bracket<T>{largest, kInfinity};
}

template <class T>
Bracket<T> bracket(const Number& number, const DataType& type) {
  if (std::isnan(number.value)) return {};
  if constexpr (std::is_floating_point_v<T>) {
    return bracketFloat<T>(number, type);
  } else {
    return bracketInteger<T>(number);
  }
}

template <class T>
NumberSet<T> equalTo(const Constant& constant, const DataType& type) {
  for (const EnumMember& member : type.members) {
    const auto value = static_cast<T>(member.bits);
    if (constant.text == member.name) return NumberSet<T>::between(value, value);
  }
  if (!constant.number) return {};
  const auto [below, above] = bracket<T>(*constant.number, type);
  if (below && below == above) return NumberSet<T>::between(*below, *below);
  return {{}, std::isnan(constant.number->value)};
}

template <class T>
NumberSet<T> atLeast(const Number& number, const DataType& type) {
  const std::optional<T> low = bracket<T>(number, type).above;
  return low ? NumberSet<T>::between(*low, NumberSet<T>::kHighest) : NumberSet<T>{};
}

template <class T>
NumberSet<T> atMost(const Number& number, const DataType& type) {
  const std::optional<T> high = bracket<T>(number, type).below;
  return high ? NumberSet<T>::between(NumberSet<T>::kLowest, *high) : NumberSet<T>{};
}

// `predicate` must hold no kMultipleOf and no kDtype.
// An entry of a vocabulary is the name of an enum's member, and the number that it spells, if it spells one.
inline Constant constantSpelt(std::string_view entry) {
  Constant constant;
  const std::string& text = constant.text.emplace(entry);
  char* end = nullptr;
  const double number = std::strtod(text.c_str(), &end);
  if (*end == '\0' && text.find_first_not_of("-.0123456789") == std::string::npos)
    constant.number = Number(number, text);
  return constant;
}

template <class T>
NumberSet<T> reduce(const Predicate& predicate, const DataType& type) {
  using Op = Predicate::Op;
  std::vector<NumberSet<T>> operands;
  if (predicate.isCombinator()) {
    for (const Predicate& operand : predicate.of) operands.push_back(reduce<T>(operand, type));
    return NumberSet<T>::combine(operands, [&](size_t passed) { return predicate.holdsWith(passed); });
  }
  switch (predicate.op) {
    case Op::kIn:
      for (const Constant& value : predicate.values) operands.push_back(equalTo<T>(value, type));
      return NumberSet<T>::combine(operands, [](size_t passed) { return passed > 0; });
    case Op::kListed:
      predicate.vocabulary->forEach(
          [&](std::string_view entry) { operands.push_back(equalTo<T>(constantSpelt(entry), type)); });
      return NumberSet<T>::combine(operands, [](size_t passed) { return passed > 0; });
    case Op::kMinimum:
      return atLeast<T>(predicate.number, type);
    case Op::kMaximum:
      return atMost<T>(predicate.number, type);
    case Op::kExclusiveMinimum:
      return atMost<T>(predicate.number, type).others();
    case Op::kExclusiveMaximum:
      return atLeast<T>(predicate.number, type).others();
    case Op::kFinite:
      return NumberSet<T>::between(std::numeric_limits<T>::lowest(), std::numeric_limits<T>::max());
    default:
      return {};
  }
}

}  // namespace h5schema
