#include "format/btree2.h"

#include "format/bits.h"
#include "format/checksum.h"

namespace h5schema {
namespace {

// The signature, the version and the type.
constexpr size_t kHeadSize = 6;
constexpr uint64_t kDeepest = 16;

void expectHead(FieldReader& fields, std::string_view signature, RecordType type) {
  expectRegular(fields.signature(signature) && fields.number(1) == 0 &&
                fields.number(1) == static_cast<uint64_t>(type));
}

}  // namespace

Btree2Walk::Btree2Walk(const RawFile& file, uint64_t address, RecordType type, size_t recordSize)
    : file_(file), type_(type), recordSize_(recordSize) {
  Buffer buffer;
  FieldReader fields = readChecked(file, address, 18 + file.addressSize + file.lengthSize, buffer);
  expectHead(fields, "BTHD", type);
  nodeSize_ = fields.number(4);
  expectRegular(fields.number(2) == recordSize);
  const uint64_t depth = fields.number(2);
  fields.take(2);  // when to split and merge nodes
  const uint64_t root = fields.address(file.addressSize);
  const uint64_t count = fields.number(2);
  unseenRecords_ = fields.number(file.lengthSize);
  // Nodes that share children could otherwise make a small file's tree endless.
  expectRegular(depth <= kDeepest && file.holds(0, saturatingProduct(unseenRecords_, recordSize)));
  if (count == 0) return;
  measureLevels(depth);
  height_ = depth;
  openNode(root, count);
}

// The widths of a node's fields follow from how many records could fit below it.
void Btree2Walk::measureLevels(uint64_t depth) {
  levels_.resize(depth + 1);
  uint64_t mostBelow = 0;
  for (size_t height = 0; height <= depth; height++) {
    Level& level = levels_[height];
    if (height > 1) level.totalWidth = widthFor(mostBelow);
    const size_t pointer = height == 0 ? 0 : pointerSize(level);
    const size_t overhead = kHeadSize + kChecksumSize + pointer;
    expectRegular(nodeSize_ > overhead);
    level.mostRecords = (nodeSize_ - overhead) / (recordSize_ + pointer);
    if (height == 0) countWidth_ = widthFor(level.mostRecords);
    mostBelow = saturatingSum(saturatingProduct(level.mostRecords + 1, mostBelow), level.mostRecords);
  }
  expectRegular(mostBelow != kUnbounded && countWidth_ <= 2);
}

void Btree2Walk::openNode(uint64_t address, uint64_t count) {
  Level& level = levels_[height_];
  expectRegular(count > 0 && count <= level.mostRecords && file_.holds(address, nodeSize_));
  const size_t childBytes = height_ == 0 ? 0 : (count + 1) * pointerSize(level);
  FieldReader fields =
      readChecked(file_, address, kHeadSize + count * recordSize_ + childBytes, level.buffer);
  expectHead(fields, height_ == 0 ? "BTLF" : "BTIN", type_);
  level.records = FieldReader(fields.take(count * recordSize_));
  level.children = fields;
  for (uint64_t child = 0; height_ > 0 && child <= count; child++)
    file_.expect(FieldReader(fields.take(pointerSize(level))).address(file_.addressSize), nodeSize_);
}

void Btree2Walk::descend() {
  Level& parent = levels_[height_--];
  const uint64_t address = parent.children.address(file_.addressSize);
  const uint64_t count = parent.children.number(countWidth_);
  parent.children.take(parent.totalWidth);
  openNode(address, count);
}

bool Btree2Walk::next(Bytes& record) {
  // A child comes before each record of an inner node, and one after the last.
  while (height_ > 0 && height_ < levels_.size()) descend();
  while (height_ < levels_.size() && levels_[height_].records.remaining() == 0) height_++;
  const bool hasMore = height_ < levels_.size();
  expectRegular(hasMore == (unseenRecords_ > 0));
  if (!hasMore) return false;
  unseenRecords_--;
  record = levels_[height_].records.take(recordSize_);
  return true;
}

}  // namespace h5schema
