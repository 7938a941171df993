#pragma once

// What a check found. lib/hdf5/checks.ts documents each part.

#include <cstddef>
#include <cstdint>
#include <optional>
#include <set>
#include <string>
#include <tuple>
#include <vector>

#include "checks/value.h"
#include "support/data_type.h"
#include "support/unreadable.h"

namespace h5schema {

struct Place {
  uint64_t position = 0;
  uint64_t inner = 0;

  bool operator<(const Place& other) const {
    return std::tie(position, inner) < std::tie(other.position, other.inner);
  }
};

// A probe that an element fails, and the value in it that the probe tested.
struct FailedProbe {
  size_t index;
  Value value;
  const DataType* type;
};

struct Failure {
  Place place;
  Value value;
  std::optional<Value> previous;
  // What it was compared with, and the type of that.
  std::optional<Value> other;
  const DataType* otherType = nullptr;
  std::vector<FailedProbe> failedProbes;
};

// The elements that hold one reference, or one string.
struct ReferenceUse {
  std::string bytes;
  Place first;
  uint64_t count = 0;
};

struct Summary {
  std::optional<Value> min;
  std::optional<Value> max;
  bool hasNan = false;
  bool hasNegativeInfinity = false;
  bool hasPositiveInfinity = false;
  std::vector<std::string> formats;
  std::optional<std::set<std::string, std::less<>>> distinct;
};

// Numbers are spelled in full, and floats as doubles.
struct Reduction {
  std::optional<Value> min;
  std::optional<Value> max;
  std::optional<std::string> sum;
};

struct CheckResult {
  // The type of the values that were checked, and whether they lie in arrays or sequences.
  const DataType* type = nullptr;
  bool hasInner = false;

  uint64_t total = 0;
  uint64_t failures = 0;
  std::optional<Failure> first;
  std::optional<Unreadable> unreadable;
  // Why the offsets of runs are none. Nothing was checked then.
  std::optional<std::string> badOffsets;
  std::vector<ReferenceUse> references;
  std::vector<ReferenceUse> texts;
  std::optional<Summary> summary;
  std::optional<Reduction> reduction;

  // Counts failures that begin at `place`. `describe` fills in the Failure if none is earlier.
  template <class Describe>
  void addFailures(uint64_t count, Place place, const Describe& describe) {
    failures = saturatingSum(failures, count);
    if (first && !(place < first->place)) return;
    Failure failure;
    failure.place = place;
    describe(failure);
    first = std::move(failure);
  }
};

}  // namespace h5schema
