#include "checks/text/vocabulary.h"

#include <algorithm>
#include <functional>
#include <stdexcept>
#include <utility>

namespace h5schema {

Vocabulary::Vocabulary(std::string lines) : lines_(std::move(lines)) {
  if (lines_.size() > UINT32_MAX) throw std::length_error("a vocabulary cannot be larger than 4 GiB");
  const size_t count = 1 + std::count(lines_.begin(), lines_.end(), '\n');
  size_t size = 2;
  while (size < 2 * count) size *= 2;
  slots_.resize(size);
  for (size_t start = 0; start < lines_.size();) {
    const size_t end = std::min(lines_.find('\n', start), lines_.size());
    const Slot entry{static_cast<uint32_t>(start), static_cast<uint32_t>(end - start)};
    slots_[slotOf(textOf(entry))] = entry;
    start = end + 1;
  }
}

size_t Vocabulary::slotOf(std::string_view text) const {
  const size_t mask = slots_.size() - 1;
  size_t slot = std::hash<std::string_view>()(text) & mask;
  while (slots_[slot].length > 0 && textOf(slots_[slot]) != text) slot = (slot + 1) & mask;
  return slot;
}

}  // namespace h5schema
