#include "codecs/zfp_chunk.h"

#if __has_include(<zfp.h>)

#include <zfp.h>

#include <algorithm>
#include <array>
#include <cstring>
#include <memory>
#include <new>

#include "support/shape.h"

namespace h5schema {
namespace {

// The first parameter is the encoder's version. The others are ZFP's header, in the writer's byte order.
constexpr size_t kLeastParameters = 4;
constexpr size_t kMostParameters = 7;
constexpr unsigned kMagic = 0x0570667a;
constexpr unsigned kSwappedMagic = 0x7a667005;

// The library reads whole words, of up to this many bytes.
constexpr size_t kWordSize = 8;

template <class T>
std::unique_ptr<T, void (*)(T*)> own(T* made, void (*free)(T*)) {
  if (made == nullptr) throw std::bad_alloc();
  return {made, free};
}

void swapEach(uint8_t* elements, size_t size, size_t elementSize) {
  for (size_t at = 0; at < size; at += elementSize) std::reverse(elements + at, elements + at + elementSize);
}

void readHeader(const std::vector<unsigned>& parameters, zfp_stream* settings, zfp_field* field) {
  alignas(kWordSize) std::array<uint8_t, 4 * kWordSize> header{};
  std::memcpy(header.data(), &parameters[1], (parameters.size() - 1) * sizeof(unsigned));
  if (parameters[1] == kSwappedMagic) swapEach(header.data(), header.size(), sizeof(unsigned));
  const auto bits = own(stream_open(header.data(), header.size()), stream_close);
  zfp_stream_set_bit_stream(settings, bits.get());
  if (zfp_read_header(settings, field, ZFP_HEADER_FULL) == 0) throw Unreadable("the header is damaged");
}

// The most that a block can take beyond its padding: an exponent, a precision, and a test for each value.
uint64_t mostBytesInABlock(const zfp_field* field) {
  const uint64_t values = uint64_t{1} << 2 * zfp_field_dimensionality(field);
  return values * zfp_type_size(zfp_field_type(field)) + divideRoundingUp(values, 8) + kWordSize;
}

}  // namespace

bool ZfpDecoder::accepts(const std::vector<unsigned>& parameters) {
  return parameters.size() >= kLeastParameters && parameters.size() <= kMostParameters &&
         (parameters[1] == kMagic || parameters[1] == kSwappedMagic);
}

Bytes ZfpDecoder::decode(const std::vector<unsigned>& parameters, Bytes stored, const Output& output) {
  const auto settings = own(zfp_stream_open(nullptr), zfp_stream_close);
  const auto field = own(zfp_field_alloc(), zfp_field_free);
  readHeader(parameters, settings.get(), field.get());
  const size_t elementSize = zfp_type_size(zfp_field_type(field.get()));
  const size_t size = zfp_field_size(field.get(), nullptr) * elementSize;
  uint8_t* memory = output.reserve(size);
  zfp_field_set_pointer(field.get(), memory);

  const uint64_t blocks = zfp_field_blocks(field.get());
  if (blocks * settings->minbits / 8 > stored.size) throw Unreadable("the data is cut short");
  // The library never looks for the end of its input, so it is given room for all that it could read.
  const size_t room = stored.size + blocks * mostBytesInABlock(field.get()) + 2 * kWordSize;
  uint8_t* input = padded_.reserve(room);
  std::fill_n(std::copy_n(stored.data, stored.size, input), kWordSize, 0);
  const auto bits = own(stream_open(input, room), stream_close);
  zfp_stream_set_bit_stream(settings.get(), bits.get());
  const size_t used = zfp_decompress(settings.get(), field.get());
  if (used == 0) throw Unreadable("the compressed data is damaged");
  if (used >= stored.size + stream_alignment() / 8) throw Unreadable("the data is cut short");
  if (parameters[1] == kSwappedMagic) swapEach(memory, size, elementSize);
  return {memory, size};
}

}  // namespace h5schema

#endif
