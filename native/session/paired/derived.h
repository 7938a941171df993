#pragma once

#include <deque>
#include <functional>
#include <optional>
#include <vector>

#include "session/paired/side.h"

namespace h5schema {

// Data that is put together from other data as it is read, so that any check can run on it: the rows of a
// table that is stored by column, the strings that characters spell, or the values of a categorical or masked
// column.
class Derived {
 public:
  // One thread's way to the elements, as Side::Reader::read.
  using Reader = std::function<uint64_t(const Region&, const Side::Use&)>;

  Derived(Derivation derivation, const DataOpener& open, FileSet& files);
  Derived(const Derived&) = delete;
  Derived& operator=(const Derived&) = delete;
  ~Derived() = default;

  const FileType& type() const { return type_; }
  const Space& space() const { return space_; }
  // These are as those of a Side.
  const Shape& chunk() const { return chunk_; }
  const std::vector<Region>& bounds() const { return bounds_; }

  Reader makeReader() const;

 private:
  class Assembler;

  // Data whose first axes are those of the whole.
  struct Input {
    Input(const OpenedData& data, const Derivation::Input& input, FileSet& files)
        : side(data, input.part.index, files), from(input.from) {}

    Side side;
    uint64_t from;
    // The lengths of its other axes, and the bytes that these hold.
    Shape inner;
    uint64_t bytes = 0;
  };

  void addInput(const Derivation::Input& input, const OpenedData& data, FileSet& files);
  void loadCategories(const OpenedData& data, FileSet& files);
  DataType describe() const;

  Derivation derivation_;
  const Limits& limits_;
  std::deque<OpenedData> opened_;
  std::deque<Input> inputs_;
  std::optional<KeptValues> categories_;
  uint64_t categoryCount_ = 0;
  FileType type_;
  Space space_;
  Shape chunk_;
  std::vector<Region> bounds_;
};

// The data that has been derived in one file, under ids that no object has.
class Derivations {
 public:
  static bool names(ObjectId id) { return id <= kFirstId; }

  ObjectId add(Derivation derivation);
  // The last few stay open, since a loop comes back for the next box.
  std::shared_ptr<const Derived> open(ObjectId id, const DataOpener& opener, FileSet& files);

 private:
  static constexpr ObjectId kFirstId = -(ObjectId{1} << 40U);

  std::deque<Derivation> all_;
  std::deque<std::pair<ObjectId, std::shared_ptr<const Derived>>> opened_;
};

}  // namespace h5schema
