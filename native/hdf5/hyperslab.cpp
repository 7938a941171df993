#include "hdf5/hyperslab.h"

#include <algorithm>
#include <cstring>
#include <new>
#include <utility>

#include "hdf5/references.h"

namespace h5schema {
namespace {

constexpr const char* kWhat = "the values";
constexpr size_t kArenaBytes = size_t{64} << 10U;
constexpr uint64_t kRegionBudget = uint64_t{32} << 20U;

void keepUntilReset(void* /*memory*/, void* /*self*/) {}

}  // namespace

HyperslabReader::HyperslabReader(const Dataset& dataset, const Shape& shape,
                                 const std::vector<Filter>& filters, Unfilter unfilter)
    : dataset_(dataset), shape_(shape), filters_(filters), unfilter_(std::move(unfilter)) {
  if (dataset.type().isPlain) return;
  if (dataset.type().isMisreadByLibrary) throw Unreadable(explainMisreading(), Reason::kUnsupported);
  const LibraryLock lock;
  properties_ = Handle(H5Pcreate(H5P_DATASET_XFER), kWhat);
  checked(H5Pset_vlen_mem_manager(*properties_, allocate, this, keepUntilReset, nullptr), kWhat);
  checked(H5Pset_type_conv_cb(*properties_, onConversionTrouble, this), kWhat);
}

HyperslabReader::~HyperslabReader() {
  const LibraryLock lock;
  if (dataset_.location().container->isResting()) dataset_.close();
}

// By default libhdf5 would clamp a number that is too wide, and the check would see another value.
H5T_conv_ret_t HyperslabReader::onConversionTrouble(H5T_conv_except_t kind, hid_t /*from*/, hid_t /*to*/,
                                                    void* /*source*/, void* /*destination*/, void* self) {
  if (kind != H5T_CONV_EXCEPT_RANGE_HI && kind != H5T_CONV_EXCEPT_RANGE_LOW) return H5T_CONV_UNHANDLED;
  static_cast<HyperslabReader*>(self)->trouble_ = Trouble::kOutOfRange;
  return H5T_CONV_ABORT;
}

void* HyperslabReader::allocate(size_t size, void* self) {
  auto& reader = *static_cast<HyperslabReader*>(self);
  // A string's size includes its NUL.
  if (size > saturatingSum(reader.dataset_.files().limits().maxStringBytes, 1)) {
    reader.trouble_ = Trouble::kTooLong;
  } else if (size > reader.budget_) {
    reader.trouble_ = Trouble::kOverBudget;
  } else {
    reader.budget_ -= size;
    try {
      return reader.takeMemory(size);
    } catch (const std::bad_alloc&) {
      reader.trouble_ = Trouble::kOverBudget;
    }
  }
  return nullptr;
}

uint8_t* HyperslabReader::takeMemory(size_t size) {
  size = divideRoundingUp(size, sizeof(void*)) * sizeof(void*);
  if (size > arenaLeft_) {
    arenaNext_ = arenas_.emplace_back().reserve(std::max(size, kArenaBytes));
    arenaLeft_ = std::max(size, kArenaBytes);
  }
  arenaLeft_ -= size;
  return std::exchange(arenaNext_, arenaNext_ + size);
}

std::optional<Unreadable> HyperslabReader::transfer(const Region& region) {
  const LibraryLock lock;
  Handle inFile;
  Handle inMemory;
  // Even all of a dataset is selected, since a virtual one may have grown by now.
  if (!shape_.empty()) {
    const int rank = static_cast<int>(shape_.size());
    const Lengths extent = toLengths(region.extent);
    inFile = Handle(H5Screate_simple(rank, toLengths(shape_).data(), nullptr), kWhat);
    inMemory = Handle(H5Screate_simple(rank, extent.data(), nullptr), kWhat);
    checked(H5Sselect_hyperslab(*inFile, H5S_SELECT_SET, toLengths(region.origin).data(), nullptr,
                                extent.data(), nullptr),
            kWhat);
  }
  const LentDecoder decoder(unfilter_);
  const herr_t status = H5Dread(dataset_.id(), *dataset_.type().memoryType,
                                inMemory.isOpen() ? *inMemory : H5S_ALL, inFile.isOpen() ? *inFile : H5S_ALL,
                                properties_.isOpen() ? *properties_ : H5P_DEFAULT, values_.data());
  if (status >= 0) return std::nullopt;
  return libraryFailure(kWhat);
}

const uint8_t* HyperslabReader::read(const Region& region, const std::vector<uint8_t>& gapFill) {
  const Limits& limits = dataset_.files().limits();
  const uint64_t count = elementCount(region.extent);
  const size_t size = count * dataset_.type().memory->size;
  // libhdf5 leaves unwritten elements alone if the dataset asks for no filling. h5py then shows zeros.
  std::memset(values_.reserve(size), 0, size);
  for (size_t at = 0; !gapFill.empty() && at < size; at += gapFill.size())
    std::copy(gapFill.begin(), gapFill.end(), values_.data() + at);
  arenas_.clear();
  arenaLeft_ = 0;
  budget_ =
      count > 1 ? kRegionBudget : std::max(limits.maxChunkBytes, saturatingSum(limits.maxStringBytes, 1));
  trouble_ = Trouble::kNone;

  const auto failure = transfer(region);
  if (!failure) {
    settleReferences(*dataset_.location().container, dataset_.type(), values_.data(), count);
    return values_.data();
  }
  if (trouble_ == Trouble::kOverBudget && count > 1) return nullptr;
  if (trouble_ == Trouble::kOverBudget) refuseSize("an element", limits.maxChunkBytes, "--max-chunk-bytes");
  if (trouble_ == Trouble::kTooLong) checkStringSize(kUnbounded, limits);
  if (trouble_ == Trouble::kOutOfRange)
    throw Unreadable("a number is too wide for any native type", Reason::kUnsupported);
  requireFilters(filters_);
  failInLibrary(*failure);
}

}  // namespace h5schema
