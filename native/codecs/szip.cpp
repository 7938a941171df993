#include "codecs/szip.h"

#if __has_include(<libaec.h>)
#include <libaec.h>
#endif

#include <cstring>

#include "codecs/frame_reader.h"
#include "codecs/shuffle.h"
#include "support/shape.h"

namespace h5schema {
namespace {

struct Settings {
  explicit Settings(const std::vector<unsigned>& parameters)
      : options(parameters[0]), blockLength(parameters[1]), bits(parameters[2]), lineLength(parameters[3]) {}

  // Wide elements are shuffled, and then coded byte by byte.
  bool isShuffled() const { return bits == 32 || bits == 64; }
  unsigned sampleBits() const { return isShuffled() ? 8 : bits; }
  size_t sampleSize() const { return sampleBits() > 16 ? 4 : divideRoundingUp(sampleBits(), 8); }
  unsigned blocksInALine() const { return static_cast<unsigned>(divideRoundingUp(lineLength, blockLength)); }

  unsigned options;
  unsigned blockLength;
  unsigned bits;
  unsigned lineLength;
};

#if __has_include(<libaec.h>)

constexpr bool kHasLibrary = true;
constexpr unsigned kBigEndianOption = 16;
constexpr unsigned kNearestNeighbourOption = 32;

void decodeSamples(const Settings& settings, Bytes stored, uint8_t* out, size_t size) {
  aec_stream stream{};
  stream.next_in = stored.data;
  stream.avail_in = stored.size;
  stream.next_out = out;
  stream.avail_out = size;
  stream.bits_per_sample = settings.sampleBits();
  stream.block_size = settings.blockLength;
  stream.rsi = settings.blocksInALine();
  if ((settings.options & kBigEndianOption) != 0) stream.flags |= AEC_DATA_MSB;
  if ((settings.options & kNearestNeighbourOption) != 0) stream.flags |= AEC_DATA_PREPROCESS;
  if (aec_buffer_decode(&stream) != AEC_OK) throw Unreadable("the compressed data is damaged");
  if (stream.total_out != size) throw Unreadable("the data is cut short");
}

#else

constexpr bool kHasLibrary = false;

void decodeSamples(const Settings&, Bytes, uint8_t*, size_t) { throw Unreadable("this build has no libaec"); }

#endif

}  // namespace

bool SzipDecoder::accepts(const std::vector<unsigned>& parameters) {
  constexpr unsigned kLongestBlock = 32;
  constexpr unsigned kLongestLine = 4096;
  if (!kHasLibrary || parameters.size() != 4) return false;
  const Settings settings(parameters);
  return settings.bits > 0 && (settings.bits <= 32 || settings.bits == 64) && settings.blockLength > 0 &&
         settings.blockLength % 2 == 0 && settings.blockLength <= kLongestBlock &&
         settings.lineLength >= settings.blockLength && settings.lineLength <= kLongestLine;
}

Bytes SzipDecoder::decode(const std::vector<unsigned>& parameters, Bytes stored, const Output& output) {
  const Settings settings(parameters);
  FrameReader reader(stored);
  const size_t size = reader.littleEndian<uint32_t>();
  uint8_t* memory = output.reserve(size);
  if (size % (settings.isShuffled() ? settings.bits / 8 : settings.sampleSize()) != 0)
    throw Unreadable("the size is not a whole number of elements");

  // Each line is padded to whole blocks.
  const size_t line = settings.lineLength * settings.sampleSize();
  const size_t paddedLine = settings.sampleSize() * settings.blocksInALine() * settings.blockLength;
  const size_t paddedSize = size / line * paddedLine + size % line;
  const bool isDirect = paddedSize == size && !settings.isShuffled();
  uint8_t* samples = isDirect ? memory : samples_.reserve(paddedSize);
  decodeSamples(settings, reader.rest(), samples, paddedSize);
  if (isDirect) return {memory, size};

  uint8_t* lines = settings.isShuffled() ? samples : memory;
  for (size_t done = 0; done < size && paddedSize != size; done += line)
    std::memmove(lines + done, samples + done / line * paddedLine, std::min(line, size - done));
  if (settings.isShuffled()) unshuffle({lines, size}, settings.bits / 8, memory);
  return {memory, size};
}

}  // namespace h5schema
