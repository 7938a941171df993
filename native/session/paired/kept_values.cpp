#include "session/paired/kept_values.h"

#include <algorithm>
#include <cstring>

namespace h5schema {

void KeptValues::reset(size_t count) {
  elements_.reserve(count * type_.size);
  arenas_.clear();
  heldBytes_ = 0;
}

void KeptValues::keep(const uint8_t* elements, size_t count, size_t first) {
  uint8_t* copies = elements_.data() + first * type_.size;
  std::memcpy(copies, elements, count * type_.size);
  adopt(type_, copies, count);
}

// Points the strings and sequences among the values at copies of their own.
void KeptValues::adopt(const DataType& type, uint8_t* values, size_t count) {
  if (type.kind == Kind::kArray) return adopt(*type.base, values, count * elementCount(type.dims));
  if (!type.isVariableString && !type.base && type.fields.empty()) return;
  for (uint8_t* value = values; value != values + count * type.size; value += type.size) {
    if (type.isVariableString) {
      const auto* text = load<const char*>(value);
      const uint8_t* copy = text == nullptr ? nullptr : copyOf(text, std::strlen(text) + 1);
      std::memcpy(value, static_cast<const void*>(&copy), sizeof(copy));
    } else if (type.base) {
      auto sequence = load<Sequence>(value);
      if (sequence.data == nullptr) continue;
      uint8_t* copy = copyOf(sequence.data, sequence.length * type.base->size);
      adopt(*type.base, copy, sequence.length);
      sequence.data = copy;
      std::memcpy(value, &sequence, sizeof(sequence));
    }
    for (const Field& field : type.fields) adopt(*field.type, value + field.offset, 1);
  }
}

uint8_t* KeptValues::copyOf(const void* bytes, size_t size) {
  constexpr size_t kArenaBytes = size_t{64} << 10U;
  if ((heldBytes_ += size) > limits_.maxTableBytes)
    refuseSize("the memory for values that are read side by side", limits_.maxTableBytes,
               "--max-table-bytes");
  if (arenas_.empty() || size > arenas_.back().capacity() - arenaUsed_) {
    arenas_.emplace_back().reserve(std::max(size, kArenaBytes));
    arenaUsed_ = 0;
  }
  uint8_t* copy = arenas_.back().data() + arenaUsed_;
  arenaUsed_ += size;
  return static_cast<uint8_t*>(std::memcpy(copy, bytes, size));
}

}  // namespace h5schema
