#pragma once

// Every call that differs between libhdf5 1.10 and 2.0. Other files name the version of a function outright.

#include <hdf5.h>

#include <cstdint>
#include <string_view>

#if !H5_VERSION_GE(1, 10, 5)
#error "h5schema-native needs libhdf5 1.10.5 or later"
#endif

namespace h5schema::compat {

#if H5_VERSION_GE(1, 12, 0)

constexpr size_t kRevisedReferenceSize = sizeof(H5R_ref_t);

using LinkInfo = H5L_info2_t;

inline haddr_t addressOfToken(hid_t location, const H5O_token_t& token) {
  haddr_t address = HADDR_UNDEF;
  H5VLnative_token_to_addr(location, token, &address);
  return address;
}

inline haddr_t linkAddress(hid_t group, const LinkInfo& link) { return addressOfToken(group, link.u.token); }

inline haddr_t objectAddress(hid_t object) {
  H5O_info2_t info;
  return H5Oget_info3(object, &info, H5O_INFO_BASIC) < 0 ? HADDR_UNDEF : addressOfToken(object, info.token);
}

inline hid_t openAtAddress(hid_t file, haddr_t address) {
  H5O_token_t token;
  return H5VLnative_addr_to_token(file, address, &token) < 0 ? H5I_INVALID_HID
                                                             : H5Oopen_by_token(file, token);
}

inline herr_t getLinkInfo(hid_t group, const char* name, LinkInfo& link) {
  return H5Lget_info2(group, name, &link, H5P_DEFAULT);
}

inline herr_t iterateLinks(hid_t group, H5_index_t index, H5L_iterate2_t visit, void* context) {
  return H5Literate2(group, index, H5_ITER_NATIVE, nullptr, visit, context);
}

inline herr_t measureIndexes(hid_t object) {
  H5O_native_info_t info;
  return H5Oget_native_info(object, &info, H5O_NATIVE_INFO_META_SIZE);
}

inline void reclaim(hid_t type, hid_t space, void* values) { H5Treclaim(type, space, H5P_DEFAULT, values); }

#else

// There are none.
constexpr size_t kRevisedReferenceSize = 0;

using LinkInfo = H5L_info_t;

inline haddr_t linkAddress(hid_t /*group*/, const LinkInfo& link) { return link.u.address; }

inline haddr_t objectAddress(hid_t object) {
  H5O_info_t info;
  return H5Oget_info2(object, &info, H5O_INFO_BASIC) < 0 ? HADDR_UNDEF : info.addr;
}

inline hid_t openAtAddress(hid_t file, haddr_t address) { return H5Oopen_by_addr(file, address); }

inline herr_t getLinkInfo(hid_t group, const char* name, LinkInfo& link) {
  return H5Lget_info(group, name, &link, H5P_DEFAULT);
}

inline herr_t iterateLinks(hid_t group, H5_index_t index, H5L_iterate_t visit, void* context) {
  return H5Literate(group, index, H5_ITER_NATIVE, nullptr, visit, context);
}

inline herr_t measureIndexes(hid_t object) {
  H5O_info_t info;
  return H5Oget_info2(object, &info, H5O_INFO_META_SIZE);
}

inline void reclaim(hid_t type, hid_t space, void* values) {
  H5Dvlen_reclaim(type, space, H5P_DEFAULT, values);
}

#endif

// The first release that writes what this one cannot read.
#if H5_VERSION_GE(2, 0, 0)
constexpr const char* kNextFormatRelease = "the next release";
#elif H5_VERSION_GE(1, 12, 0)
constexpr const char* kNextFormatRelease = "2.0";
#else
constexpr const char* kNextFormatRelease = "1.12";
#endif

inline bool readsFormatOf(std::string_view release) {
  return H5_VERSION_GE(2, 0, 0) || (H5_VERSION_GE(1, 12, 0) && release != "2.0");
}

// See narrow_references.h.
constexpr bool kFitsReferencesToAddresses = H5_VERSION_GE(1, 12, 0);

#if H5_VERSION_GE(2, 0, 0)
using ExternalOffset = HDoff_t;
constexpr H5T_class_t kComplexClass = H5T_COMPLEX;
inline hid_t complexOf(hid_t part) { return H5Tcomplex_create(part); }
#else
using ExternalOffset = off_t;
// No type has this class.
constexpr H5T_class_t kComplexClass = H5T_NCLASSES;
inline hid_t complexOf(hid_t /*part*/) { return H5I_INVALID_HID; }
#endif

inline herr_t readChunk(hid_t dataset, const hsize_t* origin, uint32_t& skipped, void* out,
                        [[maybe_unused]] size_t capacity) {
#if H5_VERSION_GE(2, 0, 0)
  return H5Dread_chunk2(dataset, H5P_DEFAULT, origin, &skipped, out, &capacity);
#else
  return H5Dread_chunk(dataset, H5P_DEFAULT, origin, &skipped, out);
#endif
}

inline void identifyDriver([[maybe_unused]] H5FD_class_t& driver) {
#ifdef H5FD_CLASS_VERSION
  driver.version = H5FD_CLASS_VERSION;
  // The numbers from 256 to 511 are for drivers that are not registered with The HDF Group.
  driver.value = 511;
#endif
}

// From 1.14.4 on, a number that uses less than half of its bits is taken for damage in an older header. The
// n-bit filter is made for such numbers.
inline void allowUnusedBits([[maybe_unused]] hid_t access) {
#if H5_VERSION_GE(1, 14, 4)
  H5Pset_relax_file_integrity_checks(access, H5F_RFIC_UNUSUAL_NUM_UNUSED_NUMERIC_BITS);
#endif
}

}  // namespace h5schema::compat
