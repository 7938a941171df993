#pragma once

#include <array>
#include <cstdint>
#include <stdexcept>
#include <string>

namespace h5schema {

// Those of Reason in lib/hdf5/model.ts that arise here.
enum class Reason : uint8_t {
  kDamaged,
  kNotHdf5,
  kNotFound,
  kLocked,
  kChanged,
  kIo,
  kUnsupported,
  kOutsideData,
  kLimit,
};

inline const char* nameOf(Reason reason) {
  constexpr std::array kNames{"damaged", "not-hdf5",    "not-found",    "locked", "changed",
                              "io",      "unsupported", "outside-data", "limit"};
  return kNames.at(static_cast<size_t>(reason));
}

// Whether the file may well be sound, and only this run cannot tell.
inline bool isNoFault(Reason reason) {
  return reason == Reason::kUnsupported || reason == Reason::kOutsideData || reason == Reason::kLimit;
}

// Something in a file cannot be read or checked. The text is shown to the user.
class Unreadable : public std::runtime_error {
 public:
  explicit Unreadable(const std::string& message, Reason reason = Reason::kDamaged)
      : std::runtime_error(message), reason_(reason) {}

  Reason reason() const { return reason_; }

  // The same failure, told after words that say where it was met.
  Unreadable after(const std::string& words) const { return Unreadable(words + what(), reason_); }

 private:
  Reason reason_;
};

}  // namespace h5schema
