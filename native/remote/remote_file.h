#pragma once

#include <filesystem>
#include <memory>
#include <utility>

#include "remote/line.h"
#include "support/file_bytes.h"

namespace h5schema {

// A file whose bytes the parent process fetches. Only the parent knows where it lies, and whether it changes.
class RemoteFile final : public FileBytes {
 public:
  explicit RemoteFile(Ticket ticket) : line_(std::move(ticket), Line::User::kReader) {}

  uint64_t size() const override { return line_.size(); }
  void read(uint64_t offset, size_t count, uint8_t* out) const override { line_.read(offset, count, out); }
  bool isRemote() const override { return true; }
  void expect(uint64_t offset, uint64_t count, Need need) const override {
    line_.expect(offset, count, need);
  }

  const std::filesystem::path& path() const override { return path_; }
  uint64_t sizeNow() const override { return size(); }
  bool lock() const override { return true; }

  // A parser may have taken a failed read for damage.
  bool hasChanged() const override {
    if (line_.hasFailed()) refuseLostBytes();
    return false;
  }

  std::unique_ptr<Lookout> makeLookout() const override {
    return std::make_unique<Line>(line_.ticket(), Line::User::kScout);
  }

 private:
  Line line_;
  std::filesystem::path path_ = kNowhere;
};

}  // namespace h5schema
