#include "format/symbol_table.h"

#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include "format/siblings.h"

namespace h5schema {
namespace {

class SymbolTableReader {
 public:
  explicit SymbolTableReader(const RawFile& file) : file_(file) {}

  std::vector<Link> read(FieldReader message) {
    const uint64_t tree = message.address(file_.addressSize);
    readNames(message.address(file_.addressSize));
    readNode(tree, std::nullopt);
    siblings_.expectEnd();
    return std::move(links_);
  }

 private:
  void readNames(uint64_t address) {
    constexpr uint64_t kNoMoreFreeSpace = 1;
    FieldReader head(file_.read(address, 8 + 2 * file_.lengthSize + file_.addressSize, heap_));
    expectRegular(head.signature("HEAP") && head.number(4) == 0);
    const uint64_t size = head.number(file_.lengthSize);
    uint64_t free = head.number(file_.lengthSize);
    expectRegular(size <= kMostGroupBytes);
    names_ = file_.read(head.address(file_.addressSize), size, heap_);

    // libhdf5 refuses a heap whose list of free space is broken.
    for (uint64_t steps = 0; free != kNoMoreFreeSpace; steps++) {
      FieldReader fields(names_);
      fields.take(free);
      const uint64_t room = fields.remaining();
      free = fields.number(file_.lengthSize);
      expectRegular(free != 0 && steps < size && fields.number(file_.lengthSize) <= room);
    }
  }

  std::string_view textAt(uint64_t offset) const {
    expectRegular(offset < names_.size);
    const size_t end = names_.text().find('\0', offset);
    expectRegular(end != std::string_view::npos);
    return names_.text().substr(offset, end - offset);
  }

  // No two names or targets overlap, so together they fit in the heap.
  std::string copyTextAt(uint64_t offset) {
    const std::string_view text = textAt(offset);
    copiedBytes_ += text.size();
    expectRegular(!text.empty() && copiedBytes_ <= names_.size);
    return std::string(text);
  }

  // A node has room for 2K entries, and libhdf5 refuses one whose room is not in the file.
  void expectRoom(uint64_t address, uint64_t count, uint64_t k, uint64_t entrySize) const {
    expectRegular(count <= 2 * k && file_.holds(address, 2 * k * entrySize));
  }

  // The names below each child must lie between the keys on either side of it, or libhdf5 would not find
  // them by searching.
  void readNode(uint64_t address, std::optional<uint64_t> expectedLevel) {
    constexpr uint64_t kGroupNode = 0;
    constexpr uint64_t kWidestSymbol = 40;
    const size_t headSize = 8 + 2 * file_.addressSize;
    const size_t entrySize = file_.lengthSize + file_.addressSize;
    Buffer buffer;
    FieldReader head(file_.read(address, headSize, buffer));
    expectRegular(head.signature("TREE") && head.number(1) == kGroupNode);
    const uint64_t level = head.number(1);
    const uint64_t count = head.number(2);
    expectRegular(level == expectedLevel.value_or(level));
    siblings_.meet(address, level, head, file_.addressSize);
    expectRoom(address + headSize + file_.lengthSize, count, file_.groupTreeK, entrySize);
    if (count == 0) return;

    FieldReader fields(file_.read(address + headSize, file_.lengthSize + count * entrySize, buffer));
    const uint64_t childSize =
        level == 0 ? 2 * file_.groupLeafK * kWidestSymbol : 2 * file_.groupTreeK * entrySize;
    for (FieldReader ahead = fields; file_.bytes.isRemote() && ahead.remaining() >= entrySize;) {
      ahead.take(file_.lengthSize);
      file_.expect(ahead.address(file_.addressSize), headSize + childSize);
    }
    for (std::string_view before = textAt(fields.number(file_.lengthSize)); fields.remaining() > 0;) {
      const size_t first = links_.size();
      const uint64_t child = fields.address(file_.addressSize);
      level == 0 ? readSymbols(child) : readNode(child, level - 1);
      const std::string_view after = textAt(fields.number(file_.lengthSize));
      expectRegular(links_.size() > first && before < links_[first].name && links_.back().name <= after);
      before = after;
    }
  }

  void readSymbols(uint64_t address) {
    constexpr uint64_t kSoftLink = 2;
    constexpr size_t kScratchSize = 16;
    FieldReader head(file_.read(address, 8, symbols_));
    expectRegular(head.signature("SNOD") && head.number(2) == 1);
    const uint64_t count = head.number(2);
    const uint64_t entrySize = file_.lengthSize + file_.addressSize + 8 + kScratchSize;
    expectRoom(address + 8, count, file_.groupLeafK, entrySize);
    for (FieldReader fields(file_.read(address + 8, count * entrySize, symbols_)); fields.remaining() > 0;) {
      std::string name = copyTextAt(fields.number(file_.lengthSize));
      const uint64_t target = fields.address(file_.addressSize);
      const uint64_t scratchKind = fields.number(4);
      fields.take(4);
      FieldReader scratch(fields.take(kScratchSize));
      expectRegular(scratchKind <= kSoftLink && (links_.empty() || links_.back().name < name));
      if (scratchKind == kSoftLink) {
        links_.push_back({std::move(name), LinkKind::kSoft, 0, copyTextAt(scratch.number(4))});
      } else {
        links_.push_back({std::move(name), LinkKind::kHard, target, {}});
      }
    }
  }

  const RawFile& file_;
  Buffer heap_;
  Bytes names_;
  uint64_t copiedBytes_ = 0;
  Buffer symbols_;
  SiblingCheck siblings_;
  std::vector<Link> links_;
};

}  // namespace

std::vector<Link> readSymbolTable(const RawFile& file, Bytes message) {
  return SymbolTableReader(file).read(FieldReader(message));
}

}  // namespace h5schema
