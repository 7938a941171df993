#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "format/raw_file.h"

namespace h5schema {

// What the records of a version 2 B-tree describe.
enum class RecordType : uint8_t {
  kHugeObject = 1,
  kLinkName = 5,
  kLinkOrder = 6,
  kAttributeName = 8,
  kAttributeOrder = 9,
  kChunk = 10,
  kFilteredChunk = 11,
};

// Walks the records of a version 2 B-tree from first to last. The caller must see that they are in strict
// order: only then are they the records that libhdf5 finds by searching.
class Btree2Walk {
 public:
  Btree2Walk(const RawFile& file, uint64_t address, RecordType type, size_t recordSize);

  // The record stays valid until the next call.
  bool next(Bytes& record);

 private:
  // The node that is open at one height above the leaves.
  struct Level {
    uint64_t mostRecords = 0;
    // Beside each child's address and count stands the count of the whole tree below it, in this many bytes.
    size_t totalWidth = 0;
    Buffer buffer;
    FieldReader records{{}};
    FieldReader children{{}};
  };

  void measureLevels(uint64_t depth);
  size_t pointerSize(const Level& level) const { return file_.addressSize + countWidth_ + level.totalWidth; }
  void openNode(uint64_t address, uint64_t count);
  void descend();

  const RawFile& file_;
  RecordType type_;
  size_t recordSize_;
  uint64_t nodeSize_ = 0;
  size_t countWidth_ = 0;
  uint64_t unseenRecords_ = 0;
  std::vector<Level> levels_;
  size_t height_ = 0;
};

}  // namespace h5schema
