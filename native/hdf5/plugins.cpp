#include "hdf5/plugins.h"

#include <algorithm>
#include <cstring>
#include <filesystem>
#include <map>
#include <memory>
#include <new>
#include <string>
#include <system_error>

#include "codecs/table.h"
#include "hdf5/library.h"
#include "support/loaded_symbol.h"
#include "support/path_text.h"

namespace h5schema {
namespace {

namespace fs = std::filesystem;

Plugin pluginIn(const fs::path& library, int id) {
  const auto type = reinterpret_cast<H5PL_type_t (*)()>(loadedSymbol(library, "H5PLget_plugin_type"));
  const auto info = reinterpret_cast<const void* (*)()>(loadedSymbol(library, "H5PLget_plugin_info"));
  if (type == nullptr || info == nullptr || type() != H5PL_TYPE_FILTER) return nullptr;
  const auto* filter = static_cast<const H5Z_class2_t*>(info());
  return filter != nullptr && filter->version == H5Z_CLASS_T_VERS && filter->id == id ? filter->filter
                                                                                      : nullptr;
}

Plugin searchLoadedPlugins(int id) {
  unsigned count = 0;
  H5PLsize(&count);
  for (unsigned index = 0; index < count; index++) {
    std::string folder(std::max<ssize_t>(H5PLget(index, nullptr, 0), 0), '\0');
    H5PLget(index, folder.data(), folder.size() + 1);
    std::error_code error;
    for (fs::directory_iterator file(pathFromUtf8(folder), error); file != end(file); file.increment(error)) {
      if (const Plugin plugin = pluginIn(file->path(), id)) return plugin;
    }
  }
  return nullptr;
}

}  // namespace

Plugin findPlugin(int id) {
  if (findCodec(id) != nullptr) return nullptr;
  const LibraryLock lock;
  static auto* const found = new std::map<int, Plugin>;
  if (const auto known = found->find(id); known != found->end()) return known->second;
  // To answer, libhdf5 loads the plugin.
  return H5Zfilter_avail(id) > 0 ? (*found)[id] = searchLoadedPlugins(id) : nullptr;
}

Bytes runPlugin(Plugin plugin, const Filter& filter, Bytes stored, Buffer& out) {
  // Plugins are written to be called by one thread at a time, and may call libhdf5.
  const LibraryLock lock;
  size_t capacity = std::max<size_t>(stored.size, 1);
  void* memory = H5allocate_memory(capacity, false);
  if (memory == nullptr) throw std::bad_alloc();
  std::memcpy(memory, stored.data, stored.size);
  const size_t size = plugin(H5Z_FLAG_REVERSE, filter.parameters.size(), filter.parameters.data(),
                             stored.size, &capacity, &memory);
  const std::unique_ptr<void, herr_t (*)(void*)> result(memory, H5free_memory);
  if (size == 0) failInLibrary(Unreadable("the plugin of filter " + std::to_string(filter.id) + " failed"));
  std::memcpy(out.reserve(size), memory, size);
  return {out.data(), size};
}

}  // namespace h5schema
