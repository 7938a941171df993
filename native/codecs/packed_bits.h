#pragma once

// What the n-bit and scale-offset filters share: numbers of a few bits each, end to end, highest bit first.

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>

#include "support/buffer.h"
#include "support/shape.h"
#include "support/unreadable.h"

namespace h5schema {

inline uint64_t loadBigEndian(const uint8_t* bytes) {
  // Compilers make one instruction of this, but not of a loop.
  const auto at = [bytes](unsigned index) { return uint64_t{bytes[index]} << (56 - 8 * index); };
  return at(0) | at(1) | at(2) | at(3) | at(4) | at(5) | at(6) | at(7);
}

// Calls `take(index, number)` for each of `count` numbers of `bits` bits, which is at most 64.
template <class Take>
void unpackBits(Bytes packed, size_t count, size_t bits, const Take take) {
  if (divideRoundingUp(uint64_t{count} * bits, 8) > packed.size) throw Unreadable("the data is cut short");
  size_t index = 0;
  // A number of this many bits lies within 8 bytes, wherever it begins.
  constexpr size_t kMostInAWord = 57;
  if (bits > 0 && bits <= kMostInAWord && packed.size > 8) {
    for (const size_t end = std::min(count, (packed.size - 8) * 8 / bits); index < end; index++)
      take(index, loadBigEndian(packed.data + index * bits / 8) << (index * bits % 8) >> (64 - bits));
  }
  for (; index < count && bits > 0; index++) {
    const size_t start = index * bits / 8;
    const size_t shift = index * bits % 8;
    std::array<uint8_t, 9> bytes{};
    std::copy_n(packed.data + start, std::min(bytes.size(), packed.size - start), bytes.begin());
    take(index, (loadBigEndian(bytes.data()) << shift | uint64_t{bytes[8]} >> (8 - shift)) >> (64 - bits));
  }
  for (; index < count; index++) take(index, uint64_t{0});
}

// Turns numbers from one byte order to the other.
inline void reverseEach(uint8_t* numbers, size_t count, size_t size) {
  for (size_t index = 0; index < count; index++)
    std::reverse(numbers + index * size, numbers + (index + 1) * size);
}

// Calls `use` with a zero of the unsigned type that has `size` bytes: 1, 2, 4 or 8.
template <class Use>
void withWordOf(size_t size, const Use& use) {
  if (size == 1) return use(uint8_t{});
  if (size == 2) return use(uint16_t{});
  if (size == 4) return use(uint32_t{});
  use(uint64_t{});
}

inline bool isWordSize(size_t size) { return size == 1 || size == 2 || size == 4 || size == 8; }

}  // namespace h5schema
