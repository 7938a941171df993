#include "format/chunk_btree.h"

#include <algorithm>
#include <utility>

namespace h5schema {

ChunkBtreeWalk::ChunkBtreeWalk(const ChunkedDataset& dataset, const ChunkLayout& layout)
    : file_(dataset.file), grid_(dataset.grid), steps_(grid_.cell()), keyLength_(steps_.size() + 1) {
  steps_.push_back(dataset.elementSize);
  stack_.push_back(readNode(layout.indexAddress));
}

bool ChunkBtreeWalk::isBefore(const uint64_t* left, const uint64_t* right) const {
  return std::lexicographical_compare(left, left + keyLength_, right, right + keyLength_);
}

ChunkBtreeWalk::Node ChunkBtreeWalk::readNode(uint64_t address) {
  constexpr uint64_t kChunkNode = 1;
  const size_t headSize = 8 + 2 * file_.addressSize;
  FieldReader head(file_.read(address, headSize, buffer_));
  expectRegular(head.signature("TREE") && head.number(1) == kChunkNode);
  Node node;
  node.level = head.number(1);
  const size_t count = head.number(2);
  if (!file_.isGrowing) siblings_.meet(address, node.level, head, file_.addressSize);

  const size_t keySize = 8 + 8 * keyLength_;
  FieldReader fields(
      file_.read(address + headSize, count * (keySize + file_.addressSize) + keySize, buffer_));
  node.children.reserve(count);
  node.keys.reserve((count + 1) * keyLength_);
  for (size_t index = 0; index <= count; index++) {
    const uint64_t size = fields.number(4);
    const auto skipped = static_cast<uint32_t>(fields.number(4));
    for (const uint64_t step : steps_) {
      node.keys.push_back(fields.number(8));
      expectRegular(node.keys.back() % step == 0);
    }
    expectRegular(index == 0 || isBefore(key(node, index - 1), key(node, index)));
    if (index < count) node.children.push_back({0, size, fields.address(file_.addressSize), skipped});
  }
  constexpr uint64_t kUsualEntries = 64;
  for (size_t index = 0; node.level > 0 && index < count; index++) {
    file_.expect(node.children[index].address.value_or(kNoAddress),
                 headSize + kUsualEntries * (keySize + file_.addressSize));
  }
  return node;
}

void ChunkBtreeWalk::descend() {
  Node& parent = stack_.back();
  const size_t index = parent.next++;
  Node child = readNode(parent.children[index].address.value_or(kNoAddress));
  expectRegular(child.level + 1 == parent.level && !child.children.empty() &&
                !isBefore(key(child, 0), key(parent, index)) &&
                !isBefore(key(parent, index + 1), key(child, child.children.size())));
  stack_.push_back(std::move(child));
}

bool ChunkBtreeWalk::next(Cell& cell) {
  while (!stack_.empty()) {
    Node& node = stack_.back();
    if (node.next == node.children.size()) {
      stack_.pop_back();
    } else if (node.level > 0) {
      descend();
    } else {
      const uint64_t* origin = key(node, node.next);
      cell = node.children[node.next++];
      expectRegular(origin[keyLength_ - 1] == 0 && cell.address != kNoAddress);
      if (const auto index = grid_.cellAt(origin)) {
        cell.index = *index;
        return true;
      }
    }
  }
  siblings_.expectEnd();
  return false;
}

}  // namespace h5schema
