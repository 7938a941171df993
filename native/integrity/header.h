#pragma once

#include <functional>
#include <optional>
#include <string>

#include "hdf5/object.h"

namespace h5schema {

// Hears why an object cannot be read, or the attribute of that name.
using Complaint = std::function<void(const Unreadable&, const std::optional<std::string>& attribute)>;

// Reads what opening an object has not: the rest of its attributes, their indexes, and its fill value. If all
// is well the ledger says so, and also whether the object has any contents left to read.
void verifyHeader(FileSet& files, Object& object, const Complaint& complain);

}  // namespace h5schema
