#pragma once

#include <algorithm>
#include <chrono>
#include <cstdint>
#include <functional>
#include <future>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "checks/pass.h"
#include "hdf5/object.h"
#include "session/paired/paired_scan.h"
#include "session/spell_result.h"
#include "session/targets.h"
#include "stream/stream_dataset.h"
#include "support/work_queue.h"

namespace h5schema {

struct ScanOptions {
  unsigned threads = 1;
  // Called now and then during a long scan, with the bytes read so far. If it throws, the scan ends.
  std::function<void(uint64_t)> onBytes;
};

// Runs programs over the values of one file set. It answers with an array of CheckResult, as JSON.
class Scanner {
 public:
  using Pairing = std::function<std::unique_ptr<PairedScan>(const Program&)>;

  Scanner(FileSet& files, Targets& targets, ScanOptions options)
      : files_(files),
        targets_(targets),
        options_(std::move(options)),
        queue_(std::max(options_.threads, 1U) - 1) {}

  std::string scan(Dataset& dataset, Program& program);
  std::string scan(Attribute& attribute, Container& container, Program& program);
  // For a program with operands.
  std::string scan(const PairedScan& paired, Container& container, Program& program);

  // Begins a scan on another thread, and returns its ticket. Nothing if the dataset needs libhdf5, or can
  // keep all threads busy by itself. `pair` is called if other data is read too: operands, or the sources of
  // a virtual dataset.
  std::optional<size_t> begin(Dataset& dataset, std::shared_ptr<Program> program, const Pairing& pair);
  // Waits for the scan. Nothing if one reading was not enough, so that `scan` must do it.
  std::optional<std::string> finish(size_t ticket);

  unsigned threads() const { return options_.threads; }
  uint64_t bytesRead() const { return bytesRead_; }
  // Counts stored bytes that were read, and now and then reports the total.
  void addBytes(uint64_t bytes);

 private:
  using Clock = std::chrono::steady_clock;

  struct BegunScan {
    std::shared_ptr<Program> program;
    std::shared_ptr<const BoundProgram> bound;
    Shape shape;
    Container* container = nullptr;
    // Of the dataset, in the ledger.
    Ledger::Entry* entry = nullptr;
    // The values come from this, or else from `source`.
    std::unique_ptr<PairedScan> paired;
    std::optional<Pass> pass;
    std::unique_ptr<Source> source;
    std::future<void> done;
    uint64_t bytes = 0;
    std::optional<std::vector<CheckResult>> results;

    void run();
  };

  bool prepare(BegunScan& scan, Dataset& dataset, const Pairing& pair);
  void stream(Dataset& dataset, Pass& pass);
  StreamOptions streamOptions(const Pass& pass) const;
  std::string spell(std::vector<CheckResult> results, const Shape& shape, Container& container);
  std::string run(Program& program, const FileType& type, const Space& space, bool isAttribute,
                  Container& container, const std::function<void(Pass&)>& feed,
                  const Operands* operands = nullptr);
  std::vector<Target> findTargets(CheckResult& result, Container& container);

  FileSet& files_;
  Targets& targets_;
  ScanOptions options_;
  uint64_t bytesRead_ = 0;
  Clock::time_point lastReport_ = Clock::now();
  std::map<size_t, BegunScan> begun_;
  size_t nextTicket_ = 0;
  // Last, so that its threads end before what they use.
  WorkQueue queue_;
};

}  // namespace h5schema
