#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

#include "support/mapping.h"

namespace h5schema {

// A mapping in which each axis of the virtual dataset follows one axis of the source, or none: the nth
// coordinate that it selects on the one stands for the nth on the other.
class VirtualPart {
 public:
  // Nothing for any other mapping. `number` tells which of its numbered sources this is.
  static std::optional<VirtualPart> of(const Mapping& mapping, uint64_t number, const Space& sourceSpace,
                                       const Shape& shape);

  // The box around the part, in the virtual dataset. It has no elements if the part has none.
  const Region& bounds() const { return bounds_; }
  // The shape that a chunk of the source covers in the virtual dataset.
  Shape placeChunk(const Shape& chunk) const;

  // A share is a box of the part, in which each axis counts only the selected coordinates.
  // Sets `share` to what lies in a region of the virtual dataset, and tells whether that is anything.
  bool findShare(const Region& region, Region& share) const;
  // The box around a share, in the source.
  Region sourceOf(const Region& share) const;
  // Copies a share from the elements of `sourceOf(share)` to those of a region.
  void copy(const Region& share, size_t elementSize, const uint8_t* from, const Region& region,
            uint8_t* to) const;

 private:
  struct Axis {
    Stripes target;
    Stripes source;
    std::optional<size_t> sourceAxis;
  };
  class Copy;

  std::vector<Axis> axes_;
  // The first selected element.
  Shape sourceOrigin_;
  Region bounds_;
};

}  // namespace h5schema
