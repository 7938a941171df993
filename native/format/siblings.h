#pragma once

#include <cstdint>
#include <vector>

#include "format/raw_file.h"

namespace h5schema {

// Each node of a version 1 B-tree names the next on its level. No search needs that, but libhdf5 follows it
// to measure the tree, as it does whenever h5py visits an object.
class SiblingCheck {
 public:
  // For each node, in the order of a walk. `head` is read up to the addresses of the siblings.
  void meet(uint64_t address, uint64_t level, FieldReader head, size_t addressSize) {
    if (level >= next_.size()) next_.resize(level + 1, kNoAddress);
    expectRegular(next_[level] == address || next_[level] == kNoAddress);
    head.take(addressSize);
    next_[level] = head.address(addressSize);
  }

  void expectEnd() const {
    for (const uint64_t address : next_) expectRegular(address == kNoAddress);
  }

 private:
  std::vector<uint64_t> next_;
};

}  // namespace h5schema
