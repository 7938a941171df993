#pragma once

// The geometry of regions, and copies between boxes of elements in memory.

#include <cstddef>
#include <cstdint>
#include <utility>

#include "support/shape.h"

namespace h5schema {

// The box of a dataset that some memory holds, packed in row-major order.
struct Frame {
  Frame(const Shape& corner, const Shape& lengths) : origin(corner), extent(lengths) {}
  explicit Frame(const Region& region) : origin(region.origin), extent(region.extent) {}

  // How many elements come before the one at these coordinates of the dataset.
  uint64_t offsetOf(const Shape& coordinates) const;

  const Shape& origin;
  const Shape& extent;
};

// `part` lies within both frames.
void copyBox(const Region& part, size_t elementSize, const uint8_t* from, Frame fromFrame, uint8_t* to,
             Frame toFrame);
void fillBox(const Region& part, size_t elementSize, const uint8_t* value, uint8_t* to, Frame toFrame);

// Sets `overlap` to what two regions have in common, and tells whether that is anything.
bool intersect(const Region& left, const Region& right, Region& overlap);

// How many elements of a box lie side by side in the frame around it.
uint64_t runLength(const Shape& box, const Shape& frame);

// How many elements of the frame lie from the first of a box to its last.
uint64_t spanOf(const Shape& box, const Shape& frame);

// Cuts a region of several elements in two, across its first axis that is longer than 1.
std::pair<Region, Region> halve(const Region& region);

}  // namespace h5schema
