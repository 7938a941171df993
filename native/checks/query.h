#pragma once

// What a schema asks of data. lib/hdf5/checks.ts documents each part.

#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "checks/numbers/number.h"
#include "checks/text/formats.h"
#include "checks/text/regex.h"
#include "checks/text/vocabulary.h"
#include "support/shape.h"

namespace h5schema {

struct FieldPattern;

struct DtypePattern {
  enum class Family : uint8_t {
    kSigned,
    kUnsigned,
    kFloat,
    kBfloat16,
    kUnusualFloat,
    kComplex,
    kString,
    kBool,
    kObject,
    kEnum,
    kReference,
    kOpaque,
    kVoid,
    kTagged,
    kArray,
    kSequence,
    kCompound,
    kAny,
  };

  Family family = Family::kAny;
  std::optional<uint64_t> size;
  std::string tag;
  Shape dims;
  // The base of an array or sequence, or the choices of kAny.
  std::vector<DtypePattern> of;
  bool hasFields = false;
  std::vector<FieldPattern> fields;
};

struct FieldPattern {
  std::string name;
  std::optional<uint64_t> offset;
  DtypePattern dtype;
};

struct Constant {
  // Set for numbers and booleans, and for the strings that stand for NaN and the infinities.
  std::optional<Number> number;
  std::optional<std::string> text;
  bool isList = false;
  std::vector<Constant> items;
};

struct Predicate {
  enum class Op : uint8_t {
    kIn,
    kListed,
    kMinimum,
    kMaximum,
    kExclusiveMinimum,
    kExclusiveMaximum,
    kMultipleOf,
    kFinite,
    kMinLength,
    kMaxLength,
    kPattern,
    kFormat,
    kAscii,
    kUtf8,
    kDtype,
    kField,
    kFilledField,
    kAll,
    kAny,
    kOne,
    kNone,
  };

  // With no operands, kAll always holds and kAny never does.
  Op op = Op::kAll;
  std::vector<Constant> values;
  Number number;
  uint64_t length = 0;
  std::string field;
  std::shared_ptr<const Regex> regex;
  std::shared_ptr<const Vocabulary> vocabulary;
  FormatTest format = nullptr;
  DtypePattern dtype;
  std::vector<Predicate> of;

  bool isCombinator() const { return op == Op::kAll || op == Op::kAny || op == Op::kOne || op == Op::kNone; }

  // Whether a combinator holds when this many of its operands do.
  bool holdsWith(size_t passed) const {
    if (op == Op::kAny) return passed > 0;
    if (op == Op::kOne) return passed == 1;
    return passed == (op == Op::kAll ? of.size() : 0);
  }
};

struct Order {
  bool isIncreasing = true;
  bool isStrict = false;
};

// How a value may stand to the one that it is compared with.
struct Relation {
  bool allowsLess = false;
  bool allowsEqual = false;
  bool allowsGreater = false;
};

// A dataset or attribute, or a row or field of one.
struct DataPart {
  int64_t object = 0;
  std::optional<size_t> attribute;
  Shape index;
  std::vector<std::string> path;
};

// Data that is made of other data as it is read. lib/hdf5/derived.ts documents each kind.
struct Derivation {
  enum class Form : uint8_t { kTable, kText, kCategorical, kNullable };

  struct Input {
    std::string name;
    DataPart part;
    // The first row that is taken.
    uint64_t from = 0;
  };

  Form form = Form::kTable;
  Shape shape;
  std::vector<Input> inputs;
};

struct Formula;

struct Check {
  enum class Question : uint8_t {
    kEvery,
    kLengths,
    kEquals,
    kSorted,
    kUnique,
    kReferences,
    kTexts,
    kSummary,
    kExtremes,
    kSum,
    kCompare,
    kFormula,
    kDistinct,
  };

  Question question = Question::kEvery;
  std::vector<std::string> path;
  // Elements that equal one of these are skipped.
  std::vector<Constant> missing;
  Predicate test;
  std::vector<Predicate> probes;
  DtypePattern dtype;
  Constant value;
  Order order;
  std::vector<std::string> formats;
  size_t maxDistinct = 0;
  Relation relation;
  std::shared_ptr<const Formula> formula;
  std::optional<DataPart> each;
  // Runs are given by their length or by their offsets.
  uint64_t runLength = 0;
  std::optional<DataPart> runOffsets;

  bool hasRuns() const { return runLength > 0 || runOffsets; }
  bool hasOperand() const { return each || hasRuns(); }
};

}  // namespace h5schema
