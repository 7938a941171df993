#include "hdf5/storage.h"

#include <algorithm>
#include <array>

#include "hdf5/space.h"
#include "hdf5/versions.h"
#include "support/utf8.h"

namespace h5schema {
namespace {

constexpr const char* kWhat = "the dataset's storage settings";

Layout layoutOf(hid_t properties) {
  switch (checked(H5Pget_layout(properties), kWhat)) {
    case H5D_COMPACT:
      return Layout::kCompact;
    case H5D_CHUNKED:
      return Layout::kChunked;
    case H5D_VIRTUAL:
      return Layout::kVirtual;
    default:
      return Layout::kContiguous;
  }
}

Filter filterAt(hid_t properties, unsigned index) {
  constexpr size_t kMostParameters = 256;  // libhdf5 refuses a larger buffer.
  std::array<unsigned, kMostParameters> parameters;
  std::array<char, 64> name{};
  size_t count = parameters.size();
  unsigned flags = 0;
  const int id = checked(
      H5Pget_filter2(properties, index, &flags, &count, parameters.data(), name.size(), name.data(), nullptr),
      kWhat);
  return {id,
          decodeText(name.data()),
          {parameters.begin(), parameters.begin() + std::min(count, kMostParameters)}};
}

ExternalSegment segmentAt(hid_t properties, unsigned index) {
  std::vector<char> name(4097);
  compat::ExternalOffset offset = 0;
  hsize_t size = 0;
  checked(H5Pget_external(properties, index, name.size() - 1, name.data(), &offset, &size), kWhat);
  return {name.data(), static_cast<uint64_t>(offset), size};
}

}  // namespace

Storage::Storage(const Outline& outline) {
  if (outline.isCompact) layout = Layout::kCompact;
  if (outline.mappingsPlace) layout = Layout::kVirtual;
  if (!outline.chunks) return;
  layout = Layout::kChunked;
  chunk = outline.chunks->shape;
  filters = outline.filters;
  leavesEdgeChunksUnfiltered = outline.chunks->leavesEdgeChunksUnfiltered;
}

Storage::Storage(hid_t properties) {
  const LibraryLock lock;
  layout = layoutOf(properties);
  const int segmentCount = checked(H5Pget_external_count(properties), kWhat);
  for (int index = 0; index < segmentCount; index++) external.push_back(segmentAt(properties, index));
  if (layout != Layout::kChunked) return;

  Lengths lengths{};
  const int rank = checked(H5Pget_chunk(properties, H5S_MAX_RANK, lengths.data()), kWhat);
  chunk.assign(lengths.begin(), lengths.begin() + std::min(rank, H5S_MAX_RANK));
  const int filterCount = checked(H5Pget_nfilters(properties), kWhat);
  for (int index = 0; index < filterCount; index++) filters.push_back(filterAt(properties, index));
  unsigned options = 0;
  checked(H5Pget_chunk_opts(properties, &options), kWhat);
  leavesEdgeChunksUnfiltered = (options & H5D_CHUNK_DONT_FILTER_PARTIAL_CHUNKS) != 0;
}

}  // namespace h5schema
