#include "hdf5/dataset.h"

#include <algorithm>
#include <functional>
#include <stdexcept>
#include <utility>

namespace h5schema {

Dataset::Dataset(FileSet& files, LazyHandle& handle, const Identity& identity, const Outline* outline)
    : files_(files),
      handle_(handle),
      type_(identity.type),
      knownFill_(identity.plainFill),
      outline_(outline) {
  if (outline == nullptr) return;
  space_ = outline->space;
}

const Storage& Dataset::storage() {
  if (storage_) return *storage_;
  return outline_ == nullptr ? storage_.emplace(properties()) : storage_.emplace(*outline_);
}

hid_t Dataset::properties() {
  const LibraryLock lock;
  if (!properties_.isOpen())
    properties_ = Handle(H5Dget_create_plist(id()), "the dataset's storage settings");
  return *properties_;
}

// Only contiguous data has an offset, and that is far quicker to ask than the layout.
bool Dataset::isVirtual() {
  if (outline_ != nullptr) return outline_->mappingsPlace.has_value();
  return !fileOffset() && storage().layout == Layout::kVirtual;
}

const std::vector<Mapping>& Dataset::mappings() {
  if (outline_ != nullptr) return outline_->mappings;
  return mappings_ ? *mappings_ : mappings_.emplace(readMappings(properties()));
}

const Space& Dataset::storedSpace() {
  if (space_) return *space_;
  const LibraryLock lock;
  return space_.emplace(describeSpace(*Handle(H5Dget_space(id()), "the shape")));
}

void Dataset::padTo(const Shape& shape) {
  Space padded = storedSpace();
  if (!std::equal(shape.begin(), shape.end(), padded.shape.begin(), padded.shape.end(),
                  std::greater_equal<>()))
    throw std::invalid_argument("padding cannot shrink a dataset, or change its rank");
  paddedSpace_.reset();
  if (shape == padded.shape) return;
  padded.shape = shape;
  for (size_t axis = 0; axis < shape.size(); axis++)
    padded.maxShape[axis] = std::max(padded.maxShape[axis], shape[axis]);
  paddedSpace_ = std::move(padded);
}

std::optional<uint64_t> Dataset::fileOffset() const {
  const uint64_t base = location().container->userBlockSize();
  if (outline_ != nullptr)
    return outline_->dataAddress ? std::optional(base + *outline_->dataAddress) : std::nullopt;
  const LibraryLock lock;
  const haddr_t offset = H5Dget_offset(id());
  // libhdf5 1.10 adds the user block even to HADDR_UNDEF, which then wraps around.
  if (offset == HADDR_UNDEF || offset < base) return std::nullopt;
  return offset;
}

uint64_t Dataset::storedSize() const {
  if (outline_ != nullptr && outline_->dataAddress) return outline_->dataSize.value_or(0);
  const LibraryLock lock;
  return H5Dget_storage_size(id());
}

void Dataset::requireStored(uint64_t size) const {
  const RawFile& file = location().container->rawValues();
  const auto offset = fileOffset();
  if (storedSize() < size || (offset && !file.holds(*offset - file.base, size)))
    throw Unreadable("the file is damaged: it holds fewer values than the shape calls for");
}

void Dataset::checkChunkShape() {
  const Shape& chunk = storage().chunk;
  if (storage().layout == Layout::kChunked &&
      (chunk.size() != space().shape.size() || elementCount(chunk) == 0))
    throw Unreadable("the shape of the chunks is damaged");
}

void Dataset::checkChunkSize() {
  checkChunkShape();
  const Shape& chunk = storage().chunk;
  const bool isChunked = storage().layout == Layout::kChunked;
  const uint64_t size =
      saturatingProduct(elementCount(chunk), std::max(type_->memory->size, type_->stored->size));
  const uint64_t limit = files_.limits().maxChunkBytes;
  if (size > limit) {
    refuseSize((isChunked ? "a chunk of " : "an element of ") + std::to_string(size) + " bytes", limit,
               "--max-chunk-bytes");
  }
}

}  // namespace h5schema
