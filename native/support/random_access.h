#pragma once

#include <cstddef>
#include <cstdint>

namespace h5schema {

// Why some bytes are expected: a reader is about to take them, they hold structures, or values for later.
enum class Need : uint8_t { kNext, kStructure, kValues };

// How far ahead a reader of values says what it will need.
constexpr uint64_t kExpectedBytes = uint64_t{64} << 20U;

// Bytes that several threads may read at once, each at its own offset.
class RandomAccess {
 public:
  virtual ~RandomAccess() = default;
  virtual uint64_t size() const = 0;
  // Reads all `count` bytes, or throws Unreadable.
  virtual void read(uint64_t offset, size_t count, uint8_t* out) const = 0;
  // Whether a read may take long, however few its bytes. Only then does `expect` do anything.
  virtual bool isRemote() const { return false; }
  // A hint, which may be of any range.
  virtual void expect(uint64_t /*offset*/, uint64_t /*count*/, Need /*need*/) const {}
};

}  // namespace h5schema
