#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace h5schema {

// A set of texts, which takes little more memory than they do.
class Vocabulary {
 public:
  // `lines` are the entries, joined by line feeds.
  explicit Vocabulary(std::string lines);

  bool has(std::string_view text) const { return slots_[slotOf(text)].length > 0; }

  template <class Visit>
  void forEach(const Visit& visit) const {
    for (const Slot& slot : slots_) {
      if (slot.length > 0) visit(textOf(slot));
    }
  }

 private:
  struct Slot {
    uint32_t start = 0;
    uint32_t length = 0;
  };

  std::string_view textOf(Slot slot) const { return {lines_.data() + slot.start, slot.length}; }
  // The slot that holds the text, or else the empty one where it would be.
  size_t slotOf(std::string_view text) const;

  std::string lines_;
  std::vector<Slot> slots_;
};

}  // namespace h5schema
