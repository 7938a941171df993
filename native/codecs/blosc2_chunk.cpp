#include "codecs/blosc2_chunk.h"

#include <algorithm>
#include <string>
#include <utility>

#include "codecs/blosc_chunk.h"
#include "codecs/lz4_chunk.h"
#include "codecs/shuffle.h"

namespace h5schema {
namespace {

constexpr size_t kHeaderSize = 32;
constexpr unsigned kNewestVersion = 5;

enum Flag : uint8_t { kIsCopied = 0x02, kIsExtended = 0x05, kIsUnsplit = 0x10 };
enum InnerCodec : uint8_t { kBloscLz = 0, kLz4 = 1, kZlib = 3, kZstandard = 4 };
enum InnerFilter : uint8_t { kNone, kShuffle, kBitshuffle, kDelta, kTruncate };
enum Special : uint8_t { kOrdinary, kZeros, kNans, kOneValue, kUninitialised };

// Dictionaries, a longer header, and blocks that are not in the chunk.
constexpr uint8_t kExtensions = 0x8f;

[[noreturn]] void refuse(const std::string& what) {
  throw Unreadable(what + " is not supported", Reason::kUnsupported);
}

bool isShuffle(uint8_t filter) { return filter == kShuffle || filter == kBitshuffle; }
unsigned codecOf(const Blosc2Chunk& chunk) { return chunk.flags >> 5U; }

Bytes specialValue(unsigned kind, size_t elementSize) {
  static constexpr std::array<uint8_t, 8> kDoubleNan{0, 0, 0, 0, 0, 0, 0xf8, 0x7f};
  static constexpr std::array<uint8_t, 4> kFloatNan{0, 0, 0xc0, 0x7f};
  static constexpr uint8_t kZero = 0;
  if (kind == kZeros) return {&kZero, 1};
  if (kind == kNans && elementSize == kFloatNan.size()) return {kFloatNan.data(), elementSize};
  if (kind == kNans && elementSize == kDoubleNan.size()) return {kDoubleNan.data(), elementSize};
  throw Unreadable(kind == kUninitialised ? "the values were never written" : "the header is damaged");
}

void requireKnownMethods(const Blosc2Chunk& chunk, unsigned pluginCodec, Bytes filterOptions) {
  const unsigned codec = codecOf(chunk);
  if (codec != kBloscLz && codec != kLz4 && codec != kZlib && codec != kZstandard)
    refuse("its codec " + std::to_string(std::max(codec, pluginCodec)));
  bool isAltered = false;
  for (size_t slot = 0; slot < chunk.filters.size(); slot++) {
    const uint8_t filter = chunk.filters[slot];
    if (filter > kTruncate) refuse("its filter " + std::to_string(filter));
    if (filter == kShuffle && filterOptions.data[slot] != 0) refuse("a shuffle with an option");
    if (filter == kDelta && isAltered) refuse("a delta after another filter");
    isAltered = isAltered || isShuffle(filter) || filter == kDelta;
  }
}

void repeat(Bytes value, uint8_t* memory, size_t size) {
  if (size % value.size != 0) throw Unreadable("the header is damaged");
  std::copy_n(value.data, value.size, memory);
  for (size_t done = value.size; done < size; done *= 2)
    std::copy_n(memory, std::min(done, size - done), memory + done);
}

// Each word of the first block was XORed with the one before, and each other block with the first.
void undoDelta(const uint8_t* first, size_t elementSize, uint8_t* memory, size_t size) {
  const size_t word = elementSize % 8 == 0 ? 8 : (elementSize == 2 || elementSize == 4 ? elementSize : 1);
  const size_t lag = memory == first ? word : 0;
  for (size_t at = lag; at < size / word * word; at++) memory[at] ^= first[at - lag];
}

}  // namespace

Blosc2Chunk Blosc2Chunk::read(Bytes stored) {
  Blosc2Chunk chunk;
  FrameReader header(stored);
  const unsigned version = header.number<uint8_t>();
  header.take(1);  // the codec's version
  chunk.flags = header.number<uint8_t>();
  chunk.elementSize = header.number<uint8_t>();
  chunk.size = header.littleEndian<uint32_t>();
  chunk.blockSize = header.littleEndian<uint32_t>();
  chunk.stored = FrameReader(stored).take(header.littleEndian<uint32_t>());
  std::copy_n(header.take(chunk.filters.size()).data, chunk.filters.size(), chunk.filters.begin());
  const unsigned pluginCodec = header.take(2).data[0];
  const Bytes filterOptions = header.take(chunk.filters.size());
  const unsigned moreFlags = header.take(2).data[1];

  if (chunk.elementSize == 0 || chunk.blockSize == 0 || chunk.stored.size < kHeaderSize)
    throw Unreadable("the header is damaged");
  if (version > kNewestVersion || (chunk.flags & kIsExtended) != kIsExtended)
    refuse("version " + std::to_string(version) + " of its format");
  const unsigned special = moreFlags >> 4U & 7U;
  if (special == kOneValue && chunk.stored.size > kHeaderSize) {
    chunk.repeated = header.take(chunk.stored.size - kHeaderSize);
  } else if (special != kOrdinary) {
    chunk.repeated = specialValue(special, chunk.elementSize);
  } else if ((chunk.flags & kIsCopied) == 0) {
    if ((moreFlags & kExtensions) != 0) refuse("a dictionary or another extension");
    requireKnownMethods(chunk, pluginCodec, filterOptions);
  }
  return chunk;
}

Blosc2Chunk Blosc2Chunk::uniform(unsigned kind, size_t size, size_t blockSize, size_t elementSize) {
  return {{}, size, blockSize, elementSize, 0, {}, specialValue(kind, elementSize)};
}

void Blosc2ChunkDecoder::decode(const Blosc2Chunk& chunk, uint8_t* memory) {
  for (size_t block = 0; block * chunk.blockSize < chunk.size; block++)
    decodeBlock(chunk, block, memory, memory + block * chunk.blockSize);
}

void Blosc2ChunkDecoder::decodeBlock(const Blosc2Chunk& chunk, size_t block, const uint8_t* first,
                                     uint8_t* memory) {
  const size_t start = block * chunk.blockSize;
  const size_t size = std::min(chunk.blockSize, chunk.size - start);
  if (chunk.repeated.size > 0) return repeat(chunk.repeated, memory, size);
  if ((chunk.flags & kIsCopied) != 0) {
    std::copy_n(FrameReader(chunk.stored, kHeaderSize + start).take(size).data, size, memory);
    return;
  }

  // Each shuffle goes from one buffer to the other, and the last must end in `memory`.
  uint8_t* filled = memory;
  uint8_t* spare = shuffled_.reserve(size);
  if (std::count_if(chunk.filters.begin(), chunk.filters.end(), isShuffle) % 2 == 1) std::swap(filled, spare);

  FrameReader starts(chunk.stored, kHeaderSize + block * sizeof(uint32_t));
  FrameReader reader(chunk.stored, starts.littleEndian<uint32_t>());
  const size_t streams = (chunk.flags & kIsUnsplit) != 0 || size < chunk.blockSize ? 1 : chunk.elementSize;
  if (size % streams != 0) throw Unreadable("the header is damaged");
  for (size_t at = 0; at < size; at += size / streams)
    decodeStream(codecOf(chunk), reader, filled + at, size / streams);

  for (size_t slot = chunk.filters.size(); slot-- > 0;) {
    if (chunk.filters[slot] == kDelta) undoDelta(first, chunk.elementSize, memory, size);
    if (!isShuffle(chunk.filters[slot])) continue;
    undoShuffle(chunk.filters[slot], {filled, size}, chunk.elementSize, spare);
    std::swap(filled, spare);
  }
}

void Blosc2ChunkDecoder::decodeStream(unsigned codec, FrameReader& reader, uint8_t* memory, size_t size) {
  const int64_t length = static_cast<int32_t>(reader.littleEndian<uint32_t>());
  // No length at all, or a negative one and a token, stands for a run of one byte.
  if (length <= 0) {
    if (length < -UINT8_MAX || (length < 0 && (reader.number<uint8_t>() & 1U) == 0))
      throw Unreadable("the compressed data is damaged");
    std::fill_n(memory, size, static_cast<uint8_t>(-length));
    return;
  }
  const Bytes stream = reader.take(length);
  if (stream.size == size) {
    std::copy_n(stream.data, size, memory);
  } else if (codec == kLz4) {
    decodeLz4Block(stream, memory, size);
  } else if (codec == kZstandard) {
    zstandard_.decodeBlock(stream, memory, size);
  } else {
    decodeBloscStream(codec, stream, wrapped_, memory, size);
  }
}

void Blosc2ChunkDecoder::undoShuffle(unsigned filter, Bytes shuffled, size_t elementSize, uint8_t* memory) {
  if (filter == kShuffle) return unshuffle(shuffled, elementSize, memory);
  const size_t count = shuffled.size / elementSize / 8 * 8;
  bitshuffle_.restoreBlock(shuffled.data, count, elementSize, memory);
  std::copy(shuffled.data + count * elementSize, shuffled.data + shuffled.size, memory + count * elementSize);
}

}  // namespace h5schema
