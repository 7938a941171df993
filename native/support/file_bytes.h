#pragma once

#include <filesystem>
#include <memory>

#include "support/random_access.h"
#include "support/unreadable.h"

namespace h5schema {

// The path of a file that lies in no folder of this machine.
constexpr const char* kNowhere = "<remote>";

// A second way to a remote file's bytes, for reading them ahead of need.
class Lookout : public RandomAccess {
 public:
  // Passes on what `expect` has been told, without waiting for the next read.
  virtual void sendWishes() const = 0;
  // Makes every read fail, those that are waiting too.
  virtual void hangUp() = 0;
};

// The bytes of one open file, wherever it lies. Our parsers and libhdf5 read the file through nothing else.
// Its `size` is the one that it was opened with.
class FileBytes : public RandomAccess {
 public:
  // Where the files that it names are looked for.
  virtual const std::filesystem::path& path() const = 0;
  // With what a SWMR writer has added since.
  virtual uint64_t sizeNow() const = 0;
  // Keeps writers out from now on, as libhdf5 would. False if one has the file.
  virtual bool lock() const = 0;
  // Whether it may have been written to since it was opened.
  virtual bool hasChanged() const = 0;
  // Null unless it is remote.
  virtual std::unique_ptr<Lookout> makeLookout() const { return nullptr; }
};

[[noreturn]] inline void refuseChange() {
  throw Unreadable("the file changed while it was being read: check it again once it has been written",
                   Reason::kChanged);
}

inline void requireUnchanged(const FileBytes& bytes) {
  if (bytes.hasChanged()) refuseChange();
}

}  // namespace h5schema
