#pragma once

#include <cstdint>
#include <functional>
#include <memory>

#include "hdf5/dataset.h"
#include "stream/drain.h"

namespace h5schema {

// The ways to have values read.
struct Reading {
  // Reads them now, on all threads.
  Consumer now;
  // Takes a source that may be drained later and on any thread.
  std::function<void(std::unique_ptr<Source>)> later;
  // Whether the sources that a virtual dataset has in its own file get their own turn.
  bool coversFile;
};

// Reads what no rule has read of a dataset's values. Throws Unreadable for the gravest failure that it finds.
void verifyValues(Dataset& dataset, const Reading& reading);

}  // namespace h5schema
