#include "stream/dataset_regions.h"

#include <utility>

#include "stream/regions/chunk_regions.h"
#include "stream/regions/library_regions.h"
#include "stream/regions/noted_regions.h"
#include "stream/regions/padded_regions.h"
#include "stream/regions/range_regions.h"
#include "stream/regions/virtual_regions.h"

namespace h5schema {
namespace {

// The dataset is not virtual.
std::unique_ptr<RegionSource> chooseRegions(Dataset& dataset, bool useFastPaths) {
  if (auto range = findStoredRange(dataset, useFastPaths))
    return std::make_unique<RangeRegions>(std::move(*range), dataset.storedSpace().shape);

  std::shared_ptr<const ChunkTable> table;
  if (dataset.storage().layout == Layout::kChunked) {
    table = std::make_shared<ChunkTable>(dataset, useFastPaths);
    const auto form = useFastPaths ? storedFormOf(dataset) : std::nullopt;
    if (form && table->isDecodable()) return std::make_unique<ChunkRegions>(std::move(table), *form);
  }
  return std::make_unique<LibraryRegions>(dataset, dataset.storage().filters, std::move(table));
}

std::unique_ptr<RegionSource> openStored(Dataset& dataset, bool useFastPaths) {
  return notingReads(dataset, chooseRegions(dataset, useFastPaths));
}

}  // namespace

DatasetRegions::DatasetRegions(Dataset& dataset, bool useFastPaths) {
  dataset.checkChunkSize();
  const Shape& stored = dataset.storedSpace().shape;
  const bool isEmpty = elementCount(stored) == 0;
  if (!isEmpty && dataset.storage().layout == Layout::kVirtual && dataset.storage().external.empty()) {
    openVirtual(dataset, useFastPaths);
  } else if (!isEmpty) {
    source_ = openStored(dataset, useFastPaths);
    chunk_ = dataset.storage().chunk;
    bounds_ = {{Shape(stored.size()), stored}};
  }
  if (dataset.isPadded()) source_ = std::make_unique<PaddedRegions>(dataset, std::move(source_));
}

void DatasetRegions::openVirtual(Dataset& dataset, bool useFastPaths) {
  virtualSources_ = vetSources(dataset);
  const auto openSource = [](Dataset& source) { return openStored(source, true); };
  if (auto regions = useFastPaths ? VirtualRegions::open(dataset, virtualSources_, openSource) : nullptr) {
    // Stripes can spread a chunk over any number of elements.
    constexpr uint64_t kLargestSpread = uint64_t{64} << 20U;
    const uint64_t size = saturatingProduct(elementCount(regions->chunk()), dataset.type().memory->size);
    if (size <= kLargestSpread) chunk_ = regions->chunk();
    bounds_ = regions->bounds();
    source_ = std::move(regions);
    return;
  }

  std::vector<Filter> filters;
  for (VirtualSource& source : virtualSources_.sources) {
    const Storage& storage = source.dataset.storage();
    if (storage.layout != Layout::kChunked || elementCount(source.dataset.storedSpace().shape) == 0) continue;
    if (chunk_.empty() && storage.chunk.size() == dataset.storedSpace().shape.size()) chunk_ = storage.chunk;
    filters.insert(filters.end(), storage.filters.begin(), storage.filters.end());
    vetChunks(ChunkTable(source.dataset, useFastPaths), source.mappedBox);
    source.object.close();
  }
  for (const Mapping& mapping : dataset.mappings()) bounds_.push_back(mapping.target.bounds);
  source_ = std::make_unique<LibraryRegions>(dataset, std::move(filters), nullptr);
}

}  // namespace h5schema
