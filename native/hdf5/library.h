#pragma once

#include <hdf5.h>

#include <cstdint>
#include <mutex>
#include <string>
#include <utility>

#include "support/unreadable.h"

namespace h5schema {

// Held around every call of libhdf5, which some builds do not make safe for threads. It may be nested.
// It also sets the library up, so that it never prints.
class LibraryLock {
 public:
  LibraryLock();
  ~LibraryLock();
  LibraryLock(const LibraryLock&) = delete;
  LibraryLock& operator=(const LibraryLock&) = delete;

 private:
  std::lock_guard<std::recursive_mutex> guard_;
};

// The most specific cause on libhdf5's error stack. The next call of the library clears it.
std::string libraryError();

// Why the last call failed: `what` cannot be read, and the cause.
Unreadable libraryFailure(const std::string& what);

// For the callbacks that libhdf5 calls, which can tell it only that they failed. `libraryFailure` gives this.
void blameNextFailureOn(const Unreadable& error);

// Throws Unreadable for a failure of libhdf5 that may come of a damaged structure. Its ways out of those are
// little trodden, and some free memory that is not theirs.
[[noreturn]] void failInLibrary(const Unreadable& error);

// How often that has happened in this process.
uint64_t libraryFailureCount();

// Goes on from "it": something was written in a format that came with `release`.
std::string needsNewerLibrary(const std::string& release);

// Passes on the result of a call, or throws Unreadable: `what` could not be read, and why.
template <class Result>
Result checked(Result result, const char* what) {
  if (result < 0) failInLibrary(libraryFailure(what));
  return result;
}

// Owns an id of any kind.
class Handle {
 public:
  Handle() = default;
  explicit Handle(hid_t id) : id_(id) {}
  Handle(hid_t id, const char* what) : id_(checked(id, what)) {}
  Handle(Handle&& other) noexcept : id_(std::exchange(other.id_, H5I_INVALID_HID)) {}
  Handle& operator=(Handle&& other) noexcept {
    std::swap(id_, other.id_);
    return *this;
  }
  ~Handle();

  bool isOpen() const { return id_ >= 0; }
  hid_t operator*() const { return id_; }
  // Another owner of the same id.
  Handle share() const;

 private:
  hid_t id_ = H5I_INVALID_HID;
};

std::string libraryVersion();
long openIdCount();

}  // namespace h5schema
