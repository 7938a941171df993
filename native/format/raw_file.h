#pragma once

// native/format reads the few structures of the HDF5 file format that libhdf5 would hand over only slowly or
// on one thread. It trusts no number in a file.

#include <cstddef>
#include <cstdint>
#include <string_view>

#include "support/buffer.h"
#include "support/random_access.h"
#include "support/shape.h"
#include "support/unreadable.h"

namespace h5schema {

constexpr uint64_t kNoAddress = kUnbounded;

// A file by HDF5 addresses, which count from the end of the user block.
struct RawFile {
  static constexpr uint64_t kUsualGroupTreeK = 16;
  static constexpr uint64_t kUsualGroupLeafK = 4;

  const RandomAccess& bytes;
  uint64_t base;
  // The address after the last that the file may use.
  uint64_t end;
  // The widths of an address and of a length.
  size_t addressSize;
  size_t lengthSize;
  // Half the most entries in a node of a group's B-tree, and in a node of its symbols.
  uint64_t groupTreeK = kUsualGroupTreeK;
  uint64_t groupLeafK = kUsualGroupLeafK;
  // A SWMR writer may be at work. Then `bytes` gives the size that the file has by now.
  bool isGrowing = false;

  bool holds(uint64_t address, uint64_t size) const {
    if (address <= end && size <= end - address) return true;
    return isGrowing && saturatingSum(saturatingSum(base, address), size) <= bytes.size();
  }

  // The same file, read through other means.
  RawFile through(const RandomAccess& other) const {
    return {other, base, end, addressSize, lengthSize, groupTreeK, groupLeafK, isGrowing};
  }

  void expect(uint64_t address, uint64_t size, Need need = Need::kStructure) const {
    if (address < end) bytes.expect(base + address, size, need);
  }

  Bytes read(uint64_t address, uint64_t size, Buffer& buffer) const {
    if (!holds(address, size)) throw Unreadable("the file is damaged: it points past its own end");
    bytes.read(base + address, size, buffer.reserve(size));
    return {buffer.data(), size};
  }
};

// A function of its own, so that the checks which lead here are small enough to be inlined.
[[noreturn]] inline void refuseStructure(const char* cause) { throw Unreadable(cause); }

// For what libhdf5 can read too: the caller catches this, and leaves the verdict to the library.
inline void expectRegular(bool isRegular) {
  if (!isRegular) refuseStructure("a structure of the file is unusual or damaged");
}

// Reads little-endian fields in turn. Running out of bytes throws Unreadable.
class FieldReader {
 public:
  explicit FieldReader(Bytes bytes) : next_(bytes.data), remaining_(bytes.size) {}

  size_t remaining() const { return remaining_; }

  Bytes take(uint64_t size) {
    if (size > remaining_) refuseStructure("the file is damaged: a structure is cut short");
    const Bytes taken{next_, size};
    next_ += size;
    remaining_ -= size;
    return taken;
  }

  // `size` is at most 8.
  uint64_t number(size_t size) {
    const uint8_t* bytes = take(size).data;
    if (size == 8) return fourBytes(bytes) | fourBytes(bytes + 4) << 32U;
    if (size == 4) return fourBytes(bytes);
    uint64_t value = 0;
    for (size_t index = 0; index < size; index++) value |= uint64_t{bytes[index]} << (8 * index);
    return value;
  }

  uint64_t address(size_t size) {
    const uint64_t value = number(size);
    return size < 8 && value + 1 == uint64_t{1} << (8 * size) ? kNoAddress : value;
  }

  bool signature(std::string_view expected) { return take(expected.size()).text() == expected; }

 private:
  // Compilers make one load of this.
  static uint64_t fourBytes(const uint8_t* bytes) {
    return uint32_t{bytes[0]} | uint32_t{bytes[1]} << 8U | uint32_t{bytes[2]} << 16U |
           uint32_t{bytes[3]} << 24U;
  }

  const uint8_t* next_;
  size_t remaining_;
};

}  // namespace h5schema
