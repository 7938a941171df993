#include "hdf5/file_set.h"

#include <system_error>

#include "hdf5/outliner.h"
#include "support/path_text.h"

namespace h5schema {
namespace fs = std::filesystem;

FileSet::FileSet(const std::string& path, OpenOptions options)
    : options_(std::move(options)), outside_(options_.allowedFolders) {
  containers_.emplace_back(pathFromUtf8(path),
                           Container::Options{usesFastPaths(), usesFastPaths(), options_.swmr});
}

Container& FileSet::openOutside(const fs::path& path, const std::string& what) {
  std::error_code ignored;
  if (byRealPath_.empty()) byRealPath_[fs::canonical(main().path(), ignored)] = &main();
  Container*& container = byRealPath_[fs::canonical(path, ignored)];
  try {
    if (container == nullptr)
      container = &containers_.emplace_back(path, Container::Options{usesFastPaths(), false, options_.swmr});
  } catch (const Unreadable& error) {
    throw error.after(what + " is in a file that cannot be opened: ");
  }
  return *container;
}

FileSet::~FileSet() = default;

Outliner* FileSet::outlinerOf(const Container& container) {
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
