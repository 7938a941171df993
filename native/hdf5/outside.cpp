#include "hdf5/outside.h"

#include <algorithm>
#include <system_error>

#include "support/file_bytes.h"
#include "support/path_text.h"
#include "support/unreadable.h"

namespace h5schema {
namespace fs = std::filesystem;
namespace {

// The order is libhdf5's own (H5F_prefix_open_file), so that we check the file that other programs will read.
// A remote file is taken to lie in the allowed folders.
std::vector<fs::path> candidatesFor(const std::string& name, const fs::path& referrer,
                                    const std::vector<fs::path>& folders) {
  fs::path path = pathFromUtf8(name);
  std::vector<fs::path> candidates;
  if (path.is_absolute()) {
    candidates.push_back(path);
    path = path.filename();
  }
  if (referrer == kNowhere && !folders.empty()) {
    for (const fs::path& folder : folders) candidates.push_back(folder / path);
    return candidates;
  }
  std::error_code ignored;
  candidates.push_back(referrer.parent_path() / path);
  candidates.push_back(path);
  candidates.push_back(fs::canonical(referrer, ignored).parent_path() / path);
  return candidates;
}

// The path as far as it exists. A symbolic link counts, wherever it leads.
fs::path existingPartOf(fs::path path) {
  std::error_code ignored;
  while (path.has_relative_path() && !fs::exists(fs::symlink_status(path, ignored)))
    path = path.parent_path();
  return path;
}

}  // namespace

OutsideAccess::OutsideAccess(const std::vector<std::string>& allowedFolders)
    : allowsAny_(!allowedFolders.empty()) {
  for (const std::string& folder : allowedFolders) {
    std::error_code error;
    fs::path real = fs::canonical(pathFromUtf8(folder), error);
    if (!error) folders_.push_back(std::move(real));
  }
}

bool OutsideAccess::liesInside(const fs::path& path) const {
  std::error_code error;
  const fs::path real = fs::canonical(path, error);
  return !error && std::any_of(folders_.begin(), folders_.end(), [&](const fs::path& folder) {
    return std::mismatch(folder.begin(), folder.end(), real.begin(), real.end()).first == folder.end();
  });
}

// It goes by the first place to look alone, since whether a file exists in the others is not to be told.
void OutsideAccess::refuse(const std::string& name, const fs::path& referrer, const std::string& what) const {
  if (!allowsAny_)
    throw Unreadable(what + " is in another file, which is opened only with --allow-external DIR",
                     Reason::kOutsideData);
  if (liesInside(existingPartOf(candidatesFor(name, referrer, folders_).front())))
    throw Unreadable(what + " is missing from the folders given with --allow-external", Reason::kNotFound);
  throw Unreadable(what + " is missing, or outside the folders given with --allow-external",
                   Reason::kOutsideData);
}

std::optional<fs::path> OutsideAccess::find(const std::string& name, const fs::path& referrer,
                                            const std::string& what) const {
  if (!allowsAny_) refuse(name, referrer, what);
  for (const fs::path& candidate : candidatesFor(name, referrer, folders_)) {
    std::error_code ignored;
    if (!fs::exists(candidate, ignored)) continue;
    if (!liesInside(candidate) || !fs::is_regular_file(candidate, ignored)) refuse(name, referrer, what);
    return candidate;
  }
  return std::nullopt;
}

fs::path OutsideAccess::require(const std::string& name, const fs::path& referrer,
                                const std::string& what) const {
  if (auto path = find(name, referrer, what)) return *path;
  refuse(name, referrer, what);
}

}  // namespace h5schema
