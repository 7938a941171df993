#pragma once

// Links and attributes that are too many for an object's header lie in a fractal heap, and a B-tree lists
// them by the hashes of their names.

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string_view>
#include <utility>

#include "format/lookup3.h"
#include "format/raw_file.h"

namespace h5schema {

struct DenseStorage {
  uint64_t heap;
  uint64_t nameIndex;
  // Another may list them in the order of their creation.
  uint64_t orderIndex;
};

// Reads a link info or attribute info message, which differ in the width of their count of creations. Nothing
// if the items are in the header.
inline std::optional<DenseStorage> readStorageInfo(const RawFile& file, Bytes message, size_t orderWidth) {
  constexpr uint64_t kTracksOrder = 0x01;
  constexpr uint64_t kIndexesOrder = 0x02;
  FieldReader fields(message);
  expectRegular(fields.number(1) == 0);
  const uint64_t flags = fields.number(1);
  expectRegular((flags & ~(kTracksOrder | kIndexesOrder)) == 0);
  if ((flags & kTracksOrder) != 0) expectRegular(fields.number(orderWidth) <= INT64_MAX);
  const uint64_t heap = fields.address(file.addressSize);
  const uint64_t nameIndex = fields.address(file.addressSize);
  const uint64_t orderIndex = (flags & kIndexesOrder) != 0 ? fields.address(file.addressSize) : kNoAddress;
  expectRegular((heap == kNoAddress) == (nameIndex == kNoAddress));
  if (heap == kNoAddress) return std::nullopt;
  return DenseStorage{heap, nameIndex, orderIndex};
}

// Sees that a search of the index would find each name that a walk meets.
class NameOrder {
 public:
  // `name` must stay valid until the next call.
  void expectNext(uint64_t hash, std::string_view name) {
    const std::pair key(hash, name);
    expectRegular(last_ < key &&
                  hash == lookup3({reinterpret_cast<const uint8_t*>(name.data()), name.size()}));
    last_ = key;
  }

 private:
  std::pair<uint64_t, std::string_view> last_;
};

}  // namespace h5schema
