#pragma once

#include <filesystem>

#include "support/descriptor.h"
#include "support/file_bytes.h"

namespace h5schema {

// A file on this machine.
class InputFile final : public FileBytes {
 public:
  explicit InputFile(const std::filesystem::path& path);

  uint64_t size() const override { return opened_.size; }
  void read(uint64_t offset, size_t count, uint8_t* out) const override;
  const std::filesystem::path& path() const override { return path_; }
  uint64_t sizeNow() const override { return descriptor_.state().size; }
  bool lock() const override;
  bool hasChanged() const override;

 private:
  bool isStillAtPath() const;

  std::filesystem::path path_;
  Descriptor descriptor_;
  FileState opened_;
};

}  // namespace h5schema
