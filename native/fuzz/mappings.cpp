// Copies a region of a virtual dataset from its source, and compares that with pairing the selected elements
// one by one. An input is the two ranks, the number of the source, five bytes for each axis of the source and
// then of the virtual dataset (see `readAxis`), and the origin and extent of the region on each axis.

#include <algorithm>
#include <cstdlib>
#include <utility>
#include <vector>

#include "codecs/frame_reader.h"
#include "stream/regions/virtual_part.h"

namespace h5schema {
namespace {

constexpr uint32_t kUnmapped = UINT32_MAX;

struct Side {
  Shape shape;
  Selection selection;
};

void readAxis(FrameReader& reader, Side& side) {
  const uint8_t* fields = reader.take(5).data;
  side.shape.push_back(fields[0] % 32);
  const uint64_t start = fields[1];
  const uint64_t gap = fields[2];
  const uint64_t width = fields[3] % 8 + 1;
  const uint64_t count = fields[4] == UINT8_MAX ? kUnbounded : std::max(fields[4] % 32, 1) * width;
  // libhdf5 allows one unlimited axis.
  if (count == kUnbounded && std::exchange(side.selection.isUnlimited, true)) throw Unreadable("");
  side.selection.axes.push_back({start, width + gap, width, count});
}

// Calls `visit` with the coordinates of each element of a box, in order.
template <class Visit>
void forEach(const Shape& extent, const Visit& visit) {
  for (uint64_t nth = 0; nth < elementCount(extent); nth++) visit(coordinatesAt(nth, extent));
}

// For each element of the region, the position in the source that it has its value from.
std::vector<uint32_t> pairOneByOne(Side source, Side target, uint64_t number, const Region& region) {
  const auto isUnlimited = [](const Stripes& stripes) { return stripes.count == kUnbounded; };
  std::vector<Stripes>& from = source.selection.axes;
  std::vector<Stripes>& to = target.selection.axes;
  const auto inSource = std::find_if(from.begin(), from.end(), isUnlimited);
  const auto inTarget = std::find_if(to.begin(), to.end(), isUnlimited);
  if (inSource != from.end()) {
    inSource->count = 0;
    while (inSource->at(inSource->count) < source.shape[inSource - from.begin()]) inSource->count++;
    inTarget->count = inSource->count;
  } else if (inTarget != to.end()) {
    *inTarget = Stripes::range(inTarget->start + number * inTarget->stride, inTarget->width);
  }
  Shape sourceCounts;
  Shape targetCounts;
  for (const Stripes& stripes : from) sourceCounts.push_back(stripes.count);
  for (const Stripes& stripes : to) targetCounts.push_back(stripes.count);
  if (elementCount(sourceCounts) != elementCount(targetCounts)) std::abort();

  std::vector<uint32_t> positions(elementCount(region.extent), kUnmapped);
  forEach(targetCounts, [&](Shape place) {
    Shape origin = coordinatesAt(positionAt(place, targetCounts), sourceCounts);
    for (size_t axis = 0; axis < origin.size(); axis++) origin[axis] = from[axis].at(origin[axis]);
    for (size_t axis = 0; axis < place.size(); axis++) {
      place[axis] = to[axis].at(place[axis]) - region.origin[axis];
      if (place[axis] >= region.extent[axis]) return;
    }
    positions[positionAt(place, region.extent)] = positionAt(origin, source.shape);
  });
  return positions;
}

std::vector<uint32_t> copyPart(const VirtualPart& part, const Shape& sourceShape, const Region& region) {
  std::vector<uint32_t> positions(elementCount(region.extent), kUnmapped);
  Region share;
  if (!part.findShare(region, share)) return positions;
  const Region box = part.sourceOf(share);
  std::vector<uint32_t> values;
  values.reserve(elementCount(box.extent));
  forEach(box.extent, [&](Shape place) {
    for (size_t axis = 0; axis < place.size(); axis++) {
      place[axis] += box.origin[axis];
      if (place[axis] >= sourceShape[axis]) std::abort();
    }
    values.push_back(positionAt(place, sourceShape));
  });
  part.copy(share, sizeof(uint32_t), reinterpret_cast<const uint8_t*>(values.data()), region,
            reinterpret_cast<uint8_t*>(positions.data()));
  return positions;
}

void compare(FrameReader reader) {
  const uint8_t* head = reader.take(3).data;
  Side source;
  Side target;
  for (int axis = 0; axis < head[0] % 4; axis++) readAxis(reader, source);
  for (int axis = 0; axis < std::max(head[1] % 4, 1); axis++) readAxis(reader, target);
  Region region;
  for (const uint64_t length : target.shape) {
    if (length == 0) return;
    region.origin.push_back(reader.number<uint8_t>() % length);
    region.extent.push_back(reader.number<uint8_t>() % (length - region.origin.back()) + 1);
  }

  const Mapping mapping{".", head[2] > 0 ? "%b" : "a", target.selection, source.selection};
  const uint64_t number = std::max<uint64_t>(head[2], 1) - 1;
  const auto part = VirtualPart::of(mapping, number, {false, source.shape, source.shape}, target.shape);
  if (part && copyPart(*part, source.shape, region) != pairOneByOne(source, target, number, region))
    std::abort();
}

}  // namespace
}  // namespace h5schema

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  try {
    h5schema::compare(h5schema::FrameReader({data, size}));
  } catch (const h5schema::Unreadable&) {
    // The input is too short, or is no mapping that libhdf5 would give.
  }
  return 0;
}
