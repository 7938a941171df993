#include "codecs/fletcher32.h"

#include <algorithm>
#include <cstdint>

#include "support/unreadable.h"
#include "support/vectorised.h"

namespace h5schema {
namespace {

// The weighted sum of this many 16-bit words still fits in 32 bits.
constexpr size_t kBlockWords = 256;

// libhdf5 adds with an end-around carry, so a multiple of 65535 is 65535 and only a sum of zeros is 0.
uint32_t reduce(uint64_t sum) { return sum == 0 ? 0 : static_cast<uint32_t>((sum - 1) % 65535 + 1); }

struct Sums {
  uint32_t first = 0;
  uint32_t second = 0;

  // A word enters the second sum once for each word from it to the end, so no step waits for the last.
  void add(const uint8_t* words, size_t count) {
    uint32_t plain = 0;
    uint32_t weighted = 0;
    auto weight = static_cast<uint32_t>(count);
    for (size_t i = 0; i < count; ++i, --weight) {
      const uint32_t word = static_cast<uint32_t>(words[2 * i]) << 8 | words[2 * i + 1];
      plain += word;
      weighted += word * weight;
    }
    second = reduce(second + uint64_t{first} * count + weighted);
    first = reduce(first + plain);
  }
};

uint32_t checksum(Bytes bytes) {
  Sums sums = vectorised([=] {
    Sums running;
    const size_t words = bytes.size / 2;
    for (size_t at = 0; at < words; at += kBlockWords) {
      running.add(bytes.data + 2 * at, std::min(kBlockWords, words - at));
    }
    return running;
  });
  if (bytes.size % 2 != 0) {
    const uint8_t padded[] = {bytes.data[bytes.size - 1], 0};
    sums.add(padded, 1);
  }
  return sums.second << 16 | sums.first;
}

}  // namespace

Bytes verifyFletcher32(Bytes stored) {
  if (stored.size < kFletcher32Size) throw Unreadable("the data is too short to hold a checksum");
  const Bytes payload{stored.data, stored.size - kFletcher32Size};
  uint32_t recorded = 0;
  for (size_t i = 0; i < kFletcher32Size; ++i) recorded |= uint32_t{stored.data[payload.size + i]} << 8 * i;
  const uint32_t sum = checksum(payload);
  // Before 1.6.3, libhdf5 on a little-endian machine swapped the bytes of each half.
  const uint32_t oldSum = (sum & 0x00ff00ffU) << 8 | (sum >> 8 & 0x00ff00ffU);
  if (recorded != sum && recorded != oldSum) throw Unreadable("the checksum does not match the data");
  return payload;
}

}  // namespace h5schema
