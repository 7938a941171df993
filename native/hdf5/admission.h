#pragma once

#include <cstdint>
#include <filesystem>

#include "format/superblock.h"
#include "support/file_bytes.h"

namespace h5schema {

// Locks a file and reads its superblock. If that is enough to tell that the file cannot be read, it throws
// Unreadable with the cause and its remedy.
Superblock admit(const FileBytes& bytes, bool swmr);

// Two of those refusals, for a file whose superblock is so unusual that libhdf5 had to read it first.
void refuseWriter(const Superblock& block, bool swmr);
void refuseTruncation(uint64_t size, uint64_t fullSize);

// Throws Unreadable if a file that is not HDF5 is a later part of one. Only the first part has a superblock,
// so a later one is known by its name and its neighbour.
void refuseLaterPart(const std::filesystem::path& path);

}  // namespace h5schema
