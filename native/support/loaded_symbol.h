#pragma once

#include <filesystem>

namespace h5schema {

// What a shared library exports by that name. Null unless this process has loaded the library already.
void* loadedSymbol(const std::filesystem::path& library, const char* name);

}  // namespace h5schema
