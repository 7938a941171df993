#pragma once

// libhdf5 does not tell how many bytes a plugin has decoded, and reads past the end if they are too few. So
// it only finds the plugins, and we call them.

#include <hdf5.h>

#include "support/buffer.h"
#include "support/filter.h"

namespace h5schema {

using Plugin = H5Z_func_t;

// Null if the filter has no plugin, or needs none.
Plugin findPlugin(int id);

// Undoes the filter. `stored` may lie in `out`.
Bytes runPlugin(Plugin plugin, const Filter& filter, Bytes stored, Buffer& out);

}  // namespace h5schema
