#pragma once

#include <algorithm>
#include <cstddef>
#include <numeric>
#include <string>
#include <vector>

namespace h5schema {

// The attributes that a view does not show.
struct HiddenAttributes {
  std::string prefix;
  std::vector<std::string> names;

  bool includes(const std::string& name) const {
    return name.rfind(prefix, 0) == 0 || std::find(names.begin(), names.end(), name) != names.end();
  }

  // The places of an object's attributes, with these last: the others are then numbered as if they were
  // alone.
  std::vector<size_t> putLast(const std::vector<std::string>& all) const {
    std::vector<size_t> places(all.size());
    std::iota(places.begin(), places.end(), 0);
    std::stable_partition(places.begin(), places.end(), [&](size_t place) { return !includes(all[place]); });
    return places;
  }
};

}  // namespace h5schema
