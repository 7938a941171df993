#pragma once

#include <algorithm>
#include <cstdint>
#include <deque>
#include <memory>
#include <unordered_map>
#include <vector>

#include "support/range_set.h"

namespace h5schema {

// What has been read of the objects of one file, for whatever rule, so that verifying the file reads only the
// rest. Only the thread that opened the file uses it.
class Ledger {
 public:
  struct Entry {
    // With its attributes.
    bool isHeaderRead = false;
    // All of a dataset's values, or a group's links.
    bool areContentsRead = false;
    // Our parsers left a part of it to libhdf5, which reads no more than it must.
    bool isIrregular = false;
    // The number of the last walk that came here.
    uint32_t walk = 0;
    // The addresses that a group's hard links lead to, in the order of their names.
    std::vector<uint64_t> members;
  };

  // The reference stays valid.
  Entry& operator[](uint64_t address) {
    std::vector<Slot>& page = pages_[address / kPageSize];
    const auto isBefore = [](const Slot& slot, uint64_t sought) { return slot.address < sought; };
    auto slot = std::lower_bound(page.begin(), page.end(), address, isBefore);
    if (slot == page.end() || slot->address != address)
      slot = page.insert(slot, {address, &entries_.emplace_back()});
    return *slot->entry;
  }

  // For a dataset that is read region by region: the indexes of the chunks that were decoded or, if its type
  // has variable parts, the positions of the elements that were looked up.
  const std::shared_ptr<RangeSet>& partsRead(uint64_t address) {
    auto& parts = parts_[address];
    if (!parts) parts = std::make_shared<RangeSet>();
    return parts;
  }

  // Null if `partsRead` has not been asked.
  std::shared_ptr<RangeSet> findPartsRead(uint64_t address) const {
    const auto found = parts_.find(address);
    return found == parts_.end() ? nullptr : found->second;
  }

 private:
  static constexpr uint64_t kPageSize = 16384;

  struct Slot {
    uint64_t address;
    Entry* entry;
  };

  std::deque<Entry> entries_;
  // Objects that lie near each other are read together, and so find their page in the processor's cache.
  std::unordered_map<uint64_t, std::vector<Slot>> pages_;
  std::unordered_map<uint64_t, std::shared_ptr<RangeSet>> parts_;
};

}  // namespace h5schema
