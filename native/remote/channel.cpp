#include "remote/channel.h"

#ifdef _WIN32
#ifndef NOMINMAX
#define NOMINMAX
#endif
#include <windows.h>
#else
#include <fcntl.h>
#include <sys/socket.h>
#include <sys/un.h>
#include <unistd.h>

#include <cerrno>
#endif

namespace h5schema {

bool Channel::send(const std::string& bytes) const {
  for (size_t done = 0, step = 0; done < bytes.size(); done += step) {
    step = sendSome(bytes.data() + done, bytes.size() - done);
    if (step == 0) return false;
  }
  return true;
}

bool Channel::receive(size_t count, uint8_t* out) const {
  for (size_t done = 0, step = 0; done < count; done += step) {
    step = receiveSome(count - done, out + done);
    if (step == 0) return false;
  }
  return true;
}

#ifdef _WIN32

namespace {

HANDLE asHandle(intptr_t handle) { return reinterpret_cast<HANDLE>(handle); }

intptr_t connectTo(const std::string& address) {
  constexpr DWORD kLongestWaitMs = 60000;
  for (;;) {
    const HANDLE pipe =
        CreateFileA(address.c_str(), GENERIC_READ | GENERIC_WRITE, 0, nullptr, OPEN_EXISTING, 0, nullptr);
    if (pipe != INVALID_HANDLE_VALUE || GetLastError() != ERROR_PIPE_BUSY ||
        !WaitNamedPipeA(address.c_str(), kLongestWaitMs))
      return reinterpret_cast<intptr_t>(pipe);
  }
}

}  // namespace

Channel::Channel(const std::string& address) : handle_(connectTo(address)) {}

Channel::~Channel() {
  if (asHandle(handle_) != INVALID_HANDLE_VALUE) CloseHandle(asHandle(handle_));
}

void Channel::interrupt() const { CancelIoEx(asHandle(handle_), nullptr); }

size_t Channel::sendSome(const char* bytes, size_t count) const {
  DWORD done = 0;
  return WriteFile(asHandle(handle_), bytes, static_cast<DWORD>(count), &done, nullptr) ? done : 0;
}

size_t Channel::receiveSome(size_t count, uint8_t* out) const {
  DWORD done = 0;
  return ReadFile(asHandle(handle_), out, static_cast<DWORD>(count), &done, nullptr) ? done : 0;
}

#else

namespace {

template <class Call>
ssize_t untilUninterrupted(const Call& call) {
  for (;;) {
    const ssize_t result = call();
    if (result >= 0 || errno != EINTR) return result;
  }
}

int connectTo(const std::string& address) {
  sockaddr_un place{};
  place.sun_family = AF_UNIX;
  address.copy(static_cast<char*>(place.sun_path), sizeof place.sun_path - 1);
  const int handle = socket(AF_UNIX, SOCK_STREAM, 0);
  if (handle < 0) return -1;
  fcntl(handle, F_SETFD, FD_CLOEXEC);
  const auto* generic = reinterpret_cast<const sockaddr*>(&place);
  if (untilUninterrupted([&] { return connect(handle, generic, sizeof place); }) == 0) return handle;
  close(handle);
  return -1;
}

}  // namespace

Channel::Channel(const std::string& address) : handle_(connectTo(address)) {}

Channel::~Channel() {
  if (handle_ >= 0) close(static_cast<int>(handle_));
}

void Channel::interrupt() const { shutdown(static_cast<int>(handle_), SHUT_RDWR); }

// Node ignores SIGPIPE.
size_t Channel::sendSome(const char* bytes, size_t count) const {
  const ssize_t done = untilUninterrupted([&] { return write(static_cast<int>(handle_), bytes, count); });
  return done < 0 ? 0 : static_cast<size_t>(done);
}

size_t Channel::receiveSome(size_t count, uint8_t* out) const {
  const ssize_t done =
      untilUninterrupted([&] { return recv(static_cast<int>(handle_), out, count, MSG_WAITALL); });
  return done < 0 ? 0 : static_cast<size_t>(done);
}

#endif

}  // namespace h5schema
