#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace h5schema {

// What stands in place of a path for a file whose bytes another process lends: `lent:KEY:SIZE:ADDRESS`.
struct Ticket {
  std::string key;
  uint64_t size;
  std::string address;

  // Nothing for an absolute path.
  static std::optional<Ticket> parse(const std::string& text) {
    constexpr std::string_view kMark = "lent:";
    if (text.compare(0, kMark.size(), kMark) != 0) return std::nullopt;
    const size_t size = text.find(':', kMark.size()) + 1;
    const size_t address = text.find(':', size) + 1;
    return Ticket{text.substr(kMark.size(), size - 1 - kMark.size()), std::stoull(text.substr(size)),
                  text.substr(address)};
  }
};

}  // namespace h5schema
