#include "format/outline.h"

#include <algorithm>
#include <string_view>
#include <utility>

#include "format/dataspace.h"
#include "format/virtual_layout.h"

namespace h5schema {
namespace {

void addToForm(const Message& message, std::string_view bytes, Form& form) {
  for (const size_t byte :
       {static_cast<size_t>(message.type), size_t{message.flags}, bytes.size(), bytes.size() >> 8U})
    form.bytes.push_back(static_cast<char>(byte));
  form.bytes.append(bytes);
  form.pointsIntoFile = form.pointsIntoFile || message.isShared();
}

void take(const RawFile& file, const Message& message, Outline& outline) {
  switch (message.type) {
    case MessageType::kType:
    case MessageType::kOldFillValue:
    case MessageType::kFillValue:
    case MessageType::kGroupInfo:
      return addToForm(message, message.body.text(), outline.form);
    // That these are there decides what kind of object it is.
    case MessageType::kSpace:
      outline.space = readSpace(file, message.body);
      return addToForm(message, "", outline.form);
    case MessageType::kLayout:
      static_cast<DataLayout&>(outline) = readLayout(file, outline.header);
      return addToForm(message, message.body.text().substr(0, 2), outline.form);
    case MessageType::kSymbolTable:
    case MessageType::kLinkInfo:
      return addToForm(message, "", outline.form);
    case MessageType::kFilters:
      outline.filters = readFilters(message.body);
      return;
    default:
      return;
  }
}

// libhdf5 refuses to open a dataset whose chunks do not suit its shape.
void expectSuitable(const ChunkLayout& chunks, const Space& space) {
  const auto unlimitedAxes = std::count(space.maxShape.begin(), space.maxShape.end(), kUnbounded);
  expectRegular(chunks.shape.size() == space.shape.size());
  expectRegular(chunks.indexKind != ChunkIndexKind::kExtensibleArray || unlimitedAxes == 1);
  expectRegular(std::all_of(space.shape.begin(), space.shape.end(),
                            [](uint64_t length) { return length <= uint64_t{1} << 62U; }));
}

}  // namespace

Outline::Outline(const RawFile& file, uint64_t address) : header(file, address) {
  header.expectKnown(isKnownInObject);
  attributes = readAttributes(file, header, attributeHeap);
  form.bytes.reserve(128);
  for (const Message& message : header.messages()) take(file, message, *this);
  if (chunks) expectSuitable(*chunks, space);
}

bool Outline::declaresFill() const {
  return std::any_of(header.messages().begin(), header.messages().end(), [](const Message& message) {
    constexpr uint64_t kHasValue = 0x20;
    if (message.type != MessageType::kFillValue) return message.type == MessageType::kOldFillValue;
    if (message.isShared()) return true;
    FieldReader fields(message.body);
    if (fields.number(1) >= 3) return (fields.number(1) & kHasValue) != 0;
    fields.take(2);  // when to make room, and when to fill it
    return fields.number(1) != 0 && fields.number(4) > 0;
  });
}

void Outline::readMappings(StringHeap& heap) {
  if (!mappingsPlace) return;
  if (heap.isFull()) heap.forget();
  VirtualLayout layout = readVirtualLayout(heap, *mappingsPlace, space.shape);
  mappings = std::move(layout.mappings);
  form.bytes.push_back(static_cast<char>(layout.newestEncoding));
}

}  // namespace h5schema
