#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "support/shape.h"

namespace h5schema {

#if defined(__BYTE_ORDER__) && __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__
constexpr bool kBigEndianHost = true;
#else
constexpr bool kBigEndianHost = false;
#endif

enum class Kind : uint8_t {
  kInteger,
  kBitfield,
  kFloat,
  kBool,
  kEnum,
  kString,
  kCompound,
  kComplex,
  kArray,
  kSequence,
  kReference,
  kOpaque,
};

// The usual layouts are those of IEEE 754 and of the x87's long double.
enum class FloatLayout : uint8_t { kUsual, kBfloat16, kUnusual };

// The values that a float can take. The exponents are those of its normal numbers, written as 1.x.
struct FloatFormat {
  int digits = 0;
  int leastExponent = 0;
  int greatestExponent = 0;
};

struct DataType;
using TypePtr = std::shared_ptr<const DataType>;

struct Field {
  std::string name;
  size_t offset = 0;
  TypePtr type;
};

struct EnumMember {
  std::string name;
  // The value, sign-extended if the enum is signed.
  uint64_t bits = 0;
};

// A variable-length sequence in memory. A variable-length string is a `const char*`.
struct Sequence {
  size_t length;
  const uint8_t* data;
};

// An HDF5 type, free of libhdf5. Every field and array lies within `size`.
struct DataType {
  Kind kind = Kind::kOpaque;
  size_t size = 0;
  bool isSigned = false;
  bool isBigEndian = false;
  bool isVariableString = false;
  bool isSpacePadded = false;
  // As declared. Text is read as UTF-8 either way.
  bool isUtf8 = false;
  // Of the two old kinds of reference, this is the one to a region. A revised one, H5T_STD_REF, tells its
  // kind in each value.
  bool isRegion = false;
  bool isRevisedReference = false;
  // Of a reference that is stored as narrowly as the addresses of its file.
  size_t bytesLackingInFile = 0;
  // Of a sequence that stands for one value, or for none where that is missing. No file holds such a type.
  bool isOptional = false;
  FloatLayout floatLayout = FloatLayout::kUsual;
  // Set for a float that is widened to be checked: what it could hold as stored.
  std::optional<FloatFormat> narrowFormat;
  // Why values of this very type cannot be compared exactly, if they cannot. Such values are unreadable.
  std::string whyIncomparable;
  std::string tag;
  std::vector<EnumMember> members;
  std::vector<Field> fields;
  Shape dims;
  TypePtr base;

  bool isIntegral() const {
    return kind == Kind::kInteger || kind == Kind::kBitfield || kind == Kind::kBool || kind == Kind::kEnum;
  }
  bool isNumber() const { return isIntegral() || kind == Kind::kFloat; }

  // The type of the elements that keywords test: what arrays and sequences hold in the end.
  const DataType& innermost() const { return base ? base->innermost() : *this; }

  std::optional<size_t> findField(const std::string& name) const {
    for (size_t index = 0; index < fields.size(); index++) {
      if (fields[index].name == name) return index;
    }
    return std::nullopt;
  }
};

// The type of a dataset or attribute as stored, and as it lies in memory once read. Equal keys, equal types.
struct ScannedType {
  std::string key;
  TypePtr stored;
  TypePtr memory;
};

}  // namespace h5schema
