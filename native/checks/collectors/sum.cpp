#include <algorithm>
#include <array>
#include <cmath>
#include <limits>
#include <type_traits>
#include <utility>

#include "checks/collectors/collector.h"
#include "checks/collectors/present_values.h"
#include "checks/numbers/bits.h"
#include "checks/numbers/dispatch.h"
#include "checks/numbers/exact_sum.h"

namespace h5schema {
namespace {

// So many values fit the CPU's nearest cache, and no partial sum of them overflows.
constexpr size_t kBatch = 1024;

template <class T>
void addIntegers(const T* values, size_t count, ExactSum& sum) {
  const auto [low, high] = vectorised([=] {
    std::conditional_t<sizeof(T) <= 2, int32_t, int64_t> lows = 0;
    int64_t highs = 0;
    for (size_t row = 0; row < count; row++) {
      if constexpr (sizeof(T) == 8) {
        lows += static_cast<uint32_t>(values[row]);
        highs += static_cast<int64_t>(values[row] >> 32U);
      } else {
        lows += values[row];
      }
    }
    return std::pair(lows, highs);
  });
  sum.add(low, 0);
  sum.add(high, 32);
}

template <class T>
T largestMagnitude(const T* values, size_t count) {
  return withBitsOf<T>(vectorised([=] {
    BitsOf<T> largest = 0;
    for (size_t row = 0; row < count; row++) {
      const BitsOf<T> bits = withBitsOf<BitsOf<T>>(values[row]) & std::numeric_limits<BitsOf<T>>::max();
      largest = bits > largest ? bits : largest;
    }
    return largest;
  }));
}

// Adds the leading 50 bits of the values, counted from the `largest`, and leaves the others in `rest`. Adding
// a far larger number rounds a value to a multiple of one unit, and the multiple shows in the low bits of the
// result. So the sum is one of integers, which is exact and can be vectorised. Returns the largest of `rest`.
template <class T>
double addLeadingBits(const T* values, size_t count, double largest, double* rest, ExactSum& sum) {
  const int unit = std::max(std::ilogb(largest) - 49, ExactSum::kLeastExponent);
  const double anchor = std::ldexp(1.5, unit + 52);
  const auto [multiples, leftBits] = vectorised([=] {
    uint64_t total = 0;
    uint64_t left = 0;
    for (size_t row = 0; row < count; row++) {
      const double value = values[row];
      const double rounded = anchor + value;
      total += withBitsOf<uint64_t>(rounded);
      const double remainder = value - (rounded - anchor);
      rest[row] = remainder;
      left |= withBitsOf<uint64_t>(remainder);
    }
    return std::pair(total, left);
  });
  sum.add(static_cast<int64_t>(multiples - count * withBitsOf<uint64_t>(anchor)), unit);
  // Only a sign, or nothing, is left of zeros. No remainder is above half a unit.
  return (leftBits << 1U) == 0 ? 0 : std::ldexp(1.0, unit - 1);
}

template <class T>
void addFloats(const T* values, size_t count, ExactSum& sum) {
  constexpr double kRoomForAnchor = 0x1p1000;
  constexpr int kMostSteps = 6;
  double largest = largestMagnitude(values, count);
  if (!(largest < kRoomForAnchor)) {
    for (size_t row = 0; row < count; row++) sum.add(static_cast<double>(values[row]));
    return;
  }
  alignas(64) std::array<double, kBatch> rest;
  if (largest > 0) largest = addLeadingBits(values, count, largest, rest.data(), sum);
  for (int step = 1; largest > 0 && step < kMostSteps; step++)
    largest = addLeadingBits(rest.data(), count, largest, rest.data(), sum);
  for (size_t row = 0; largest > 0 && row < count; row++) sum.add(rest[row]);
}

// Each is a sum of a few doubles, unless it lies beyond their range.
void addLongDoubles(const long double* values, size_t count, ExactSum& sum) {
  for (size_t row = 0; row < count; row++) {
    for (long double rest = values[row]; rest != 0;) {
      const auto part = static_cast<double>(rest);
      if (part == 0 || std::isfinite(part) != std::isfinite(rest))
        throw Unreadable("a value lies beyond the range of the numbers in an expression", Reason::kLimit);
      sum.add(part);
      rest = std::isfinite(part) ? rest - part : 0;
    }
  }
}

class SumCollector final : public Collector {
 public:
  explicit SumCollector(const DataType& type) : isIntegral_(type.isIntegral()) {}

  void take(const Tile& tile) override {
    ExactSum sum;
    withNumberType(tile.values.type(), [&](auto zero) {
      using T = decltype(zero);
      Buffer scratch;
      const T* values = numbersOr(zero, tile, scratch);
      for (size_t first = 0; first < tile.values.count(); first += kBatch) {
        const size_t count = std::min(kBatch, tile.values.count() - first);
        if constexpr (std::is_integral_v<T>) {
          addIntegers(values + first, count, sum);
        } else if constexpr (std::is_same_v<T, long double>) {
          addLongDoubles(values + first, count, sum);
        } else {
          addFloats(values + first, count, sum);
        }
      }
    });
    const std::lock_guard lock(mutex_);
    sum_.include(sum, tile.block.copies());
  }

  CheckResult finish() override {
    result_.reduction.emplace().sum = isIntegral_ ? sum_.digits() : spellDouble(sum_.nearestDouble());
    return Collector::finish();
  }

 private:
  bool isIntegral_;
  ExactSum sum_;
};

}  // namespace

CollectorFactory collectSum(const DataType& type) {
  return [&type](const ScanFacts&) { return std::make_unique<SumCollector>(type); };
}

}  // namespace h5schema
