#include "hdf5/open_file.h"

#include <cerrno>
#include <string>

#include "hdf5/versions.h"
#include "support/path_text.h"

namespace h5schema {
namespace {

// Each object is read once, so a larger cache only costs memory and the time to fill it.
void holdMetadataCacheSmall(hid_t access) {
  constexpr size_t kCacheBytes = size_t{1} << 20U;
  H5AC_cache_config_t config{};
  config.version = H5AC__CURR_CACHE_CONFIG_VERSION;
  H5Pget_mdc_config(access, &config);
  config.set_initial_size = true;
  config.initial_size = config.min_size = config.max_size = kCacheBytes;
  config.incr_mode = H5C_incr__off;
  config.flash_incr_mode = H5C_flash_incr__off;
  config.decr_mode = H5C_decr__off;
  H5Pset_mdc_config(access, &config);
}

hid_t makeAccess(bool useLocks) {
  const hid_t access = H5Pcreate(H5P_FILE_ACCESS);
  H5Pset_fapl_sec2(access);
  holdMetadataCacheSmall(access);
  compat::setFileLocking(access, useLocks);
  compat::allowUnusedBits(access);
  return access;
}

// A lock that is held means a writer. Any other failure to lock means a file system without locks.
bool lacksLocks(const std::string& error) {
  return error.find("unable to lock") != std::string::npos &&
         error.find("errno = " + std::to_string(EWOULDBLOCK) + ",") == std::string::npos;
}

// These come before any object is read, and a folder may hold thousands of such files.
[[noreturn]] void refuse(const std::string& error) {
  for (const char* cause : {"unable to open file", "unable to lock", "signature not found", "truncated file",
                            "already open for write"}) {
    if (error.find(cause) != std::string::npos) throw Unreadable(error);
  }
  failInLibrary(Unreadable(error));
}

}  // namespace

Handle openInLibrary(const std::filesystem::path& path, bool swmr) {
  const LibraryLock lock;
  const std::string name = pathToUtf8(path);
  const unsigned flags = swmr ? H5F_ACC_RDONLY | H5F_ACC_SWMR_READ : H5F_ACC_RDONLY;
  static const hid_t kWithLocks = makeAccess(true);
  Handle file(H5Fopen(name.c_str(), flags, kWithLocks));
  if (file.isOpen()) return file;
  if (const std::string error = libraryError(); !lacksLocks(error)) refuse(error);

  static const hid_t kWithoutLocks = makeAccess(false);
  file = Handle(H5Fopen(name.c_str(), flags, kWithoutLocks));
  if (!file.isOpen()) refuse(libraryError());
  return file;
}

}  // namespace h5schema
