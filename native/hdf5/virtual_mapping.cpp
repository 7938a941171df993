#include "hdf5/virtual_mapping.h"

#include <algorithm>

namespace h5schema {
namespace {

constexpr const char* kWhat = "the mapping of the virtual dataset";

std::string readName(ssize_t (*get)(hid_t, size_t, char*, size_t), hid_t properties, size_t index) {
  std::string name(checked(get(properties, index, nullptr, 0), kWhat), '\0');
  checked(get(properties, index, name.data(), name.size() + 1), kWhat);
  return name;
}

std::vector<Stripes> describeStripes(hid_t space, size_t rank) {
  if (H5Sget_select_type(space) != H5S_SEL_HYPERSLABS || H5Sis_regular_hyperslab(space) <= 0) return {};
  Lengths start{};
  Lengths stride{};
  Lengths count{};
  Lengths block{};
  checked(H5Sget_regular_hyperslab(space, start.data(), stride.data(), count.data(), block.data()), kWhat);
  std::vector<Stripes> axes;
  for (size_t axis = 0; axis < rank; axis++) {
    const uint64_t total = saturatingProduct(count[axis], block[axis]);
    if (total == 0) return {};
    if (count[axis] > 1 && stride[axis] < block[axis]) throw Unreadable(std::string(kWhat) + " is damaged");
    axes.push_back(count[axis] == 1 ? Stripes::range(start[axis], total)
                                    : Stripes{start[axis], stride[axis], block[axis], total});
  }
  return axes;
}

Selection describeSelection(const Handle& space) {
  const size_t rank = describeSpace(*space).shape.size();
  Selection selection;
  selection.isAll = checked(H5Sget_select_type(*space), kWhat) == H5S_SEL_ALL;
  selection.axes = describeStripes(*space, rank);
  selection.isUnlimited = std::any_of(selection.axes.begin(), selection.axes.end(),
                                      [](const Stripes& stripes) { return stripes.count == kUnbounded; });
  if (selection.isUnlimited) return selection;
  selection.count = checked(H5Sget_select_npoints(*space), kWhat);
  if (selection.isAll || selection.count == 0) return selection;

  Lengths first{};
  Lengths last{};
  checked(H5Sget_select_bounds(*space, first.data(), last.data()), kWhat);
  for (size_t axis = 0; axis < rank; axis++) {
    selection.bounds.origin.push_back(first[axis]);
    selection.bounds.extent.push_back(last[axis] - first[axis] + 1);
  }
  return selection;
}

}  // namespace

std::vector<Mapping> readMappings(hid_t properties) {
  const LibraryLock lock;
  size_t count = 0;
  checked(H5Pget_virtual_count(properties, &count), kWhat);
  std::vector<Mapping> mappings;
  for (size_t index = 0; index < count; index++) {
    Mapping& mapping = mappings.emplace_back();
    mapping.file = readName(H5Pget_virtual_filename, properties, index);
    mapping.dataset = readName(H5Pget_virtual_dsetname, properties, index);
    mapping.target = describeSelection({H5Pget_virtual_vspace(properties, index), kWhat});
    // libhdf5 cannot give the source of a mapping that selects nothing.
    if (mapping.target.count == 0 && !mapping.target.isUnlimited) {
      mappings.pop_back();
    } else {
      mapping.source = describeSelection({H5Pget_virtual_srcspace(properties, index), kWhat});
    }
  }
  return mappings;
}

}  // namespace h5schema
