#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <string>
#include <unordered_map>
#include <vector>

#include "hdf5/types.h"

namespace h5schema {

enum class ObjectKind : uint8_t { kGroup, kDataset, kDatatype };

struct Identity {
  ObjectKind kind;
  // Null for a group.
  const FileType* type;
  // The fill value, if the form is that of virtual datasets of a plain type.
  std::shared_ptr<const std::vector<uint8_t>> plainFill = nullptr;
};

// What libhdf5 has answered about runs of bytes.
template <class Answer>
class Answers {
 public:
  template <class Ask>
  Answer about(const std::string& bytes, const Ask& ask) {
    if (const auto found = answers_.find(bytes); found != answers_.end()) return found->second;
    const Answer answer = ask();
    keptBytes_ += bytes.size();
    if (keptBytes_ > kMostKeptBytes) {
      answers_.clear();
      keptBytes_ = bytes.size();
    }
    return answers_[bytes] = answer;
  }

 private:
  static constexpr size_t kMostKeptBytes = size_t{1} << 20U;

  std::unordered_map<std::string, Answer> answers_;
  size_t keptBytes_ = 0;
};

// What the files of one thread have in common. Files that come in thousands come from the same program, so
// all that is learnt from the first serves the rest.
struct Catalogue {
  TypeTable types;
  Answers<Identity> objectForms;
  Answers<const FileType*> attributeTypes;
  // Numbers the files, for bytes that mean something only in their own.
  uint64_t fileCount = 0;
};

}  // namespace h5schema
