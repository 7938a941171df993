#pragma once

#include <memory>

#include "hdf5/dataset.h"
#include "stream/regions/region_source.h"

namespace h5schema {

// The same regions, each noted in the ledger once it has been read, if that can spare reading it again.
std::unique_ptr<RegionSource> notingReads(Dataset& dataset, std::unique_ptr<RegionSource> regions);

}  // namespace h5schema
