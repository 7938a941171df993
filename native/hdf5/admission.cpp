#include "hdf5/admission.h"

#include <algorithm>
#include <array>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "hdf5/library.h"
#include "hdf5/versions.h"
#include "support/input_file.h"
#include "support/path_text.h"

namespace h5schema {
namespace {

using Pair = std::pair<std::string_view, const char*>;

constexpr const char* kClassicNetcdf = "a classic netCDF file (nccopy -k nc4 converts it)";

constexpr std::array<Pair, 8> kOtherFormats{{
    {"\x0e\x03\x13\x01", "an HDF4 file (h4toh5 converts it)"},
    {"CDF\x01", kClassicNetcdf},
    {"CDF\x02", kClassicNetcdf},
    {"CDF\x05", kClassicNetcdf},
    {"MATLAB 5.0", "a MATLAB file older than version 7.3 (save it with '-v7.3')"},
    {"\x1f\x8b", "a gzip archive"},
    {"PK\x03\x04", "a zip archive"},
    {"version https://git-lfs", "a Git LFS pointer"},
}};

// How the split and multi drivers end the name of a later part, and that of the first.
constexpr std::array<Pair, 7> kPartEndings{{
    {"-r.h5", "-m.h5"},
    {".raw", ".meta"},
    {"-b.h5", "-s.h5"},
    {"-g.h5", "-s.h5"},
    {"-l.h5", "-s.h5"},
    {"-o.h5", "-s.h5"},
    {"-r.h5", "-s.h5"},
}};

[[noreturn]] void refuseOtherFormat(const RandomAccess& bytes) {
  if (bytes.size() == 0) throw Unreadable("the file is empty", Reason::kNotHdf5);
  std::array<uint8_t, 32> start{};
  bytes.read(0, std::min<uint64_t>(start.size(), bytes.size()), start.data());
  const std::string_view head = Bytes{start.data(), start.size()}.text();
  for (const auto& [signature, format] : kOtherFormats) {
    if (head.substr(0, signature.size()) == signature)
      throw Unreadable(std::string("this is ") + format + ", not an HDF5 file", Reason::kNotHdf5);
  }
  throw Unreadable("this is not an HDF5 file", Reason::kNotHdf5);
}

void refusePart(Parting parting) {
  if (parting == Parting::kNone) return;
  throw Unreadable(
      parting == Parting::kFamily
          ? "this is one part of a family of files: join them with h5repart -family_to_sec2"
          : "this is one part of a split file, whose metadata and values lie apart: join them with h5repack",
      Reason::kUnsupported);
}

std::vector<std::string> namesOfFirstPart(const std::string& name) {
  constexpr const char* kDigits = "0123456789";
  std::vector<std::string> names;
  // Any number in the name may be the one that counts the parts of a family.
  for (size_t start = name.find_first_of(kDigits), end = 0; start < name.size();
       start = name.find_first_of(kDigits, end)) {
    end = std::min(name.find_first_not_of(kDigits, start), name.size());
    for (const size_t width : {size_t{1}, end - start})
      names.push_back(std::string(name).replace(start, end - start, width, '0'));
  }
  for (const auto& [later, first] : kPartEndings) {
    const size_t stem = name.size() - std::min(name.size(), later.size());
    if (name.substr(stem) == later) names.push_back(name.substr(0, stem) + first);
  }
  return names;
}

Parting partingAt(const std::filesystem::path& path) {
  try {
    const InputFile file(path);
    const auto block = findSuperblock(file);
    return block ? partingOf(file, *block) : Parting::kNone;
  } catch (const Unreadable&) {
    // There is no such neighbour, or it is not ours to read.
    return Parting::kNone;
  }
}

}  // namespace

Superblock admit(const FileBytes& bytes, bool swmr) {
  // A SWMR writer shares the file with its readers, and a lock would hinder it.
  auto block = swmr ? findSuperblock(bytes) : std::nullopt;
  if (!block || !block->hasSwmrWriter()) {
    if (!bytes.lock()) {
      throw Unreadable(
          "the file is locked by a program that is writing to it: wait until that closes it, "
          "or if there is no such program, set HDF5_USE_FILE_LOCKING=FALSE",
          Reason::kLocked);
    }
    block = findSuperblock(bytes);
  }
  if (!block) refuseOtherFormat(bytes);
  if (block->version > Superblock::kNewestVersion)
    throw Unreadable("the file " + needsNewerLibrary(compat::kNextFormatRelease) + ", or is damaged");
  if (!block->isRegular) return *block;
  refusePart(partingOf(bytes, *block));
  refuseWriter(*block, swmr);
  // The size that a SWMR writer states may well be more than has been written.
  if (!block->hasSwmrWriter()) refuseTruncation(swmr ? bytes.sizeNow() : bytes.size(), block->fileSize());
  return *block;
}

void refuseWriter(const Superblock& block, bool swmr) {
  if (!block.hasWriter() || (swmr && block.hasSwmrWriter())) return;
  throw Unreadable(block.hasSwmrWriter()
                       ? "a SWMR writer has the file open, or never closed it: --swmr reads it as it is now"
                       : "the file is open in a program that is writing to it, or that program never closed "
                         "it (h5clear -s then mends it)",
                   Reason::kLocked);
}

void refuseTruncation(uint64_t size, uint64_t fullSize) {
  if (size < fullSize) {
    throw Unreadable("the file is truncated: it has " + std::to_string(size) + " of its " +
                     std::to_string(fullSize) + " bytes");
  }
}

void refuseLaterPart(const std::filesystem::path& path) {
  for (const std::string& name : namesOfFirstPart(pathToUtf8(path.filename())))
    refusePart(partingAt(path.parent_path() / pathFromUtf8(name)));
}

}  // namespace h5schema
