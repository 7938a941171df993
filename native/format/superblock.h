#pragma once

#include <cstdint>
#include <optional>

#include "format/raw_file.h"

namespace h5schema {

struct Superblock {
  static constexpr uint64_t kNewestVersion = 3;

  // Where it lies: the size of the user block.
  uint64_t offset = 0;
  uint64_t version = 0;
  uint64_t flags = 0;

  // Otherwise the members after this one may be anything, and only libhdf5 can tell what the file is.
  bool isRegular = false;
  size_t addressSize = 0;
  size_t lengthSize = 0;
  uint64_t groupTreeK = RawFile::kUsualGroupTreeK;
  uint64_t groupLeafK = RawFile::kUsualGroupLeafK;
  uint64_t base = 0;
  uint64_t extension = kNoAddress;
  uint64_t driver = kNoAddress;
  uint64_t end = 0;
  uint64_t root = 0;

  // Whether a program has the file open for writing, or never closed it; and whether that is a SWMR writer.
  bool hasWriter() const;
  bool hasSwmrWriter() const;
  // The size of the whole file. `end` counts from `base`, but a user block may have been added since.
  uint64_t fileSize() const { return end - base + offset; }
};

// Nothing if the file has no HDF5 signature.
std::optional<Superblock> findSuperblock(const RandomAccess& bytes);

// The drivers that write a file in several parts.
enum class Parting : uint8_t { kNone, kFamily, kSplit };

Parting partingOf(const RandomAccess& bytes, const Superblock& block);

// Nothing unless the file is whole, was closed by its writer, and is of the commonest kind: no user block, no
// extension of the superblock, no special driver, and a regular group as its root.
std::optional<RawFile> asPlainFile(const RandomAccess& bytes, const Superblock& block);

// Whether each structure of a file that libhdf5 has opened can be read at its own address. That is so only if
// everything in the superblock and its extension is known not to say otherwise.
bool hasKnownStructures(const RawFile& file, const Superblock& block);

}  // namespace h5schema
