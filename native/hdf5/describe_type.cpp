#include "hdf5/describe_type.h"

#include <algorithm>
#include <array>
#include <memory>
#include <utility>

#include "hdf5/number_types.h"
#include "hdf5/versions.h"
#include "support/buffer.h"
#include "support/utf8.h"

namespace h5schema {
namespace {

constexpr const char* kWhat = "the type";
constexpr int kDeepestType = 100;

void expectSound(bool isSound) {
  if (!isSound) throw Unreadable("the type is damaged");
}

std::string takeText(char* text) {
  const std::unique_ptr<char, herr_t (*)(void*)> owner(text, H5free_memory);
  return text == nullptr ? "" : decodeText(text);
}

bool isBool(const DataType& type) {
  const auto has = [&](const char* name, uint64_t bits) {
    return std::any_of(type.members.begin(), type.members.end(),
                       [&](const EnumMember& member) { return member.name == name && member.bits == bits; });
  };
  return type.members.size() == 2 && has("FALSE", 0) && has("TRUE", 1);
}

bool isComplex(const DataType& type) {
  if (type.fields.size() != 2 || type.fields[0].name != "r" || type.fields[1].name != "i") return false;
  return std::all_of(type.fields.begin(), type.fields.end(), [&](const Field& part) {
    return part.type->kind == Kind::kFloat && part.type->floatLayout == FloatLayout::kUsual &&
           2 * part.type->size == type.size;
  });
}

// With any other characters, libhdf5 would read other text than the heap holds.
bool isMadeOfBytes(hid_t variableString) {
  const Handle character(H5Tget_super(variableString), kWhat);
  return H5Tget_size(*character) == 1 && H5Tget_precision(*character) == 8 && H5Tget_offset(*character) == 0;
}

class Describer {
 public:
  TypeDescription run(hid_t id) {
    result_.type = describe(id, 0);
    return std::move(result_);
  }

 private:
  void note(uint64_t number) { result_.key.append(std::to_string(number)).push_back(','); }

  void note(const std::string& text) {
    note(text.size());
    result_.key += text;
  }

  TypePtr describe(hid_t id, int depth) {
    if (depth > kDeepestType) throw Unreadable("the type is nested too deeply", Reason::kLimit);
    auto type = std::make_shared<DataType>();
    type->size = H5Tget_size(id);
    expectSound(type->size > 0);
    const H5T_class_t typeClass = checked(H5Tget_class(id), kWhat);
    note(typeClass);
    note(type->size);
    switch (typeClass) {
      case H5T_INTEGER:
      case H5T_BITFIELD:
      case H5T_FLOAT:
        describeNumber(id, typeClass, *type);
        break;
      case H5T_ENUM:
        describeEnum(id, *type);
        break;
      case H5T_STRING:
        describeString(id, *type);
        break;
      case H5T_COMPOUND:
        describeCompound(id, depth, *type);
        break;
      case compat::kComplexClass:
        describeComplex(id, depth, *type);
        break;
      case H5T_ARRAY:
        describeArray(id, depth, *type);
        break;
      case H5T_VLEN:
        describeSequence(id, depth, *type);
        break;
      case H5T_REFERENCE:
        describeReference(id, *type);
        break;
      case H5T_OPAQUE:
        note(type->tag = takeText(H5Tget_tag(id)));
        // h5py reads this as the NumPy type that the tag names.
        if (type->tag == "NUMPY:|S" + std::to_string(type->size)) type->kind = Kind::kString;
        break;
      default:  // Times, which libhdf5 itself cannot interpret, and whatever later versions add.
        type->whyIncomparable = typeClass == H5T_TIME ? "values of HDF5's time type cannot be read"
                                                      : "values of the type class " +
                                                            std::to_string(typeClass) + " cannot be read";
        break;
    }
    return type;
  }

  void describeNumber(hid_t id, H5T_class_t typeClass, DataType& type) {
    type.kind = Kind::kInteger;
    if (typeClass != H5T_INTEGER) type.kind = typeClass == H5T_FLOAT ? Kind::kFloat : Kind::kBitfield;
    type.isSigned = typeClass == H5T_INTEGER && H5Tget_sign(id) == H5T_SGN_2;
    type.isBigEndian = H5Tget_order(id) == H5T_ORDER_BE;
    NumberReading reading = readingOf(id);
    type.floatLayout = reading.layout;
    type.narrowFormat = reading.narrowFormat;
    type.whyIncomparable = std::move(reading.whyIncomparable);
    result_.hasOddNumbers |= reading.replacement >= 0;
    note((type.isSigned ? 2 : 0) + (type.isBigEndian ? 1 : 0));
    note(H5Tget_precision(id));
    note(static_cast<uint64_t>(type.floatLayout));
    note(type.whyIncomparable);
    if (const auto& format = type.narrowFormat) {
      for (const int number : {format->digits, format->leastExponent, format->greatestExponent}) note(number);
    }
  }

  void describeEnum(hid_t id, DataType& type) {
    const Handle base(H5Tget_super(id), kWhat);
    expectSound(H5Tget_class(*base) == H5T_INTEGER && H5Tget_size(*base) == type.size);
    describeNumber(*base, H5T_INTEGER, type);
    const auto count = static_cast<unsigned>(checked(H5Tget_nmembers(id), kWhat));
    note(count);
    Buffer value;
    value.reserve(std::max(type.size, sizeof(uint64_t)));
    const hid_t wide = type.isSigned ? H5T_NATIVE_INT64 : H5T_NATIVE_UINT64;
    for (unsigned index = 0; index < count; index++) {
      checked(H5Tget_member_value(id, index, value.data()), kWhat);
      checked(H5Tconvert(*base, wide, 1, value.data(), nullptr, H5P_DEFAULT), kWhat);
      type.members.push_back({takeText(H5Tget_member_name(id, index)), load<uint64_t>(value.data())});
      note(type.members.back().name);
      note(type.members.back().bits);
    }
    type.kind = isBool(type) ? Kind::kBool : Kind::kEnum;
  }

  void describeString(hid_t id, DataType& type) {
    type.kind = Kind::kString;
    type.isVariableString = H5Tis_variable_str(id) > 0;
    type.isSpacePadded = !type.isVariableString && H5Tget_strpad(id) == H5T_STR_SPACEPAD;
    type.isUtf8 = H5Tget_cset(id) == H5T_CSET_UTF8;
    expectSound(!type.isVariableString || (type.size == sizeof(char*) && isMadeOfBytes(id)));
    result_.hasVariableParts |= type.isVariableString;
    note(type.isVariableString ? 1 : 0);
    note(H5Tget_strpad(id));
    note(H5Tget_cset(id));
  }

  void describeCompound(hid_t id, int depth, DataType& type) {
    const auto count = static_cast<unsigned>(checked(H5Tget_nmembers(id), kWhat));
    note(count);
    for (unsigned index = 0; index < count; index++) {
      Field field{takeText(H5Tget_member_name(id, index)), H5Tget_member_offset(id, index), nullptr};
      note(field.name);
      note(field.offset);
      field.type = describe(*Handle(H5Tget_member_type(id, index), kWhat), depth + 1);
      expectSound(field.offset <= type.size && field.type->size <= type.size - field.offset);
      type.fields.push_back(std::move(field));
    }
    expectSound(!result_.hasVariableParts || !fieldsOverlap(type));
    type.kind = isComplex(type) ? Kind::kComplex : Kind::kCompound;
  }

  // Its parts get the names that they have in h5py's compound, so one schema serves for both.
  void describeComplex(hid_t id, int depth, DataType& type) {
    const TypePtr part = describe(*Handle(H5Tget_super(id), kWhat), depth + 1);
    expectSound(part->kind == Kind::kFloat && 2 * part->size == type.size);
    type.kind = Kind::kComplex;
    type.fields = {{"r", 0, part}, {"i", part->size, part}};
  }

  // Bytes of the file would then land on a pointer.
  static bool fieldsOverlap(const DataType& type) {
    std::vector<std::pair<size_t, size_t>> spans;
    spans.reserve(type.fields.size());
    for (const Field& field : type.fields) spans.emplace_back(field.offset, field.offset + field.type->size);
    std::sort(spans.begin(), spans.end());
    const auto overlap = [](const auto& left, const auto& right) { return left.second > right.first; };
    return std::adjacent_find(spans.begin(), spans.end(), overlap) != spans.end();
  }

  void describeArray(hid_t id, int depth, DataType& type) {
    type.kind = Kind::kArray;
    std::array<hsize_t, H5S_MAX_RANK> dims{};
    expectSound(checked(H5Tget_array_ndims(id), kWhat) <= H5S_MAX_RANK);
    type.dims.assign(dims.begin(), dims.begin() + checked(H5Tget_array_dims2(id, dims.data()), kWhat));
    note(type.dims.size());
    for (const uint64_t length : type.dims) note(length);
    type.base = describe(*Handle(H5Tget_super(id), kWhat), depth + 1);
    expectSound(saturatingProduct(elementCount(type.dims), type.base->size) == type.size);
  }

  void describeSequence(hid_t id, int depth, DataType& type) {
    static_assert(sizeof(Sequence) == sizeof(hvl_t));
    expectSound(type.size == sizeof(Sequence));
    type.kind = Kind::kSequence;
    type.base = describe(*Handle(H5Tget_super(id), kWhat), depth + 1);
    result_.hasVariableParts = true;
  }

  void describeReference(hid_t id, DataType& type) {
    // No function tells the kind, but the encoded type has it as the file does, after two bytes of its own.
    std::array<uint8_t, 64> encoded{};
    size_t size = encoded.size();
    checked(H5Tencode(id, encoded.data(), &size), kWhat);
    const unsigned kind = encoded[3] & 0x0FU;
    type.kind = Kind::kReference;
    type.isRegion = kind == H5R_DATASET_REGION;
    type.isRevisedReference = kind > H5R_DATASET_REGION;
    expectSound(type.isRevisedReference
                    ? type.size == compat::kRevisedReferenceSize
                    : type.size <= (type.isRegion ? sizeof(hdset_reg_ref_t) : sizeof(hobj_ref_t)));
    result_.hasReferences = true;
    result_.hasRevisedReferences |= type.isRevisedReference;
    note(kind);
  }

  TypeDescription result_;
};

}  // namespace

TypeDescription describeType(hid_t type) { return Describer().run(type); }

}  // namespace h5schema
