#pragma once

#include <deque>
#include <filesystem>
#include <memory>
#include <mutex>

#include "support/descriptor.h"
#include "support/file_bytes.h"

namespace h5schema {

// Holds the descriptors that were opened last, for more files than a process may have open at once.
class DescriptorPool {
 public:
  void hold(std::shared_ptr<const Descriptor> descriptor);

 private:
  std::mutex mutex_;
  std::deque<std::shared_ptr<const Descriptor>> held_;
};

// A file on this machine. With a pool, which must outlive it, it is opened again whenever the pool has let
// go.
class InputFile final : public FileBytes {
 public:
  explicit InputFile(const std::filesystem::path& path, DescriptorPool* pool = nullptr);

  uint64_t size() const override { return opened_.size; }
  void read(uint64_t offset, size_t count, uint8_t* out) const override;
  const std::filesystem::path& path() const override { return path_; }
  uint64_t sizeNow() const override { return descriptor()->state().size; }
  bool lock() const override;
  bool hasChanged() const override;

 private:
  std::shared_ptr<const Descriptor> descriptor() const;
  // Null if the path no longer leads to the file.
  std::shared_ptr<const Descriptor> openAgain() const;

  std::filesystem::path path_;
  DescriptorPool* pool_;
  // Null with a pool.
  std::shared_ptr<const Descriptor> own_;
  FileState opened_;
  mutable std::mutex mutex_;
  mutable std::weak_ptr<const Descriptor> pooled_;
};

}  // namespace h5schema
