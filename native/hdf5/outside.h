#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

namespace h5schema {

// Decides which other files a file may lead to. A refusal does not tell the name, nor whether anything exists
// outside the allowed folders.
class OutsideAccess {
 public:
  explicit OutsideAccess(const std::vector<std::string>& allowedFolders);

  bool allowsAny() const { return allowsAny_; }

  // The file that libhdf5 would take `name` in `referrer` to mean, or nothing if there is none.
  // Throws the refusal if no folder is allowed, or if it is not a regular file inside one.
  std::optional<std::filesystem::path> find(const std::string& name, const std::filesystem::path& referrer,
                                            const std::string& what) const;

  // As `find`, but a missing file is refused too.
  std::filesystem::path require(const std::string& name, const std::filesystem::path& referrer,
                                const std::string& what) const;
  [[noreturn]] void refuse(const std::string& name, const std::filesystem::path& referrer,
                           const std::string& what) const;

 private:
  bool liesInside(const std::filesystem::path& path) const;

  bool allowsAny_;
  std::vector<std::filesystem::path> folders_;
};

}  // namespace h5schema
