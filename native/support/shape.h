#pragma once

#include <cstdint>
#include <limits>
#include <vector>

namespace h5schema {

// A length, or a coordinate, for each axis. A scalar has no axes.
using Shape = std::vector<uint64_t>;

// An unlimited length, and the result of a product that overflows.
constexpr uint64_t kUnbounded = std::numeric_limits<uint64_t>::max();

inline uint64_t saturatingProduct(uint64_t left, uint64_t right) {
  return right != 0 && left > kUnbounded / right ? kUnbounded : left * right;
}

inline uint64_t saturatingSum(uint64_t left, uint64_t right) {
  return left > kUnbounded - right ? kUnbounded : left + right;
}

inline uint64_t elementCount(const Shape& shape) {
  uint64_t count = 1;
  for (const uint64_t length : shape) count = saturatingProduct(count, length);
  return count;
}

inline uint64_t divideRoundingUp(uint64_t dividend, uint64_t divisor) {
  return dividend / divisor + (dividend % divisor == 0 ? 0 : 1);
}

// A position counts elements in row-major order.
inline Shape coordinatesAt(uint64_t position, const Shape& shape) {
  Shape coordinates(shape.size());
  for (size_t axis = shape.size(); axis-- > 0;) {
    coordinates[axis] = position % shape[axis];
    position /= shape[axis];
  }
  return coordinates;
}

inline uint64_t positionAt(const Shape& coordinates, const Shape& shape) {
  uint64_t position = 0;
  for (size_t axis = 0; axis < shape.size(); axis++) position = position * shape[axis] + coordinates[axis];
  return position;
}

struct Space {
  bool isNull = false;
  Shape shape;
  // kUnbounded is unlimited.
  Shape maxShape;
};

// A box of elements.
struct Region {
  Shape origin;
  Shape extent;
};

inline bool liesWithin(const Region& region, const Shape& shape) {
  if (region.origin.size() != shape.size()) return false;
  for (size_t axis = 0; axis < shape.size(); axis++) {
    if (saturatingSum(region.origin[axis], region.extent[axis]) > shape[axis]) return false;
  }
  return true;
}

}  // namespace h5schema
