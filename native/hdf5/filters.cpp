#include "hdf5/filters.h"

#include <algorithm>
#include <bitset>
#include <cstring>
#include <exception>
#include <mutex>
#include <new>

#include "codecs/table.h"
#include "hdf5/library.h"

namespace h5schema {
namespace {

// libhdf5 has the filters below these ids itself, and the others only through plugins.
constexpr bool isLent(const Codec& codec) { return codec.id >= H5Z_FILTER_RESERVED; }

// An old header has no checksum, but it has the name of each filter beside its id.
bool hasDamagedId(const Filter& filter) {
  if (findCodec(filter.id) != nullptr) return false;
  const std::string name = filter.name == "deflate" ? "gzip" : filter.name;
  const auto isMeant = [&](const Codec& codec) {
    return name == codec.name && (!isLent(codec) || std::bitset<16>(codec.id ^ filter.id).count() == 1);
  };
  return filter.id < H5Z_FILTER_RESERVED || std::any_of(kCodecs.begin(), kCodecs.end(), isMeant);
}

// Guarded by the library's lock.
LentDecoder* current = nullptr;

}  // namespace

template <int Id>
size_t LentDecoder::run(unsigned flags, size_t count, const unsigned* parameters, size_t size,
                        size_t* capacity, void** buffer) {
  if (current == nullptr || (flags & H5Z_FLAG_REVERSE) == 0) return 0;
  try {
    const Filter filter{Id, "", {parameters, parameters + count}};
    const Bytes decoded = current->unfilter_(filter, {static_cast<const uint8_t*>(*buffer), size});
    void* copy = H5allocate_memory(decoded.size, false);
    if (copy == nullptr) throw std::bad_alloc();
    std::memcpy(copy, decoded.data, decoded.size);
    H5free_memory(*buffer);
    *buffer = copy;
    return *capacity = decoded.size;
  } catch (const Unreadable& error) {
    blameNextFailureOn(error);
  } catch (const std::exception& error) {
    blameNextFailureOn(Unreadable(error.what(), Reason::kLimit));
  }
  return 0;
}

template <size_t Count>
void LentDecoder::registerFilters() {
  if constexpr (Count > 0) {
    constexpr Codec kCodec = kCodecs[Count - 1];
    const H5Z_class2_t filter{H5Z_CLASS_T_VERS, kCodec.id, 0,       1,
                              kCodec.name,      nullptr,   nullptr, run<kCodec.id>};
    if (isLent(kCodec)) H5Zregister(&filter);
    registerFilters<Count - 1>();
  }
}

LentDecoder::LentDecoder(const Unfilter& unfilter) : unfilter_(unfilter) {
  static std::once_flag registered;
  std::call_once(registered, [] { registerFilters<kCodecs.size()>(); });
  current = this;
}

LentDecoder::~LentDecoder() { current = nullptr; }

bool isFilterAvailable(int id) {
  const LibraryLock lock;
  const Codec* codec = findCodec(id);
  return (codec != nullptr && isLent(*codec)) || H5Zfilter_avail(id) > 0;
}

void requireFilters(const std::vector<Filter>& filters) {
  for (const Filter& filter : filters) {
    if (isFilterAvailable(filter.id)) continue;
    if (hasDamagedId(filter)) throw Unreadable("the list of the dataset's filters is damaged");
    // A filter's name often goes on with a web address.
    const std::string name = filter.name.substr(0, filter.name.find_first_of(";:"));
    throw Unreadable("filter " + std::to_string(filter.id) + (name.empty() ? "" : " (" + name + ")") +
                         " is not available; install its HDF5 plugin, or set HDF5_PLUGIN_PATH",
                     Reason::kUnsupported);
  }
}

}  // namespace h5schema
