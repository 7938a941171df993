// Compares each element with the one at the same place of other data, or with the number of its run.

#include <algorithm>
#include <cstring>

#include "checks/collectors/collector.h"
#include "checks/numbers/compare.h"

namespace h5schema {
namespace {

void compareColumns(Column& left, Relation relation, Column& right, uint8_t* pass);

bool haveSameFields(const DataType& left, const DataType& right) {
  const auto isAlsoRight = [&](const auto& field) { return right.findField(field.name).has_value(); };
  return !left.fields.empty() && left.fields.size() == right.fields.size() &&
         std::all_of(left.fields.begin(), left.fields.end(), isAlsoRight);
}

void compareFields(Column& left, Relation relation, Column& right, uint8_t* pass) {
  std::fill_n(pass, left.count(), 1);
  Buffer buffer;
  uint8_t* marks = buffer.reserve(left.count());
  for (size_t index = 0; index < left.type().fields.size(); index++) {
    const size_t other = right.type().findField(left.type().fields[index].name).value_or(0);
    compareColumns(left.field(index), relation, right.field(other), marks);
    for (size_t row = 0; row < left.count(); row++) pass[row] &= marks[row];
  }
}

// Of arrays or sequences.
void compareContents(Column& left, Relation relation, Column& right, uint8_t* pass) {
  Column& lefts = left.inner();
  Column& rights = right.inner();
  Column ours(lefts.type(), left.limits());
  Column theirs(rights.type(), left.limits());
  Buffer buffer;
  for (size_t row = 0; row < left.count(); row++) {
    const size_t first = lefts.firstRowOf(left, row);
    const size_t count = lefts.firstRowOf(left, row + 1) - first;
    const size_t otherFirst = rights.firstRowOf(right, row);
    pass[row] = rights.firstRowOf(right, row + 1) - otherFirst == count ? 1 : 0;
    if (pass[row] == 0 || count == 0) continue;
    ours.assign(lefts.bytesAt(first), count, lefts.stride());
    theirs.assign(rights.bytesAt(otherFirst), count, rights.stride());
    compareColumns(ours, relation, theirs, buffer.reserve(count));
    pass[row] = std::memchr(buffer.data(), 0, count) == nullptr ? 1 : 0;
  }
}

void compareColumns(Column& left, Relation relation, Column& right, uint8_t* pass) {
  left.expectComparable();
  right.expectComparable();
  const bool isEquality = !relation.allowsLess && !relation.allowsGreater;
  if (isEquality && haveSameFields(left.type(), right.type())) {
    compareFields(left, relation, right, pass);
  } else if (isEquality && left.type().base && right.type().base && left.type().dims == right.type().dims) {
    compareContents(left, relation, right, pass);
  } else if (left.type().isNumber() && right.type().isNumber()) {
    compareNumbers(left, relation, right, pass);
  } else if (isEquality && left.type().kind == Kind::kString && right.type().kind == Kind::kString) {
    const std::string_view* lefts = left.texts();
    const std::string_view* rights = right.texts();
    for (size_t row = 0; row < left.count(); row++) pass[row] = lefts[row] == rights[row] ? 1 : 0;
  } else {
    std::fill_n(pass, left.count(), 0);
  }
}

class CompareCollector final : public Collector {
 public:
  CompareCollector(const Check& check, const ScanFacts& facts)
      : check_(check), operand_(facts.operandOf(check)) {}

  bool needsEveryPlace() const override { return check_.hasRuns(); }

  void take(const Tile& tile) override {
    if (check_.hasRuns()) return compareWithRuns(tile);
    Column& otherRoot = operand_.companion ? (*tile.companions)[*operand_.companion].column : tile.root;
    Column& others = otherRoot.valuesAt(check_.each->path);
    if (tile.values.variesInLength() || others.variesInLength() || others.count() != tile.values.count()) {
      compareSequences(tile, otherRoot, others);
    } else {
      compareWith(tile, others);
    }
  }

 private:
  void compareWith(const Tile& tile, Column& others) {
    Buffer marks;
    compareColumns(tile.values, check_.relation, others, marks.reserve(others.count()));
    tally(tile, marks.data(), [&](size_t row, Failure& failure) {
      failure.other = valueAt(others, row);
      failure.otherType = &others.type();
    });
  }

  void compareWithRuns(const Tile& tile) {
    static const DataType kRunNumber = nativeInteger();
    Buffer buffer;
    auto* numbers = buffer.reserveFor<uint64_t>(tile.values.count());
    tile.forEachStretch([&](size_t element, uint64_t start, size_t length) {
      operand_.runs->split(start, start + length, [&](uint64_t number, uint64_t from, uint64_t to) {
        std::fill(numbers + tile.firstRowOf(element + (from - start)),
                  numbers + tile.firstRowOf(element + (to - start)), number);
      });
    });
    Column column(kRunNumber, tile.root.limits());
    column.assign(buffer.data(), tile.values.count(), sizeof(uint64_t));
    compareWith(tile, column);
  }

  // Where two sequences differ in length, every value of ours fails, or the element itself if it has none.
  void compareSequences(const Tile& tile, Column& otherRoot, Column& others) {
    Buffer marks;
    uint8_t* pass = marks.reserve(tile.values.count());
    Column ours(tile.values.type(), tile.root.limits());
    Column theirs(others.type(), tile.root.limits());
    for (size_t element = 0; element < tile.root.count(); element++) {
      const size_t first = tile.firstRowOf(element);
      const size_t count = tile.firstRowOf(element + 1) - first;
      const size_t otherFirst = others.firstRowOf(otherRoot, element);
      if (others.firstRowOf(otherRoot, element + 1) - otherFirst == count) {
        ours.assign(tile.values.bytesAt(first), count, tile.values.stride());
        theirs.assign(others.bytesAt(otherFirst), count, others.stride());
        compareColumns(ours, check_.relation, theirs, pass + first);
      } else if (tile.root.type().isOptional || otherRoot.type().isOptional) {
        std::fill_n(pass + first, count, 1);
      } else if (count > 0) {
        std::fill_n(pass + first, count, 0);
      } else {
        const std::lock_guard lock(mutex_);
        result_.addFailures(tile.weigh(1), {tile.block.position(tile.offset + element), 0}, [](Failure&) {});
      }
    }
    tally(tile, pass, [&](size_t row, Failure& failure) {
      const size_t element = tile.values.rootRow(row);
      const size_t first = others.firstRowOf(otherRoot, element);
      const size_t count = others.firstRowOf(otherRoot, element + 1) - first;
      if (count != tile.firstRowOf(element + 1) - tile.firstRowOf(element)) return;
      failure.other = valueAt(others, first + failure.place.inner);
      failure.otherType = &others.type();
    });
  }

  template <class Describe>
  void tally(const Tile& tile, uint8_t* pass, const Describe& describeOther) {
    const size_t count = tile.values.count();
    if (const uint8_t* present = tile.present) {
      for (size_t row = 0; row < count; row++) pass[row] |= present[row] ^ 1U;
    }
    const auto* first = static_cast<const uint8_t*>(std::memchr(pass, 0, count));
    if (first == nullptr) return;
    const auto row = static_cast<size_t>(first - pass);
    const auto failed = static_cast<size_t>(std::count(pass + row, pass + count, 0));
    const std::lock_guard lock(mutex_);
    result_.addFailures(tile.weigh(failed), tile.placeOf(row), [&](Failure& failure) {
      failure.value = valueAt(tile.values, row);
      describeOther(row, failure);
    });
  }

  static DataType nativeInteger() {
    DataType type;
    type.kind = Kind::kInteger;
    type.size = sizeof(int64_t);
    type.isSigned = true;
    type.isBigEndian = kBigEndianHost;
    return type;
  }

  const Check& check_;
  Operand operand_;
};

}  // namespace

CollectorFactory collectComparisons(const Check& check) {
  return [&check](const ScanFacts& facts) { return std::make_unique<CompareCollector>(check, facts); };
}

}  // namespace h5schema
