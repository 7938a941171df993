#include "session/paired/side.h"

#include <algorithm>
#include <utility>

#include "session/paired/derived.h"
#include "stream/boxes.h"
#include "stream/chunks/chunk_table.h"

namespace h5schema {
namespace {

// Below this size it is not worth finding out which chunks were never written.
constexpr uint64_t kLargeBytes = uint64_t{1} << 31U;

std::vector<Region> writtenBoxes(Dataset& dataset, const DatasetRegions& regions, bool useFastPaths) {
  const Storage& storage = dataset.storage();
  if (storage.layout == Layout::kContiguous && storage.external.empty() && !dataset.fileOffset()) return {};
  if (storage.layout != Layout::kChunked || dataset.isPadded()) return regions.bounds();
  const ChunkTable table(dataset, useFastPaths);
  const Grid& grid = table.store().grid;
  if (table.count() > grid.cellCount() / 2) return regions.bounds();
  std::vector<Region> boxes;
  const auto chunks = table.list();
  for (Cell chunk; chunks->next(chunk);) grid.locate(chunk.index, boxes.emplace_back());
  return boxes;
}

}  // namespace

const FileType& OpenedData::type() const {
  if (derived) return derived->type();
  return attribute != nullptr ? attribute->type() : object->dataset().type();
}

const Space& OpenedData::space() const {
  if (derived) return derived->space();
  return attribute != nullptr ? attribute->space() : vettedSpace(object->dataset());
}

Side::Side(const OpenedData& data, Shape row, FileSet& files)
    : row_(std::move(row)), limits_(files.limits()), type_(&data.type()) {
  const Space& space = data.space();
  wholeShape_ = space.isNull ? Shape{0} : space.shape;
  if (row_.size() > wholeShape_.size() ||
      !std::equal(row_.begin(), row_.end(), wholeShape_.begin(), std::less<>()))
    throw Unreadable("the shape of the data changed while it was read", Reason::kChanged);
  shape_.assign(wholeShape_.begin() + row_.size(), wholeShape_.end());
  chunk_.assign(shape_.size(), 1);
  if (elementCount(shape_) == 0) return;
  if (!type_->problem.empty()) throw Unreadable(type_->problem, Reason::kUnsupported);
  if (elementCount(wholeShape_) == kUnbounded)
    throw Unreadable("the shape has more elements than 64 bits can count", Reason::kLimit);

  if (data.derived) {
    derived_ = data.derived.get();
    chunk_.assign(derived_->chunk().begin() + row_.size(), derived_->chunk().end());
    if (row_.empty()) bounds_ = derived_->bounds();
    return;
  }
  if (data.attribute != nullptr) {
    data.attribute->read([&](const Block& block) {
      attribute_.emplace(*type_->memory, limits_).reset(block.count());
      attribute_->keep(block.data(), block.count(), 0);
    });
    return;
  }
  const Shape& chunk = dataset_.emplace(data.object->dataset(), files.usesFastPaths()).chunk();
  if (chunk.size() == wholeShape_.size()) chunk_.assign(chunk.begin() + row_.size(), chunk.end());
  if (row_.empty() && saturatingProduct(elementCount(shape_), type_->memory->size) > kLargeBytes)
    bounds_ = writtenBoxes(data.object->dataset(), *dataset_, files.usesFastPaths());
}

Side::Reader::Reader(const Side& side)
    : side_(side),
      regions_(side.dataset_ ? side.dataset_->makeReader() : nullptr),
      derived_(side.derived_ == nullptr ? nullptr : side.derived_->makeReader()),
      kept_(*side.type_->memory, side.limits_) {}

uint64_t Side::Reader::read(const Region& region, const Use& use) {
  Region inWhole{side_.row_, Shape(side_.row_.size(), 1)};
  inWhole.origin.insert(inWhole.origin.end(), region.origin.begin(), region.origin.end());
  inWhole.extent.insert(inWhole.extent.end(), region.extent.begin(), region.extent.end());
  if (derived_) return derived_(inWhole, use);
  const uint64_t count = elementCount(region.extent);
  const size_t size = side_.type_->memory->size;

  if (side_.attribute_) {
    const Shape corner(side_.wholeShape_.size());
    copyBox(inWhole, size, side_.attribute_->data(), {corner, side_.wholeShape_},
            packed_.reserve(count * size), Frame(inWhole));
    use(packed_.data());
    return 0;
  }
  bool isInPieces = false;
  const uint64_t bytes = regions_->read(inWhole, [&](const Block& block) {
    if (block.count() == count) return use(block.data());
    if (!std::exchange(isInPieces, true)) kept_.reset(count);
    place(block, inWhole);
  });
  if (isInPieces) use(kept_.data());
  return bytes;
}

void Side::Reader::place(const Block& block, const Region& region) {
  for (size_t first = 0; first < block.count();) {
    const size_t count = std::min(block.count() - first, block.runLengthFrom(first));
    const uint64_t offset = Frame(region).offsetOf(coordinatesAt(block.position(first), side_.wholeShape_));
    kept_.keep(block.data() + first * side_.type_->memory->size, count, offset);
    first += count;
  }
}

}  // namespace h5schema
