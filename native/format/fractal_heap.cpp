#include "format/fractal_heap.h"

#include <algorithm>
#include <string_view>

#include "format/bits.h"
#include "format/btree2.h"
#include "format/checksum.h"

namespace h5schema {

// The blocks form a table: rows of `width_` blocks, which double in size from the third row on. An entry that
// is larger than `largestBlock_` is a table itself.
class FractalHeap::Loader {
 public:
  Loader(FractalHeap& heap, const RawFile& file, uint64_t address, uint64_t mostBytes)
      : heap_(heap), file_(file), address_(address), budget_(mostBytes) {}

  void load(size_t idSize) {
    constexpr uint64_t kBlocksHaveChecksums = 0x02;
    Buffer buffer;
    FieldReader fields =
        readChecked(file_, address_, 22 + 12 * file_.lengthSize + 3 * file_.addressSize, buffer);
    expectRegular(fields.signature("FRHP") && fields.number(1) == 0 && fields.number(2) == idSize);
    expectRegular(fields.number(2) == 0 && fields.number(1) == kBlocksHaveChecksums);  // no filters
    heap_.largestSmallObject_ = fields.number(4);
    fields.take(file_.lengthSize);  // the next number for a huge object
    const uint64_t hugeTree = fields.address(file_.addressSize);
    fields.take(file_.lengthSize + file_.addressSize);  // free space
    span_ = fields.number(file_.lengthSize);
    fields.take(7 * file_.lengthSize);  // statistics
    readTableShape(fields);
    const uint64_t root = fields.address(file_.addressSize);
    const uint64_t rows = fields.number(2);

    if (root != kNoAddress && rows == 0) readBlock(root, 0, smallestBlock_);
    if (root != kNoAddress && rows > 0) readTable(root, 0, rows);
    if (hugeTree == kNoAddress) return;
    // An id with room for an address and a size would hold those in place of a number.
    expectRegular(idSize <= file_.addressSize + file_.lengthSize);
    readHugeObjects(hugeTree);
  }

 private:
  void readTableShape(FieldReader& fields) {
    width_ = fields.number(2);
    smallestBlock_ = fields.number(file_.lengthSize);
    largestBlock_ = fields.number(file_.lengthSize);
    offsetBits_ = fields.number(2);
    fields.take(2);  // the rows to start with
    expectRegular(isPowerOfTwo(width_) && isPowerOfTwo(smallestBlock_) && isPowerOfTwo(largestBlock_));
    expectRegular(smallestBlock_ <= largestBlock_ && largestBlock_ <= INT32_MAX && offsetBits_ < 64);
    firstRowBits_ = binaryLogarithm(width_ * smallestBlock_);
    heap_.offsetWidth_ = divideRoundingUp(offsetBits_, 8);
    heap_.sizeWidth_ = std::min<size_t>(divideRoundingUp(binaryLogarithm(largestBlock_), 8),
                                        widthFor(heap_.largestSmallObject_));
    heap_.blockHeadSize_ = headSize() + kChecksumSize;
  }

  size_t headSize() const { return 5 + file_.addressSize + heap_.offsetWidth_; }

  // Each part names its own place, so none can be reached twice.
  void expectHead(FieldReader& fields, std::string_view signature, uint64_t offset) const {
    expectRegular(fields.signature(signature) && fields.number(1) == 0 &&
                  fields.address(file_.addressSize) == address_ &&
                  fields.number(heap_.offsetWidth_) == offset);
  }

  void spend(uint64_t size) {
    expectRegular(size <= budget_);
    budget_ -= size;
  }

  Bytes keep(std::vector<Part>& parts, uint64_t key, uint64_t address, uint64_t size) {
    spend(size);
    parts.push_back({key, size, {}});
    return file_.read(address, size, parts.back().bytes);
  }

  void readBlock(uint64_t address, uint64_t offset, uint64_t size) {
    expectRegular(offset + size <= span_);
    const Bytes block = keep(heap_.blocks_, offset, address, size);
    FieldReader fields(block);
    expectHead(fields, "FHDB", offset);
    // The checksum covers the whole block, with zeros in its own place.
    const uint64_t checksum = fields.number(kChecksumSize);
    std::fill_n(heap_.blocks_.back().bytes.data() + headSize(), kChecksumSize, 0);
    expectRegular(hasChecksum(block, checksum));
  }

  void readTable(uint64_t address, uint64_t offset, uint64_t rows) {
    expectRegular(firstRowBits_ + rows - 1 <= offsetBits_);
    const uint64_t tableSize = headSize() + rows * width_ * file_.addressSize;
    spend(tableSize);
    Buffer buffer;
    FieldReader fields = readChecked(file_, address, tableSize, buffer);
    expectHead(fields, "FHIB", offset);
    const auto sizeIn = [this](uint64_t row) { return smallestBlock_ << (row == 0 ? 0 : row - 1); };
    FieldReader ahead = fields;
    for (uint64_t entry = 0; file_.bytes.isRemote() && entry < rows * width_; entry++)
      file_.expect(ahead.address(file_.addressSize), std::min(sizeIn(entry / width_), largestBlock_));
    for (uint64_t row = 0; row < rows; row++) {
      const uint64_t size = sizeIn(row);
      for (uint64_t column = 0; column < width_; column++, offset += size) {
        const uint64_t child = fields.address(file_.addressSize);
        if (child == kNoAddress) continue;
        if (size <= largestBlock_) {
          readBlock(child, offset, size);
        } else {
          const uint64_t bits = binaryLogarithm(size);
          expectRegular(bits >= firstRowBits_ && bits - firstRowBits_ + 1 < rows);
          readTable(child, offset, bits - firstRowBits_ + 1);
        }
      }
    }
  }

  void readHugeObjects(uint64_t tree) {
    Btree2Walk walk(file_, tree, RecordType::kHugeObject, file_.addressSize + 2 * file_.lengthSize);
    for (Bytes record; walk.next(record);) {
      FieldReader fields(record);
      const uint64_t address = fields.address(file_.addressSize);
      const uint64_t size = fields.number(file_.lengthSize);
      const uint64_t number = fields.number(file_.lengthSize);
      expectRegular(size > 0 && (heap_.hugeObjects_.empty() || heap_.hugeObjects_.back().key < number));
      keep(heap_.hugeObjects_, number, address, size);
    }
  }

  FractalHeap& heap_;
  const RawFile& file_;
  uint64_t address_;
  uint64_t budget_;
  // The offset after the last that a block may use.
  uint64_t span_ = 0;
  uint64_t width_ = 0;
  uint64_t smallestBlock_ = 0;
  uint64_t largestBlock_ = 0;
  uint64_t offsetBits_ = 0;
  uint64_t firstRowBits_ = 0;
};

FractalHeap::FractalHeap(const RawFile& file, uint64_t address, size_t idSize, uint64_t mostBytes) {
  Loader(*this, file, address, mostBytes).load(idSize);
}

const FractalHeap::Part& FractalHeap::partAt(const std::vector<Part>& parts, uint64_t key) {
  const auto after = std::upper_bound(parts.begin(), parts.end(), key,
                                      [](uint64_t sought, const Part& part) { return sought < part.key; });
  expectRegular(after != parts.begin());
  return *(after - 1);
}

Bytes FractalHeap::find(Bytes id) const {
  constexpr uint64_t kSmall = 0x00;
  constexpr uint64_t kHuge = 0x10;
  FieldReader fields(id);
  const uint64_t kind = fields.number(1);
  if (kind == kHuge) {
    const uint64_t number = fields.number(fields.remaining());
    const Part& object = partAt(hugeObjects_, number);
    expectRegular(object.key == number);
    return {object.bytes.data(), object.size};
  }
  expectRegular(kind == kSmall);
  const uint64_t offset = fields.number(offsetWidth_);
  const uint64_t size = fields.number(sizeWidth_);
  const Part& block = partAt(blocks_, offset);
  expectRegular(offset - block.key >= blockHeadSize_ && size > 0 && size <= largestSmallObject_);
  FieldReader contents({block.bytes.data(), block.size});
  contents.take(offset - block.key);
  return contents.take(size);
}

}  // namespace h5schema
