#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "format/element_converter.h"
#include "format/outline.h"
#include "hdf5/file_set.h"
#include "hdf5/space.h"
#include "support/block.h"

namespace h5schema {

// The bytes in the file, sorted.
std::vector<std::string> listAttributes(hid_t object);

class Attribute {
 public:
  Attribute(FileSet& files, LazyHandle& owner, std::string name);
  // What the outline tells is not asked of libhdf5.
  Attribute(FileSet& files, LazyHandle& owner, const FileType& type, const AttributeOutline& outline,
            StringHeap& strings);

  const FileType& type() const { return *type_; }
  const Space& space() const { return space_; }

  // Makes a single element a scalar, whatever its rank, and a string with the null dataspace the empty
  // string.
  void makeScalar();

  // libhdf5 reads an attribute only as a whole.
  void read(const std::function<void(const Block&)>& take);
  // Looks up its strings and sequences. The rest was read with its header.
  void verify();
  // As `read` for a small one, or false if it would need libhdf5.
  bool readOutlined(const std::function<void(const Block&)>& take);

 private:
  hid_t id();
  void checkSize(uint64_t bytes) const;
  // False if libhdf5 must read them. They may point into `converter`.
  bool copyOutlinedValues(uint8_t* values, uint64_t count, std::optional<ElementConverter>& converter) const;

  const Limits& limits_;
  LazyHandle& owner_;
  std::string name_;
  Handle attribute_;
  const FileType* type_;
  Space space_;
  bool isEmptyString_ = false;
  Bytes stored_;
  // Null without an outline.
  StringHeap* strings_ = nullptr;
};

}  // namespace h5schema
