#pragma once

#include "format/object_header.h"
#include "format/raw_file.h"

namespace h5schema {

// Dense links and attributes come with two structures that no search by name needs, but other programs read:
// an index by order of creation, and the list of their heap's free space. False if libhdf5 must judge them.
bool hasRegularSideStructures(const RawFile& file, const ObjectHeader& header);

}  // namespace h5schema
