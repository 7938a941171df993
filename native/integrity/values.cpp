#include "integrity/values.h"

#include <algorithm>
#include <optional>
#include <utility>

#include "format/element_size.h"
#include "hdf5/virtual.h"
#include "stream/chunks/chunk_check.h"
#include "stream/external_bytes.h"
#include "stream/stream_dataset.h"

namespace h5schema {
namespace {

// A dataset that is not virtual, or the part of it in `box`.
class StoredCheck {
 public:
  StoredCheck(Dataset& dataset, const Reading& reading, const Region* box)
      : dataset_(dataset),
        reading_(reading),
        box_(box),
        ledger_(*dataset.location().container->ledger()),
        useFastPaths_(dataset.files().usesFastPaths()) {}

  void run() {
    const Space& space = dataset_.storedSpace();
    if (!std::equal(space.shape.begin(), space.shape.end(), space.maxShape.begin(), std::less_equal<>()))
      throw Unreadable("the shape is damaged: it is larger than its own maximum");
    count_ = space.isNull ? 0 : elementCount(space.shape);
    if (count_ == 0) return;
    const Storage& storage = dataset_.storage();
    if (storage.filters.empty() && !dataset_.type().pointsIntoHeap()) return measure();
    try {
      decode();
    } catch (const Unreadable& error) {
      // What cannot be decoded here may still be cut off, or have a damaged index.
      if (isNoFault(error.reason())) measure();
      throw;
    }
  }

 private:
  // Holds the stored bytes against the end of their file, and reads none.
  void measure() {
    const Storage& storage = dataset_.storage();
    if (storage.layout == Layout::kChunked) {
      requireCountable();
      dataset_.checkChunkShape();
      const ChunkStore store(dataset_);
      return measureChunks(store, *listChunks(dataset_, store, useFastPaths_));
    }
    const RawFile& file = dataset_.location().container->rawValues();
    // It is not known how wide such references are.
    const bool isSizeKnown = dataset_.type().problem.empty();
    const uint64_t size = isSizeKnown ? saturatingProduct(count_, sizeInFile(*dataset_.type().stored, file))
                                      : dataset_.storedSize();
    if (!storage.external.empty()) return static_cast<void>(ExternalBytes(dataset_, size));
    if (storage.layout == Layout::kCompact || dataset_.fileOffset()) dataset_.requireStored(size);
  }

  void decode() {
    requireCountable();
    if (!dataset_.type().problem.empty()) throw Unreadable(dataset_.type().problem, Reason::kUnsupported);
    dataset_.checkChunkSize();
    const uint64_t address = dataset_.location().address;
    // Another virtual dataset may have the same source.
    auto done = box_ != nullptr ? ledger_.partsRead(address) : ledger_.findPartsRead(address);
    if (dataset_.type().pointsIntoHeap()) {
      if (!done || !done->has(0, count_)) stream();
      return;
    }
    auto store = std::make_shared<const ChunkStore>(dataset_);
    if (done && done->has(0, store->grid.cellCount())) return;
    if (!store->isDecodable()) return stream();
    auto chunks = useFastPaths_ ? parseChunkList(dataset_, *store) : nullptr;
    const bool isSelfContained = chunks && store->chunkBytes <= kMostBytesInBackground;
    if (!chunks) chunks = listChunks(dataset_, *store, useFastPaths_);
    submit(std::make_unique<ChunkCheck>(std::move(store), std::move(chunks),
                                        box_ != nullptr ? *box_ : Region(), std::move(done)),
           isSelfContained);
  }

  void stream() {
    const StreamOptions options{useFastPaths_, false};
    auto source = bytes() <= kMostBytesInBackground ? openSelfContained(dataset_, options) : nullptr;
    source ? submit(std::move(source), true) : streamDataset(dataset_, options, reading_.now);
  }

  void submit(std::unique_ptr<Source> source, bool isSelfContained) {
    const bool isWorthSharing =
        bytes() > kMostBytesNotShared && source->usefulReaders() >= reading_.now.threads;
    isSelfContained && !isWorthSharing ? reading_.later(std::move(source)) : drain(*source, reading_.now);
  }

  uint64_t bytes() const { return saturatingProduct(count_, dataset_.type().stored->size); }

  void requireCountable() const {
    if (count_ == kUnbounded)
      throw Unreadable("the shape has more elements than 64 bits can count", Reason::kLimit);
  }

  Dataset& dataset_;
  const Reading& reading_;
  const Region* box_;
  Ledger& ledger_;
  bool useFastPaths_;
  uint64_t count_ = 0;
};

void verifySources(Dataset& dataset, const Reading& reading) {
  std::optional<Unreadable> obstacle;
  VirtualSources vetted = vetAllowedSources(dataset, obstacle);
  for (VirtualSource& source : vetted.sources) {
    const Location location = source.dataset.location();
    const bool hasOwnTurn = reading.coversFile && location.container == dataset.location().container;
    if (hasOwnTurn || source.dataset.isVirtual() || location.inLedger()->areContentsRead) continue;
    try {
      StoredCheck(source.dataset, reading, &source.mappedBox).run();
    } catch (const Unreadable& error) {
      if (!isNoFault(error.reason())) throw;
      obstacle = error;
    }
    source.object.close();
  }
  if (obstacle) throw Unreadable(*obstacle);
}

}  // namespace

void verifyValues(Dataset& dataset, const Reading& reading) {
  dataset.isVirtual() ? verifySources(dataset, reading) : StoredCheck(dataset, reading, nullptr).run();
}

}  // namespace h5schema
