#include "stream/stream_dataset.h"

#include <optional>
#include <utility>

#include "codecs/pipeline.h"
#include "hdf5/declared_fill.h"
#include "stream/chunks/chunk_source.h"
#include "stream/chunks/chunk_table.h"
#include "stream/coverage.h"
#include "stream/dataset_regions.h"
#include "stream/fill_value.h"
#include "stream/range_source.h"
#include "stream/regions/chunk_regions.h"
#include "stream/regions/library_regions.h"
#include "stream/slab_source.h"
#include "stream/slabs.h"

namespace h5schema {
namespace {

class Stream {
 public:
  Stream(Dataset& dataset, StreamOptions options, const Consumer& consumer)
      : dataset_(dataset),
        options_(options),
        consumer_(consumer),
        storage_(dataset.storage()),
        shape_(dataset.space().shape),
        elementSize_(dataset.type().memory->size) {}

  void run() {
    dataset_.checkChunkSize();
    if (dataset_.isPadded()) return readRegions();
    if (auto range = findStoredRange(dataset_, options_.useFastPaths)) {
      RangeSource source(std::move(*range));
      return drain(source, consumer_);
    }
    if (storage_.layout == Layout::kChunked) return readChunked();
    if (storage_.layout == Layout::kContiguous && !dataset_.fileOffset() && !options_.needsEveryPlace)
      return readFill({elementCount(shape_), 0, 1});
    readRegions();
  }

 private:
  void readRegions() {
    const DatasetRegions regions(dataset_, options_.useFastPaths);
    const Grid grid = cutIntoSlabs(shape_, regions.chunk(), elementSize_);
    readCells(regions.source(), grid,
              *(options_.needsEveryPlace ? everyCell(grid) : cellsTouching(grid, regions.bounds())));
  }

  void readChunked() {
    const auto form = options_.useFastPaths ? storedFormOf(dataset_) : std::nullopt;
    // The usual case, which needs no table.
    if (form && canDecode(storage_.filters) && !options_.needsEveryPlace) {
      const auto store = std::make_shared<const ChunkStore>(dataset_);
      return readChunks(store, listChunks(dataset_, *store, true), *form);
    }

    const auto table = std::make_shared<const ChunkTable>(dataset_, options_.useFastPaths);
    const Grid& chunks = table->store().grid;
    const bool wantsGapsRead = options_.needsEveryPlace && table->count() < chunks.cellCount();
    if (form && table->isDecodable()) {
      if (wantsGapsRead) return readWhole(ChunkRegions(table, *form));
      return readChunks({table, &table->store()}, table->list(), *form);
    }
    const LibraryRegions regions(dataset_, storage_.filters, table);
    // With few chunks missing, reading those as fill values is quicker than reading the rest one by one.
    if (wantsGapsRead || table->count() >= divideRoundingUp(chunks.cellCount(), 4)) return readWhole(regions);
    readCells(regions, chunks, *table->list());
  }

  void readChunks(std::shared_ptr<const ChunkStore> store, std::unique_ptr<CellList> chunks,
                  const StoredForm& form) {
    ChunkSource source(std::move(store), std::move(chunks), form, options_.wantsLongRuns);
    drain(source, consumer_);
    readFill(source.gaps());
  }

  void readWhole(const RegionSource& regions) {
    const Grid grid = cutIntoSlabs(shape_, storage_.chunk, elementSize_);
    readCells(regions, grid, *everyCell(grid));
  }

  // All other cells are unwritten.
  void readCells(const RegionSource& regions, const Grid& grid, CellList& cells) {
    Coverage coverage(grid, cells);
    SlabSource source(regions, grid, coverage, elementSize_);
    drain(source, consumer_);
    readFill(coverage.gaps());
  }

  void readFill(Gaps gaps) {
    if (gaps.count == 0) return;
    const auto deliver = [&](const uint8_t* fill) {
      consumer_.makeSink()(Block::unwritten(fill, gaps.count, gaps.first, gaps.second));
    };
    if (dataset_.isPadded()) return deliver(DeclaredFill(dataset_).bytes().data());
    deliver(FillValue(dataset_, shape_, coordinatesAt(gaps.first, shape_)).bytes());
  }

  Dataset& dataset_;
  StreamOptions options_;
  const Consumer& consumer_;
  const Storage& storage_;
  const Shape& shape_;
  size_t elementSize_;
};

}  // namespace

void streamDataset(Dataset& dataset, StreamOptions options, const Consumer& consumer) {
  Stream(dataset, options, consumer).run();
  if (Ledger::Entry* entry = dataset.location().inLedger()) entry->areContentsRead = true;
}

std::unique_ptr<Source> openSelfContained(Dataset& dataset, StreamOptions options) {
  if (!options.useFastPaths || dataset.isPadded()) return nullptr;
  dataset.checkChunkSize();
  if (auto range = findStoredRange(dataset, true)) return std::make_unique<RangeSource>(std::move(*range));

  const auto form = storedFormOf(dataset);
  if (!form || dataset.storage().layout != Layout::kChunked || !canDecode(dataset.storage().filters))
    return nullptr;
  auto store = std::make_shared<const ChunkStore>(dataset);
  auto chunks = parseChunkList(dataset, *store);
  // Only libhdf5 knows the fill value.
  if (!chunks || chunks->count() != store->grid.cellCount()) return nullptr;
  auto source =
      std::make_unique<ChunkSource>(std::move(store), std::move(chunks), *form, options.wantsLongRuns);
  source->forbidGaps();
  return source;
}

}  // namespace h5schema
