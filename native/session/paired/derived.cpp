#include "session/paired/derived.h"

#include <algorithm>
#include <cstring>
#include <stdexcept>
#include <utility>

#include "checks/column.h"
#include "checks/numbers/dispatch.h"
#include "session/paired/common_cell.h"

namespace h5schema {
namespace {

using Making = Derivation::Form;

// A size of 0 stands for any other.
template <size_t Size>
void scatter(const uint8_t* from, size_t size, size_t count, uint8_t* to, size_t stride) {
  for (size_t row = 0; row < count; row++)
    std::memcpy(to + row * stride, from + row * size, Size == 0 ? size : Size);
}

TypePtr inArray(const TypePtr& base, const Shape& dims) {
  if (dims.empty()) return base;
  auto array = std::make_shared<DataType>();
  array->kind = Kind::kArray;
  array->dims = dims;
  array->base = base;
  array->size = elementCount(dims) * base->size;
  return array;
}

// The part of a box of an input that lies in the whole. One without axes is everything.
std::optional<Region> shifted(Region box, uint64_t from, size_t rank) {
  if (box.origin.empty() || rank == 0) return Region();
  box.origin.resize(rank);
  box.extent.resize(rank);
  const uint64_t end = saturatingSum(box.origin[0], box.extent[0]);
  if (end <= from) return std::nullopt;
  box.origin[0] -= std::min(box.origin[0], from);
  box.extent[0] = end - from - box.origin[0];
  return box;
}

}  // namespace

class Derived::Assembler {
 public:
  explicit Assembler(const Derived& whole) : whole_(whole), elements_(whole.inputs_.size()) {
    for (const Input& input : whole.inputs_) readers_.emplace_back(input.side);
  }

  // Each input's elements last only while it is being read, so the reads nest.
  uint64_t read(const Region& region, const Side::Use& use, size_t next = 0) {
    if (next == readers_.size()) {
      use(assemble(elementCount(region.extent)));
      return 0;
    }
    const Input& input = whole_.inputs_[next];
    if (input.bytes == 0) return read(region, use, next + 1);
    Region part = region;
    if (!part.origin.empty()) part.origin[0] += input.from;
    part.origin.resize(part.origin.size() + input.inner.size());
    part.extent.insert(part.extent.end(), input.inner.begin(), input.inner.end());
    uint64_t innerBytes = 0;
    const uint64_t bytes = readers_[next].read(part, [&](const uint8_t* elements) {
      elements_[next] = elements;
      innerBytes = read(region, use, next + 1);
    });
    return bytes + innerBytes;
  }

 private:
  const uint8_t* assemble(size_t count) {
    const Making form = whole_.derivation_.form;
    const DataType& type = *whole_.type_.memory;
    if (form == Making::kTable && type.fields.size() == 1 && type.fields[0].type->size > 0)
      return elements_[0];
    uint8_t* rows = packed_.reserve(count * type.size);
    if (form == Making::kTable) joinColumns(type, count, rows);
    if (form == Making::kText) spellTexts(type.size, count, rows);
    if (form == Making::kCategorical) pointToCategories(type.base->size, count, rows);
    if (form == Making::kNullable) pointToValues(type.base->size, count, rows);
    return rows;
  }

  void joinColumns(const DataType& type, size_t count, uint8_t* rows) const {
    for (size_t index = 0; index < type.fields.size(); index++) {
      const size_t size = type.fields[index].type->size;
      auto* copy = size == sizeof(uint64_t) ? scatter<sizeof(uint64_t)> : scatter<0>;
      if (size == sizeof(uint32_t)) copy = scatter<sizeof(uint32_t)>;
      if (size > 0) copy(elements_[index], size, count, rows + type.fields[index].offset, type.size);
    }
  }

  // Writers pad with NULs or with blanks.
  void spellTexts(size_t size, size_t count, uint8_t* rows) const {
    std::memset(rows, 0, count * size);
    for (size_t row = 0; whole_.inputs_[0].bytes > 0 && row < count; row++) {
      const uint8_t* text = elements_[0] + row * size;
      const uint8_t* end = std::find(text, text + size, 0);
      while (end != text && end[-1] == ' ') end--;
      std::copy(text, end, rows + row * size);
    }
  }

  template <class Visit>
  void forEachNumber(size_t input, size_t count, const Visit& visit) const {
    Column column(*whole_.inputs_[input].side.type().memory, whole_.limits_);
    column.assign(elements_[input], count, column.type().size);
    withNumberType(column.type(), [&](auto zero) {
      const auto* numbers = column.numbers<decltype(zero)>();
      if constexpr (std::is_integral_v<decltype(zero)>) {
        for (size_t row = 0; row < count; row++) visit(row, static_cast<int64_t>(+numbers[row]));
      }
    });
  }

  static void store(Sequence value, uint8_t* rows, size_t row) {
    std::memcpy(rows + row * sizeof(value), &value, sizeof(value));
  }

  void pointToCategories(size_t size, size_t count, uint8_t* rows) const {
    const uint8_t* categories = whole_.categories_ ? whole_.categories_->data() : nullptr;
    forEachNumber(0, count, [&](size_t row, int64_t code) {
      if (code != -1 && static_cast<uint64_t>(code) >= whole_.categoryCount_)
        throw Unreadable("the code " + std::to_string(code) + " of a categorical column names no category");
      store(code == -1 ? Sequence{0, nullptr} : Sequence{1, categories + code * size}, rows, row);
    });
  }

  void pointToValues(size_t size, size_t count, uint8_t* rows) const {
    forEachNumber(1, count, [&](size_t row, int64_t isMasked) {
      store(isMasked != 0 ? Sequence{0, nullptr} : Sequence{1, elements_[0] + row * size}, rows, row);
    });
  }

  const Derived& whole_;
  std::deque<Side::Reader> readers_;
  std::vector<const uint8_t*> elements_;
  Buffer packed_;
};

Derived::Derived(Derivation derivation, const DataOpener& open, FileSet& files)
    : derivation_(std::move(derivation)),
      limits_(files.limits()),
      space_{false, derivation_.shape, derivation_.shape},
      chunk_(space_.shape.size(), 1) {
  type_.key = "derived " + std::to_string(static_cast<int>(derivation_.form));
  for (const Derivation::Input& input : derivation_.inputs) {
    const OpenedData& data = opened_.emplace_back(open(input.part));
    type_.key += " " + std::to_string(input.name.size()) + input.name + data.type().key;
    type_.hasVariableParts = type_.hasVariableParts || data.type().hasVariableParts;
    if (derivation_.form == Making::kCategorical && !inputs_.empty()) {
      loadCategories(data, files);
    } else {
      addInput(input, data, files);
    }
  }
  uint64_t rowBytes = 0;
  for (const Input& input : inputs_) rowBytes = saturatingSum(rowBytes, input.bytes);
  if (rowBytes > limits_.maxChunkBytes) refuseSize("a row", limits_.maxChunkBytes, "--max-chunk-bytes");
  type_.stored = type_.memory = std::make_shared<DataType>(describe());
}

void Derived::addInput(const Derivation::Input& input, const OpenedData& data, FileSet& files) {
  const Shape& shape = space_.shape;
  Input& added = inputs_.emplace_back(data, input, files);
  const Side& side = added.side;
  Region taken{Shape(shape.size()), shape};
  if (!shape.empty()) taken.origin[0] = input.from;
  if (side.shape().size() < shape.size() ||
      !liesWithin(taken, Shape(side.shape().begin(), side.shape().begin() + shape.size())))
    throw Unreadable("the shape of the data changed while it was read");
  added.inner.assign(side.shape().begin() + shape.size(), side.shape().end());
  added.bytes = saturatingProduct(elementCount(added.inner), side.type().memory->size);
  for (const uint64_t length : added.inner) type_.key += "," + std::to_string(length);
  for (size_t axis = 0; axis < shape.size(); axis++)
    chunk_[axis] = std::max(chunk_[axis], side.chunk()[axis]);
  for (const Region& box : side.bounds()) {
    if (auto part = shifted(box, input.from, shape.size())) bounds_.push_back(std::move(*part));
  }
}

void Derived::loadCategories(const OpenedData& data, FileSet& files) {
  const Side side(data, {}, files);
  const DataType& type = *side.type().memory;
  categoryCount_ = side.shape().at(0);
  if (categoryCount_ == 0) return;
  if (saturatingProduct(categoryCount_, type.size) > limits_.maxTableBytes)
    refuseSize("the memory that the categories need", limits_.maxTableBytes, "--max-table-bytes");
  KeptValues& categories = categories_.emplace(type, limits_);
  categories.reset(categoryCount_);
  Side::Reader reader(side);
  const uint64_t step = commonCell(side.shape(), {side.chunk()}, type.size)[0];
  for (uint64_t first = 0; first < categoryCount_; first += step) {
    const uint64_t count = std::min(step, categoryCount_ - first);
    reader.read({{first}, {count}},
                [&](const uint8_t* elements) { categories.keep(elements, count, first); });
  }
}

DataType Derived::describe() const {
  DataType type;
  if (derivation_.form == Making::kTable) {
    type.kind = Kind::kCompound;
    for (size_t index = 0; index < inputs_.size(); index++) {
      const Input& input = inputs_[index];
      type.fields.push_back(
          {derivation_.inputs[index].name, type.size, inArray(input.side.type().memory, input.inner)});
      type.size += input.bytes;
    }
  } else if (derivation_.form == Making::kText) {
    type.kind = Kind::kString;
    type.size = inputs_.at(0).bytes;
  } else {
    type.kind = Kind::kSequence;
    type.isOptional = true;
    type.size = sizeof(Sequence);
    type.base = opened_.at(derivation_.form == Making::kCategorical ? 1 : 0).type().memory;
  }
  type.size = std::max<size_t>(type.size, 1);
  return type;
}

Derived::Reader Derived::makeReader() const {
  return [assembler = std::make_shared<Assembler>(*this)](const Region& region, const Side::Use& use) {
    return assembler->read(region, use);
  };
}

ObjectId Derivations::add(Derivation derivation) {
  all_.push_back(std::move(derivation));
  return kFirstId - static_cast<ObjectId>(all_.size() - 1);
}

std::shared_ptr<const Derived> Derivations::open(ObjectId id, const DataOpener& opener, FileSet& files) {
  constexpr size_t kMostOpened = 4;
  for (const auto& [known, derived] : opened_) {
    if (known == id) return derived;
  }
  auto derived = std::make_shared<const Derived>(all_.at(kFirstId - id), opener, files);
  if (opened_.size() == kMostOpened) opened_.pop_front();
  return opened_.emplace_back(id, std::move(derived)).second;
}

}  // namespace h5schema
