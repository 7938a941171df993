#include "codecs/nbit.h"

#include <cstring>

#include "codecs/packed_bits.h"
#include "support/data_type.h"

namespace h5schema {
namespace {

enum Parameter : uint8_t {
  kLength,
  kHasNoPadding,
  kCount,
  kClass,
  kSize,
  kIsBigEndian,
  kBits,
  kOffset,
  kEnd
};

constexpr unsigned kNumberClass = 1;

}  // namespace

bool acceptsNbit(const std::vector<unsigned>& parameters) {
  if (parameters.size() <= kCount || parameters[kLength] != parameters.size()) return false;
  if (parameters[kHasNoPadding] != 0) return true;
  return parameters.size() == kEnd && parameters[kClass] == kNumberClass && isWordSize(parameters[kSize]) &&
         parameters[kIsBigEndian] <= 1 && parameters[kBits] > 0 &&
         uint64_t{parameters[kBits]} + parameters[kOffset] <= uint64_t{8} * parameters[kSize];
}

Bytes decodeNbit(const std::vector<unsigned>& parameters, Bytes stored, const Output& output) {
  if (parameters[kHasNoPadding] != 0) return stored;
  const size_t count = parameters[kCount];
  const size_t size = parameters[kSize];
  const unsigned offset = parameters[kOffset];
  uint8_t* memory = output.reserve(uint64_t{count} * size);
  withWordOf(size, [&](auto zero) {
    unpackBits(stored, count, parameters[kBits], [memory, offset](size_t index, uint64_t number) {
      const auto word = static_cast<decltype(zero)>(number << offset);
      std::memcpy(memory + index * sizeof(word), &word, sizeof(word));
    });
  });
  if ((parameters[kIsBigEndian] != 0) != kBigEndianHost) reverseEach(memory, count, size);
  return {memory, count * size};
}

}  // namespace h5schema
