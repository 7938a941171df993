#include "hdf5/file_set.h"

#include <algorithm>
#include <system_error>

#include "hdf5/admission.h"
#include "hdf5/outliner.h"

namespace h5schema {
namespace fs = std::filesystem;

FileSet::FileSet(const std::shared_ptr<const FileBytes>& bytes, OpenOptions options)
    : options_(std::move(options)), outside_(options_.allowedFolders) {
  try {
    containers_.emplace_back(bytes, containerOptions());
  } catch (const Unreadable& error) {
    if (error.reason() == Reason::kNotHdf5) refuseLaterPart(bytes->path());
    throw;
  }
}

Container& FileSet::openOutside(Container& referrer, const std::string& name, const std::string& what) {
  if (Container* other = findOutside(referrer, name, what)) return *other;
  outside_.refuse(name, referrer.path(), what);
}

Container* FileSet::findOutside(Container& referrer, const std::string& name, const std::string& what) {
  const auto path = outside_.find(name, referrer.path(), what);
  if (!path) return nullptr;
  Container& other = open(*path, what);
  referrer.allow(name, other);
  return &other;
}

Container& FileSet::open(const fs::path& path, const std::string& what) {
  std::error_code ignored;
  if (byRealPath_.empty()) byRealPath_[fs::canonical(main().path(), ignored)] = &main();
  Container*& container = byRealPath_[fs::canonical(path, ignored)];
  try {
    if (container == nullptr)
      container =
          &containers_.emplace_back(std::make_shared<InputFile>(path, &descriptors_), containerOptions());
  } catch (const Unreadable& error) {
    throw error.after(what + " is in a file that cannot be opened: ");
  }
  wake(*container);
  return *container;
}

const FileBytes& FileSet::openRaw(const Container& referrer, const std::string& name,
                                  const std::string& what) {
  const fs::path path = outside_.require(name, referrer.path(), what);
  return rawFiles_.try_emplace(path, path, &descriptors_).first->second;
}

void FileSet::wake(Container& container) {
  constexpr size_t kMostAwake = 16;
  if (&container == &main()) return;
  if (const auto found = std::find(awake_.begin(), awake_.end(), &container); found != awake_.end()) {
    std::rotate(found, found + 1, awake_.end());
    return;
  }
  container.setResting(false);
  awake_.push_back(&container);
  if (awake_.size() <= kMostAwake) return;
  awake_.front()->setResting(true);
  if (const auto found = outliners_.find(awake_.front()); found != outliners_.end()) found->second->release();
  awake_.erase(awake_.begin());
}

FileSet::~FileSet() = default;

void FileSet::requireUnchanged() const {
  containers_.front().requireUnchanged();
  try {
    for (size_t place = 1; place < containers_.size(); place++) containers_[place].requireUnchanged();
    for (const auto& [path, file] : rawFiles_) {
      if (!options_.swmr) h5schema::requireUnchanged(file);
    }
  } catch (const Unreadable& error) {
    throw error.after("outside data cannot be read: ");
  }
}

Outliner* FileSet::outlinerOf(Container& container) {
  wake(container);
  if (!usesFastPaths() || container.raw() == nullptr) return nullptr;
  std::unique_ptr<Outliner>& outliner = outliners_[&container];
  if (!outliner) outliner = std::make_unique<Outliner>(*this, *container.raw());
  return outliner.get();
}

ObjectId FileSet::idOf(Location location) {
  constexpr uint64_t kLargestSafeInteger = (uint64_t{1} << 53U) - 1;
  if (location.container == &main() && location.address <= kLargestSafeInteger) {
    return static_cast<ObjectId>(location.address);
  }
  const auto [entry, isNew] = otherIds_.try_emplace(location, -static_cast<ObjectId>(otherIds_.size()) - 1);
  if (isNew) otherLocations_.push_back(location);
  return entry->second;
}

Location FileSet::locationOf(ObjectId id) {
  return id >= 0 ? Location{&main(), static_cast<uint64_t>(id)} : otherLocations_.at(-(id + 1));
}

}  // namespace h5schema
