// The least and the greatest value. A NaN makes both NaN.

#include <algorithm>
#include <cmath>
#include <limits>
#include <type_traits>
#include <utility>

#include "checks/collectors/collector.h"
#include "checks/collectors/present_values.h"
#include "checks/numbers/bits.h"
#include "checks/numbers/dispatch.h"

namespace h5schema {
namespace {

template <class T, class Rank>
auto rankRange(const T* values, size_t count, Rank rank) {
  return vectorised([=, first = rank(values[0])] {
    auto min = first;
    auto max = first;
    for (size_t row = 0; row < count; row++) {
      const auto value = rank(values[row]);
      min = value < min ? value : min;
      max = value > max ? value : max;
    }
    return std::pair(min, max);
  });
}

// Turns the bits of floats into integers of the same order, and back. NaNs lie beyond the infinities.
template <class Bits>
Bits flipNegative(Bits bits) {
  return bits ^ (bits < 0 ? std::numeric_limits<Bits>::max() : 0);
}

// If there is a NaN, one of the two is NaN.
template <class T>
std::pair<T, T> extremesOf(const T* values, size_t count) {
  if constexpr (std::is_integral_v<T>) {
    return rankRange(values, count, [](T value) { return value; });
  } else if constexpr (std::is_same_v<T, long double>) {
    const T* nan = std::find_if(values, values + count, [](T value) { return std::isnan(value); });
    return nan != values + count ? std::pair(*nan, *nan)
                                 : rankRange(values, count, [](T value) { return value; });
  } else {
    // Compilers vectorise the least of integers, but not that of floats.
    const auto [min, max] =
        rankRange(values, count, [](T value) { return flipNegative(withBitsOf<BitsOf<T>>(value)); });
    return {withBitsOf<T>(flipNegative(min)), withBitsOf<T>(flipNegative(max))};
  }
}

bool isDouble(const Value& value) {
  const auto* real = std::get_if<long double>(&value);
  if (real == nullptr || !std::isfinite(*real)) return true;
  return std::fabs(*real) <= std::numeric_limits<double>::max() && static_cast<double>(*real) == *real;
}

class ExtremesCollector final : public Collector {
 public:
  void take(const Tile& tile) override {
    size_t first = 0;
    while (first < tile.values.count() && !tile.has(first)) first++;
    if (first == tile.values.count()) return;
    if (tile.values.type().kind == Kind::kString) {
      const PresentValues texts(tile, tile.values.texts());
      const auto [min, max] = std::minmax_element(texts.data(), texts.data() + texts.size());
      return include(std::string(*min), std::string(*max), false);
    }
    withNumberType(tile.values.type(), [&](auto zero) {
      Buffer scratch;
      const auto* values = numbersOr(tile.values.numbers<decltype(zero)>()[first], tile, scratch);
      const auto [min, max] = extremesOf(values, tile.values.count());
      // -0 becomes 0, or the order of reading would pick between them.
      include(numberValue<decltype(zero)>(min + zero), numberValue<decltype(zero)>(max + zero),
              std::isnan(min) || std::isnan(max));
    });
  }

  CheckResult finish() override {
    if (hasNan_) found_.min = found_.max = std::numeric_limits<long double>::quiet_NaN();
    if (found_.min && found_.max && !(isDouble(*found_.min) && isDouble(*found_.max)))
      throw Unreadable("the least or greatest value has more digits than an expression can hold",
                       Reason::kLimit);
    result_.reduction = std::move(found_);
    return Collector::finish();
  }

 private:
  void include(Value min, Value max, bool hasNan) {
    const std::lock_guard lock(mutex_);
    hasNan_ = hasNan_ || hasNan;
    if (!found_.min || min < *found_.min) found_.min = std::move(min);
    if (!found_.max || *found_.max < max) found_.max = std::move(max);
  }

  Reduction found_;
  bool hasNan_ = false;
};

}  // namespace

CollectorFactory collectExtremes() {
  return [](const ScanFacts&) { return std::make_unique<ExtremesCollector>(); };
}

}  // namespace h5schema
