#pragma once

#include <vector>

#include "hdf5/space.h"
#include "support/mapping.h"

namespace h5schema {

// `properties` are the dataset's creation properties.
std::vector<Mapping> readMappings(hid_t properties);

}  // namespace h5schema
