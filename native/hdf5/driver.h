#pragma once

#include <cstdint>
#include <map>
#include <memory>
#include <optional>
#include <string>

#include "hdf5/library.h"
#include "support/file_bytes.h"

namespace h5schema {

// libhdf5 reads through a file driver of ours, and never opens a path. Whoever touches the members of this
// class holds the library's lock.
class DrivenFile : public std::enable_shared_from_this<DrivenFile> {
 public:
  // `bytes` outlives it. libhdf5 may keep a file for longer, but can then read no more of it.
  explicit DrivenFile(const FileBytes& bytes) : bytes_(bytes) {}

  // Has libhdf5 open the file, read-only. The handle is not open if that fails.
  Handle open(bool swmr);

  // From the next `open` on, libhdf5 takes this for a file that it has never seen.
  void renew() { generation_++; }

  // libhdf5 follows the mappings of a virtual dataset by itself. It finds only the files given here, each by
  // the very name that this file has for it.
  void allow(const std::string& name, const std::shared_ptr<DrivenFile>& other) { allowed_[name] = other; }

  // The first read that failed. libhdf5 does not always pass that on: it takes a source that it cannot read
  // for one that is missing.
  const std::optional<Unreadable>& failure() const { return failure_; }

 private:
  friend class Driver;

  const FileBytes& bytes_;
  uint64_t generation_ = 0;
  std::map<std::string, std::weak_ptr<DrivenFile>> allowed_;
  std::optional<Unreadable> failure_;
};

}  // namespace h5schema
