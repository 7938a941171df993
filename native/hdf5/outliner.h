#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "format/global_heap.h"
#include "format/outline.h"
#include "format/page_cache.h"
#include "hdf5/identity.h"
#include "support/link.h"

namespace h5schema {

struct KnownOutline {
  Outline outline;
  Identity identity;
  // In the order of the outline's attributes.
  std::vector<const FileType*> attributeTypes;
};

// Reads the objects of one container without libhdf5, which takes many times as long to open one. The library
// opens the first object of each form, and the first attribute of each type, and its word goes for the
// others.
class Outliner {
 public:
  Outliner(FileSet& files, const RawFile& file);
  Outliner(const Outliner&) = delete;
  Outliner& operator=(const Outliner&) = delete;
  ~Outliner() = default;

  // Each gives nothing where libhdf5 must be asked.
  std::optional<KnownOutline> read(LazyHandle& object);
  std::optional<std::vector<Link>> links(const Outline& group) const;

  // Frees what it has kept of the file.
  void release();

  const RawFile& file() const { return file_; }
  StringHeap& strings() { return strings_; }

 private:
  Identity identifyForm(LazyHandle& object, const Outline& outline);
  // Valid until the next call.
  const std::string& keyOf(std::string_view form, bool pointsIntoFile);
  uint64_t storedSize(const FileType& type, const Space& space) const;

  FileSet& files_;
  uint64_t fileNumber_;
  PageCache pages_;
  RawFile file_;
  StringHeap strings_;
  // Apart from the strings, which may be in use while an object is opened.
  StringHeap mappings_;
  std::string key_;
};

}  // namespace h5schema
