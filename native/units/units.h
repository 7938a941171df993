#pragma once

// Units as UDUNITS-2 reads them. Its database is loaded by the first call. Any thread may call.
// Blanks around a unit are ignored, and a text of more than 1,024 bytes is no unit.

#include <optional>
#include <string_view>

namespace h5schema {

bool isUnit(std::string_view text);

// What one `from` is in `to`. Nothing if either is no unit, or if they measure different things.
std::optional<double> unitFactor(std::string_view from, std::string_view to);

}  // namespace h5schema
