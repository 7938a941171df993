#include "format/virtual_layout.h"

#include <algorithm>
#include <string>
#include <string_view>

#include "format/checksum.h"

namespace h5schema {
namespace {

constexpr uint64_t kMostAxes = 32;
constexpr uint64_t kLargestCoordinate = uint64_t{1} << 62U;

// A number with all bits set stands for "unlimited".
uint64_t readLimited(FieldReader& fields, uint64_t width) {
  const uint64_t number = fields.address(width);
  expectRegular(number <= kLargestCoordinate);
  return number;
}

std::vector<Stripes> readStripes(FieldReader& fields, uint64_t rank, uint64_t width) {
  std::vector<Stripes> axes;
  while (axes.size() < rank) {
    const uint64_t start = readLimited(fields, width);
    const uint64_t stride = readLimited(fields, width);
    const uint64_t count = readLimited(fields, width);
    const uint64_t block = readLimited(fields, width);
    expectRegular(stride > 0 && count > 0 && block > 0 && (count == 1 || stride >= block));
    expectRegular(saturatingProduct(count, stride) <= kLargestCoordinate);
    axes.push_back(count == 1 || stride == block ? Stripes::range(start, count * block)
                                                 : Stripes{start, stride, block, count * block});
  }
  return axes;
}

std::vector<Stripes> readOnlyBlock(FieldReader& fields, uint64_t rank, uint64_t width) {
  expectRegular(fields.number(width) == 1);
  Shape first(rank);
  for (uint64_t& coordinate : first) coordinate = readLimited(fields, width);
  std::vector<Stripes> axes;
  for (const uint64_t start : first) {
    const uint64_t last = readLimited(fields, width);
    expectRegular(last >= start);
    axes.push_back(Stripes::range(start, last - start + 1));
  }
  return axes;
}

std::vector<Stripes> readHyperslab(FieldReader& fields, uint64_t encoding) {
  constexpr uint64_t kIsRegular = 1;
  const uint64_t flags = encoding == 1 ? 0 : fields.number(1);
  const uint64_t width = encoding == 3 ? fields.number(1) : 4 * encoding;
  // A reserved word and the length, both of which libhdf5 skips.
  if (encoding < 3) fields.take(encoding == 1 ? 8 : 4);
  const uint64_t rank = fields.number(4);
  expectRegular(rank > 0 && rank <= kMostAxes && (width == 2 || width == 4 || width == 8));
  if (flags == kIsRegular) return readStripes(fields, rank, width);
  expectRegular(flags == 0 && encoding != 2);
  return readOnlyBlock(fields, rank, width);
}

Selection readSelection(FieldReader& fields, uint64_t& newestEncoding) {
  constexpr uint64_t kHyperslab = 2;
  constexpr uint64_t kAll = 3;
  const uint64_t kind = fields.number(4);
  const uint64_t encoding = fields.number(4);
  newestEncoding = std::max(newestEncoding, encoding);
  Selection selection;
  if (kind == kAll && encoding == 1) {
    fields.take(8);
    selection.isAll = true;
    return selection;
  }
  expectRegular(kind == kHyperslab && encoding >= 1 && encoding <= 3);
  selection.axes = readHyperslab(fields, encoding);
  selection.count = 1;
  for (const Stripes& stripes : selection.axes) {
    selection.count = saturatingProduct(selection.count, stripes.count);
    selection.bounds.origin.push_back(stripes.start);
    selection.bounds.extent.push_back(stripes.at(stripes.count - 1) - stripes.start + 1);
  }
  expectRegular(selection.count <= kLargestCoordinate);
  return selection;
}

std::string readName(FieldReader& fields) {
  const std::string_view rest = FieldReader(fields).take(fields.remaining()).text();
  const std::string_view name = rest.substr(0, rest.find('\0'));
  expectRegular(!name.empty() && name.find('%') == std::string_view::npos);
  fields.take(name.size() + 1);
  return std::string(name);
}

}  // namespace

VirtualLayout readVirtualLayout(StringHeap& heap, HeapPlace place, const Shape& shape) {
  FieldReader fields(withoutChecksum(heap.findObject(place)));
  expectRegular(fields.number(1) == 0 && heap.file().lengthSize == 8 && !shape.empty());
  VirtualLayout layout;
  for (const uint64_t count = fields.number(8); layout.mappings.size() < count;) {
    Mapping& mapping = layout.mappings.emplace_back();
    mapping.file = readName(fields);
    mapping.dataset = readName(fields);
    mapping.source = readSelection(fields, layout.newestEncoding);
    mapping.target = readSelection(fields, layout.newestEncoding);
    Selection& target = mapping.target;
    if (target.isAll) target.count = elementCount(shape);
    expectRegular(target.count > 0 && (target.isAll || liesWithin(target.bounds, shape)));
    expectRegular(mapping.source.isAll || mapping.source.count == target.count);
  }
  expectRegular(fields.remaining() == 0);
  return layout;
}

}  // namespace h5schema
