#include "format/side_structures.h"

#include "format/btree2.h"
#include "format/checksum.h"
#include "format/dense_storage.h"

namespace h5schema {
namespace {

void readFreeSpaceHeader(const RawFile& file, uint64_t heap) {
  Buffer buffer;
  const uint64_t place = saturatingSum(heap, 14 + 2 * file.lengthSize + file.addressSize);
  const uint64_t address = FieldReader(file.read(place, file.addressSize, buffer)).address(file.addressSize);
  if (address == kNoAddress) return;
  expectRegular(
      readChecked(file, address, 14 + 7 * file.lengthSize + file.addressSize, buffer).signature("FSHD"));
}

void read(const RawFile& file, const std::optional<DenseStorage>& storage, RecordType type,
          size_t recordSize) {
  if (!storage) return;
  readFreeSpaceHeader(file, storage->heap);
  if (storage->orderIndex == kNoAddress) return;
  Btree2Walk index(file, storage->orderIndex, type, recordSize);
  for (Bytes record; index.next(record);) {
  }
}

}  // namespace

bool hasRegularSideStructures(const RawFile& file, const ObjectHeader& header) {
  try {
    for (const Message& message : header.messages()) {
      if (message.type == MessageType::kLinkInfo)
        read(file, readStorageInfo(file, message.body, 8), RecordType::kLinkOrder, 15);
      if (message.type == MessageType::kAttributeInfo)
        read(file, readStorageInfo(file, message.body, 2), RecordType::kAttributeOrder, 13);
    }
    return true;
  } catch (const Unreadable&) {
    return false;
  }
}

}  // namespace h5schema
