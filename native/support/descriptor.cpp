#include "support/descriptor.h"

#include <cerrno>
#include <ctime>
#include <string>
#include <system_error>

#include "support/unreadable.h"

#ifdef _WIN32
#ifndef NOMINMAX
#define NOMINMAX
#endif
#include <windows.h>
#else
#include <fcntl.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>
#endif

namespace h5schema {
namespace {

namespace fs = std::filesystem;

[[noreturn]] void fail(std::error_code error) {
  using std::errc;
  if (error == errc::no_such_file_or_directory || error == errc::not_a_directory)
    throw Unreadable("the file does not exist", Reason::kNotFound);
  if (error == errc::too_many_symbolic_link_levels)
    throw Unreadable("the path is a circle of symbolic links", Reason::kNotFound);
  if (error == errc::filename_too_long) throw Unreadable("the path is too long", Reason::kNotFound);
  if (error == errc::permission_denied)
    throw Unreadable("there is no permission to read the file", Reason::kIo);
  throw Unreadable("the file cannot be read: " + error.message(), Reason::kIo);
}

// Anything else is refused before it is opened, since opening a pipe can block.
const fs::path& regularFile(const fs::path& path) {
  // The system would end the path there, and open another file.
  if (path.native().find(fs::path::value_type{}) != fs::path::string_type::npos)
    fail(std::make_error_code(std::errc::no_such_file_or_directory));
  std::error_code error;
  const fs::file_status status = fs::status(path, error);
  if (error) fail(error);
  if (fs::is_directory(status)) throw Unreadable("this is a folder, not an HDF5 file", Reason::kNotHdf5);
  if (!fs::is_regular_file(status))
    throw Unreadable("this is a pipe or device, not a regular file", Reason::kNotHdf5);
  return path;
}

}  // namespace

#ifdef _WIN32

namespace {

HANDLE asHandle(intptr_t handle) { return reinterpret_cast<HANDLE>(handle); }

[[noreturn]] void failInSystem() {
  const DWORD code = GetLastError();
  if (code == ERROR_SHARING_VIOLATION || code == ERROR_LOCK_VIOLATION)
    throw Unreadable("the file is locked by another program", Reason::kLocked);
  fail({static_cast<int>(code), std::system_category()});
}

uint64_t joined(DWORD high, DWORD low) { return uint64_t{high} << 32U | low; }

std::chrono::nanoseconds sinceEpoch(FILETIME time) {
  constexpr int64_t kTicksBefore1970 = 116444736000000000;
  return std::chrono::nanoseconds((joined(time.dwHighDateTime, time.dwLowDateTime) - kTicksBefore1970) * 100);
}

}  // namespace

std::chrono::nanoseconds fileClock() {
  FILETIME now{};
  GetSystemTimeAsFileTime(&now);
  return sinceEpoch(now);
}

Descriptor::Descriptor(const fs::path& path)
    : handle_(reinterpret_cast<intptr_t>(CreateFileW(regularFile(path).c_str(), GENERIC_READ,
                                                     FILE_SHARE_READ | FILE_SHARE_WRITE, nullptr,
                                                     OPEN_EXISTING, FILE_ATTRIBUTE_NORMAL, nullptr))) {
  if (asHandle(handle_) == INVALID_HANDLE_VALUE) failInSystem();
}

Descriptor::~Descriptor() { CloseHandle(asHandle(handle_)); }

FileState Descriptor::state() const {
  BY_HANDLE_FILE_INFORMATION info{};
  if (!GetFileInformationByHandle(asHandle(handle_), &info)) failInSystem();
  return {{info.dwVolumeSerialNumber, joined(info.nFileIndexHigh, info.nFileIndexLow)},
          joined(info.nFileSizeHigh, info.nFileSizeLow),
          sinceEpoch(info.ftLastWriteTime),
          {},
          {}};
}

size_t Descriptor::readSome(uint64_t offset, size_t count, uint8_t* out) const {
  OVERLAPPED place{};
  place.Offset = static_cast<DWORD>(offset);
  place.OffsetHigh = static_cast<DWORD>(offset >> 32U);
  DWORD done = 0;
  if (!ReadFile(asHandle(handle_), out, static_cast<DWORD>(count), &done, &place) &&
      GetLastError() != ERROR_HANDLE_EOF)
    failInSystem();
  return done;
}

bool Descriptor::lockForReading() const {
  OVERLAPPED start{};
  return LockFileEx(asHandle(handle_), LOCKFILE_FAIL_IMMEDIATELY, 0, MAXDWORD, MAXDWORD, &start) ||
         GetLastError() != ERROR_LOCK_VIOLATION;
}

#else

namespace {

[[noreturn]] void failInSystem() { fail({errno, std::generic_category()}); }

// A time after 2262 wraps around, which does no harm.
std::chrono::nanoseconds sinceEpoch(timespec time) {
  return std::chrono::nanoseconds(static_cast<uint64_t>(time.tv_sec) * 1000000000U + time.tv_nsec);
}

}  // namespace

std::chrono::nanoseconds fileClock() {
  timespec now{};
#ifdef __linux__
  clock_gettime(CLOCK_REALTIME_COARSE, &now);
#else
  clock_gettime(CLOCK_REALTIME, &now);
#endif
  return sinceEpoch(now);
}

Descriptor::Descriptor(const fs::path& path)
    : handle_(open(regularFile(path).c_str(), O_RDONLY | O_CLOEXEC | O_NONBLOCK)) {
  if (handle_ < 0) failInSystem();
}

Descriptor::~Descriptor() { close(static_cast<int>(handle_)); }

FileState Descriptor::state() const {
  struct stat status {};
  if (fstat(static_cast<int>(handle_), &status) != 0) failInSystem();
#ifdef __APPLE__
  const timespec written = status.st_mtimespec, touched = status.st_ctimespec;
#else
  const timespec written = status.st_mtim, touched = status.st_ctim;
#endif
  return {{status.st_dev, status.st_ino},
          static_cast<uint64_t>(status.st_size),
          sinceEpoch(written),
          sinceEpoch(touched),
          {status.st_nlink, status.st_mode, status.st_uid, status.st_gid}};
}

size_t Descriptor::readSome(uint64_t offset, size_t count, uint8_t* out) const {
  for (;;) {
    const ssize_t done = pread(static_cast<int>(handle_), out, count, static_cast<off_t>(offset));
    if (done >= 0) return static_cast<size_t>(done);
    if (errno != EINTR) failInSystem();
  }
}

bool Descriptor::lockForReading() const {
  return flock(static_cast<int>(handle_), LOCK_SH | LOCK_NB) == 0 || errno != EWOULDBLOCK;
}

#endif

}  // namespace h5schema
