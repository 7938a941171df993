#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "format/chunked_dataset.h"
#include "format/layout.h"
#include "format/siblings.h"

namespace h5schema {

// Walks a version 1 B-tree, the chunk index of files written with default settings. Its keys must be in
// strict order throughout: only then does a walk meet exactly the chunks that libhdf5 finds by searching.
class ChunkBtreeWalk {
 public:
  ChunkBtreeWalk(const ChunkedDataset& dataset, const ChunkLayout& layout);

  static bool isInOrder() { return true; }
  bool next(Cell& cell);

 private:
  struct Node {
    uint64_t level = 0;
    size_t next = 0;
    // Only their sizes, masks and addresses are set.
    std::vector<Cell> children;
    // The coordinates before each child and after the last, keyLength_ numbers each.
    std::vector<uint64_t> keys;
  };

  Node readNode(uint64_t address);
  void descend();
  const uint64_t* key(const Node& node, size_t index) const { return &node.keys[index * keyLength_]; }
  bool isBefore(const uint64_t* left, const uint64_t* right) const;

  const RawFile& file_;
  const Grid& grid_;
  // The chunk's shape, then the size of an element.
  Shape steps_;
  size_t keyLength_;
  Buffer buffer_;
  SiblingCheck siblings_;
  std::vector<Node> stack_;
};

}  // namespace h5schema
