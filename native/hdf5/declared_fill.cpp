#include "hdf5/declared_fill.h"

#include "hdf5/references.h"
#include "hdf5/versions.h"

namespace h5schema {

DeclaredFill::DeclaredFill(Dataset& dataset) : type_(dataset.type()), bytes_(type_.memory->size) {
  constexpr const char* kWhat = "the fill value";
  if (const auto* known = dataset.knownFill()) {
    bytes_ = *known;
    return;
  }
  const LibraryLock lock;
  const hid_t properties = dataset.properties();
  H5D_fill_value_t status = H5D_FILL_VALUE_UNDEFINED;
  checked(H5Pfill_value_defined(properties, &status), kWhat);
  if (status == H5D_FILL_VALUE_USER_DEFINED)
    checked(H5Pget_fill_value(properties, *type_.memoryType, bytes_.data()), kWhat);
  settleReferences(*dataset.location().container, type_, bytes_.data(), 1);
}

DeclaredFill::~DeclaredFill() {
  if (!type_.hasVariableParts) return;
  const LibraryLock lock;
  compat::reclaim(*type_.memoryType, *Handle(H5Screate(H5S_SCALAR)), bytes_.data());
}

}  // namespace h5schema
