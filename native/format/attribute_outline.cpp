#include "format/attribute_outline.h"

#include <algorithm>
#include <utility>

#include "format/btree2.h"
#include "format/dataspace.h"
#include "format/dense_storage.h"

namespace h5schema {
namespace {

AttributeOutline readAttribute(const RawFile& file, Bytes message) {
  // The other flag says that the shape is shared.
  constexpr uint64_t kHasTypeElsewhere = 0x01;
  FieldReader fields(message);
  const uint64_t version = fields.number(1);
  const uint64_t flags = fields.number(1);
  expectRegular(version >= 1 && version <= 3 && flags <= (version == 1 ? 0 : kHasTypeElsewhere));
  const uint64_t nameSize = fields.number(2);
  const uint64_t typeSize = fields.number(2);
  const uint64_t spaceSize = fields.number(2);
  if (version == 3) expectRegular(fields.number(1) <= 1);  // ASCII or UTF-8
  if (nameSize + typeSize + spaceSize > fields.remaining()) throw DamagedAttribute();
  const auto takePadded = [&](uint64_t size) {
    const Bytes bytes = fields.take(size);
    if (version == 1) fields.take((8 - size % 8) % 8);
    return bytes;
  };

  const std::string_view name = takePadded(nameSize).text();
  if (!name.empty() && name.back() != '\0') throw DamagedAttribute("has a name without an end");
  expectRegular(name.size() > 1 && name.find('\0') == name.size() - 1);
  const Bytes type = takePadded(typeSize);
  Space space = readSpace(file, takePadded(spaceSize));
  return {name.substr(0, name.size() - 1), type, flags == kHasTypeElsewhere, std::move(space),
          fields.take(fields.remaining())};
}

void addDenseAttributes(const RawFile& file, DenseStorage storage, std::optional<FractalHeap>& heap,
                        std::vector<AttributeOutline>& attributes) {
  constexpr size_t kIdSize = 8;
  constexpr uint64_t kMostBytes = uint64_t{1} << 24U;
  const FractalHeap& messages = heap.emplace(file, storage.heap, kIdSize, kMostBytes);
  Btree2Walk index(file, storage.nameIndex, RecordType::kAttributeName, kIdSize + 9);
  NameOrder order;
  for (Bytes record; index.next(record);) {
    FieldReader fields(record);
    const Bytes id = fields.take(kIdSize);
    expectRegular(isKnownInObject({MessageType::kAttribute, static_cast<uint8_t>(fields.number(1)), {}}));
    fields.take(4);  // its place in time
    attributes.push_back(readAttribute(file, messages.find(id)));
    order.expectNext(fields.number(4), attributes.back().name);
  }
}

}  // namespace

std::vector<AttributeOutline> readAttributes(const RawFile& file, const ObjectHeader& header,
                                             std::optional<FractalHeap>& heap) {
  std::vector<AttributeOutline> attributes;
  for (const Message& message : header.messages()) {
    if (message.type == MessageType::kAttribute) attributes.push_back(readAttribute(file, message.body));
  }
  if (header.has(MessageType::kAttributeInfo)) {
    expectRegular(header.version() > 1);  // Otherwise libhdf5 ignores it.
    if (const auto dense = readStorageInfo(file, header.first(MessageType::kAttributeInfo), 2)) {
      expectRegular(attributes.empty());
      addDenseAttributes(file, *dense, heap, attributes);
    }
  }

  using Entry = const AttributeOutline&;
  std::sort(attributes.begin(), attributes.end(),
            [](Entry left, Entry right) { return left.name < right.name; });
  const auto areTwins = [](Entry left, Entry right) { return left.name == right.name; };
  expectRegular(std::adjacent_find(attributes.begin(), attributes.end(), areTwins) == attributes.end());
  return attributes;
}

}  // namespace h5schema
