#include "codecs/pipeline.h"

#include <algorithm>
#include <string>

#include "codecs/table.h"
#include "support/unreadable.h"

namespace h5schema {
namespace {

std::string describe(const Filter& filter) {
  const Codec* codec = findCodec(filter.id);
  return "filter " + std::to_string(filter.id) +
         (codec != nullptr ? std::string(" (") + codec->name + ")" : "");
}

// Room for a stream of this size after any compressor has grown it, or for what it typically decodes to.
size_t withHeadroom(size_t size) {
  constexpr size_t kFactor = 4;
  constexpr size_t kHeaders = 4096;
  return std::min(size, (SIZE_MAX - kHeaders) / kFactor) * kFactor + kHeaders;
}

}  // namespace

bool canDecode(const Filter& filter) {
  const Codec* codec = findCodec(filter.id);
  return codec != nullptr && codec->accepts(filter.parameters);
}

bool canDecode(const std::vector<Filter>& pipeline, uint32_t skipped) {
  for (size_t stage = 0; stage < pipeline.size(); stage++) {
    if (isApplied(stage, skipped) && !canDecode(pipeline[stage])) return false;
  }
  return true;
}

void expectChunkSize(size_t size, size_t decodedSize, size_t neededSize) {
  if (size >= neededSize && size <= decodedSize) return;
  throw Unreadable("a chunk decodes to " + std::to_string(size) + " bytes instead of " +
                   std::to_string(size < neededSize ? neededSize : decodedSize));
}

struct Decoder::State {
  Bytes undo(const Filter& filter, Bytes stored, size_t likelySize, size_t maxSize) {
    try {
      if (!canDecode(filter))
        throw Unreadable("it is not supported with these parameters", Reason::kUnsupported);
      // A result always starts a buffer, so this finds the one that does not hold the input.
      Buffer& spare = stored.data == buffers[0].data() ? buffers[1] : buffers[0];
      return findCodec(filter.id)->decode(
          {codecs, filter.parameters, stored, Output(spare, likelySize, maxSize)});
    } catch (const Unreadable& error) {
      throw error.after(describe(filter) + " failed: ");
    }
  }

  Buffer buffers[2];
  CodecState codecs;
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
    const Codec* codec = findCodec(pipeline[firstCompressor].id);
    if (codec == nullptr || codec->compresses(pipeline[firstCompressor].parameters)) break;
    plainSize += codec->addedBytes;
  }

  Bytes bytes = stored;
  for (size_t stage = pipeline.size(); stage-- > 0;) {
    if (!isApplied(stage, skipped)) continue;
    const size_t maxSize = stage > firstCompressor ? withHeadroom(plainSize) : plainSize;
    bytes = state_->undo(pipeline[stage], bytes, plainSize, maxSize);
  }
  expectChunkSize(bytes.size, decodedSize, neededSize);
  return bytes;
}

Bytes Decoder::decodeStage(const Filter& filter, Bytes stored, size_t likelySize, size_t maxSize) {
  return state_->undo(filter, stored, std::max(likelySize, withHeadroom(stored.size)), maxSize);
}

}  // namespace h5schema
