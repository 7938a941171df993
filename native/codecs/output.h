#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>

#include "support/buffer.h"
#include "support/unreadable.h"

namespace h5schema {

// Where a decoder writes. No size that a chunk declares reaches the allocator but through here.
class Output {
 public:
  // `likely` is the size to try first if the data does not declare one; no result may pass `most`.
  Output(Buffer& buffer, size_t likely, size_t most)
      : buffer_(buffer), likely_(std::min(likely, most)), most_(most) {}

  uint8_t* reserve(uint64_t size) const {
    if (size > most_) throw tooLarge();
    return buffer_.reserve(static_cast<size_t>(size));
  }

  // Calls `attempt(memory, capacity)` with ever more room, until it returns the size of its result.
  template <class Attempt>
  Bytes fill(const Attempt& attempt) const {
    for (size_t capacity = likely_;; capacity += std::min(most_ - capacity, capacity + kLeastGrowth)) {
      uint8_t* memory = buffer_.reserve(capacity);
      if (const std::optional<size_t> size = attempt(memory, capacity)) return {memory, *size};
      if (capacity == most_) throw tooLarge();
    }
  }

 private:
  static constexpr size_t kLeastGrowth = 4096;

  Unreadable tooLarge() const {
    return Unreadable("the data decodes to more than the " + std::to_string(most_) + " bytes it may have");
  }

  Buffer& buffer_;
  size_t likely_;
  size_t most_;
};

}  // namespace h5schema
