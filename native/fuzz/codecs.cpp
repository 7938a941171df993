// An input is the decoded size (2 bytes), the filter mask, the number of filters less one, the filters, and
// then the stored chunk. A filter is its id (2 bytes), the number of its parameters, and 4 bytes for each.

#include <cstdlib>
#include <vector>

#include "codecs/frame_reader.h"
#include "codecs/pipeline.h"
#include "support/unreadable.h"

namespace h5schema {
namespace {

Filter readFilter(FrameReader& reader) {
  Filter filter{reader.number<uint16_t>(), "", {}};
  filter.parameters.resize(reader.number<uint8_t>());
  for (unsigned& parameter : filter.parameters) parameter = reader.number<uint32_t>();
  return filter;
}

// Reads every byte, so that the sanitizer sees a result that overruns its memory.
void touch(Bytes bytes) {
  const volatile uint8_t* data = bytes.data;
  for (size_t i = 0; i < bytes.size; ++i) data[i];
}

void decode(Bytes input) {
  FrameReader reader(input);
  const size_t decodedSize = reader.number<uint16_t>();
  const uint32_t skipped = reader.number<uint8_t>();
  std::vector<Filter> pipeline(reader.number<uint8_t>() % 4 + 1);
  for (Filter& filter : pipeline) filter = readFilter(reader);
  const Bytes stored = reader.rest();

  // Each decoder is new, since a buffer that an earlier input has grown would hide an overrun.
  try {
    Decoder decoder;
    touch(decoder.decodeStage(pipeline.back(), stored, 0, decodedSize));
  } catch (const Unreadable&) {
    // The whole pipeline may still skip this filter, or allow it more room.
  }
  Decoder decoder;
  const Bytes chunk = decoder.decodeChunk(pipeline, skipped, stored, decodedSize, decodedSize);
  if (chunk.size != decodedSize) std::abort();
  touch(chunk);
}

}  // namespace
}  // namespace h5schema

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  try {
    h5schema::decode({data, size});
  } catch (const h5schema::Unreadable&) {
    // The right answer to nearly every input.
  }
  return 0;
}
