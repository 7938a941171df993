// Reads the structure that H5SCHEMA_FUZZ_SUBJECT names. The input is two bytes of an address, then a file.

#include <algorithm>
#include <cstdint>
#include <cstdlib>
#include <cstring>
#include <initializer_list>
#include <string_view>

#include "format/checksum.h"
#include "format/chunk_index.h"
#include "format/format_release.h"
#include "format/global_heap.h"
#include "format/group.h"
#include "format/outline.h"
#include "format/page_cache.h"
#include "format/superblock.h"

namespace h5schema {

// In place of the real one, which would stop nearly every input before the parsers.
bool hasChecksum(Bytes /*bytes*/, uint64_t /*checksum*/) { return true; }

namespace {

class Memory final : public RandomAccess {
 public:
  explicit Memory(Bytes bytes) : bytes_(bytes) {}
  uint64_t size() const override { return bytes_.size; }
  void read(uint64_t offset, size_t count, uint8_t* out) const override {
    if (saturatingSum(offset, count) > bytes_.size) std::abort();
    std::memcpy(out, bytes_.data + offset, count);
  }

 private:
  Bytes bytes_;
};

Limits smallLimits() {
  Limits limits{};
  limits.maxStringBytes = uint64_t{1} << 20U;
  return limits;
}

void readObject(const RawFile& file, uint64_t address) {
  releaseNeededFor(file, address);
  readGroup(file, Outline(file, address).header);
}

void readChunks(const RawFile& file, uint64_t address) {
  const Outline outline(file, address);
  const uint64_t elements = elementCount(outline.space.shape);
  if (!outline.chunks || elements == 0) return;
  const Grid grid(outline.space.shape, outline.chunks->shape);
  const auto chunks =
      readChunkIndex({file, grid, outline.space.maxShape, outline.chunks->elementSize}, address);
  if (!chunks) return;
  uint64_t count = 0;
  uint64_t leastIndex = 0;
  for (Cell cell; chunks->next(cell); count++) {
    if (cell.index < leastIndex || cell.index >= grid.cellCount()) std::abort();
    leastIndex = cell.index + 1;
  }
  if (count != chunks->count()) std::abort();
}

void readMappings(const RawFile& file, uint64_t address) {
  const Limits limits = smallLimits();
  StringHeap heap(file, limits);
  Outline outline(file, address);
  outline.readMappings(heap);
  for (const Mapping& mapping : outline.mappings) {
    const std::vector<Stripes>& axes = mapping.target.axes;
    for (size_t axis = 0; axis < axes.size(); axis++) {
      if (axes[axis].countBelow(outline.space.shape.at(axis)) != axes[axis].count) std::abort();
    }
  }
}

void readSuperblock(const RawFile& file) {
  const auto block = findSuperblock(file.bytes);
  if (!block) return;
  partingOf(file.bytes, *block);
  asPlainFile(file.bytes, *block);
  hasKnownStructures(file, *block);
}

bool isOneOf(std::string_view subject, std::initializer_list<std::string_view> names) {
  return std::find(names.begin(), names.end(), subject) != names.end();
}

void readString(const RawFile& file, uint64_t address) {
  const Limits limits = smallLimits();
  Buffer buffer;
  StringHeap heap(file, limits);
  const char* text = heap.find(file.read(address, heap.descriptorSize(), buffer).data);
  if (text != nullptr && std::strlen(text) > file.end) std::abort();
}

}  // namespace
}  // namespace h5schema

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  using namespace h5schema;
  static const char* const name = std::getenv("H5SCHEMA_FUZZ_SUBJECT");
  static const std::string_view subject = name != nullptr ? name : "object";
  if (size < 2) return 0;
  const uint64_t address = load<uint16_t>(data);
  const Memory memory({data + 2, size - 2});
  const PageCache pages(memory);
  const RawFile file{pages, 0, pages.size(), 8, 8};
  try {
    if (subject == "superblock") readSuperblock(file);
    if (isOneOf(subject, {"object", "dense-storage"})) readObject(file, address);
    if (isOneOf(subject, {"chunk-index", "extensible-array", "chunk-btree2"})) readChunks(file, address);
    if (subject == "virtual-layout") readMappings(file, address);
    if (subject == "string-heap") readString(file, address);
  } catch (const Unreadable&) {
    // Refusing the input is a right answer.
  }
  return 0;
}
