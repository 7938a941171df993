#include "hdf5/attribute.h"

#include <algorithm>
#include <cstring>
#include <exception>
#include <optional>
#include <utility>

#include "hdf5/references.h"
#include "hdf5/versions.h"
#include "support/buffer.h"

namespace h5schema {
namespace {

constexpr const char* kWhat = "the attribute";

herr_t collectName(hid_t /*object*/, const char* name, const H5A_info_t* /*info*/, void* out) {
  try {
    static_cast<std::vector<std::string>*>(out)->emplace_back(name);
    return 0;
  } catch (const std::exception&) {
    return -1;
  }
}

// The bytes that the strings and sequences of `count` values point to.
uint64_t variableBytes(const DataType& type, const uint8_t* values, size_t count) {
  if (type.kind == Kind::kArray) return variableBytes(*type.base, values, count * elementCount(type.dims));
  if (!type.isVariableString && !type.base && type.fields.empty()) return 0;
  uint64_t bytes = 0;
  for (const uint8_t* value = values; value != values + count * type.size; value += type.size) {
    if (type.isVariableString) {
      const auto* text = load<const char*>(value);
      bytes += text == nullptr ? 0 : std::strlen(text);
    } else if (type.base) {
      const auto sequence = load<Sequence>(value);
      if (sequence.data == nullptr) continue;
      bytes += sequence.length * type.base->size + variableBytes(*type.base, sequence.data, sequence.length);
    }
    for (const Field& field : type.fields) bytes += variableBytes(*field.type, value + field.offset, 1);
  }
  return bytes;
}

// Frees the strings and sequences that libhdf5 allocated for values.
class Reclaimer {
 public:
  Reclaimer(const FileType& type, Handle space, void* values)
      : type_(type), space_(std::move(space)), values_(values) {}
  Reclaimer(const Reclaimer&) = delete;
  Reclaimer& operator=(const Reclaimer&) = delete;
  ~Reclaimer() {
    const LibraryLock lock;
    if (type_.hasVariableParts) compat::reclaim(*type_.memoryType, *space_, values_);
  }

 private:
  const FileType& type_;
  Handle space_;
  void* values_;
};

}  // namespace

std::vector<std::string> listAttributes(hid_t object) {
  const LibraryLock lock;
  std::vector<std::string> names;
  checked(H5Aiterate2(object, H5_INDEX_NAME, H5_ITER_NATIVE, nullptr, collectName, &names), "the attributes");
  std::sort(names.begin(), names.end());
  return names;
}

Attribute::Attribute(FileSet& files, LazyHandle& owner, std::string name)
    : limits_(files.limits()), owner_(owner), name_(std::move(name)) {
  const LibraryLock lock;
  type_ = &files.types().intern(*Handle(H5Aget_type(id()), kWhat), owner.location().container->addressSize());
  space_ = describeSpace(*Handle(H5Aget_space(id()), kWhat));
}

Attribute::Attribute(FileSet& files, LazyHandle& owner, const FileType& type, const AttributeOutline& outline,
                     StringHeap& strings)
    : limits_(files.limits()),
      owner_(owner),
      name_(outline.name),
      type_(&type),
      space_(outline.space),
      stored_(outline.values),
      strings_(&strings) {}

void Attribute::makeScalar() {
  isEmptyString_ = isEmptyString_ || (space_.isNull && type_->memory->kind == Kind::kString);
  if (space_.isNull ? isEmptyString_ : elementCount(space_.shape) == 1) space_ = {};
}

void Attribute::read(const std::function<void(const Block&)>& take) {
  const uint64_t count = elementCount(space_.shape);
  const uint64_t size = saturatingProduct(count, type_->memory->size);
  checkSize(size);
  Buffer values;
  values.reserve(size);
  std::optional<ElementConverter> converter;
  std::optional<Reclaimer> reclaimer;
  if (isEmptyString_) {
    std::memset(values.data(), 0, size);
  } else if (!copyOutlinedValues(values.data(), count, converter)) {
    if (type_->isMisreadByLibrary) throw Unreadable(explainMisreading(), Reason::kUnsupported);
    std::memset(values.data(), 0, size);
    const LibraryLock lock;
    Handle space(H5Aget_space(id()), kWhat);
    checked(H5Aread(id(), *type_->memoryType, values.data()), kWhat);
    reclaimer.emplace(*type_, std::move(space), values.data());
    settleReferences(*owner_.location().container, *type_, values.data(), count);
  }
  if (type_->hasVariableParts) checkSize(size + variableBytes(*type_->memory, values.data(), count));
  take(Block::run(values.data(), count, 0));
}

void Attribute::verify() {
  if (type_->pointsIntoHeap() && !space_.isNull && elementCount(space_.shape) > 0)
    read([](const Block& /*values*/) {});
}

bool Attribute::readOutlined(const std::function<void(const Block&)>& take) {
  const uint64_t count = elementCount(space_.shape);
  Buffer values;
  std::optional<ElementConverter> converter;
  if (isEmptyString_ || !copyOutlinedValues(values.reserve(count * type_->memory->size), count, converter))
    return false;
  take(Block::run(values.data(), count, 0));
  return true;
}

hid_t Attribute::id() {
  const LibraryLock lock;
  if (!attribute_.isOpen()) attribute_ = Handle(H5Aopen(*owner_, name_.c_str(), H5P_DEFAULT), kWhat);
  return *attribute_;
}

void Attribute::checkSize(uint64_t bytes) const {
  if (bytes > limits_.maxAttributeBytes)
    refuseSize(kWhat, limits_.maxAttributeBytes, "--max-attribute-bytes");
}

bool Attribute::copyOutlinedValues(uint8_t* values, uint64_t count,
                                   std::optional<ElementConverter>& converter) const {
  if (strings_ == nullptr) return false;
  if (type_->isPlain) {
    std::memcpy(values, stored_.data, count * type_->memory->size);
    return true;
  }
  if (type_->memory != type_->stored || !type_->problem.empty() ||
      !ElementConverter::accepts(*type_->memory, strings_->file()))
    return false;
  // A damaged heap is not left to libhdf5, since 1.10 reads past the end of one and gives what it finds
  // there.
  return converter.emplace(*type_->memory, *strings_).convert(stored_.data, count, values) == count;
}

}  // namespace h5schema
