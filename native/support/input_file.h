#pragma once

#include <filesystem>

#include "support/descriptor.h"
#include "support/file_bytes.h"

namespace h5schema {

// A file on this machine.
class InputFile final : public FileBytes {
 public:
  explicit InputFile(const std::filesystem::path& path)
      : path_(path), descriptor_(path), size_(descriptor_.size()) {}

  uint64_t size() const override { return size_; }
  void read(uint64_t offset, size_t count, uint8_t* out) const override;
  const std::filesystem::path& path() const override { return path_; }
  uint64_t sizeNow() const override { return descriptor_.size(); }
  bool lock() const override;

 private:
  std::filesystem::path path_;
  Descriptor descriptor_;
  uint64_t size_;
};

}  // namespace h5schema
