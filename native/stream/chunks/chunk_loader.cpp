#include "stream/chunks/chunk_loader.h"

#include <algorithm>
#include <string>

#include "codecs/table.h"
#include "hdf5/chunks.h"
#include "stream/boxes.h"
#include "stream/source.h"

namespace h5schema {
namespace {

// Reading a gap of this size between two chunks is cheaper than another call of the system.
constexpr uint64_t kLargestGap = 4096;

template <class Read>
auto namingChunk(const Region& inside, const Read& read) {
  try {
    return read();
  } catch (const Unreadable& error) {
    std::string place;
    for (const uint64_t coordinate : inside.origin)
      place += (place.empty() ? "" : ", ") + std::to_string(coordinate);
    throw error.after("the chunk at [" + place + "] cannot be read: ");
  }
}

uint32_t skippedFilters(const ChunkStore& store, const Cell& chunk, const Region& inside) {
  return store.leavesEdgeChunksUnfiltered && inside.extent != store.grid.cell() ? UINT32_MAX
                                                                                : chunk.skippedFilters;
}

// Some writers end a chunk at the edge after its last element, and libhdf5 never looks further.
size_t neededSize(const ChunkStore& store, const Region& inside) {
  return spanOf(inside.extent, store.grid.cell()) * store.elementSize;
}

void expectInFile(const ChunkStore& store, const Cell& chunk) {
  if (!store.file.holds(chunk.address.value_or(0), chunk.storedSize))
    throw Unreadable("it lies past the end of the file");
}

// Small chunks mostly follow each other in the file, so that one read serves many.
uint64_t endOfNeighbours(const RawFile& file, const std::vector<Cell>& chunks, size_t nth) {
  const uint64_t start = chunks[nth].address.value_or(0);
  uint64_t end = start + chunks[nth].storedSize;
  while (++nth < chunks.size() && end - start < kPieceBytes) {
    const uint64_t address = chunks[nth].address.value_or(0);
    const uint64_t size = chunks[nth].storedSize;
    if (address < end || address - end > kLargestGap || size > kPieceBytes || !file.holds(address, size))
      break;
    end = address + size;
  }
  return end;
}

void expectRightCounts(const ChunkStore& store, uint32_t skipped) {
  for (size_t stage = 0; stage < store.filters.size(); stage++) {
    const Codec* codec = findCodec(store.filters[stage].id);
    const Parameters& parameters = store.filters[stage].parameters;
    if (codec != nullptr && codec->statesCount && isApplied(stage, skipped) &&
        (parameters.size() < 3 || parameters[2] != elementCount(store.grid.cell()))) {
      throw Unreadable("the shape of the chunks is damaged");
    }
  }
}

}  // namespace

Bytes ChunkLoader::load(const ChunkStore& store, std::vector<Cell>& chunks, size_t nth,
                        const Region& inside) {
  return namingChunk(inside,
                     [&] { return decode(store, chunks[nth], fetch(store, chunks, nth, inside), inside); });
}

void ChunkLoader::vet(const ChunkStore& store, std::vector<Cell>& chunks, size_t nth, const Region& inside) {
  namingChunk(inside, [&] {
    const Bytes stored = fetch(store, chunks, nth, inside);
    const uint32_t skipped = skippedFilters(store, chunks[nth], inside);
    if (store.isDecodable(skipped)) {
      decode(store, chunks[nth], stored, inside);
    } else {
      expectRightCounts(store, skipped);
    }
  });
}

void ChunkLoader::measure(const ChunkStore& store, std::vector<Cell>& chunks, size_t nth,
                          const Region& inside) {
  namingChunk(inside, [&] {
    if (!chunks[nth].address) fetch(store, chunks, nth, inside);
    expectInFile(store, chunks[nth]);
    if (store.filters.empty())
      expectChunkSize(chunks[nth].storedSize, store.chunkBytes, neededSize(store, inside));
  });
}

const uint8_t* ChunkLoader::loadPart(const ChunkStore& store, const Cell& chunk, const Region& inside,
                                     size_t offset, size_t size) {
  return namingChunk(inside, [&] {
    expectInFile(store, chunk);
    windowFile_ = nullptr;
    return store.file.read(chunk.address.value_or(0) + offset, size, stored_).data;
  });
}

Bytes ChunkLoader::fetch(const ChunkStore& store, std::vector<Cell>& chunks, size_t nth,
                         const Region& inside) {
  Cell& chunk = chunks[nth];
  expectInFile(store, chunk);
  if (!chunk.address) {
    windowFile_ = nullptr;
    return readChunk(store.dataset, inside.origin, chunk, stored_);
  }
  if (windowFile_ != &store.file || *chunk.address < windowStart_ ||
      *chunk.address + chunk.storedSize > windowEnd_) {
    windowFile_ = nullptr;
    windowStart_ = *chunk.address;
    windowEnd_ = endOfNeighbours(store.file, chunks, nth);
    store.file.read(windowStart_, windowEnd_ - windowStart_, stored_);
    windowFile_ = &store.file;
  }
  return {stored_.data() + (*chunk.address - windowStart_), chunk.storedSize};
}

Bytes ChunkLoader::decode(const ChunkStore& store, const Cell& chunk, Bytes stored, const Region& inside) {
  if (store.filters.empty() && stored.size == store.chunkBytes) return stored;
  const uint32_t skipped = skippedFilters(store, chunk, inside);
  expectRightCounts(store, skipped);
  const size_t needed = neededSize(store, inside);
  if (store.plugins.empty())
    return decoder_.decodeChunk(store.filters, skipped, stored, store.chunkBytes, needed);

  Bytes bytes = stored;
  for (size_t stage = store.filters.size(); stage-- > 0;) {
    if (!isApplied(stage, skipped)) continue;
    const Filter& filter = store.filters[stage];
    bytes = store.plugins[stage] != nullptr
                ? runPlugin(store.plugins[stage], filter, bytes, fromPlugin_)
                : decoder_.decodeStage(filter, bytes, store.chunkBytes, store.maxChunkBytes);
  }
  // Some plugins give the size of their buffer, which may be larger.
  bytes.size = std::min(bytes.size, store.chunkBytes);
  expectChunkSize(bytes.size, store.chunkBytes, needed);
  return bytes;
}

void sortByAddress(std::vector<Cell>::iterator begin, std::vector<Cell>::iterator end) {
  const auto isBefore = [](const Cell& left, const Cell& right) {
    return left.address.value_or(0) < right.address.value_or(0);
  };
  if (!std::is_sorted(begin, end, isBefore)) std::stable_sort(begin, end, isBefore);
}

}  // namespace h5schema
