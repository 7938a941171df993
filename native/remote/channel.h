#pragma once

#include <cstddef>
#include <cstdint>
#include <string>

namespace h5schema {

// A connection to the process that lends us a file's bytes (lib/remote/counter.ts): a local socket, or on
// Windows a named pipe. We send the file's key, and then messages of 16 bytes: an offset, a length and a
// kind, little-endian in 8, 4 and 4 bytes. A read is answered with the bytes alone, or by hanging up; a wish
// is not answered.
class Channel {
 public:
  explicit Channel(const std::string& address);
  ~Channel();
  Channel(const Channel&) = delete;
  Channel& operator=(const Channel&) = delete;

  // False if the lender has hung up, or could not be reached.
  bool send(const std::string& bytes) const;
  bool receive(size_t count, uint8_t* out) const;
  // Makes a `receive` that another thread is waiting in fail.
  void interrupt() const;

 private:
  // These return how many bytes they moved, and 0 for a failure.
  size_t sendSome(const char* bytes, size_t count) const;
  size_t receiveSome(size_t count, uint8_t* out) const;

  intptr_t handle_;
};

}  // namespace h5schema
