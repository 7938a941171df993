#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "hdf5/attribute.h"
#include "hdf5/dataset.h"
#include "hdf5/links.h"
#include "hdf5/outliner.h"

namespace h5schema {

// A group, dataset or committed type.
class Object {
 public:
  Object(FileSet& files, Location location);

  Location location() const { return handle_.location(); }
  ObjectKind kind() const { return identity_.kind; }
  // Whether it was read without libhdf5.
  bool isOutlined() const { return known_.has_value(); }
  // Null otherwise.
  const KnownOutline* known() const { return known_ ? &*known_ : nullptr; }
  hid_t id() { return *handle_; }
  // Of anything but a group.
  const FileType& type() const { return *identity_.type; }
  std::vector<Link> links();
  Dataset& dataset();
  // libhdf5 holds much memory for each object that is open. It opens again if need be.
  void close() { handle_.close(); }

  const std::vector<std::string>& attributeNames();
  // The one at this place in attributeNames. It stays open until another is asked for.
  Attribute& attribute(size_t index);

 private:
  FileSet& files_;
  LazyHandle handle_;
  Outliner* outliner_;
  std::optional<KnownOutline> known_;
  Identity identity_;
  std::optional<Dataset> dataset_;
  std::optional<std::vector<std::string>> attributeNames_;
  std::optional<Attribute> attribute_;
  size_t attributeIndex_ = 0;
};

}  // namespace h5schema
