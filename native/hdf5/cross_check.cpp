#include "hdf5/cross_check.h"

#include <string>

#include "hdf5/versions.h"

namespace h5schema {
namespace {

bool isIndexed(unsigned orderFlags) { return (orderFlags & H5P_CRT_ORDER_INDEXED) != 0; }

Handle creationListOf(Object& object) {
  constexpr const char* kWhat = "the object";
  if (object.kind() == ObjectKind::kDatatype) return {H5Tget_create_plist(object.id()), kWhat};
  return {object.kind() == ObjectKind::kGroup ? H5Gget_create_plist(object.id())
                                              : H5Dget_create_plist(object.id()),
          kWhat};
}

void checkLinks(hid_t group, hid_t creation) {
  constexpr const char* kWhat = "the group's members";
  for (const Link& link : listLinks(group)) {
    // libhdf5 would take such a name for a path.
    if (link.name.empty() || link.name.find('/') != std::string::npos)
      throw Unreadable("a link's name is damaged");
    if (checked(H5Lexists(group, link.name.c_str(), H5P_DEFAULT), kWhat) == 0)
      throw Unreadable("the index of the group's members is damaged");
  }
  unsigned flags = 0;
  checked(H5Pget_link_creation_order(creation, &flags), kWhat);
  const auto skip = [](hid_t, const char*, const compat::LinkInfo*, void*) -> herr_t { return 0; };
  if (isIndexed(flags)) checked(compat::iterateLinks(group, H5_INDEX_CRT_ORDER, skip, nullptr), kWhat);
}

void checkAttributes(hid_t object, hid_t creation) {
  constexpr const char* kWhat = "the attributes";
  unsigned flags = 0;
  checked(H5Pget_attr_creation_order(creation, &flags), kWhat);
  const auto skip = [](hid_t, const char*, const H5A_info_t*, void*) -> herr_t { return 0; };
  if (isIndexed(flags))
    checked(H5Aiterate2(object, H5_INDEX_CRT_ORDER, H5_ITER_NATIVE, nullptr, skip, nullptr), kWhat);
}

}  // namespace

void crossCheck(Object& object) {
  const LibraryLock lock;
  const Handle creation = creationListOf(object);
  if (object.kind() == ObjectKind::kGroup) checkLinks(object.id(), *creation);
  checkAttributes(object.id(), *creation);
  checked(compat::measureIndexes(object.id()), "an index or heap of the object");
}

}  // namespace h5schema
