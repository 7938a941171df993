#include "codecs/blosc2_frame.h"

#include <algorithm>
#include <optional>
#include <string_view>

#include "support/shape.h"

namespace h5schema {
namespace {

// Where the fields of a frame's header lie. Each is a MessagePack value of fixed width.
enum Field : uint8_t {
  kMagicAt = 0x02,
  kHeaderSizeAt = 0x0b,
  kFrameSizeAt = 0x10,
  kDecodedSizeAt = 0x1e,
  kChunksSizeAt = 0x27,
  kElementSizeAt = 0x30,
  kChunkSizeAt = 0x3a,
  kLayerCountAt = 0x5c,
};

// The filter's parameters end with the rank and the shape of the HDF5 chunk, if it has several axes.
constexpr size_t kRankParameter = 7;

// Blocks are padded to their whole shape. These bounds on that, and on the chunks, lie far above real use.
constexpr uint64_t kMostPaddingFactor = 256;
constexpr uint64_t kFreePadding = uint64_t{16} << 20;
constexpr uint64_t kMostChunks = 1 << 20;

void expect(bool isSound) {
  if (!isSound) throw Unreadable("the header is damaged");
}

template <class Unsigned>
Unsigned tagged(FrameReader& reader) {
  reader.take(1);
  return reader.number<Unsigned>();
}

template <class Unsigned>
Shape readLengths(FrameReader& reader, size_t rank) {
  reader.take(1);
  Shape lengths(rank);
  for (uint64_t& length : lengths) length = tagged<Unsigned>(reader);
  expect(elementCount(lengths) > 0);
  return lengths;
}

Shape tilesOver(const Shape& whole, const Shape& tile) {
  Shape counts(whole.size());
  for (size_t axis = 0; axis < whole.size(); axis++) counts[axis] = divideRoundingUp(whole[axis], tile[axis]);
  return counts;
}

// The part of `whole` that one of its tiles covers.
Region tileOf(const Region& whole, const Shape& tile, const Shape& coordinates) {
  Region part = whole;
  for (size_t axis = 0; axis < tile.size(); axis++) {
    const uint64_t before = coordinates[axis] * tile[axis];
    part.origin[axis] += before;
    part.extent[axis] = std::min(tile[axis], whole.extent[axis] - before);
  }
  return part;
}

// Steps through the first `axes` in row-major order. False after the last.
bool advance(Shape& coordinates, const Shape& counts, size_t axes) {
  while (axes-- > 0) {
    if (++coordinates[axes] < counts[axes]) return true;
    coordinates[axes] = 0;
  }
  return false;
}

}  // namespace

struct Blosc2Decoder::Frame {
  explicit Frame(Bytes stored)
      : bytes(FrameReader(stored).take(FrameReader(stored, kFrameSizeAt).number<uint64_t>())),
        headerSize(field<uint32_t>(kHeaderSizeAt)),
        decodedSize(field<uint64_t>(kDecodedSizeAt)),
        chunksSize(field<uint64_t>(kChunksSizeAt)),
        elementSize(field<uint32_t>(kElementSizeAt)),
        chunkSize(field<uint32_t>(kChunkSizeAt)) {
    expect(FrameReader(bytes, kMagicAt).take(7).text() == "b2frame");
    expect(decodedSize > 0 && elementSize > 0 && chunkSize > 0);
  }

  template <class Unsigned>
  Unsigned field(Field at) const {
    return FrameReader(bytes, at).number<Unsigned>();
  }

  Bytes afterHeader(uint64_t offset) const {
    return FrameReader(bytes, saturatingSum(headerSize, offset)).rest();
  }

  // The layer of metadata that makes the frame an array.
  std::optional<Bytes> arrayLayer() const {
    FrameReader names(bytes, kLayerCountAt);
    for (size_t left = names.number<uint16_t>(); left > 0; left--) {
      const std::string_view name = names.take(names.number<uint8_t>() & 0x1fU).text();
      const uint32_t offset = tagged<uint32_t>(names);
      if (name == "b2nd" || name == "caterva") return FrameReader(bytes, offset + size_t{1}).block();
    }
    return std::nullopt;
  }

  Bytes bytes;
  uint64_t headerSize;
  uint64_t decodedSize;
  uint64_t chunksSize;
  uint64_t elementSize;
  uint64_t chunkSize;
};

struct Blosc2Decoder::Array {
  Array(Bytes layer, uint64_t chunkSize) {
    FrameReader reader(layer, 2);
    const size_t rank = reader.number<uint8_t>();
    expect(rank > 0);
    shape = readLengths<uint64_t>(reader, rank);
    chunk = readLengths<uint32_t>(reader, rank);
    block = readLengths<uint32_t>(reader, rank);
    // The frame's own size of an element is 1 for any above 255.
    const uint64_t padded = saturatingProduct(elementCount(tilesOver(chunk, block)), elementCount(block));
    expect(padded > 0 && chunkSize % padded == 0);
    elementSize = chunkSize / padded;
  }

  uint64_t bytesIn(const Shape& box) const { return saturatingProduct(elementCount(box), elementSize); }

  bool fits(const std::vector<unsigned>& parameters) const {
    if (parameters.size() <= kRankParameter) return true;
    return parameters[kRankParameter] == shape.size() && parameters.size() > kRankParameter + shape.size() &&
           std::equal(shape.begin(), shape.end(), parameters.begin() + kRankParameter + 1);
  }

  // Copies a block, less its padding, to its place.
  void place(const uint8_t* decoded, const Region& part, uint8_t* memory) const {
    uint8_t* corner = memory + positionAt(part.origin, shape) * elementSize;
    Shape row(shape.size());
    do {
      std::copy_n(decoded + positionAt(row, block) * elementSize, part.extent.back() * elementSize,
                  corner + positionAt(row, shape) * elementSize);
    } while (advance(row, part.extent, row.size() - 1));
  }

  size_t elementSize;
  Shape shape;
  Shape chunk;
  Shape block;
};

Bytes Blosc2Decoder::decode(const std::vector<unsigned>& parameters, Bytes stored, const Output& output) {
  const Frame frame(stored);
  readOffsets(frame);
  if (const auto layer = frame.arrayLayer()) {
    const Array array(*layer, frame.chunkSize);
    if (!array.fits(parameters)) throw Unreadable("the data has another shape than its chunk");
    const uint64_t size = array.bytesIn(array.shape);
    uint8_t* memory = output.reserve(size);
    decodeArray(frame, array, memory);
    return {memory, size};
  }
  // As the filter itself does, this takes only the first chunk of a plain frame.
  const Blosc2Chunk chunk = chunkOf(frame, 0, frame.chunkSize);
  uint8_t* memory = output.reserve(chunk.size);
  chunks_.decode(chunk, memory);
  return {memory, chunk.size};
}

void Blosc2Decoder::readOffsets(const Frame& frame) {
  const Blosc2Chunk index = Blosc2Chunk::read(frame.afterHeader(frame.chunksSize));
  const uint64_t count = divideRoundingUp(frame.decodedSize, frame.chunkSize);
  expect(count <= kMostChunks && index.size == count * sizeof(uint64_t));
  offsets_.resize(count);
  chunks_.decode(index, reinterpret_cast<uint8_t*>(offsets_.data()));
}

Blosc2Chunk Blosc2Decoder::chunkOf(const Frame& frame, size_t index, size_t blockSize) const {
  const uint64_t offset = offsets_[index];
  if (offset >> 63U == 0) return Blosc2Chunk::read(frame.afterHeader(offset));
  const size_t size = std::min(frame.chunkSize, frame.decodedSize);
  return Blosc2Chunk::uniform(offset >> 56U & 7U, size, blockSize, frame.elementSize);
}

void Blosc2Decoder::decodeArray(const Frame& frame, const Array& array, uint8_t* memory) {
  const size_t rank = array.shape.size();
  const Shape chunks = tilesOver(array.shape, array.chunk);
  const Shape blocksInAChunk = tilesOver(array.chunk, array.block);
  const uint64_t size = array.bytesIn(array.shape);
  const uint64_t blockSize = array.bytesIn(array.block);
  expect(elementCount(chunks) == offsets_.size());
  if (blockSize > size + kFreePadding || frame.decodedSize > size * kMostPaddingFactor + kFreePadding)
    throw Unreadable("its blocks are nearly all padding", Reason::kUnsupported);

  uint8_t* const first = firstBlock_.reserve(blockSize);
  uint8_t* const other = block_.reserve(blockSize);
  for (size_t index = 0; index < offsets_.size(); index++) {
    const Blosc2Chunk chunk = chunkOf(frame, index, blockSize);
    expect(chunk.size == frame.chunkSize && chunk.blockSize == blockSize);
    const Region covered = tileOf({Shape(rank), array.shape}, array.chunk, coordinatesAt(index, chunks));
    const Shape blocks = tilesOver(covered.extent, array.block);
    Shape coordinates(rank);
    do {
      const uint64_t block = positionAt(coordinates, blocksInAChunk);
      uint8_t* decoded = block == 0 ? first : other;
      chunks_.decodeBlock(chunk, block, first, decoded);
      array.place(decoded, tileOf(covered, array.block, coordinates), memory);
    } while (advance(coordinates, blocks, rank));
  }
}

}  // namespace h5schema
