#include "codecs/bitshuffle.h"

#include <algorithm>

#include "codecs/frame_reader.h"
#include "codecs/lz4_chunk.h"
#include "codecs/shuffle.h"
#include "support/vectorised.h"

namespace h5schema {
namespace {

constexpr unsigned kUncompressed = 0;
constexpr unsigned kLz4 = 2;
constexpr unsigned kZstandard = 3;

// The first two parameters are the encoder's version. The last two may be left out.
struct Settings {
  explicit Settings(const std::vector<unsigned>& parameters)
      : elementSize(parameters[2]),
        blockElements(parameters.size() > 3 ? parameters[3] : 0),
        compression(parameters.size() > 4 ? parameters[4] : kUncompressed) {}

  size_t elementSize;
  size_t blockElements;
  unsigned compression;
};

// A block size of 0 stands for about 8 KiB, by a rule that is part of the format.
size_t elementsPerBlock(const Settings& settings) {
  if (settings.blockElements == 0) return std::max<size_t>(8192 / settings.elementSize / 8 * 8, 128);
  if (settings.blockElements % 8 != 0) throw Unreadable("the block size is not a multiple of 8 elements");
  return settings.blockElements;
}

// Exchanges the bits of `low` that lie `Shift` above `Mask` with the bits of `high` under `Mask`.
template <int Shift, uint8_t Mask>
void exchangeBits(uint8_t& low, uint8_t& high) {
  const auto difference = static_cast<uint8_t>((low >> Shift ^ high) & Mask);
  high ^= difference;
  low ^= static_cast<uint8_t>(difference << Shift);
}

// Row k holds bit k of each byte of a plane, eight to a byte. This transposes one 8 x 8 square a step.
void transposeBits(const uint8_t* __restrict rows, size_t rowSize, uint8_t* __restrict plane) {
  for (size_t column = 0; column < rowSize; ++column) {
    uint8_t square[8];
    for (size_t k = 0; k < 8; ++k) square[k] = rows[k * rowSize + column];
    for (size_t k = 0; k < 4; ++k) exchangeBits<4, 0x0f>(square[k], square[k + 4]);
    for (size_t k = 0; k < 4; ++k) exchangeBits<2, 0x33>(square[k + (k & 2)], square[k + (k & 2) + 2]);
    for (size_t k = 0; k < 4; ++k) exchangeBits<1, 0x55>(square[2 * k], square[2 * k + 1]);
    for (size_t k = 0; k < 8; ++k) plane[column * 8 + k] = square[k];
  }
}

}  // namespace

bool BitshuffleDecoder::accepts(const std::vector<unsigned>& parameters) {
  if (parameters.size() < 3) return false;
  const Settings settings(parameters);
  return settings.elementSize > 0 && (settings.compression == kUncompressed || settings.compression == kLz4 ||
                                      settings.compression == kZstandard);
}

bool BitshuffleDecoder::compresses(const std::vector<unsigned>& parameters) {
  return accepts(parameters) && Settings(parameters).compression != kUncompressed;
}

Bytes BitshuffleDecoder::decode(const std::vector<unsigned>& parameters, Bytes stored, const Output& output) {
  Settings settings(parameters);
  const bool compressed = settings.compression != kUncompressed;
  FrameReader reader(stored);
  const uint64_t total = compressed ? reader.number<uint64_t>() : stored.size;
  if (compressed) settings.blockElements = reader.number<uint32_t>() / settings.elementSize;
  if (total % settings.elementSize != 0) throw Unreadable("the size is not a whole number of elements");
  const size_t blockElements = elementsPerBlock(settings);

  uint8_t* const start = output.reserve(total);
  uint8_t* next = start;
  size_t left = static_cast<size_t>(total) / settings.elementSize;
  while (left >= 8) {
    const size_t count = std::min(blockElements, left / 8 * 8);
    const size_t size = count * settings.elementSize;
    const uint8_t* bitRows =
        compressed ? decompress(settings.compression, reader.block(), size) : reader.take(size).data;
    restoreBlock(bitRows, count, settings.elementSize, next);
    next += size;
    left -= count;
  }
  // The last few elements are stored as they are.
  const Bytes tail = reader.take(left * settings.elementSize);
  std::copy_n(tail.data, tail.size, next);
  return {start, static_cast<size_t>(total)};
}

const uint8_t* BitshuffleDecoder::decompress(unsigned compression, Bytes block, size_t size) {
  uint8_t* memory = bitRows_.reserve(size);
  if (compression == kLz4) {
    decodeLz4Block(block, memory, size);
  } else {
    zstandard_.decodeBlock(block, memory, size);
  }
  return memory;
}

void BitshuffleDecoder::restoreBlock(const uint8_t* bitRows, size_t count, size_t elementSize,
                                     uint8_t* elements) {
  const size_t size = count * elementSize;
  uint8_t* planes = bytePlanes_.reserve(size);
  vectorised([=] {
    for (size_t at = 0; at < size; at += count) transposeBits(bitRows + at, count / 8, planes + at);
  });
  unshuffle({planes, size}, elementSize, elements);
}

}  // namespace h5schema
