#include "stream/chunks/chunk_source.h"

#include <algorithm>
#include <utility>
#include <vector>

#include "stream/boxes.h"
#include "stream/chunks/chunk_loader.h"
#include "stream/chunks/expected_chunks.h"
#include "stream/slabs.h"

namespace h5schema {
namespace {

constexpr uint64_t kMostChunksInAPiece = 2048;
// With nothing to decode, threads that read side by side only get in each other's way in the system's cache.
constexpr uint64_t kUnfilteredPieceFactor = 16;

// The size of the slabs into which chunks are best joined, or 0.
uint64_t slabBytesFor(const ChunkStore& store, bool wantsLongRuns) {
  constexpr uint64_t kLongRun = 1024;
  constexpr uint64_t kLargestSlab = uint64_t{16} << 20U;
  // Joining costs a copy of each run, and saves the checks a block.
  constexpr uint64_t kLargestSmallChunk = 4096;
  constexpr uint64_t kMostRunsWorthABlock = 32;
  if (store.grid.cellCount() == 1) return 0;
  const uint64_t run = runLength(store.grid.cell(), store.grid.shape());
  const uint64_t runs = elementCount(store.grid.cell()) / run;
  if (wantsLongRuns && run < kLongRun)
    return std::clamp(runs * kLongRun * store.elementSize, kPieceBytes, kLargestSlab);
  return store.chunkBytes <= kLargestSmallChunk && runs <= kMostRunsWorthABlock ? kPieceBytes / 2 : 0;
}

}  // namespace

class ChunkSource::ChunkReader final : public Reader {
 public:
  explicit ChunkReader(ChunkSource& source)
      : source_(source), store_(*source.store_), grid_(store_.grid), values_(source.form_) {}

  bool claim() override { return source_.claim(piece_); }

  uint64_t read(const BlockSink& sink) override {
    if (piece_.partCount > 0) return readParts(sink);
    for (size_t next = 0; next < piece_.chunks.size();) {
      const size_t count = wholeSlabAt(next);
      if (count > 1) {
        readSlab(next, next + count, sink);
      } else {
        grid_.locate(piece_.chunks[next].index, inside_);
        deliver(inside_, loader_.load(store_, piece_.chunks, next, inside_).data, grid_.cell(), sink);
      }
      next += std::max<size_t>(count, 1);
    }
    uint64_t storedBytes = 0;
    for (const Cell& chunk : piece_.chunks) storedBytes += chunk.storedSize;
    return storedBytes;
  }

 private:
  // How many chunks the slab has that begins with this one, or 0 if none begins there or it has a gap.
  size_t wholeSlabAt(size_t nth) {
    const std::vector<Cell>& chunks = piece_.chunks;
    if (!source_.slabs_ || chunks[nth].index <= lastOfSlab_) return 0;
    const auto [first, last] = source_.locateSlab(chunks[nth].index, slab_);
    lastOfSlab_ = last;
    const bool isWhole = chunks[nth].index == first && last - first < chunks.size() - nth &&
                         chunks[nth + last - first].index == last;
    return isWhole ? last - first + 1 : 0;
  }

  void readSlab(size_t begin, size_t end, const BlockSink& sink) {
    std::vector<Cell>& chunks = piece_.chunks;
    sortByAddress(chunks.begin() + begin, chunks.begin() + end);
    uint8_t* slab = packed_.reserve(elementCount(slab_.extent) * store_.elementSize);
    for (size_t nth = begin; nth < end; nth++) {
      grid_.locate(chunks[nth].index, inside_);
      copyBox(inside_, store_.elementSize, loader_.load(store_, chunks, nth, inside_).data,
              {inside_.origin, grid_.cell()}, slab, Frame(slab_));
    }
    values_.deliver(Block::box(slab, slab_, grid_.shape()), sink);
  }

  uint64_t readParts(const BlockSink& sink) {
    const Cell& chunk = piece_.chunks.front();
    grid_.locate(chunk.index, inside_);
    uint64_t storedBytes = 0;
    Region part;
    for (uint64_t index = piece_.firstPart; index < piece_.firstPart + piece_.partCount; index++) {
      source_.parts_->locate(index, part);
      const size_t offset = positionAt(part.origin, grid_.cell()) * store_.elementSize;
      const size_t size = elementCount(part.extent) * store_.elementSize;
      storedBytes += size;
      for (size_t axis = 0; axis < part.origin.size(); axis++)
        part.origin[axis] = saturatingSum(part.origin[axis], inside_.origin[axis]);
      if (intersect(part, inside_, slab_))
        deliver(slab_, loader_.loadPart(store_, chunk, inside_, offset, size), part.extent, sink);
    }
    return storedBytes;
  }

  // `elements` begin with the first of the region, and are padded to `extent`.
  void deliver(const Region& region, const uint8_t* elements, const Shape& extent, const BlockSink& sink) {
    if (!std::equal(extent.begin() + 1, extent.end(), region.extent.begin() + 1)) {
      uint8_t* packed = packed_.reserve(elementCount(region.extent) * store_.elementSize);
      copyBox(region, store_.elementSize, elements, {region.origin, extent}, packed, Frame(region));
      elements = packed;
    }
    values_.deliver(Block::box(elements, region, grid_.shape()), sink);
  }

  ChunkSource& source_;
  const ChunkStore& store_;
  const Grid& grid_;
  StoredValues values_;
  ChunkLoader loader_;
  Piece piece_;
  Region inside_;
  Region slab_;
  std::optional<uint64_t> lastOfSlab_;
  Buffer packed_;
};

ChunkSource::ChunkSource(std::shared_ptr<const ChunkStore> store, std::unique_ptr<CellList> chunks,
                         const StoredForm& form, bool wantsLongRuns)
    : store_(std::move(store)),
      chunks_(expectChunks(store_->file, std::move(chunks))),
      coverage_(store_->grid, *chunks_),
      form_(form) {
  const Grid& grid = store_->grid;
  if (const uint64_t bytes = slabBytesFor(*store_, wantsLongRuns); bytes >= 2 * store_->chunkBytes) {
    slabs_ = cutIntoSlabs(grid.shape(), grid.cell(), store_->elementSize, bytes);
  } else if (store_->filters.empty() && store_->chunkBytes > 2 * kPieceBytes) {
    parts_ = cutIntoSlabs(grid.cell(), {}, store_->elementSize, kPieceBytes);
  }
}

std::unique_ptr<Reader> ChunkSource::makeReader() { return std::make_unique<ChunkReader>(*this); }

uint64_t ChunkSource::usefulReaders() const {
  const uint64_t work = store_->workFor(chunks_->count());
  if (parts_) return readersFor(work, std::max<uint64_t>(kPieceBytes, store_->elementSize));
  // A chunk is held as stored, decompressed and unshuffled.
  const uint64_t slabBytes = slabs_ ? elementCount(slabs_->cell()) * store_->elementSize : 0;
  return std::min(chunks_->count(), readersFor(work, 3 * store_->chunkBytes + slabBytes));
}

bool ChunkSource::claim(Piece& piece) {
  piece.chunks.clear();
  piece.partCount = 0;
  const uint64_t bytes = kPieceBytes * (store_->filters.empty() ? kUnfilteredPieceFactor : 1);
  const uint64_t count = std::clamp<uint64_t>(bytes / store_->chunkBytes, 1, kMostChunksInAPiece);
  Cell chunk;
  while (piece.chunks.size() < count && nextChunk(chunk)) {
    piece.chunks.push_back(chunk);
    if (!parts_) continue;
    if (canCut(chunk)) {
      piece.firstPart = nextPart_;
      piece.partCount = std::min(kUnfilteredPieceFactor, parts_->cellCount() - nextPart_);
      nextPart_ = (nextPart_ + piece.partCount) % parts_->cellCount();
      if (nextPart_ > 0) waiting_ = chunk;
    }
    return true;
  }
  if (piece.chunks.empty()) return false;
  if (!slabs_) return true;

  // No slab is shared between pieces.
  Region slab;
  const uint64_t last = locateSlab(piece.chunks.back().index, slab).second;
  while (!waiting_ && nextChunk(chunk)) {
    if (chunk.index <= last) {
      piece.chunks.push_back(chunk);
    } else {
      waiting_ = chunk;
    }
  }
  return true;
}

bool ChunkSource::nextChunk(Cell& chunk) {
  if (waiting_) {
    chunk = *waiting_;
    waiting_.reset();
    return true;
  }
  if (coverage_.next(chunk)) return true;
  if (forbidsGaps_ && gaps().count > 0)
    throw Unreadable("the index of the chunks changed while it was being read", Reason::kChanged);
  return false;
}

bool ChunkSource::canCut(const Cell& chunk) const {
  return chunk.address && chunk.storedSize == store_->chunkBytes;
}

std::pair<uint64_t, uint64_t> ChunkSource::locateSlab(uint64_t index, Region& slab) const {
  const Grid& grid = store_->grid;
  grid.locate(index, slab);
  slabs_->locate(slabs_->cellAt(slab.origin.data()).value_or(0), slab);
  const uint64_t first = grid.cellAt(slab.origin.data()).value_or(0);
  uint64_t count = 1;
  for (size_t axis = 0; axis < slab.extent.size(); axis++)
    count *= divideRoundingUp(slab.extent[axis], grid.cell()[axis]);
  return {first, first + count - 1};
}

}  // namespace h5schema
