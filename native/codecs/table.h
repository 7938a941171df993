#pragma once

#include <array>
#include <vector>

#include "codecs/bitshuffle.h"
#include "codecs/blosc2_frame.h"
#include "codecs/blosc_chunk.h"
#include "codecs/bzip2_chunk.h"
#include "codecs/deflate.h"
#include "codecs/fletcher32.h"
#include "codecs/lz4_chunk.h"
#include "codecs/lzf_chunk.h"
#include "codecs/nbit.h"
#include "codecs/output.h"
#include "codecs/scale_offset.h"
#include "codecs/shuffle.h"
#include "codecs/szip.h"
#include "codecs/vbz.h"
#include "codecs/zfp_chunk.h"
#include "codecs/zstandard.h"

namespace h5schema {

using Parameters = std::vector<unsigned>;

// What the codecs keep from chunk to chunk. Each thread has its own.
struct CodecState {
  DeflateDecoder deflate;
  ZstandardDecoder zstandard;
  BitshuffleDecoder bitshuffle;
  SzipDecoder szip;
  VbzDecoder vbz;
  ZfpDecoder zfp;
  Blosc2Decoder blosc2;
};

// One stored chunk, to be undone by one filter.
struct Stage {
  CodecState& state;
  const Parameters& parameters;
  Bytes stored;
  const Output& output;
};

constexpr bool always(const Parameters& /*parameters*/) { return true; }
constexpr bool never(const Parameters& /*parameters*/) { return false; }

// A filter that is undone here, with no plugin.
struct Codec {
  // As registered with The HDF Group.
  int id;
  // As in a schema, and in FILTER_IDS of lib/hdf5/model.ts.
  const char* name;
  // It is given only parameters that `accepts` has passed.
  Bytes (*decode)(const Stage&);
  bool (*accepts)(const Parameters&) = always;
  // Otherwise it makes a chunk longer by `addedBytes`, and that is all.
  bool (*compresses)(const Parameters&) = always;
  size_t addedBytes = 0;
  // It decodes as many elements as its third parameter says, whatever the chunk should hold.
  bool statesCount = false;
};

// clang-format off
inline constexpr std::array kCodecs{
  Codec{1, "gzip", [](const Stage& in) { return in.state.deflate.decode(in.stored, in.output); },
        // Decoding does not need the level, but libhdf5 refuses a wrong one.
        [](const Parameters& given) { return given.size() == 1 && given[0] <= 9; }},
  Codec{2, "shuffle", [](const Stage& in) { return decodeShuffle(in.parameters[0], in.stored, in.output); },
        [](const Parameters& given) { return given.size() == 1 && given[0] > 0; }, never},
  Codec{3, "fletcher32", [](const Stage& in) { return verifyFletcher32(in.stored); },
        always, never, kFletcher32Size},
  Codec{4, "szip", [](const Stage& in) { return in.state.szip.decode(in.parameters, in.stored, in.output); },
        SzipDecoder::accepts},
  Codec{5, "nbit", [](const Stage& in) { return decodeNbit(in.parameters, in.stored, in.output); },
        acceptsNbit, always, 0, true},
  Codec{6, "scaleoffset",
        [](const Stage& in) { return decodeScaleOffset(in.parameters, in.stored, in.output); },
        acceptsScaleOffset, always, 0, true},
  Codec{307, "bzip2", [](const Stage& in) { return decodeBzip2(in.stored, in.output); }},
  Codec{32000, "lzf", [](const Stage& in) { return decodeLzf(in.stored, in.output); }},
  Codec{32001, "blosc", [](const Stage& in) { return decodeBlosc(in.stored, in.output); }},
  Codec{32004, "lz4", [](const Stage& in) { return decodeLz4(in.stored, in.output); }},
  Codec{32008, "bitshuffle",
        [](const Stage& in) { return in.state.bitshuffle.decode(in.parameters, in.stored, in.output); },
        BitshuffleDecoder::accepts, BitshuffleDecoder::compresses},
#if __has_include(<zfp.h>)
  Codec{32013, "zfp",
        [](const Stage& in) { return in.state.zfp.decode(in.parameters, in.stored, in.output); },
        ZfpDecoder::accepts},
#endif
  Codec{32015, "zstd", [](const Stage& in) { return in.state.zstandard.decode(in.stored, in.output); }},
  Codec{32020, "vbz",
        [](const Stage& in) { return in.state.vbz.decode(in.parameters, in.stored, in.output); },
        VbzDecoder::accepts},
  Codec{32026, "blosc2",
        [](const Stage& in) { return in.state.blosc2.decode(in.parameters, in.stored, in.output); }},
};
// clang-format on

// Null for a filter that only a plugin can undo.
constexpr const Codec* findCodec(int id) {
  for (const Codec& codec : kCodecs) {
    if (codec.id == id) return &codec;
  }
  return nullptr;
}

}  // namespace h5schema
