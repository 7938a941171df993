#pragma once

#include <cstddef>
#include <cstdint>
#include <deque>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "support/buffer.h"
#include "support/data_type.h"
#include "support/limits.h"

namespace h5schema {

// The values of one type in a tile of data: whole elements, one field of them, or what their arrays hold.
// Each view of them is made on first use and shared by all checks. One thread uses a column at a time.
class Column {
 public:
  Column(const DataType& type, const Limits& limits) : type_(type), limits_(limits) {}

  void assign(const uint8_t* data, size_t count, size_t stride);

  const DataType& type() const { return type_; }
  const Limits& limits() const { return limits_; }
  size_t count() const { return count_; }
  size_t stride() const { return stride_; }
  const uint8_t* bytesAt(size_t row) const { return data_ + row * stride_; }

  // Whether the rows lie in sequences, so that elements may have different numbers of them.
  bool variesInLength() const {
    return !starts_.empty() || (parent_ != nullptr && parent_->variesInLength());
  }

  void expectComparable() const {
    if (count_ > 0 && !type_.whyIncomparable.empty())
      throw Unreadable(type_.whyIncomparable, Reason::kUnsupported);
  }

  // T is the type that withNumberType names.
  template <class T>
  const T* numbers() {
    return static_cast<const T*>(unpackedNumbers());
  }

  // Strings as UTF-8, without their padding.
  const std::string_view* texts();
  bool textsAreAscii();
  // The bytes of a string as they are stored, without its padding.
  std::string_view storedText(size_t row) const;

  Column& field(size_t index);
  // The elements of all arrays or sequences, end to end.
  Column& inner();
  Column& innermost() { return type_.base ? inner().innermost() : *this; }

  // The innermost values of the field that some names lead to, through any arrays and sequences.
  Column& valuesAt(const std::vector<std::string>& path);

  // The first row here that belongs to `row` of `ancestor`, which may be one past its last.
  size_t firstRowOf(const Column& ancestor, size_t row) const;
  // The row of the whole element that `row` belongs to.
  size_t rootRow(size_t row) const;

 private:
  const void* unpackedNumbers();
  void findTexts();
  void decodeTexts();
  Column& child(size_t index, const DataType& type);
  void gatherSequences(Column& inner);
  void gatherArrays(Column& inner);

  const DataType& type_;
  const Limits& limits_;
  const Column* parent_ = nullptr;
  std::vector<std::unique_ptr<Column>> children_;

  const uint8_t* data_ = nullptr;
  size_t count_ = 0;
  size_t stride_ = 0;
  bool isCurrent_ = false;
  // Each row of the parent has this many rows here; for sequences, starts_ tells instead.
  size_t rowsPerParent_ = 1;
  std::vector<size_t> starts_;

  Buffer scratch_;
  const void* numbers_ = nullptr;
  std::string_view* texts_ = nullptr;
  bool isAscii_ = true;
  std::unique_ptr<std::deque<std::string>> transcoded_;
};

}  // namespace h5schema
