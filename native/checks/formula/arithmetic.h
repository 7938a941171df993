#pragma once

#include <cmath>
#include <cstdint>

namespace h5schema::python {

// Python's arithmetic on one row. Each sets `doubt` where Python would raise an error, or give a result that
// 64 bits do not hold.

constexpr double kLargestInteger = 9e18;
constexpr int64_t kLargestExact = int64_t{1} << 53U;

inline int64_t wrapped(uint64_t bits) { return static_cast<int64_t>(bits); }

inline int64_t add(int64_t left, int64_t right, bool& doubt) {
  const int64_t sum = wrapped(static_cast<uint64_t>(left) + static_cast<uint64_t>(right));
  doubt = ((left ^ sum) & (right ^ sum)) < 0;
  return sum;
}

inline int64_t subtract(int64_t left, int64_t right, bool& doubt) {
  const int64_t difference = wrapped(static_cast<uint64_t>(left) - static_cast<uint64_t>(right));
  doubt = ((left ^ right) & (left ^ difference)) < 0;
  return difference;
}

inline int64_t multiply(int64_t left, int64_t right, bool& doubt) {
  doubt = std::fabs(static_cast<double>(left) * static_cast<double>(right)) > kLargestInteger;
  return wrapped(static_cast<uint64_t>(left) * static_cast<uint64_t>(right));
}

inline int64_t remainder(int64_t left, int64_t right, bool& doubt) {
  doubt = right == 0 || left == INT64_MIN;
  const int64_t rest = doubt ? 0 : left % right;
  return rest != 0 && (rest < 0) != (right < 0) ? rest + right : rest;
}

inline int64_t floorDivide(int64_t left, int64_t right, bool& doubt) {
  doubt = right == 0 || left == INT64_MIN;
  if (doubt) return 0;
  return left / right - (left % right != 0 && (left < 0) != (right < 0) ? 1 : 0);
}

inline double remainder(double left, double right, bool& doubt) {
  doubt = right == 0;
  const double rest = std::fmod(left, right);
  if (rest == 0) return std::copysign(0.0, right);
  return (rest < 0) != (right < 0) ? rest + right : rest;
}

inline double floorDivide(double left, double right, bool& doubt) {
  doubt = right == 0;
  const double rest = std::fmod(left, right);
  const double quotient = (left - rest) / right - (rest != 0 && (rest < 0) != (right < 0) ? 1 : 0);
  if (quotient == 0) return std::copysign(0.0, left / right);
  const double floor = std::floor(quotient);
  return quotient - floor > 0.5 ? floor + 1 : floor;
}

// `scale` is a power of ten that a double holds.
inline double round(double value, double scale, bool& doubt) {
  const double scaled = value * scale;
  double whole = std::nearbyint(scaled);
  doubt = std::isfinite(value) && !(std::fabs(scaled) < static_cast<double>(kLargestExact) / 2);
  // Only the product was rounded to a half, and its error tells on which side the value lies.
  if (std::fabs(scaled - whole) == 0.5) {
    const double error = std::fma(value, scale, -scaled);
    if (error != 0) whole = error > 0 ? std::ceil(scaled) : std::floor(scaled);
  }
  return whole / scale;
}

inline int64_t toInteger(double value, bool& doubt) {
  doubt = !(std::fabs(value) < kLargestInteger);
  return doubt ? 0 : static_cast<int64_t>(value);
}

inline double toExactFloat(int64_t value, bool& doubt) {
  doubt = value > kLargestExact || value < -kLargestExact;
  return static_cast<double>(value);
}

}  // namespace h5schema::python
