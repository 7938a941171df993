#include "codecs/scale_offset.h"

#include <cmath>
#include <cstring>

#include "codecs/frame_reader.h"
#include "codecs/packed_bits.h"
#include "support/data_type.h"

namespace h5schema {
namespace {

enum Parameter : uint8_t {
  kMethod,
  kFactor,
  kCount,
  kIsFloat,
  kSize,
  kIsSigned,
  kIsBigEndian,
  kHasFill,
  kFill
};

constexpr size_t kParameterCount = 20;
constexpr unsigned kDecimalMethod = 0;
constexpr unsigned kIntegerMethod = 2;

struct Chunk {
  size_t count;
  size_t bits;
  // The bits of two values.
  uint64_t least;
  uint64_t fill;
  // The distance that stands for the fill value. If there is none, one that cannot occur.
  uint64_t fillMark;
  Bytes packed;
};

Chunk readChunk(const std::vector<unsigned>& parameters, Bytes stored) {
  FrameReader reader(stored);
  const size_t bits = reader.littleEndian<uint32_t>();
  const size_t leastSize = reader.number<uint8_t>();
  const auto least = reader.littleEndian<uint64_t>();
  reader.take(8);  // room for a wider value
  if (bits > size_t{8} * parameters[kSize] || leastSize < parameters[kSize])
    throw Unreadable("the header is damaged");
  const uint64_t fill = parameters[kFill] | uint64_t{parameters[kFill + 1]} << 32U;
  const uint64_t fillMark = parameters[kHasFill] == 1 && bits < 64 ? (uint64_t{1} << bits) - 1 : kUnbounded;
  return {parameters[kCount], bits, least, fill, fillMark, reader.rest()};
}

template <class Value, class Restore>
void unpack(const Chunk& chunk, Value fill, uint8_t* out, const Restore& restore) {
  unpackBits(chunk.packed, chunk.count, chunk.bits,
             [=, fillMark = chunk.fillMark](size_t index, uint64_t distance) {
               const Value value = distance == fillMark ? fill : restore(distance);
               std::memcpy(out + index * sizeof(Value), &value, sizeof(Value));
             });
}

template <class Word>
void unpackIntegers(const Chunk& chunk, uint8_t* out) {
  unpack(chunk, static_cast<Word>(chunk.fill), out,
         [least = chunk.least](uint64_t distance) { return static_cast<Word>(least + distance); });
}

// The steps and their precision are those of libhdf5, so that each value is the same to the last bit.
template <class Float, class Word>
void unpackFloats(const Chunk& chunk, int digits, uint8_t* out) {
  const auto asFloat = [](uint64_t bits) {
    const auto word = static_cast<Word>(bits);
    return load<Float>(reinterpret_cast<const uint8_t*>(&word));
  };
  const Float scale = std::pow(Float{10}, static_cast<Float>(digits));
  unpack(chunk, asFloat(chunk.fill), out, [scale, least = asFloat(chunk.least)](uint64_t distance) {
    return static_cast<Float>(static_cast<int64_t>(distance)) / scale + least;
  });
}

}  // namespace

bool acceptsScaleOffset(const std::vector<unsigned>& parameters) {
  if (kBigEndianHost || parameters.size() != kParameterCount) return false;
  if (!isWordSize(parameters[kSize]) || parameters[kIsBigEndian] > 1) return false;
  if (parameters[kIsFloat] == 1) return parameters[kMethod] == kDecimalMethod && parameters[kSize] >= 4;
  return parameters[kIsFloat] == 0 && parameters[kMethod] == kIntegerMethod && parameters[kIsSigned] <= 1 &&
         parameters[kFactor] <= 8 * parameters[kSize];
}

Bytes decodeScaleOffset(const std::vector<unsigned>& parameters, Bytes stored, const Output& output) {
  const size_t size = parameters[kSize];
  const bool isFloat = parameters[kIsFloat] == 1;
  // For integers, the factor is the number of bits to keep.
  if (!isFloat && parameters[kFactor] == 8 * size) return stored;

  const Chunk chunk = readChunk(parameters, stored);
  uint8_t* memory = output.reserve(uint64_t{chunk.count} * size);
  if (chunk.bits == 8 * size) {
    std::copy_n(FrameReader(chunk.packed).take(chunk.count * size).data, chunk.count * size, memory);
  } else if (!isFloat) {
    withWordOf(size, [&](auto zero) { unpackIntegers<decltype(zero)>(chunk, memory); });
  } else if (size == sizeof(float)) {
    unpackFloats<float, uint32_t>(chunk, static_cast<int>(parameters[kFactor]), memory);
  } else {
    unpackFloats<double, uint64_t>(chunk, static_cast<int>(parameters[kFactor]), memory);
  }
  if (parameters[kIsBigEndian] != 0) reverseEach(memory, chunk.count, size);
  return {memory, chunk.count * size};
}

}  // namespace h5schema
