#include "stream/stored_range.h"

#include "stream/external_bytes.h"
#include "support/memory_bytes.h"

namespace h5schema {
namespace {

StoredRange externalRange(Dataset& dataset, uint64_t count) {
  const size_t elementSize = dataset.type().stored->size;
  const auto bytes = std::make_shared<ExternalBytes>(dataset, saturatingProduct(count, elementSize));
  if (!dataset.type().isPlain || dataset.storage().layout != Layout::kContiguous) {
    throw Unreadable("values of this type cannot be read from external storage", Reason::kUnsupported);
  }
  return {bytes.get(), 0, count, {elementSize}, bytes};
}

}  // namespace

std::optional<StoredRange> findStoredRange(Dataset& dataset, bool useFastPaths) {
  const uint64_t count = elementCount(dataset.storedSpace().shape);
  if (!dataset.storage().external.empty()) return externalRange(dataset, count);
  const auto form = useFastPaths ? storedFormOf(dataset) : std::nullopt;
  if (!form) return std::nullopt;
  if (const Outline* outline = dataset.outline(); outline != nullptr && outline->isCompact) {
    const auto bytes = std::make_shared<MemoryBytes>(outline->compactValues);
    return StoredRange{bytes.get(), 0, count, *form, bytes};
  }
  const auto offset = dataset.storage().layout == Layout::kContiguous ? dataset.fileOffset() : std::nullopt;
  if (!offset) return std::nullopt;

  const RawFile& file = dataset.location().container->rawValues();
  dataset.requireStored(saturatingProduct(count, form->elementSize));
  return StoredRange{&file.bytes, *offset, count, *form, nullptr};
}

}  // namespace h5schema
