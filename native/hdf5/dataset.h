#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <vector>

#include "format/outline.h"
#include "hdf5/file_set.h"
#include "hdf5/space.h"
#include "hdf5/storage.h"
#include "hdf5/virtual_mapping.h"

namespace h5schema {

// What a dataset says of itself. Each part is read on first use, which is not safe for threads.
class Dataset {
 public:
  // What an outline tells is not asked of libhdf5.
  Dataset(FileSet& files, LazyHandle& handle, const Identity& identity, const Outline* outline = nullptr);

  FileSet& files() const { return files_; }
  Location location() const { return handle_.location(); }
  hid_t id() const { return *handle_; }
  // Has libhdf5 let go of it, and of any sources, until `id` is next asked for.
  void close() const { handle_.close(); }
  const FileType& type() const { return *type_; }
  // Null if the header was left to libhdf5.
  const Outline* outline() const { return outline_; }
  const Storage& storage();
  // Its creation properties.
  hid_t properties();
  bool isVirtual();
  // Of a virtual dataset.
  const std::vector<Mapping>& mappings();
  // Null unless its form has told the fill value.
  const std::vector<uint8_t>* knownFill() const { return knownFill_.get(); }

  // For a virtual dataset, libhdf5 may open the sources to learn this: ask vettedSpace instead.
  const Space& space() { return paddedSpace_ ? *paddedSpace_ : storedSpace(); }
  const Space& storedSpace();

  // From now on the dataset has this shape, and its fill value beyond what is stored. No axis may shrink.
  void padTo(const Shape& shape);
  bool isPadded() const { return paddedSpace_.has_value(); }

  // Where contiguous data begins in the file, user block included, if it was ever written.
  std::optional<uint64_t> fileOffset() const;
  uint64_t storedSize() const;

  // Throws unless compact data, or contiguous data that was written, has that many bytes in the file.
  void requireStored(uint64_t size) const;

  // Throws unless the chunks are sound; and unless they are within the limit too.
  void checkChunkShape();
  void checkChunkSize();

 private:
  FileSet& files_;
  LazyHandle& handle_;
  const FileType* type_;
  std::shared_ptr<const std::vector<uint8_t>> knownFill_;
  const Outline* outline_;
  std::optional<Storage> storage_;
  std::optional<Space> space_;
  std::optional<Space> paddedSpace_;
  std::optional<std::vector<Mapping>> mappings_;
  Handle properties_;
};

}  // namespace h5schema
