#pragma once

#include <filesystem>

#include "support/random_access.h"
#include "support/unreadable.h"

namespace h5schema {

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
};

[[noreturn]] inline void refuseChange() {
  throw Unreadable("the file changed while it was being read: check it again once it has been written",
                   Reason::kChanged);
}

inline void requireUnchanged(const FileBytes& bytes) {
  if (bytes.hasChanged()) refuseChange();
}

}  // namespace h5schema
