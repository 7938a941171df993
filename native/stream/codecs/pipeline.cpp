#include "stream/codecs/pipeline.h"

#include <algorithm>
#include <string>

#include "stream/codecs/bitshuffle.h"
#include "stream/codecs/blosc_chunk.h"
#include "stream/codecs/bzip2_chunk.h"
#include "stream/codecs/deflate.h"
#include "stream/codecs/fletcher32.h"
#include "stream/codecs/lz4_chunk.h"
#include "stream/codecs/lzf_chunk.h"
#include "stream/codecs/nbit.h"
#include "stream/codecs/output.h"
#include "stream/codecs/scale_offset.h"
#include "stream/codecs/shuffle.h"
#include "stream/codecs/szip.h"
#include "stream/codecs/vbz.h"
#include "stream/codecs/zstandard.h"
#include "support/filter_ids.h"
#include "support/unreadable.h"

namespace h5schema {
namespace {

using namespace filter_ids;

std::string describe(const Filter& filter) {
  const char* name = nameOf(filter.id);
  return "filter " + std::to_string(filter.id) + (name != nullptr ? std::string(" (") + name + ")" : "");
}

bool compresses(const Filter& filter) {
  if (filter.id == kBitshuffle) return BitshuffleDecoder::compresses(filter.parameters);
  return filter.id != kShuffle && filter.id != kFletcher32;
}

// Room for a stream of this size after any compressor has grown it, or for what it typically decodes to.
size_t withHeadroom(size_t size) {
  constexpr size_t kFactor = 4;
  constexpr size_t kHeaders = 4096;
  return std::min(size, (SIZE_MAX - kHeaders) / kFactor) * kFactor + kHeaders;
}

}  // namespace

bool canDecode(const Filter& filter) {
  switch (filter.id) {
    case kDeflate:
      // Decoding does not need the level, but libhdf5 refuses a wrong one.
      return filter.parameters.size() == 1 && filter.parameters[0] <= 9;
    case kShuffle:
      return filter.parameters.size() == 1 && filter.parameters[0] > 0;
    case kSzip:
      return SzipDecoder::accepts(filter.parameters);
    case kNbit:
      return acceptsNbit(filter.parameters);
    case kScaleOffset:
      return acceptsScaleOffset(filter.parameters);
    case kBitshuffle:
      return BitshuffleDecoder::accepts(filter.parameters);
    case kVbz:
      return VbzDecoder::accepts(filter.parameters);
    default:
      return nameOf(filter.id) != nullptr;
  }
}

bool canDecode(const std::vector<Filter>& pipeline, uint32_t skipped) {
  for (size_t stage = 0; stage < pipeline.size(); stage++) {
    if (isApplied(stage, skipped) && !canDecode(pipeline[stage])) return false;
  }
  return true;
}

struct Decoder::State {
  Bytes undo(const Filter& filter, Bytes stored, size_t likelySize, size_t maxSize) {
    try {
      if (!canDecode(filter))
        throw Unreadable("it is not supported with these parameters", Reason::kUnsupported);
      // A result always starts a buffer, so this finds the one that does not hold the input.
      Buffer& spare = stored.data == buffers[0].data() ? buffers[1] : buffers[0];
      return dispatch(filter, stored, Output(spare, likelySize, maxSize));
    } catch (const Unreadable& error) {
      throw error.after(describe(filter) + " failed: ");
    }
  }

  Bytes dispatch(const Filter& filter, Bytes stored, const Output& output) {
    switch (filter.id) {
      case kDeflate:
        return deflate.decode(stored, output);
      case kShuffle:
        return decodeShuffle(filter.parameters[0], stored, output);
      case kFletcher32:
        return verifyFletcher32(stored);
      case kSzip:
        return szip.decode(filter.parameters, stored, output);
      case kNbit:
        return decodeNbit(filter.parameters, stored, output);
      case kScaleOffset:
        return decodeScaleOffset(filter.parameters, stored, output);
      case kBzip2:
        return decodeBzip2(stored, output);
      case kBlosc:
        return decodeBlosc(stored, output);
      case kVbz:
        return vbz.decode(filter.parameters, stored, output);
      case kLzf:
        return decodeLzf(stored, output);
      case kLz4:
        return decodeLz4(stored, output);
      case kBitshuffle:
        return bitshuffle.decode(filter.parameters, stored, output);
      default:
        return zstandard.decode(stored, output);
    }
  }

  static Bytes decodeShuffle(size_t elementSize, Bytes stored, const Output& output) {
    if (elementSize == 1) return stored;
    uint8_t* elements = output.reserve(stored.size);
    unshuffle(stored, elementSize, elements);
    return {elements, stored.size};
  }

  Buffer buffers[2];
  DeflateDecoder deflate;
  ZstandardDecoder zstandard;
  BitshuffleDecoder bitshuffle;
  SzipDecoder szip;
  VbzDecoder vbz;
};

Decoder::Decoder() : state_(std::make_unique<State>()) {}
Decoder::~Decoder() = default;

Bytes Decoder::decodeChunk(const std::vector<Filter>& pipeline, uint32_t skipped, Bytes stored,
                           size_t decodedSize, size_t neededSize) {
  if (pipeline.size() > kMaxFilters) throw Unreadable("the dataset has more filters than HDF5 allows");

  // Up to the first compressor, only checksums change the size. After it, the size is not known.
  size_t plainSize = decodedSize;
  size_t firstCompressor = 0;
  for (; firstCompressor < pipeline.size(); ++firstCompressor) {
    if (!isApplied(firstCompressor, skipped)) continue;
    if (compresses(pipeline[firstCompressor])) break;
    if (pipeline[firstCompressor].id == kFletcher32) plainSize += kFletcher32Size;
  }

  Bytes bytes = stored;
  for (size_t stage = pipeline.size(); stage-- > 0;) {
    if (!isApplied(stage, skipped)) continue;
    const size_t maxSize = stage > firstCompressor ? withHeadroom(plainSize) : plainSize;
    bytes = state_->undo(pipeline[stage], bytes, plainSize, maxSize);
  }
  if (bytes.size < neededSize || bytes.size > decodedSize) {
    throw Unreadable("a chunk decodes to " + std::to_string(bytes.size) + " bytes instead of " +
                     std::to_string(bytes.size < neededSize ? neededSize : decodedSize));
  }
  return bytes;
}

Bytes Decoder::decodeStage(const Filter& filter, Bytes stored, size_t likelySize, size_t maxSize) {
  return state_->undo(filter, stored, std::max(likelySize, withHeadroom(stored.size)), maxSize);
}

}  // namespace h5schema
