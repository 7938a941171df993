#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "codecs/pipeline.h"
#include "stream/chunks/chunk_store.h"

namespace h5schema {

// Reads and decodes chunks, of any store. Each thread has its own.
class ChunkLoader {
 public:
  // Decodes `chunks[nth]`, of which `inside` is the part within the dataset. The chunks after it are those
  // that will be asked for next. The result is valid until the next call. It is laid out as a whole chunk,
  // but may end after the last element of `inside`.
  Bytes load(const ChunkStore& store, std::vector<Cell>& chunks, size_t nth, const Region& inside);

  // Throws if libhdf5 would read past the end of the chunk, as far as we can decode it.
  void vet(const ChunkStore& store, std::vector<Cell>& chunks, size_t nth, const Region& inside);

  // Throws if the chunk does not lie within the file, or is unfiltered and of a wrong size. It reads the
  // chunk only if its address is not known.
  void measure(const ChunkStore& store, std::vector<Cell>& chunks, size_t nth, const Region& inside);

  // A part of an unfiltered chunk that has an address.
  const uint8_t* loadPart(const ChunkStore& store, const Cell& chunk, const Region& inside, size_t offset,
                          size_t size);

 private:
  Bytes fetch(const ChunkStore& store, std::vector<Cell>& chunks, size_t nth, const Region& inside);
  Bytes decode(const ChunkStore& store, const Cell& chunk, Bytes stored, const Region& inside);

  Decoder decoder_;
  Buffer fromPlugin_;
  // The window is the part of a file that `stored_` holds.
  Buffer stored_;
  const RawFile* windowFile_ = nullptr;
  uint64_t windowStart_ = 0;
  uint64_t windowEnd_ = 0;
};

// Puts chunks in the order of the file, in which fewest reads fetch them.
void sortByAddress(std::vector<Cell>::iterator begin, std::vector<Cell>::iterator end);

}  // namespace h5schema
