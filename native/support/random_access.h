#pragma once

#include <cstddef>
#include <cstdint>

namespace h5schema {

// Bytes that several threads may read at once, each at its own offset.
class RandomAccess {
 public:
  virtual ~RandomAccess() = default;
  virtual uint64_t size() const = 0;
  // Reads all `count` bytes, or throws Unreadable.
  virtual void read(uint64_t offset, size_t count, uint8_t* out) const = 0;
};

}  // namespace h5schema
