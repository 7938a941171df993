#pragma once

#include <algorithm>
#include <cstdint>
#include <string>
#include <vector>

#include "support/shape.h"

namespace h5schema {

// The elements of a dataset, cut into consecutive runs: all of one length, or at given offsets.
struct Runs {
  struct Run {
    uint64_t number;
    // The position after its last element.
    uint64_t end;
  };

  uint64_t length = 0;
  // From 0 to the number of elements, never decreasing.
  std::vector<uint64_t> offsets;
  // Why the offsets are not such.
  std::string problem;

  Run around(uint64_t position) const {
    if (length > 0) return {position / length, saturatingSum(position - position % length, length)};
    const auto next = std::upper_bound(offsets.begin(), offsets.end(), position);
    return {static_cast<uint64_t>(next - offsets.begin()) - 1, *next};
  }

  // Of the run after the last, it is the number of elements or more.
  uint64_t startOf(uint64_t number) const {
    return length > 0 ? saturatingProduct(number, length) : offsets[number];
  }

  // The next run that has elements. There must be one.
  Run after(Run run) const {
    if (length > 0) return {run.number + 1, saturatingSum(run.end, length)};
    const uint64_t end = offsets[run.number + 2];
    return end > run.end ? Run{run.number + 1, end} : around(run.end);
  }

  // Calls visit(run number, from, to) for each part of the positions from `begin` up to `end`.
  template <class Visit>
  void split(uint64_t begin, uint64_t end, const Visit& visit) const {
    for (Run run = around(begin);; run = after(run)) {
      visit(run.number, begin, std::min(end, run.end));
      if (run.end >= end) return;
      begin = run.end;
    }
  }
};

}  // namespace h5schema
