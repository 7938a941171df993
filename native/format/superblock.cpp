#include "format/superblock.h"

#include <algorithm>
#include <array>

#include "format/checksum.h"
#include "format/outline.h"

namespace h5schema {
namespace {

constexpr size_t kLongestSuperblock = 100;
constexpr std::string_view kSignature = "\x89HDF\r\n\x1a\n";

constexpr uint64_t kIsOpenForWriting = 0x01;
// Only the earliest releases set this one, and none reads it.
constexpr uint64_t kIsConsistent = 0x02;
constexpr uint64_t kHasSwmrWriter = 0x04;

size_t readWidth(FieldReader& fields) {
  const uint64_t width = fields.number(1);
  expectRegular(width == 2 || width == 4 || width == 8);
  return width;
}

void readWidths(FieldReader& fields, Superblock& block) {
  block.addressSize = readWidth(fields);
  block.lengthSize = readWidth(fields);
}

void readAddresses(FieldReader& fields, Superblock& block) {
  block.base = fields.address(block.addressSize);
  block.extension = fields.address(block.addressSize);
  block.end = fields.address(block.addressSize);
}

void readVersion0Or1(FieldReader fields, Superblock& block) {
  expectRegular(fields.number(4) == 0);  // the versions of other structures
  readWidths(fields, block);
  fields.take(1);
  block.groupLeafK = fields.number(2);
  block.groupTreeK = fields.number(2);
  expectRegular(block.groupLeafK > 0 && block.groupTreeK > 0);
  block.flags = fields.number(4);
  if (block.version == 1) expectRegular((fields.number(4) & UINT16_MAX) > 0);  // the K of chunk indexes
  readAddresses(fields, block);
  expectRegular(block.extension == kNoAddress);
  block.driver = fields.address(block.addressSize);
  fields.take(block.lengthSize);
  block.root = fields.address(block.addressSize);
  expectRegular(fields.number(4) <= 1);  // the root is no soft link
}

void readVersion2Or3(FieldReader fields, const uint8_t* start, Superblock& block) {
  FieldReader widths(fields.take(2));
  block.flags = fields.number(1);
  readWidths(widths, block);
  readAddresses(fields, block);
  block.root = fields.address(block.addressSize);
  withoutChecksum({start, kLongestSuperblock - fields.remaining() + kChecksumSize});
}

// The writer's flags are kept even if the checksum fails, since the writer may be changing the rest.
void readFields(FieldReader fields, const uint8_t* start, Superblock& block) {
  block.version = fields.number(1);
  try {
    expectRegular(block.version <= Superblock::kNewestVersion);
    block.version < 2 ? readVersion0Or1(fields, block) : readVersion2Or3(fields, start, block);
    block.isRegular =
        (block.flags & ~(kIsOpenForWriting | kIsConsistent | kHasSwmrWriter)) == 0 && block.base <= block.end;
  } catch (const Unreadable&) {
    block.isRegular = false;
  }
}

Parting partingNamed(FieldReader fields) {
  const std::string_view name = fields.take(8).text();
  if (name == "NCSAfami") return Parting::kFamily;
  return name == "NCSAmult" ? Parting::kSplit : Parting::kNone;
}

}  // namespace

// libhdf5 does not heed the flags of the earlier versions.
bool Superblock::hasWriter() const {
  return version == 3 && (flags & (kIsOpenForWriting | kHasSwmrWriter)) != 0;
}

bool Superblock::hasSwmrWriter() const { return version == 3 && (flags & kHasSwmrWriter) != 0; }

std::optional<Superblock> findSuperblock(const RandomAccess& bytes) {
  // A user block has 512 bytes, or a power of two times as many.
  for (uint64_t offset = 0; offset < bytes.size();
       offset = std::max<uint64_t>(512, saturatingProduct(offset, 2))) {
    std::array<uint8_t, kLongestSuperblock> start{};
    bytes.read(offset, std::min<uint64_t>(start.size(), bytes.size() - offset), start.data());
    FieldReader fields({start.data(), start.size()});
    if (!fields.signature(kSignature)) continue;
    Superblock block;
    block.offset = offset;
    readFields(fields, start.data(), block);
    return block;
  }
  return std::nullopt;
}

Parting partingOf(const RandomAccess& bytes, const Superblock& block) {
  if (!block.isRegular) return Parting::kNone;
  // The end that such a file states is not that of this part.
  const RawFile file{bytes, block.offset, bytes.size() - block.offset, block.addressSize, block.lengthSize};
  try {
    Buffer buffer;
    if (block.driver != kNoAddress)
      return partingNamed(FieldReader(file.read(saturatingSum(block.driver, 8), 8, buffer)));
    if (block.extension == kNoAddress) return Parting::kNone;
    const ObjectHeader extension(file, block.extension);
    if (!extension.has(MessageType::kDriverInfo)) return Parting::kNone;
    FieldReader fields(extension.first(MessageType::kDriverInfo));
    fields.take(1);  // the version
    return partingNamed(fields);
  } catch (const Unreadable&) {
    return Parting::kNone;
  }
}

std::optional<RawFile> asPlainFile(const RandomAccess& bytes, const Superblock& block) {
  if (!block.isRegular || block.offset != 0 || block.flags != 0 || block.base != 0 ||
      block.extension != kNoAddress || block.driver != kNoAddress || block.end > bytes.size())
    return std::nullopt;
  try {
    const RawFile file{bytes,           0, block.end, block.addressSize, block.lengthSize, block.groupTreeK,
                       block.groupLeafK};
    const Outline root(file, block.root);
    expectRegular(root.header.has(MessageType::kSymbolTable) != root.header.has(MessageType::kLinkInfo));
    return file;
  } catch (const Unreadable&) {
    return std::nullopt;
  }
}

bool hasKnownStructures(const RawFile& file, const Superblock& block) {
  try {
    expectRegular(block.isRegular && block.driver == kNoAddress);
    expectRegular(block.addressSize == file.addressSize && block.lengthSize == file.lengthSize);
    if (block.extension != kNoAddress) ObjectHeader(file, block.extension).expectKnown(isKnownInExtension);
    return true;
  } catch (const Unreadable&) {
    return false;
  }
}

}  // namespace h5schema
