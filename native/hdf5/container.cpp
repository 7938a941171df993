#include "hdf5/container.h"

#include <algorithm>
#include <string>
#include <utility>

#include "format/format_release.h"
#include "hdf5/admission.h"
#include "hdf5/versions.h"

namespace h5schema {
namespace {

// Guarded by the library's lock.
uint64_t openedObjects = 0;

uint64_t findRoot(hid_t file) {
  const LibraryLock lock;
  const haddr_t address = compat::objectAddress(file);
  if (address == HADDR_UNDEF) failInLibrary(libraryFailure("the root group"));
  return address;
}

}  // namespace

Container::Container(std::shared_ptr<const FileBytes> bytes, Options options)
    : options_(options),
      bytes_(std::move(bytes)),
      growingBytes_(*bytes_),
      driven_(std::make_shared<DrivenFile>(*bytes_)) {
  const Superblock block = admit(*bytes_, options.swmr);
  if (const auto plain = options.useFastPaths ? asPlainFile(*bytes_, block) : std::nullopt) {
    rootAddress_ = block.root;
    raw_.emplace(*plain);
  } else {
    rootAddress_ = findRoot(id());
    refuseWriter(block, options.swmr);
    hasKnownStructures_ = hasKnownStructures(raw_.emplace(askForGeometry(block)), block);
  }
}

Container::~Container() { closeInLibrary(); }

// If libhdf5 fails while it reads references of the revised kind, those that it has made keep the file open.
void Container::closeInLibrary() {
  const LibraryLock lock;
  if (!file_.isOpen()) return;
  for (int count = H5Iget_ref(*file_); count > 1; count--) H5Idec_ref(*file_);
  file_ = {};
}

void Container::startAfresh() {
  const LibraryLock lock;
  closeInLibrary();
  driven_->renew();
}

void Container::setResting(bool isResting) {
  const LibraryLock lock;
  isResting_ = isResting;
  if (!isResting) return;
  closeInLibrary();
  linkReader_.reset();
}

hid_t Container::id() {
  const LibraryLock lock;
  // When libhdf5 fails, the part that it has read stays in its cache, and 1.10 then takes that for the whole:
  // asked again, it gives a header without its later messages.
  if (std::exchange(failureCount_, libraryFailureCount()) != libraryFailureCount()) startAfresh();
  // With the option, every file is opened for SWMR: libhdf5 opens the sources of a virtual dataset as it
  // opened the dataset's own file, and takes one that it cannot open for missing.
  if (!file_.isOpen()) file_ = driven_->open(options_.swmr);
  if (!file_.isOpen()) failInLibrary(libraryFailure("the file is damaged, and"));
  return *file_;
}

void Container::requireUnchanged() const {
  if (!options_.swmr) h5schema::requireUnchanged(*bytes_);
  const LibraryLock lock;
  if (const auto& failure = driven_->failure()) throw Unreadable(*failure);
}

void Container::allow(const std::string& name, const Container& other) {
  const LibraryLock lock;
  driven_->allow(name, other.driven_);
}

Handle Container::open(uint64_t address) {
  const LibraryLock lock;
  if (const auto held = heldOpen_.find(address); held != heldOpen_.end()) return held->second.share();
  if (const auto failed = failed_.find(address); failed != failed_.end())
    rethrowAbout(address, failed->second);
  openedObjects++;
  try {
    Handle object(compat::openAtAddress(id(), address), "the object");
    if (mayGrow(*object)) heldOpen_.emplace(address, object.share());
    return object;
  } catch (const Unreadable& error) {
    failed_.emplace(address, error);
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
  throw Unreadable("the object cannot be read: it " + needsNewerLibrary(release), Reason::kUnsupported);
}

LinkReader* Container::linkReader() {
  if (!options_.useFastPaths || raw() == nullptr || rawValues().isGrowing) return nullptr;
  return linkReader_ ? &*linkReader_ : &linkReader_.emplace(rawValues());
}

RawFile Container::askForGeometry(const Superblock& block) {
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
  const uint64_t size = bytes_->size();
  haddr_t storedEnd = size;
  H5Fget_eoa(id(), &storedEnd);
  const uint64_t end = std::max<uint64_t>(std::min<uint64_t>(storedEnd, size), base) - base;
  // A writer that has closed the file since we opened it counts too.
  if (options_.swmr && (block.hasSwmrWriter() || growingBytes_.size() != size))
    return {growingBytes_, base, end, addressSize, lengthSize, treeK, leafK, true};
  // With the option, libhdf5 1.14 leaves this check out even if there is no writer.
  refuseTruncation(size, storedEnd);
  return {*bytes_, base, end, addressSize, lengthSize, treeK, leafK};
}

uint64_t openedObjectCount() {
  const LibraryLock lock;
  return openedObjects;
}

}  // namespace h5schema
