#include "session/value_reader.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <stdexcept>

#include "checks/value.h"
#include "hdf5/virtual.h"
#include "session/spell_unreadable.h"
#include "stream/slabs.h"
#include "support/json_writer.h"
#include "support/utf8.h"

namespace h5schema {
namespace {

// V8 makes no string of twice this length.
constexpr size_t kLongestAnswer = size_t{256} << 20U;

void checkAnswerSize(uint64_t bytes) {
  if (bytes > kLongestAnswer)
    throw Unreadable("the values take more than 256 MiB, too much to hold at once", Reason::kLimit);
}

std::string spellDouble(double number) {
  if (std::isnan(number)) return R"("NaN")";
  if (std::isinf(number)) return number < 0 ? R"("-Infinity")" : R"("Infinity")";
  std::array<char, 32> digits{};
  return {digits.data(), std::to_chars(digits.data(), digits.data() + digits.size(), number).ptr};
}

std::string spellNumberCell(const Value& value, const DataType& type) {
  constexpr int64_t kLargestExact = int64_t{1} << 53U;
  if (const auto* real = std::get_if<long double>(&value)) return spellDouble(static_cast<double>(*real));
  const auto* integer = std::get_if<int64_t>(&value);
  const bool isExact = integer != nullptr ? *integer >= -kLargestExact && *integer <= kLargestExact
                                          : std::get<uint64_t>(value) <= uint64_t{kLargestExact};
  return isExact ? spellNumber(value, type) : '"' + spellNumber(value, type) + '"';
}

Column& fieldAt(Column& whole, const std::vector<std::string>& names) {
  Column* column = &whole;
  for (const std::string& name : names) {
    const auto index = column->type().findField(name);
    if (!index) throw std::invalid_argument("there is no such field");
    column = &column->field(*index);
  }
  return *column;
}

// Where the element at `position` of the whole comes among those of the box, if it lies there.
std::optional<uint64_t> placeInBox(uint64_t position, const Region& box, const Shape& shape) {
  uint64_t place = 0;
  uint64_t stride = 1;
  for (size_t axis = shape.size(); axis-- > 0;) {
    const uint64_t offset = position % shape[axis] - box.origin[axis];
    if (offset >= box.extent[axis]) return std::nullopt;
    place += offset * stride;
    stride *= box.extent[axis];
    position /= shape[axis];
  }
  return place;
}

void checkBox(const Region& box, const Shape& shape) {
  bool fits = box.origin.size() == shape.size() && box.extent.size() == shape.size();
  for (size_t axis = 0; fits && axis < shape.size(); axis++) {
    fits = saturatingSum(box.origin[axis], box.extent[axis]) <= shape[axis];
  }
  if (!fits) throw std::invalid_argument("the box does not lie within the shape");
}

// The text of each element of a box. They come in any order.
class Cells {
 public:
  explicit Cells(uint64_t count) {
    checkAnswerSize(saturatingProduct(count, 2));
    spans_.resize(count);
  }

  void set(uint64_t place, const std::string& cell) {
    checkAnswerSize(text_.size() + cell.size());
    spans_[place] = {static_cast<uint32_t>(text_.size()), static_cast<uint32_t>(cell.size())};
    text_ += cell;
  }

  std::string join() const {
    std::string json = "[";
    for (const auto& [start, length] : spans_) {
      if (length == 0) throw Unreadable("the file is damaged: an element is nowhere stored");
      json.append(text_, start, length).push_back(',');
    }
    json.back() = ']';
    return json;
  }

 private:
  std::string text_;
  std::vector<std::pair<uint32_t, uint32_t>> spans_;
};

}  // namespace

std::string ValueReader::read(Dataset& dataset, const ValueRequest& request) {
  Access access;
  return read(dataset, access, request);
}

std::string ValueReader::readPart(ObjectId id, const std::function<std::unique_ptr<Object>()>& open,
                                  const ValueRequest& request) {
  constexpr size_t kMostOpened = 4;
  const auto found =
      std::find_if(opened_.begin(), opened_.end(), [id](const Opened& opened) { return opened.id == id; });
  if (found != opened_.end()) {
    opened_.splice(opened_.begin(), opened_, found);
  } else {
    auto object = open();
    if (opened_.size() == kMostOpened) opened_.pop_back();
    opened_.emplace_front().id = id;
    opened_.front().object = std::move(object);
  }
  return read(opened_.front().object->dataset(), opened_.front().access, request);
}

std::string ValueReader::read(Dataset& dataset, Access& access, const ValueRequest& request) {
  const auto feed = [&](const Region& box, const BlockSink& sink) {
    if (!access.regions) access.regions.emplace(dataset, files_.usesFastPaths());
    // A reader that fails is dropped, with whatever it had half read.
    auto reader = access.reader ? std::move(access.reader) : access.regions->makeReader();
    const Grid slabs = cutIntoSlabs(box.extent, access.regions->chunk(), dataset.type().memory->size);
    Region slab;
    for (uint64_t index = 0; index < slabs.cellCount(); index++) {
      slabs.locate(index, slab);
      for (size_t axis = 0; axis < slab.origin.size(); axis++) slab.origin[axis] += box.origin[axis];
      reader->read(slab, sink);
    }
    access.reader = std::move(reader);
  };
  return collect(dataset.type(), vettedSpace(dataset), *dataset.location().container, request, feed);
}

std::string ValueReader::read(Attribute& attribute, Container& container, const ValueRequest& request) {
  return collect(attribute.type(), attribute.space(), container, request,
                 [&](const Region& /*box*/, const BlockSink& sink) { attribute.read(sink); });
}

std::string ValueReader::read(const OpenedData& derived, const ValueRequest& request) {
  const Side side(derived, {}, files_);
  return collect(side.type(), derived.space(), files_.main(), request,
                 [&](const Region& box, const BlockSink& sink) {
                   Side::Reader(side).read(
                       box, [&](const uint8_t* elements) { sink(Block::box(elements, box, side.shape())); });
                 });
}

std::string ValueReader::collect(const FileType& type, const Space& space, Container& container,
                                 const ValueRequest& request, const Feed& feed) {
  if (space.isNull) return "[]";
  const Shape& shape = space.shape;
  const Region box = request.box.value_or(Region{Shape(shape.size()), shape});
  checkBox(box, shape);
  if (elementCount(box.extent) == 0) return "[]";
  if (!type.problem.empty()) throw Unreadable(type.problem, Reason::kUnsupported);
  if (elementCount(shape) == kUnbounded)
    throw Unreadable("the shape has more elements than 64 bits can count", Reason::kLimit);

  Cells cells(elementCount(box.extent));
  Column whole(*type.memory, files_.limits());
  const size_t size = type.memory->size;
  // One at a time, so that nothing outside the box is looked at.
  const auto cellAt = [&](const uint8_t* element) {
    whole.assign(element, 1, size);
    return spell(fieldAt(whole, request.fields), 0, container);
  };
  const uint64_t first = positionAt(box.origin, shape);
  Shape corner = box.origin;
  for (size_t axis = 0; axis < shape.size(); axis++) corner[axis] += box.extent[axis] - 1;
  const uint64_t last = positionAt(corner, shape);

  feed(box, [&](const Block& block) {
    for (size_t row = 0, length = 0; row < block.count(); row += length) {
      length = std::min(block.runLengthFrom(row), block.count() - row);
      const uint64_t start = block.position(row);
      for (uint64_t position = std::max(start, first); position < start + length && position <= last;
           position++) {
        if (const auto place = placeInBox(position, box, shape)) {
          cells.set(*place, cellAt(block.data() + (row + position - start) * size));
        }
      }
    }
  });
  return cells.join();
}

std::string ValueReader::spell(Column& column, size_t row, Container& container) {
  const DataType& type = column.type();
  if (!type.base && type.fields.empty()) column.expectComparable();
  if (type.kind == Kind::kString) return JsonWriter().string(column.texts()[row]).take();
  if (type.isNumber()) return spellNumberCell(valueAt(column, row), type);
  if (type.kind == Kind::kReference) return spellTarget(column, row, container);
  if (!type.base && type.fields.empty()) return "null";

  if (type.isOptional) {
    const size_t first = column.inner().firstRowOf(column, row);
    return first == column.inner().firstRowOf(column, row + 1) ? "null"
                                                               : spell(column.inner(), first, container);
  }
  std::string list = "[";
  const auto add = [&](Column& part, size_t partRow) {
    list.append(list.size() > 1 ? "," : "").append(spell(part, partRow, container));
    checkAnswerSize(list.size());
  };
  if (type.base) {
    Column& inner = column.inner();
    const size_t end = inner.firstRowOf(column, row + 1);
    for (size_t each = inner.firstRowOf(column, row); each < end; each++) add(inner, each);
  }
  for (size_t index = 0; index < type.fields.size(); index++) add(column.field(index), row);
  return list + ']';
}

std::string ValueReader::spellTarget(Column& column, size_t row, Container& container) {
  const std::string bytes(reinterpret_cast<const char*>(column.bytesAt(row)), column.type().size);
  JsonWriter json;
  try {
    const auto target = targets_.find(container, column.type(), bytes);
    if (!target) return "null";
    json.beginObject().key("id").number(target->id).key("path").string(target->path);
  } catch (const Unreadable& error) {
    spellUnreadable(error, json.beginObject());
  }
  return json.endObject().take();
}

}  // namespace h5schema
