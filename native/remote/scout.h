#pragma once

#include <condition_variable>
#include <cstdint>
#include <memory>
#include <mutex>
#include <thread>
#include <unordered_map>
#include <vector>

#include "format/outline.h"
#include "support/file_bytes.h"

namespace h5schema {

// Each structure of a file tells where the next lies, so a walk would wait for one request after another. The
// scout goes through the same structures ahead of it, on many threads, only to have them fetched. Nothing
// that it finds, or fails at, has any other effect.
class Scout {
 public:
  // With `coversAll`, the file will be verified: every object will be read, and every filtered chunk.
  Scout(std::unique_ptr<Lookout> lookout, const RawFile& file, bool coversAll);
  Scout(const Scout&) = delete;
  Scout& operator=(const Scout&) = delete;
  ~Scout();

  // The walk is about to go beneath this object.
  void explore(uint64_t address);

 private:
  struct Errand {
    uint64_t address;
    // How many levels beneath it to visit.
    unsigned levels;
  };

  void add(const std::vector<Errand>& errands);
  void serve();
  void visit(Errand errand);
  void visitMembers(const Outline& group, unsigned levels);
  void visitHeaps(const Outline& object) const;
  void visitChunks(const Outline& dataset, const ChunkLayout& layout) const;

  std::unique_ptr<Lookout> lookout_;
  RawFile file_;
  bool coversAll_;

  std::mutex mutex_;
  std::condition_variable changed_;
  // The last is taken first, which keeps to the order of the walk.
  std::vector<Errand> errands_;
  std::unordered_map<uint64_t, unsigned> levelsSeen_;
  std::vector<std::thread> threads_;
  size_t idleThreads_ = 0;
  bool isClosing_ = false;
};

}  // namespace h5schema
