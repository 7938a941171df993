#include "support/loaded_symbol.h"

#ifdef _WIN32
#include <windows.h>
#else
#include <dlfcn.h>
#endif

namespace h5schema {

void* loadedSymbol(const std::filesystem::path& library, const char* name) {
#ifdef _WIN32
  const HMODULE module = GetModuleHandleW(library.filename().c_str());
  return module == nullptr ? nullptr : reinterpret_cast<void*>(GetProcAddress(module, name));
#else
  // The handle stays open, so that the symbol stays valid.
  void* handle = dlopen(library.c_str(), RTLD_LAZY | RTLD_NOLOAD);
  return handle == nullptr ? nullptr : dlsym(handle, name);
#endif
}

}  // namespace h5schema
