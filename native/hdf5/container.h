#pragma once

#include <cstdint>
#include <filesystem>
#include <map>
#include <memory>
#include <optional>

#include "format/raw_file.h"
#include "format/superblock.h"
#include "hdf5/driver.h"
#include "hdf5/ledger.h"
#include "hdf5/library.h"
#include "hdf5/link_reader.h"
#include "support/growing_file.h"
#include "support/name_table.h"

namespace h5schema {

// One HDF5 file, open read-only both for libhdf5 and for native/format.
class Container {
 public:
  struct Options {
    // libhdf5 then opens a plain file only when it is first needed, which for a small one is often never.
    bool useFastPaths;
    bool swmr;
    bool keepsLedger;
  };

  Container(std::shared_ptr<const FileBytes> bytes, Options options);
  Container(const Container&) = delete;
  Container& operator=(const Container&) = delete;
  ~Container();

  hid_t id();
  const FileBytes& bytes() const { return *bytes_; }
  const std::filesystem::path& path() const { return bytes_->path(); }
  uint64_t rootAddress() const { return rootAddress_; }
  // A dataset that a SWMR writer may be extending keeps the extent that it had when it was first opened.
  Handle open(uint64_t address);

  // Null if native/format must not read the file's structures, its global heap among them.
  const RawFile* raw() const { return hasKnownStructures_ ? &rawValues() : nullptr; }
  // Only for the bytes of contiguous data and of chunks.
  const RawFile& rawValues() const { return *raw_; }  // NOLINT(bugprone-unchecked-optional-access)
  size_t addressSize() const { return rawValues().addressSize; }
  uint64_t userBlockSize() const { return rawValues().base; }
  // Null if links are to be asked of libhdf5.
  LinkReader* linkReader();
  // The other files that its references have been seen to name. Its users hold the library's lock.
  NameTable& referencedFiles() { return referencedFiles_; }

  // Null unless the file is to be verified.
  Ledger* ledger() { return options_.keepsLedger ? &ledger_ : nullptr; }

  // libhdf5 holds half a mebibyte for each file that it has open, so one that rests is closed there after
  // each use.
  void setResting(bool isResting);
  // For whoever holds the library's lock.
  bool isResting() const { return isResting_; }
  void closeInLibrary();
  // Objects that are opened from now on share nothing with those that are open.
  void startAfresh();

  // Throws Unreadable unless all that was read came from the file as it was when it was opened.
  void requireUnchanged() const;

  // Lets libhdf5 open another file, which this one knows by that name.
  void allow(const std::string& name, const Container& other);

  // Passes on why libhdf5 could not read an object, unless its header tells better.
  [[noreturn]] void rethrowAbout(uint64_t address, const Unreadable& error) const;

 private:
  RawFile askForGeometry(const Superblock& block);
  bool mayGrow(hid_t object) const;

  Options options_;
  std::shared_ptr<const FileBytes> bytes_;
  GrowingFile growingBytes_;
  std::shared_ptr<DrivenFile> driven_;
  Handle file_;
  bool isResting_ = false;
  // Of libhdf5, when it opened `file_`.
  uint64_t failureCount_ = 0;
  // The objects that it could not open, which are not tried again.
  std::map<uint64_t, Unreadable> failed_;
  // The datasets that may grow. libhdf5 does not look at the extent of one again while it stays open.
  std::map<uint64_t, Handle> heldOpen_;
  uint64_t rootAddress_ = 0;
  std::optional<RawFile> raw_;
  bool hasKnownStructures_ = true;
  std::optional<LinkReader> linkReader_;
  NameTable referencedFiles_;
  Ledger ledger_;
};

// How many objects this process has had libhdf5 open. Tests see by it that a fast path was taken.
uint64_t openedObjectCount();

}  // namespace h5schema
