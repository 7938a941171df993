#include "format/layout.h"

#include <string_view>
#include <utility>

#include "support/utf8.h"

namespace h5schema {
namespace {

constexpr uint64_t kMostAxes = 32;

// The size of an element counts as one more axis.
void readChunkShape(FieldReader& fields, uint64_t axes, uint64_t width, ChunkLayout& layout) {
  expectRegular(axes >= 2 && axes <= kMostAxes + 1 && width >= 1 && width <= 8);
  layout.shape.resize(axes - 1);
  for (uint64_t& length : layout.shape) length = fields.number(width);
  layout.elementSize = fields.number(width);
  expectRegular(layout.chunkSize() > 0 && layout.chunkSize() <= UINT32_MAX);
}

void readVersion3Chunks(const RawFile& file, FieldReader fields, ChunkLayout& layout) {
  const uint64_t axes = fields.number(1);
  layout.indexAddress = fields.address(file.addressSize);
  readChunkShape(fields, axes, 4, layout);
}

// An index repeats its settings in its own header, but libhdf5 refuses these ones if they are out of range.
void skipSettings(FieldReader& fields, size_t count, uint64_t largest) {
  for (size_t index = 0; index < count; index++) {
    const uint64_t setting = fields.number(1);
    expectRegular(setting > 0 && setting <= largest);
  }
}

void readVersion4Chunks(const RawFile& file, FieldReader fields, ChunkLayout& layout) {
  constexpr uint64_t kLeavesEdgesUnfiltered = 0x01;
  constexpr uint64_t kSingleIsFiltered = 0x02;
  const uint64_t flags = fields.number(1);
  const uint64_t axes = fields.number(1);
  readChunkShape(fields, axes, fields.number(1), layout);
  layout.leavesEdgeChunksUnfiltered = (flags & kLeavesEdgesUnfiltered) != 0;
  layout.indexKind = static_cast<ChunkIndexKind>(fields.number(1));
  const bool isFilteredSingle = layout.isFiltered && layout.indexKind == ChunkIndexKind::kSingle;
  expectRegular((flags & ~kLeavesEdgesUnfiltered) == (isFilteredSingle ? kSingleIsFiltered : 0));

  switch (layout.indexKind) {
    case ChunkIndexKind::kSingle:
      if (!isFilteredSingle) break;
      layout.singleSize = fields.number(file.lengthSize);
      layout.singleSkippedFilters = static_cast<uint32_t>(fields.number(4));
      break;
    case ChunkIndexKind::kImplicit:
      expectRegular(!layout.isFiltered);
      break;
    case ChunkIndexKind::kFixedArray:
      skipSettings(fields, 1, UINT8_MAX);
      break;
    case ChunkIndexKind::kExtensibleArray:
      skipSettings(fields, 5, UINT8_MAX);
      break;
    case ChunkIndexKind::kBtree2:
      fields.take(4);  // the size of a node
      skipSettings(fields, 2, 100);
      break;
    default:
      expectRegular(false);
  }
  layout.indexAddress = fields.address(file.addressSize);
}

Filter readFilter(FieldReader& fields, uint64_t version) {
  constexpr int kFirstWithName = 256;
  constexpr uint64_t kMostParameters = 256;
  Filter filter{};
  filter.id = static_cast<int>(fields.number(2));
  const uint64_t nameSize = version == 1 || filter.id >= kFirstWithName ? fields.number(2) : 0;
  const uint64_t isOptional = fields.number(2);
  const uint64_t count = fields.number(2);
  const std::string_view name = fields.take(nameSize).text();
  expectRegular(filter.id > 0 && isOptional <= 1 && count <= kMostParameters);
  expectRegular((version > 1 || nameSize % 8 == 0) && (name.empty() || name.back() == '\0'));
  // As much of it as libhdf5 is asked for.
  constexpr size_t kLongestName = 63;
  filter.name = decodeText(name.substr(0, name.find('\0')).substr(0, kLongestName));
  filter.parameters.resize(count);
  for (auto& parameter : filter.parameters) parameter = static_cast<unsigned>(fields.number(4));
  if (version == 1 && count % 2 == 1) fields.take(4);
  return filter;
}

}  // namespace

DataLayout readLayout(const RawFile& file, const ObjectHeader& header) {
  enum Class : uint8_t { kCompact, kContiguous, kChunked, kVirtual };
  FieldReader fields(header.first(MessageType::kLayout));
  const uint64_t version = fields.number(1);
  const uint64_t layoutClass = fields.number(1);
  const bool isFiltered = header.has(MessageType::kFilters);
  expectRegular(version >= 3 && version <= 5 && layoutClass <= (version == 3 ? kChunked : kVirtual) &&
                (layoutClass == kChunked || !isFiltered));
  DataLayout layout;
  if (layoutClass == kCompact) {
    layout.isCompact = true;
    layout.compactValues = fields.take(fields.number(2));
    layout.dataSize = layout.compactValues.size;
  } else if (layoutClass == kContiguous) {
    const uint64_t address = fields.address(file.addressSize);
    const uint64_t size = fields.number(file.lengthSize);
    expectRegular(address == kNoAddress || file.holds(address, size));
    layout.dataSize = size;
    if (address != kNoAddress) layout.dataAddress = address;
  } else if (layoutClass == kVirtual) {
    const uint64_t collection = fields.address(file.addressSize);
    layout.mappingsPlace = {collection, fields.number(4)};
  } else {
    ChunkLayout& chunks = layout.chunks.emplace();
    chunks.isFiltered = isFiltered;
    chunks.hasWideSizes = version >= 5;
    version == 3 ? readVersion3Chunks(file, fields, chunks) : readVersion4Chunks(file, fields, chunks);
  }
  return layout;
}

std::vector<Filter> readFilters(Bytes message) {
  constexpr uint64_t kMostFilters = 32;
  FieldReader fields(message);
  const uint64_t version = fields.number(1);
  const uint64_t count = fields.number(1);
  expectRegular((version == 1 || version == 2) && count > 0 && count <= kMostFilters);
  if (version == 1) fields.take(6);
  std::vector<Filter> filters(count);
  for (Filter& filter : filters) filter = readFilter(fields, version);
  return filters;
}

}  // namespace h5schema
