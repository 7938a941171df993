#pragma once

#include <array>
#include <chrono>
#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <utility>

namespace h5schema {

// What the system says of a file at one moment.
struct FileState {
  // The device, and the file's number there.
  std::pair<uint64_t, uint64_t> identity;
  uint64_t size;
  // Since 1970. Any program may set the first. None can set the second, which is 0 on Windows.
  std::chrono::nanoseconds written;
  std::chrono::nanoseconds touched;
  // Its links, mode, owner and group, any change of which touches it too.
  std::array<uint64_t, 4> standing;
};

// The time that the system would give a file that was written now.
std::chrono::nanoseconds fileClock();

// A regular file that the system has open for us, read-only. What fails throws Unreadable.
class Descriptor {
 public:
  explicit Descriptor(const std::filesystem::path& path);
  ~Descriptor();
  Descriptor(const Descriptor&) = delete;
  Descriptor& operator=(const Descriptor&) = delete;

  FileState state() const;
  // Returns how many bytes it read: 0 at the end of the file.
  size_t readSome(uint64_t offset, size_t count, uint8_t* out) const;
  // False if another program holds the lock for writing. A file system without locks has no such program.
  bool lockForReading() const;

 private:
  intptr_t handle_;
};

}  // namespace h5schema
