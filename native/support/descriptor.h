#pragma once

#include <cstddef>
#include <cstdint>
#include <filesystem>

namespace h5schema {

// A regular file that the system has open for us, read-only. What fails throws Unreadable.
class Descriptor {
 public:
  explicit Descriptor(const std::filesystem::path& path);
  ~Descriptor();
  Descriptor(const Descriptor&) = delete;
  Descriptor& operator=(const Descriptor&) = delete;

  uint64_t size() const;
  // Returns how many bytes it read: 0 at the end of the file.
  size_t readSome(uint64_t offset, size_t count, uint8_t* out) const;
  // False if another program holds the lock for writing. A file system without locks has no such program.
  bool lockForReading() const;

 private:
  intptr_t handle_;
};

}  // namespace h5schema
