#pragma once

#include <cstdint>
#include <deque>
#include <filesystem>
#include <map>
#include <memory>
#include <string>
#include <utility>
#include <vector>

#include "hdf5/catalogue.h"
#include "hdf5/container.h"
#include "hdf5/outside.h"
#include "support/input_file.h"
#include "support/limits.h"

namespace h5schema {

class Outliner;

// Where an object's header lies. Objects are only ever opened this way, so libhdf5 follows no link by itself.
struct Location {
  Container* container;
  uint64_t address;

  Handle open() const { return container->open(address); }
  // Null unless the file is to be verified.
  Ledger::Entry* inLedger() const {
    return container->ledger() == nullptr ? nullptr : &(*container->ledger())[address];
  }
  bool operator<(const Location& other) const {
    return std::tie(container, address) < std::tie(other.container, other.address);
  }
};

// An object that libhdf5 opens only when its id is first needed.
class LazyHandle {
 public:
  explicit LazyHandle(Location location) : location_(location) {}

  Location location() const { return location_; }

  hid_t operator*() {
    const LibraryLock lock;
    if (!handle_.isOpen()) handle_ = location_.open();
    return *handle_;
  }

  void close() {
    const LibraryLock lock;
    handle_ = {};
    if (location_.container->isResting()) location_.container->closeInLibrary();
  }

 private:
  Location location_;
  Handle handle_;
};

inline Location rootOf(Container& container) { return {&container, container.rootAddress()}; }

// The address of an object in the main file. Others count down from -1. A JavaScript number holds either.
using ObjectId = int64_t;

struct OpenOptions {
  std::vector<std::string> allowedFolders;
  Limits limits;
  std::shared_ptr<Catalogue> catalogue;
  // Otherwise libhdf5 reads everything.
  bool useFastPaths;
  // Whether to read a file that a SWMR writer has open, or left open.
  bool swmr = false;
  // Whether the file will be verified, so that what is read of it is worth noting.
  bool keepsLedger = false;
};

// The file being checked, the other files that it was allowed to lead to, and what they share.
class FileSet {
 public:
  FileSet(const std::shared_ptr<const FileBytes>& bytes, OpenOptions options);
  FileSet(const FileSet&) = delete;
  FileSet& operator=(const FileSet&) = delete;
  ~FileSet();

  Container& main() { return containers_.front(); }
  const OutsideAccess& outside() const { return outside_; }
  const Limits& limits() const { return options_.limits; }
  bool usesFastPaths() const { return options_.useFastPaths; }
  Catalogue& catalogue() { return *options_.catalogue; }
  TypeTable& types() { return catalogue().types; }

  // The file that `referrer` means by a name, which must pass `outside()`. Each file is opened once. `what`
  // is that which lies there, for a refusal. `findOutside` gives null where there is no such file.
  Container& openOutside(Container& referrer, const std::string& name, const std::string& what);
  Container* findOutside(Container& referrer, const std::string& name, const std::string& what);

  // The same for a file of raw data.
  const FileBytes& openRaw(const Container& referrer, const std::string& name, const std::string& what);

  // Announces that a file will be read. There may be thousands, so all but the last few rest.
  void wake(Container& container);

  // Throws Unreadable if any of the files has changed since it was opened.
  void requireUnchanged() const;

  // Null if the container's objects are to be asked of libhdf5. It wakes the container.
  Outliner* outlinerOf(Container& container);

  ObjectId idOf(Location location);
  Location locationOf(ObjectId id);

 private:
  Container::Options containerOptions() const {
    return {usesFastPaths(), options_.swmr, options_.keepsLedger};
  }
  Container& open(const std::filesystem::path& path, const std::string& what);

  OpenOptions options_;
  OutsideAccess outside_;
  DescriptorPool descriptors_;
  std::deque<Container> containers_;
  // Those beside the main one, the latest last.
  std::vector<Container*> awake_;
  std::map<std::filesystem::path, InputFile> rawFiles_;
  std::map<std::filesystem::path, Container*> byRealPath_;
  std::map<const Container*, std::unique_ptr<Outliner>> outliners_;
  std::vector<Location> otherLocations_;
  std::map<Location, ObjectId> otherIds_;
};

}  // namespace h5schema
