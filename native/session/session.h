#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "checks/dtype_match.h"
#include "hdf5/object.h"
#include "remote/scout.h"
#include "session/attribute_contents.h"
#include "session/hidden_attributes.h"
#include "session/paired/derived.h"
#include "session/scanner.h"
#include "session/value_reader.h"

namespace h5schema {

enum class DtypeMatch : uint8_t { kNo, kYes, kIfShortEnough };

// One open file, as lib/hdf5/file.ts sees it. Answers that are text are JSON.
class Session {
 public:
  Session(const std::shared_ptr<const FileBytes>& bytes, OpenOptions opening, ScanOptions scanning);

  ObjectId root() { return files_.idOf(rootOf(files_.main())); }
  std::optional<ObjectId> locate(const std::string& path);
  // A ticket comes from `links`, for a link that is not hard.
  std::optional<ObjectId> follow(size_t ticket);
  // For a ticket that leads to nothing: the path that its link holds, and whether it goes in a circle.
  std::string explainLink(size_t ticket);

  std::string object(ObjectId id);
  std::string links(ObjectId id);
  std::string attribute(ObjectId id, size_t index);
  // A number for each attribute, in the order of `object`: see AttributeContents.
  std::string attributeContents(ObjectId id);
  std::string storage(ObjectId id);
  uint64_t storedBytes(ObjectId id);
  std::string type(size_t typeId);

  DtypeMatch matchDtype(const DtypePattern& pattern, size_t typeId, const std::vector<std::string>& path,
                        DtypeContext context);
  std::string scan(ObjectId id, std::optional<size_t> attribute, Program& program);
  // See Scanner::begin and Scanner::finish.
  std::optional<size_t> beginScan(ObjectId id, std::shared_ptr<Program> program);
  std::optional<std::string> finishScan(size_t ticket) { return scanner_.finish(ticket); }
  std::string readValues(ObjectId id, std::optional<size_t> attribute, const ValueRequest& request);
  // Hides netCDF's own attributes, or shows them again. Either way, no dataset is padded any longer.
  void viewAsNetcdf(std::optional<HiddenAttributes> hidden);
  // An id that `scan` and `readValues` take like that of a dataset.
  ObjectId derive(Derivation derivation) { return derivations_.add(std::move(derivation)); }
  // From now on the dataset has this larger shape, with its fill value in the added part.
  void pad(ObjectId id, Shape shape);
  // Reads all beneath an object that has not been read yet. `onFlaw` gets the Flaw of lib/hdf5/model.ts.
  void verify(ObjectId id, uint64_t maxDepth, const std::function<void(const std::string&)>& onFlaw);
  void requireUnchanged() const { files_.requireUnchanged(); }
  // Those that `verify` had to open.
  uint64_t objectsVerified() const { return objectsVerified_; }

  uint64_t size() { return files_.main().bytes().size(); }
  uint64_t bytesRead() const { return scanner_.bytesRead(); }

 private:
  Object& open(ObjectId id);
  std::unique_ptr<Object> openAnew(ObjectId id);
  std::unique_ptr<PairedScan> pair(const DataPart& scanned, const Program& program);
  OpenedData openApart(const DataPart& part);
  // The index is a place in the list that `object` gives.
  Attribute& attributeOf(Object& object, size_t index) const;
  std::optional<ObjectId> idOf(std::optional<Location> location);
  void scoutBeneath(ObjectId id);

  FileSet files_;
  // Only for a remote file.
  std::unique_ptr<Scout> scout_;
  Targets targets_{files_};
  Scanner scanner_;
  ValueReader values_{files_, targets_};
  AttributeContents contents_;
  Derivations derivations_;
  // Set under the netCDF view.
  std::optional<HiddenAttributes> hidden_;
  uint32_t walks_ = 0;
  uint64_t objectsVerified_ = 0;
  std::map<ObjectId, Shape> paddedShapes_;
  std::vector<std::pair<Location, std::string>> tickets_;
  // The objects last used stay open, the latest first. An expression goes to and fro between a few.
  std::array<std::pair<ObjectId, std::unique_ptr<Object>>, 3> opened_;
};

// The version of libhdf5, and the known filters that can be undone.
std::string libraryInfo();

}  // namespace h5schema
