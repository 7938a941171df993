#include "format/chunk_array.h"

#include "format/checksum.h"

namespace h5schema {
namespace {

bool hasHead(FieldReader& fields, std::string_view signature, const ChunkEntryFormat& entry) {
  return fields.signature(signature) && fields.number(1) == 0 &&
         fields.number(1) == (entry.isFiltered() ? 1 : 0);
}

}  // namespace

void ArrayFormat::expectHeader(FieldReader& fields, std::string_view signature) const {
  expectRegular(hasHead(fields, signature, entry) && fields.number(1) == entry.size());
}

void ArrayFormat::expectBlock(FieldReader& fields, std::string_view signature) const {
  expectRegular(hasHead(fields, signature, entry) && fields.address(file.addressSize) == headerAddress);
}

ChunkArrayWalk::ChunkArrayWalk(const ChunkedDataset& dataset, const ChunkLayout& layout)
    : format_{dataset.file, {dataset.file, layout}, layout.indexAddress},
      numbering_(dataset, layout.indexKind == ChunkIndexKind::kFixedArray ? 0 : 1),
      array_(layout.indexKind == ChunkIndexKind::kFixedArray ? readFixedArray(format_, numbering_)
                                                             : readExtensibleArray(format_, numbering_)),
      entries_({array_.firstEntries.data(), array_.firstEntries.size()}) {
  for (const ChunkArray::Page& page : array_.pages)
    format_.file.expect(page.address, page.headSize + page.entryCount * format_.entry.size());
}

bool ChunkArrayWalk::turnPage() {
  if (nextPage_ == array_.pages.size()) return false;
  const ChunkArray::Page& page = array_.pages[nextPage_++];
  const uint64_t size = page.headSize + page.entryCount * format_.entry.size();
  entries_ = readChecked(format_.file, page.address, size, buffer_);
  if (FieldReader head(entries_.take(page.headSize)); page.headSize > 0) format_.expectBlock(head, "EADB");
  nextEntry_ = page.firstEntry;
  return true;
}

bool ChunkArrayWalk::next(Cell& cell) {
  while ((entries_.remaining() > 0 || turnPage()) && nextEntry_ < array_.end) {
    const uint64_t entry = nextEntry_++;
    if (!format_.entry.read(entries_, cell)) continue;
    if (const auto index = numbering_.cellAt(entry)) {
      cell.index = *index;
      return true;
    }
  }
  return false;
}

}  // namespace h5schema
