#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "support/stripes.h"

namespace h5schema {

inline std::string expandName(const std::string& name, uint64_t block) {
  std::string expanded;
  for (size_t index = 0; index < name.size(); index++) {
    const bool isCode = name[index] == '%' && index + 1 < name.size();
    if (isCode) index++;
    if (isCode && name[index] == 'b') {
      expanded += std::to_string(block);
    } else {
      expanded += name[index];
    }
  }
  return expanded;
}

// Some elements of a dataset.
struct Selection {
  bool isAll = false;
  bool isUnlimited = false;
  uint64_t count = 0;
  // Set unless it is all, unlimited or empty.
  Region bounds;
  // Set if it is a regular hyperslab.
  std::vector<Stripes> axes;
};

// One entry of a virtual dataset: which elements come from where.
struct Mapping {
  // In these, "%b" is the number of a block and "%%" a percent sign.
  std::string file;
  std::string dataset;
  Selection target;
  Selection source;

  bool isNumbered() const {
    const auto differs = [](const std::string& name) {
      return name.find('%') != std::string::npos && expandName(name, 0) != expandName(name, 1);
    };
    return differs(file) || differs(dataset);
  }
};

}  // namespace h5schema
