#pragma once

#include <functional>
#include <list>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "checks/column.h"
#include "hdf5/object.h"
#include "session/paired/side.h"
#include "session/targets.h"
#include "stream/dataset_regions.h"

namespace h5schema {

struct ValueRequest {
  // Nothing for all elements.
  std::optional<Region> box;
  // The names that lead to a field of a compound.
  std::vector<std::string> fields;
};

// Reads a few values for JavaScript. It answers with JSON: the Cells of lib/hdf5/values.ts, in row-major
// order.
class ValueReader {
 public:
  ValueReader(FileSet& files, Targets& targets) : files_(files), targets_(targets) {}

  std::string read(Dataset& dataset, const ValueRequest& request);
  std::string read(Attribute& attribute, Container& container, const ValueRequest& request);
  std::string read(const OpenedData& derived, const ValueRequest& request);
  // For a box. The dataset stays open with its list of chunks and the chunk at hand, since a loop comes back
  // for the next box. `open` is called unless it is open already.
  std::string readPart(ObjectId id, const std::function<std::unique_ptr<Object>()>& open,
                       const ValueRequest& request);
  void closeAll() { opened_.clear(); }

 private:
  using Feed = std::function<void(const Region&, const BlockSink&)>;

  // The way to a dataset's values, made at the first read.
  struct Access {
    std::optional<DatasetRegions> regions;
    std::unique_ptr<RegionReader> reader;
  };

  struct Opened {
    ObjectId id = 0;
    std::unique_ptr<Object> object;
    Access access;
  };

  std::string read(Dataset& dataset, Access& access, const ValueRequest& request);
  std::string collect(const FileType& type, const Space& space, Container& container,
                      const ValueRequest& request, const Feed& feed);
  std::string spell(Column& column, size_t row, Container& container);
  std::string spellTarget(Column& column, size_t row, Container& container);

  FileSet& files_;
  Targets& targets_;
  // The one last used comes first.
  std::list<Opened> opened_;
};

}  // namespace h5schema
