#pragma once

#include <cstddef>
#include <deque>
#include <string>
#include <unordered_map>

#include "hdf5/library.h"
#include "support/data_type.h"

namespace h5schema {

// A type, and how to read values of it.
struct FileType : ScannedType {
  size_t id = 0;
  // What libhdf5 converts values to: `memory` describes it.
  Handle memoryType;
  // The bytes in the file are those of `memory`, so they need no conversion.
  bool isPlain = false;
  bool hasVariableParts = false;
  bool hasRevisedReferences = false;
  // See narrow_references.h.
  bool isMisreadByLibrary = false;
  // Why values cannot be read, if they cannot.
  std::string problem;

  bool pointsIntoHeap() const { return hasVariableParts || hasRevisedReferences; }
};

// Why libhdf5 may not read a type that it misreads.
std::string explainMisreading();

// Distinct types, numbered from 0.
class TypeTable {
 public:
  // `addressSize` is that of the type's file.
  const FileType& intern(hid_t type, size_t addressSize);
  // A type that libhdf5 misreads, once it is known to be stored as `fitted`.
  const FileType& internFitted(const FileType& type, const TypePtr& fitted, size_t lackingBytes);
  const FileType& at(size_t id) const { return types_.at(id); }
  size_t size() const { return types_.size(); }

 private:
  const FileType& add(FileType type);

  std::deque<FileType> types_;
  std::unordered_map<std::string, size_t> ids_;
};

}  // namespace h5schema
