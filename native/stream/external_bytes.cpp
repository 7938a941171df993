#include "stream/external_bytes.h"

#include <algorithm>
#include <string>

namespace h5schema {

ExternalBytes::ExternalBytes(Dataset& dataset, uint64_t size) {
  const std::string what = "the dataset's external storage";
  for (const ExternalSegment& segment : dataset.storage().external) {
    if (size_ == size) break;
    const Part part{&dataset.files().openRaw(*dataset.location().container, segment.file, what),
                    segment.offset, std::min(segment.size, size - size_)};
    if (part.file->sizeNow() < saturatingSum(part.offset, part.size)) break;
    size_ += part.size;
    parts_.push_back(part);
  }
  if (size_ < size) throw Unreadable(what + " is shorter than the dataset");
}

void ExternalBytes::read(uint64_t offset, size_t count, uint8_t* out) const {
  for (const Part& part : parts_) {
    const size_t length = offset < part.size ? std::min<uint64_t>(count, part.size - offset) : 0;
    if (length > 0) part.file->read(part.offset + offset, length, out);
    offset -= std::min(offset, part.size);
    out += length;
    count -= length;
  }
}

}  // namespace h5schema
