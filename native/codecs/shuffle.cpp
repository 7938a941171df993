#include "codecs/shuffle.h"

#include <algorithm>

#include "support/vectorised.h"

namespace h5schema {
namespace {

template <size_t Size>
void interleave(const uint8_t* __restrict planes, size_t count, uint8_t* __restrict elements) {
  for (size_t i = 0; i < count; ++i) {
    for (size_t byte = 0; byte < Size; ++byte) elements[i * Size + byte] = planes[byte * count + i];
  }
}

template <size_t Size>
void interleaveVectorised(const uint8_t* planes, size_t count, uint8_t* elements) {
  vectorised([=] { interleave<Size>(planes, count, elements); });
}

// Works in tiles, so that the elements being filled stay in the cache from one plane to the next.
void interleaveAnySize(const uint8_t* planes, size_t count, size_t size, uint8_t* elements) {
  constexpr size_t kTile = 128;
  for (size_t start = 0; start < count; start += kTile) {
    const size_t end = std::min(count, start + kTile);
    for (size_t byte = 0; byte < size; ++byte) {
      for (size_t i = start; i < end; ++i) elements[i * size + byte] = planes[byte * count + i];
    }
  }
}

}  // namespace

void unshuffle(Bytes planes, size_t elementSize, uint8_t* elements) {
  const size_t count = planes.size / elementSize;
  switch (elementSize) {
    case 1:
      std::copy_n(planes.data, count, elements);
      break;
    case 2:
      interleaveVectorised<2>(planes.data, count, elements);
      break;
    case 4:
      interleaveVectorised<4>(planes.data, count, elements);
      break;
    case 8:
      interleaveVectorised<8>(planes.data, count, elements);
      break;
    case 16:
      interleaveVectorised<16>(planes.data, count, elements);
      break;
    default:
      interleaveAnySize(planes.data, count, elementSize, elements);
  }
  const size_t whole = count * elementSize;
  std::copy(planes.data + whole, planes.data + planes.size, elements + whole);
}

Bytes decodeShuffle(size_t elementSize, Bytes stored, const Output& output) {
  if (elementSize == 1) return stored;
  uint8_t* elements = output.reserve(stored.size);
  unshuffle(stored, elementSize, elements);
  return {elements, stored.size};
}

}  // namespace h5schema
