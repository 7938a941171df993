#pragma once

#include <cstddef>
#include <cstdint>

#include "support/buffer.h"
#include "support/unreadable.h"

namespace h5schema {

// Reads the framing that filters put around their data, never past its end.
class FrameReader {
 public:
  explicit FrameReader(Bytes bytes, size_t start = 0) : rest_(bytes) { take(start); }

  Bytes take(size_t size) {
    if (size > rest_.size) throw Unreadable("the data is cut short");
    const Bytes taken{rest_.data, size};
    rest_ = {rest_.data + size, rest_.size - size};
    return taken;
  }

  Bytes rest() { return take(rest_.size); }

  // Big-endian.
  template <class Unsigned>
  Unsigned number() {
    const Bytes bytes = take(sizeof(Unsigned));
    Unsigned value = 0;
    for (size_t i = 0; i < sizeof(Unsigned); ++i) value = value << 8 | bytes.data[i];
    return value;
  }

  template <class Unsigned>
  Unsigned littleEndian() {
    const Bytes bytes = take(sizeof(Unsigned));
    Unsigned value = 0;
    for (size_t i = sizeof(Unsigned); i-- > 0;) value = value << 8 | bytes.data[i];
    return value;
  }

  // A block that follows its 32-bit length.
  Bytes block() { return take(number<uint32_t>()); }

 private:
  Bytes rest_;
};

}  // namespace h5schema
