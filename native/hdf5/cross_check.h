#pragma once

#include "hdf5/object.h"

namespace h5schema {

// Has libhdf5 go through each index and heap of an object, in the ways that other programs would have it do.
// Throws Unreadable if it cannot.
void crossCheck(Object& object);

}  // namespace h5schema
