#include "codecs/vbz.h"

#if __has_include(<streamvbyte.h>)
// The header defines this without asking whether it is defined, as it is under MinGW.
#undef __STDC_FORMAT_MACROS
#include <streamvbyte.h>
#endif

#include <algorithm>
#include <cstring>

#include "codecs/frame_reader.h"
#include "support/shape.h"
#include "support/vectorised.h"

namespace h5schema {
namespace {

// Wide loads may pass the end of the packed integers by this much.
constexpr size_t kPadding = 16;

struct Settings {
  explicit Settings(const std::vector<unsigned>& parameters)
      : version(parameters[0]),
        integerSize(parameters[1]),
        holdsDifferences(parameters[2] != 0),
        isCompressed(parameters.size() < 4 || parameters[3] != 0) {}

  unsigned version;
  // 0 if the data is not packed as integers.
  size_t integerSize;
  bool holdsDifferences;
  bool isCompressed;
};

// A packed stream has a key of two bits for each integer, which tells its length, and then the integers.
size_t sizeOfKeys(size_t count) { return divideRoundingUp(count, 4); }

unsigned keyAt(const uint8_t* keys, size_t index) { return keys[index / 4] >> (index % 4 * 2) & 3U; }

void expectSound(bool isSound) {
  if (!isSound) throw Unreadable("the packed integers are damaged");
}

// A key stands for 1 to 4 bytes. The library trusts the keys, so they are added up first.
void unpackBytes(Bytes packed, size_t count, uint32_t* words) {
  const uint8_t* keys = packed.data;
  uint64_t size = sizeOfKeys(count) + count + vectorised([=] {
                    uint64_t sum = 0;
                    for (size_t at = 0; at < count / 4; at++) {
                      const unsigned pairs = (keys[at] & 0x33U) + (keys[at] >> 2U & 0x33U);
                      sum += (pairs & 15U) + (pairs >> 4U);
                    }
                    return sum;
                  });
  for (size_t index = count / 4 * 4; index < count; index++) size += keyAt(keys, index);
  expectSound(size == packed.size);
#if __has_include(<streamvbyte.h>)
  streamvbyte_decode(packed.data, words, static_cast<uint32_t>(count));
#else
  const uint8_t* next = keys + sizeOfKeys(count);
  for (size_t index = 0; index < count; index++) {
    const unsigned key = keyAt(keys, index);
    words[index] = load<uint32_t>(next) & UINT32_MAX >> (24 - 8 * key);
    next += key + 1;
  }
#endif
}

// Version 1 packs single bytes its own way: a key stands for 0, 1, 2 or 4 half bytes, the lowest first.
void unpackHalfBytes(Bytes packed, size_t count, uint32_t* words) {
  size_t next = 2 * sizeOfKeys(count);
  for (size_t index = 0; index < count; index++) {
    const size_t length = (size_t{1} << keyAt(packed.data, index)) / 2;
    expectSound(next + length <= 2 * packed.size);
    words[index] = 0;
    for (size_t half = 0; half < length; half++, next++)
      words[index] |= (packed.data[next / 2] >> (next % 2 * 4) & 15U) << (4 * half);
  }
  expectSound(divideRoundingUp(next, 2) == packed.size);
}

// A difference has its sign in the lowest bit.
template <class Integer>
void restore(const uint32_t* words, size_t count, bool areDifferences, uint8_t* out) {
  uint32_t value = 0;
  for (size_t index = 0; index < count; index++) {
    const uint32_t word = words[index];
    value = areDifferences ? value + (word >> 1U ^ (0U - (word & 1U))) : word;
    const auto integer = static_cast<Integer>(value);
    std::memcpy(out + index * sizeof(Integer), &integer, sizeof(Integer));
  }
}

}  // namespace

bool VbzDecoder::accepts(const std::vector<unsigned>& parameters) {
  if (parameters.size() < 3) return false;
  const Settings settings(parameters);
  return settings.version <= 1 && (settings.integerSize <= 2 || settings.integerSize == 4);
}

Bytes VbzDecoder::decode(const std::vector<unsigned>& parameters, Bytes stored, const Output& output) {
  const Settings settings(parameters);
  FrameReader reader(stored);
  const size_t size = reader.littleEndian<uint32_t>();
  uint8_t* memory = output.reserve(size);
  if (settings.integerSize == 0) {
    if (settings.isCompressed) {
      zstandard_.decodeBlock(reader.rest(), memory, size);
    } else {
      std::copy_n(reader.take(size).data, size, memory);
    }
    return {memory, size};
  }

  if (size % settings.integerSize != 0) throw Unreadable("the size is not a whole number of integers");
  const size_t count = size / settings.integerSize;
  const size_t longest = sizeOfKeys(count) + count * sizeof(uint32_t);
  Bytes packed = reader.rest();
  uint8_t* padded = packed_.reserve(longest + kPadding);
  if (settings.isCompressed) {
    packed = zstandard_.decode(packed, Output(packed_, longest, longest));
  } else {
    expectSound(packed.size <= longest);
    std::copy_n(packed.data, packed.size, padded);
    packed.data = padded;
  }
  expectSound(packed.size >= sizeOfKeys(count));

  auto* words = words_.reserveFor<uint32_t>(count);
  const bool hasHalfBytes = settings.version == 1 && settings.integerSize == 1;
  (hasHalfBytes ? unpackHalfBytes : unpackBytes)(packed, count, words);
  if (settings.integerSize == 1) restore<uint8_t>(words, count, settings.holdsDifferences, memory);
  if (settings.integerSize == 2) restore<uint16_t>(words, count, settings.holdsDifferences, memory);
  if (settings.integerSize == 4) restore<uint32_t>(words, count, settings.holdsDifferences, memory);
  return {memory, size};
}

}  // namespace h5schema
