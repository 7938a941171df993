#pragma once

#include <cstddef>
#include <cstdint>
#include <unordered_map>
#include <vector>

#include "format/raw_file.h"
#include "support/limits.h"

namespace h5schema {

// Where an object lies in the global heap.
struct HeapPlace {
  uint64_t collection;
  uint64_t index;
};

// Finds variable-length strings and sequences in a file's global heap. Each thread has its own.
class StringHeap {
 public:
  StringHeap(const RawFile& file, const Limits& limits) : file_(file), limits_(limits) {}

  // What a dataset stores in place of a string: its length, a collection's address and an index there.
  static size_t descriptorSize(const RawFile& file) { return 8 + file.addressSize; }
  size_t descriptorSize() const { return descriptorSize(file_); }

  // The string, ended by NUL, or null. It stays valid until `forget`.
  const char* find(const uint8_t* descriptor);

  // The same for the items of a sequence, which have these sizes in the file and in memory.
  Bytes findSequence(const uint8_t* descriptor, size_t storedItemSize, size_t itemSize);

  Bytes findObject(HeapPlace place);

  const RawFile& file() const { return file_; }
  const Limits& limits() const { return limits_; }
  uint64_t keptBytes() const { return keptBytes_; }
  bool isFull() const { return keptBytes_ > kBudget; }
  void forget();
  // The same, and it frees the memory too.
  void release();

 private:
  static constexpr uint64_t kBudget = uint64_t{4} << 20U;

  struct Object {
    const char* text = nullptr;
    uint64_t size = 0;
  };

  struct Collection {
    Buffer bytes;
    std::vector<Object> objects;
  };

  const Collection& collectionAt(uint64_t address);
  Collection load(uint64_t address);

  const RawFile& file_;
  const Limits& limits_;
  std::unordered_map<uint64_t, Collection> collections_;
  // Forgotten ones, whose memory is quicker to fill again than new memory is.
  std::vector<Collection> spares_;
  uint64_t keptBytes_ = 0;
  uint64_t lastAddress_ = 0;
  const Collection* last_ = nullptr;
};

}  // namespace h5schema
