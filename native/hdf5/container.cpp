#include "hdf5/container.h"

#include <algorithm>
#include <cstdlib>
#include <string>
#include <utility>

#include "format/format_release.h"
#include "format/superblock.h"
#include "hdf5/open_file.h"
#include "hdf5/versions.h"

namespace h5schema {
namespace {

// Guarded by the library's lock.
uint64_t openedObjects = 0;

uint64_t findRoot(hid_t file) {
  const LibraryLock lock;
  const haddr_t address = compat::objectAddress(file);
  if (address == HADDR_UNDEF) failInLibrary(Unreadable(libraryError()));
  return address;
}

}  // namespace

Container::Container(const std::filesystem::path& path, Options options)
    : path_(path), options_(options), bytes_(path), growingBytes_(bytes_, path) {
  // libhdf5 keeps no lock on a file that it opens for SWMR, so we do, unless that would hinder such a writer.
  const bool isLocked = (options.swmr ? !hasSwmrWriter(bytes_) : options.mayDefer) && tryLock();
  if (const auto plain = options.mayDefer && isLocked ? readPlainFile(bytes_) : std::nullopt) {
    rootAddress_ = plain->rootAddress;
    raw_.emplace(plain->file);
  } else {
    rootAddress_ = findRoot(id());
    hasKnownStructures_ = hasKnownSuperblock(raw_.emplace(askForGeometry()));
  }
}

// If libhdf5 fails while it reads references of the revised kind, those that it has made keep the file open.
Container::~Container() {
  if (!file_.isOpen()) return;
  const LibraryLock lock;
  for (int count = H5Iget_ref(*file_); count > 1; count--) H5Idec_ref(*file_);
}

bool Container::tryLock() const {
  // Only libhdf5 knows what each value of this means.
  return std::getenv("HDF5_USE_FILE_LOCKING") == nullptr && bytes_.tryLock();
}

hid_t Container::id() {
  const LibraryLock lock;
  if (!file_.isOpen()) {
    // With the option, every file is opened for SWMR: libhdf5 opens the sources of a virtual dataset as it
    // opened the dataset's own file, and takes one that it cannot open for missing.
    Handle file = openInLibrary(path_, options_.swmr);
    if (!bytes_.isAt(path_)) throw Unreadable("the file was replaced while it was being read");
    file_ = std::move(file);
  }
  return *file_;
}

Handle Container::open(uint64_t address) {
  const LibraryLock lock;
  if (const auto held = heldOpen_.find(address); held != heldOpen_.end()) return held->second.share();
  openedObjects++;
  try {
    Handle object(compat::openAtAddress(id(), address), "the object");
    if (mayGrow(*object)) heldOpen_.emplace(address, object.share());
    return object;
  } catch (const Unreadable& error) {
    rethrowAbout(address, error);
  }
}

bool Container::mayGrow(hid_t object) const {
  if (!options_.swmr || H5Iget_type(object) != H5I_DATASET) return false;
  const H5D_layout_t layout = H5Pget_layout(*Handle(H5Dget_create_plist(object), "the object"));
  return layout == H5D_VIRTUAL || (layout == H5D_CHUNKED && rawValues().isGrowing);
}

void Container::rethrowAbout(uint64_t address, const Unreadable& error) const {
  const char* release = raw() == nullptr ? nullptr : releaseNeededFor(*raw(), address);
  if (release == nullptr || compat::readsFormatOf(release)) throw Unreadable(error);
  throw Unreadable("the object cannot be read: " + needsNewerLibrary(release), Reason::kUnsupported);
}

LinkReader* Container::linkReader() {
  if (!options_.useFastPaths || raw() == nullptr || rawValues().isGrowing) return nullptr;
  return linkReader_ ? &*linkReader_ : &linkReader_.emplace(rawValues());
}

RawFile Container::askForGeometry() {
  const LibraryLock lock;
  constexpr const char* kWhat = "the superblock";
  const Handle creation(H5Fget_create_plist(id()), kWhat);
  hsize_t base = 0;
  size_t addressSize = 0;
  size_t lengthSize = 0;
  checked(H5Pget_userblock(*creation, &base), kWhat);
  checked(H5Pget_sizes(*creation, &addressSize, &lengthSize), kWhat);
  unsigned treeK = 0;
  unsigned leafK = 0;
  checked(H5Pget_sym_k(*creation, &treeK, &leafK), kWhat);
  haddr_t storedEnd = bytes_.size();
  H5Fget_eoa(id(), &storedEnd);
  const uint64_t end = std::max<uint64_t>(std::min<uint64_t>(storedEnd, bytes_.size()), base) - base;

  // A writer that has closed the file since we opened it counts too. No lock keeps it out if they are off.
  const bool isGrowing = hasSwmrWriter(bytes_) || growingBytes_.size() != bytes_.size();
  if (isGrowing && !options_.swmr) throw Unreadable("file is already open for write");
  if (isGrowing) return {growingBytes_, base, end, addressSize, lengthSize, treeK, leafK, true};
  // With the option, libhdf5 1.14 leaves this check out even if there is no writer. The words are its own.
  if (storedEnd > bytes_.size())
    throw Unreadable("truncated file: stored_eof = " + std::to_string(storedEnd));
  return {bytes_, base, end, addressSize, lengthSize, treeK, leafK};
}

uint64_t openedObjectCount() {
  const LibraryLock lock;
  return openedObjects;
}

}  // namespace h5schema
