#pragma once

#include <memory>

#include "format/raw_file.h"
#include "support/grid.h"

namespace h5schema {

// For a reader that will take every chunk of the list, in its order. A remote file is told of them early.
std::unique_ptr<CellList> expectChunks(const RawFile& file, std::unique_ptr<CellList> chunks);

}  // namespace h5schema
