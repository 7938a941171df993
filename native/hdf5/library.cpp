#include "hdf5/library.h"

#include <array>
#include <atomic>
#include <cfenv>
#include <cstdio>
#include <limits>
#include <optional>

#include "hdf5/versions.h"
#include "support/utf8.h"

namespace h5schema {
namespace {

std::atomic<uint64_t> failureCount{0};

// Both are guarded by the lock. A failure that libhdf5 has made nothing of is forgotten with the lock.
std::optional<Unreadable> blamedFailure;
unsigned lockDepth = 0;

// Never destroyed: a thread may still be in the library when the process exits.
std::recursive_mutex& libraryMutex() {
  static auto* const mutex = new std::recursive_mutex;
  return *mutex;
}

herr_t keepInnermost(unsigned depth, const H5E_error2_t* error, void* out) {
  auto& text = *static_cast<std::array<char, 400>*>(out);
  if (depth == 0 && error->desc != nullptr) (void)std::snprintf(text.data(), text.size(), "%s", error->desc);
  return 0;
}

// These are the structures that later releases have given new versions, or are likely to.
bool blamesVersion(const std::string& error) {
  const auto begins = [&error](const char* start) { return error.rfind(start, 0) == 0; };
  return begins("bad version number for") || begins("wrong version number in") ||
         begins("bad version # of encoded VDS");
}

}  // namespace

LibraryLock::LibraryLock() : guard_(libraryMutex()) {
  lockDepth++;
  // A thread-safe libhdf5 keeps its error settings for each thread.
  thread_local bool isSetUp = false;
  if (isSetUp) return;
  isSetUp = true;
  H5dont_atexit();
  H5Eset_auto2(H5E_DEFAULT, nullptr, nullptr);
  // Later versions would load every plugin in search of one that can open a file which they cannot.
  unsigned plugins = 0;
  if (H5PLget_loading_state(&plugins) >= 0) H5PLset_loading_state(plugins & H5PL_FILTER_PLUGIN);
}

// Loading a plugin that was built for fast math makes the thread take the smallest floats for zero, which
// would change verdicts.
LibraryLock::~LibraryLock() {
  if (--lockDepth == 0) blamedFailure.reset();
  const volatile double smallest = std::numeric_limits<double>::denorm_min();
  if (smallest == 0) (void)std::fesetenv(FE_DFL_ENV);
}

std::string libraryError() {
  std::array<char, 400> innermost{};
  H5Ewalk2(H5E_DEFAULT, H5E_WALK_UPWARD, keepInnermost, &innermost);
  std::string text = decodeText(innermost.data());
  // What follows this names files of the host.
  text = text.substr(0, text.find(": name ="));
  return text.empty() ? "libhdf5 gives no cause" : text;
}

Unreadable libraryFailure(const std::string& what) {
  if (const auto blamed = std::exchange(blamedFailure, std::nullopt))
    return blamed->after(what + " cannot be read: ");
  const std::string text = libraryError();
  if (!blamesVersion(text)) return Unreadable(what + " cannot be read: " + text);
  return Unreadable(what + " cannot be read: it " + needsNewerLibrary(compat::kNextFormatRelease) +
                    ", or is damaged (" + text + ")");
}

void blameNextFailureOn(const Unreadable& error) { blamedFailure = error; }

void failInLibrary(const Unreadable& error) {
  failureCount++;
  throw Unreadable(error);
}

uint64_t libraryFailureCount() { return failureCount; }

std::string needsNewerLibrary(const std::string& release) {
  return "needs a newer libhdf5 (" + release + " or later; this build has " + libraryVersion() +
         ": rebuild it from source with HDF5_DIR set to a newer one, as docs/install.md shows)";
}

Handle::~Handle() {
  if (!isOpen()) return;
  const LibraryLock lock;
  H5Idec_ref(id_);
}

Handle Handle::share() const {
  const LibraryLock lock;
  checked(H5Iinc_ref(id_), "the object");
  return Handle(id_);
}

std::string libraryVersion() {
  const LibraryLock lock;
  unsigned major = 0;
  unsigned minor = 0;
  unsigned release = 0;
  H5get_libversion(&major, &minor, &release);
  return std::to_string(major) + "." + std::to_string(minor) + "." + std::to_string(release);
}

long openIdCount() {
  const LibraryLock lock;
  return static_cast<long>(H5Fget_obj_count(H5F_OBJ_ALL, H5F_OBJ_ALL));
}

}  // namespace h5schema
