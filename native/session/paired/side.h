#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <optional>

#include "checks/query.h"
#include "hdf5/object.h"
#include "hdf5/virtual.h"
#include "session/paired/kept_values.h"
#include "stream/dataset_regions.h"

namespace h5schema {

class Derived;

// A dataset, one of an object's attributes, or data that is derived from such, open apart from any other.
struct OpenedData {
  std::unique_ptr<Object> object;
  Attribute* attribute = nullptr;
  std::shared_ptr<const Derived> derived = nullptr;

  const FileType& type() const;
  const Space& space() const;
};

using DataOpener = std::function<OpenedData(const DataPart&)>;

// One of several data that are read side by side: a dataset or attribute, or a row of one.
class Side {
 public:
  // Gets the elements of a region, packed in row-major order. They last for as long as the call.
  using Use = std::function<void(const uint8_t*)>;

  // One thread's way to the values.
  class Reader {
   public:
    explicit Reader(const Side& side);
    // Returns the stored bytes that it read.
    uint64_t read(const Region& region, const Use& use);

   private:
    void place(const Block& block, const Region& region);

    const Side& side_;
    std::unique_ptr<RegionReader> regions_;
    std::function<uint64_t(const Region&, const Use&)> derived_;
    KeptValues kept_;
    Buffer packed_;
  };

  // `data` outlives it.
  Side(const OpenedData& data, Shape row, FileSet& files);

  const FileType& type() const { return *type_; }
  // Without the axes that lead to the row. A null dataspace has one axis of length 0.
  const Shape& shape() const { return shape_; }
  // Has a length for each axis of `shape`: 1 where there are no chunks.
  const Shape& chunk() const { return chunk_; }
  // Outside these boxes there is only the fill value. One without axes is the whole.
  const std::vector<Region>& bounds() const { return bounds_; }
  bool suitsBackground() const { return dataset_ && dataset_->source().suitsBackground(); }

 private:
  Shape row_;
  const Limits& limits_;
  const FileType* type_;
  Shape wholeShape_;
  Shape shape_;
  Shape chunk_;
  std::vector<Region> bounds_{Region()};
  std::optional<DatasetRegions> dataset_;
  std::optional<KeptValues> attribute_;
  const Derived* derived_ = nullptr;
};

}  // namespace h5schema
