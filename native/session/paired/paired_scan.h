#pragma once

#include <cstdint>
#include <deque>
#include <functional>
#include <memory>
#include <vector>

#include "checks/pass.h"
#include "session/paired/side.h"

namespace h5schema {

// One scan by a program with operands. It loads the runs, and reads other data beside the values.
class PairedScan {
 public:
  // `scanned` is the dataset or attribute that the program runs over.
  PairedScan(const Program& program, const DataPart& scanned, const DataOpener& open, FileSet& files);

  const FileType& type() const { return scanned_.type(); }
  const Space& space() const { return scanned_.space(); }
  bool isAttribute() const { return scanned_.attribute != nullptr; }
  const Operands& operands() const { return operands_; }

  // The scanned dataset, if nothing is read beside it. Then it is streamed like any other, and not by `feed`.
  Dataset* loneDataset() const { return sides_.empty() ? &scanned_.object->dataset() : nullptr; }
  // Makes ready for `feed` on another thread, while the file is in use. False if some data does not allow
  // that.
  bool prepareForBackground();
  // `onBytes` is as in a Consumer.
  void feed(Pass& pass, unsigned threads, const std::function<void(uint64_t)>& onBytes) const;

 private:
  FileSet& files_;
  OpenedData scanned_;
  Operands operands_;
  std::deque<OpenedData> others_;
  // The companions, and after them the scanned data. Empty where a dataset can be streamed by itself.
  std::vector<std::unique_ptr<Side>> sides_;
};

}  // namespace h5schema
