#pragma once

#include <algorithm>
#include <cstdint>
#include <iterator>
#include <map>
#include <mutex>

namespace h5schema {

// A set of numbers that mostly come in runs. Any thread may use it.
class RangeSet {
 public:
  void add(uint64_t first, uint64_t count) {
    const std::lock_guard lock(mutex_);
    auto run = ends_.upper_bound(first);
    run = run != ends_.begin() && std::prev(run)->second >= first ? std::prev(run)
                                                                  : ends_.emplace_hint(run, first, first);
    run->second = std::max(run->second, first + count);
    for (auto next = std::next(run); next != ends_.end() && next->first <= run->second;
         next = ends_.erase(next))
      run->second = std::max(run->second, next->second);
  }

  bool has(uint64_t first, uint64_t count) const {
    const std::lock_guard lock(mutex_);
    const auto after = ends_.upper_bound(first);
    return after != ends_.begin() && std::prev(after)->second >= first + count;
  }

 private:
  mutable std::mutex mutex_;
  // The end of each run, by its first number. No two touch.
  std::map<uint64_t, uint64_t> ends_;
};

}  // namespace h5schema
