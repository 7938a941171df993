#include "hdf5/number_types.h"

#include <algorithm>
#include <array>
#include <cstdint>
#include <limits>
#include <memory>
#include <vector>

#include "hdf5/versions.h"
#include "support/buffer.h"

namespace h5schema {
namespace {

constexpr const char* kWhat = "the type";

struct FloatBits {
  size_t sign = 0;
  size_t exponentStart = 0;
  size_t exponentBits = 0;
  size_t mantissaStart = 0;
  size_t mantissaBits = 0;
  size_t bias = 0;
  H5T_norm_t norm = H5T_NORM_IMPLIED;

  // Sign, exponent and mantissa follow each other down to bit 0, and the bias is half the exponent's range.
  bool isLike(size_t exponent, size_t mantissa, H5T_norm_t normalisation = H5T_NORM_IMPLIED) const {
    return exponentBits == exponent && mantissaBits == mantissa && norm == normalisation &&
           mantissaStart == 0 && exponentStart == mantissa && sign == exponent + mantissa &&
           bias == (size_t{1} << (exponent - 1)) - 1;
  }

  std::optional<FloatFormat> format() const {
    constexpr size_t kMostExponentBits = 20;
    // libhdf5 converts no other normalisation.
    if (norm != H5T_NORM_IMPLIED && norm != H5T_NORM_NONE) return std::nullopt;
    if (exponentBits > kMostExponentBits || (bias >> kMostExponentBits) != 0) return std::nullopt;
    const auto offset = static_cast<int>(bias);
    return FloatFormat{static_cast<int>(mantissaBits) + (norm == H5T_NORM_IMPLIED ? 1 : 0), 1 - offset,
                       (1 << exponentBits) - 2 - offset};
  }
};

// libhdf5 converts bit by bit and trusts these places.
void expectInside(size_t start, size_t bits, size_t size) {
  if (bits == 0 || start + bits > 8 * size) throw Unreadable("the type is damaged");
}

FloatBits bitsOf(hid_t type, size_t size) {
  FloatBits bits;
  checked(H5Tget_fields(type, &bits.sign, &bits.exponentStart, &bits.exponentBits, &bits.mantissaStart,
                        &bits.mantissaBits),
          kWhat);
  expectInside(bits.sign, 1, size);
  expectInside(bits.exponentStart, bits.exponentBits, size);
  expectInside(bits.mantissaStart, bits.mantissaBits, size);
  bits.bias = H5Tget_ebias(type);
  bits.norm = H5Tget_norm(type);
  return bits;
}

FloatLayout layoutOf(hid_t type, const FloatBits& bits, size_t size) {
  if (H5Tget_order(type) == H5T_ORDER_VAX || H5Tget_offset(type) != 0) return FloatLayout::kUnusual;
  if ((size == 12 || size == 16) && bits.isLike(15, 64, H5T_NORM_NONE)) return FloatLayout::kUsual;
  if (H5Tget_precision(type) != 8 * size || bits.sign != 8 * size - 1) return FloatLayout::kUnusual;
  if (bits.isLike(8, 7)) return FloatLayout::kBfloat16;
  const bool isIeee = bits.isLike(5, 10) || bits.isLike(8, 23) || bits.isLike(11, 52) || bits.isLike(15, 112);
  return isIeee ? FloatLayout::kUsual : FloatLayout::kUnusual;
}

// Whether Native holds every value of a format, and, if `asNormal`, as a normal number.
template <class Native>
bool holds(const FloatFormat& format, bool asNormal) {
  using Traits = std::numeric_limits<Native>;
  const int lastPlace = format.leastExponent - (format.digits - 1);
  return format.digits <= Traits::digits && format.greatestExponent < Traits::max_exponent &&
         lastPlace >= Traits::min_exponent - (asNormal ? 1 : Traits::digits);
}

NumberReading readingOfFloat(hid_t type, size_t size) {
  const FloatBits bits = bitsOf(type, size);
  NumberReading reading;
  reading.layout = layoutOf(type, bits, size);
  const std::optional<FloatFormat> format = bits.format();
  if ((reading.layout != FloatLayout::kUnusual && size <= sizeof(double)) ||
      H5Tequal(type, H5T_NATIVE_LDOUBLE) > 0) {
    if (size == 2) reading.narrowFormat = format;
  } else if (format && holds<long double>(*format, false)) {
    reading.narrowFormat = format;
    reading.replacement = holds<double>(*format, true) ? H5T_NATIVE_DOUBLE : H5T_NATIVE_LDOUBLE;
    if (holds<float>(*format, true)) reading.replacement = H5T_NATIVE_FLOAT;
  } else {
    reading.whyIncomparable = "floats with " + std::to_string(bits.mantissaBits) + " bits of mantissa and " +
                              std::to_string(bits.exponentBits) + " of exponent cannot be compared exactly";
  }
  return reading;
}

using Name = std::unique_ptr<char, herr_t (*)(void*)>;

Name memberName(hid_t type, unsigned index) { return {H5Tget_member_name(type, index), H5free_memory}; }

Handle rebuildEnum(hid_t type) {
  const Handle base(H5Tget_super(type), kWhat);
  const Handle newBase = withoutOddNumbers(*base);
  Handle rebuilt(H5Tenum_create(*newBase), kWhat);
  Buffer value;
  value.reserve(std::max(H5Tget_size(type), sizeof(uint64_t)));
  for (int index = 0; index < H5Tget_nmembers(type); index++) {
    checked(H5Tget_member_value(type, index, value.data()), kWhat);
    checked(H5Tconvert(*base, *newBase, 1, value.data(), nullptr, H5P_DEFAULT), kWhat);
    checked(H5Tenum_insert(*rebuilt, memberName(type, index).get(), value.data()), kWhat);
  }
  return rebuilt;
}

Handle rebuildCompound(hid_t type) {
  std::vector<Handle> members;
  size_t size = 0;
  for (int index = 0; index < H5Tget_nmembers(type); index++) {
    members.push_back(withoutOddNumbers(*Handle(H5Tget_member_type(type, index), kWhat)));
    size += H5Tget_size(*members.back());
  }
  Handle rebuilt(H5Tcreate(H5T_COMPOUND, size), kWhat);
  size_t offset = 0;
  for (unsigned index = 0; index < members.size(); index++) {
    checked(H5Tinsert(*rebuilt, memberName(type, index).get(), offset, *members[index]), kWhat);
    offset += H5Tget_size(*members[index]);
  }
  return rebuilt;
}

Handle rebuildArray(hid_t type) {
  std::array<hsize_t, H5S_MAX_RANK> dims{};
  const int rank = checked(H5Tget_array_dims2(type, dims.data()), kWhat);
  const Handle base = withoutOddNumbers(*Handle(H5Tget_super(type), kWhat));
  return {H5Tarray_create2(*base, rank, dims.data()), kWhat};
}

}  // namespace

NumberReading readingOf(hid_t number) {
  const size_t size = H5Tget_size(number);
  const size_t precision = H5Tget_precision(number);
  expectInside(checked(H5Tget_offset(number), kWhat), precision, size);
  const H5T_class_t typeClass = H5Tget_class(number);
  if (typeClass == H5T_FLOAT) return readingOfFloat(number, size);

  NumberReading reading;
  const bool isWord = size == 1 || size == 2 || size == 4 || size == 8;
  if (precision > 64) {
    reading.whyIncomparable = "integers of " + std::to_string(precision) + " bits cannot be compared exactly";
  } else if (!isWord || precision != 8 * size) {
    const hid_t integer =
        typeClass == H5T_INTEGER && H5Tget_sign(number) == H5T_SGN_2 ? H5T_NATIVE_INT64 : H5T_NATIVE_UINT64;
    reading.replacement = typeClass == H5T_BITFIELD ? H5T_NATIVE_B64 : integer;
  }
  return reading;
}

Handle withoutOddNumbers(hid_t type) {
  switch (H5Tget_class(type)) {
    case H5T_INTEGER:
    case H5T_BITFIELD:
    case H5T_FLOAT: {
      const hid_t replacement = readingOf(type).replacement;
      return {H5Tcopy(replacement < 0 ? type : replacement), kWhat};
    }
    case H5T_ENUM:
      return rebuildEnum(type);
    case H5T_COMPOUND:
      return rebuildCompound(type);
    case compat::kComplexClass:
      return {compat::complexOf(*withoutOddNumbers(*Handle(H5Tget_super(type), kWhat))), kWhat};
    case H5T_ARRAY:
      return rebuildArray(type);
    case H5T_VLEN:
      return {H5Tvlen_create(*withoutOddNumbers(*Handle(H5Tget_super(type), kWhat))), kWhat};
    default:
      return {H5Tcopy(type), kWhat};
  }
}

}  // namespace h5schema
