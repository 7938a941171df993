#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string_view>

#include "format/global_heap.h"
#include "hdf5/file_set.h"

namespace h5schema {

// libhdf5 1.12 and later read an H5T_STD_REF reference into a structure that owns memory and ids. This frees
// those of `count` values that it has just read from `container`, and leaves plain bytes in their place,
// which `dereference` understands and libhdf5 takes for a null reference.
void settleReferences(Container& container, const FileType& type, uint8_t* values, size_t count);

// The target of a reference that `container` holds, or nothing if it is null or broken. One that leads into
// another file must pass the file set's OutsideAccess. The target is only an address, and opening it could
// mean parsing any bytes at all, so the caller first sees if a link leads there. `heap` is that of
// `container`, if native/format may read it.
std::optional<Location> dereference(FileSet& files, Container& container, const DataType& type,
                                    std::string_view value, StringHeap* heap);

}  // namespace h5schema
