#include "stream/boxes.h"

#include <algorithm>
#include <array>
#include <cstring>

namespace h5schema {
namespace {

constexpr size_t kMostAxes = 32;

// Strides are in bytes.
struct Loop {
  size_t count;
  size_t fromStride;
  size_t toStride;
};

// A size of 0 stands for any other.
template <size_t Size>
void copyRuns(const Loop loop, size_t size, const uint8_t* from, uint8_t* to) {
  for (size_t index = 0; index < loop.count; index++)
    std::memcpy(to + index * loop.toStride, from + index * loop.fromStride, Size == 0 ? size : Size);
}

// `loops` go from the innermost out, and `depth` of them are still to run.
void copyNested(const Loop* loops, size_t depth, size_t size, const uint8_t* from, uint8_t* to) {
  const Loop loop = depth == 0 ? Loop{1, 0, 0} : loops[depth - 1];
  if (depth > 1) {
    for (size_t index = 0; index < loop.count; index++)
      copyNested(loops, depth - 1, size, from + index * loop.fromStride, to + index * loop.toStride);
    return;
  }
  switch (size) {
    case 1:
      return copyRuns<1>(loop, size, from, to);
    case 2:
      return copyRuns<2>(loop, size, from, to);
    case 4:
      return copyRuns<4>(loop, size, from, to);
    case 8:
      return copyRuns<8>(loop, size, from, to);
    case 16:
      return copyRuns<16>(loop, size, from, to);
    case 32:
      return copyRuns<32>(loop, size, from, to);
    default:
      return copyRuns<0>(loop, size, from, to);
  }
}

// With a `fromStride` of 0, every element is a copy of the first.
void copyStrided(const Region& part, size_t size, const uint8_t* from, Frame fromFrame, size_t fromStride,
                 uint8_t* to, Frame toFrame) {
  std::array<Loop, kMostAxes> loops;
  size_t depth = 0;
  size_t toStride = size;
  for (size_t axis = part.extent.size(); axis-- > 0;) {
    const size_t count = part.extent[axis];
    from += (part.origin[axis] - fromFrame.origin[axis]) * fromStride;
    to += (part.origin[axis] - toFrame.origin[axis]) * toStride;
    if (depth == 0 && fromStride == size && toStride == size) {
      size *= count;
    } else if (count > 1) {
      loops[depth++] = {count, fromStride, toStride};
    }
    fromStride *= fromFrame.extent[axis];
    toStride *= toFrame.extent[axis];
  }
  copyNested(loops.data(), depth, size, from, to);
}

}  // namespace

uint64_t Frame::offsetOf(const Shape& coordinates) const {
  uint64_t offset = 0;
  for (size_t axis = 0; axis < extent.size(); axis++)
    offset = offset * extent[axis] + coordinates[axis] - origin[axis];
  return offset;
}

void copyBox(const Region& part, size_t elementSize, const uint8_t* from, Frame fromFrame, uint8_t* to,
             Frame toFrame) {
  copyStrided(part, elementSize, from, fromFrame, elementSize, to, toFrame);
}

void fillBox(const Region& part, size_t elementSize, const uint8_t* value, uint8_t* to, Frame toFrame) {
  if (part.extent != toFrame.extent) return copyStrided(part, elementSize, value, toFrame, 0, to, toFrame);
  // All of the frame is one run, which can double with each copy.
  const size_t size = elementCount(part.extent) * elementSize;
  if (size > 0) std::memcpy(to, value, elementSize);
  for (size_t done = elementSize; done < size; done *= 2)
    std::memcpy(to + done, to, std::min(done, size - done));
}

bool intersect(const Region& left, const Region& right, Region& overlap) {
  overlap.origin.resize(left.origin.size());
  overlap.extent.resize(left.origin.size());
  for (size_t axis = 0; axis < left.origin.size(); axis++) {
    const uint64_t first = std::max(left.origin[axis], right.origin[axis]);
    const uint64_t end = std::min(saturatingSum(left.origin[axis], left.extent[axis]),
                                  saturatingSum(right.origin[axis], right.extent[axis]));
    if (end <= first) return false;
    overlap.origin[axis] = first;
    overlap.extent[axis] = end - first;
  }
  return true;
}

uint64_t runLength(const Shape& box, const Shape& frame) {
  uint64_t length = 1;
  for (size_t axis = box.size(); axis-- > 0;) {
    length *= box[axis];
    if (box[axis] != frame[axis]) break;
  }
  return length;
}

uint64_t spanOf(const Shape& box, const Shape& frame) {
  uint64_t last = 0;
  for (size_t axis = 0; axis < box.size(); axis++) last = last * frame[axis] + box[axis] - 1;
  return last + 1;
}

std::pair<Region, Region> halve(const Region& region) {
  size_t axis = 0;
  while (region.extent[axis] == 1) axis++;
  std::pair<Region, Region> halves{region, region};
  const uint64_t length = halves.first.extent[axis] /= 2;
  halves.second.origin[axis] += length;
  halves.second.extent[axis] -= length;
  return halves;
}

}  // namespace h5schema
