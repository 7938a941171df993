#pragma once

#include <cstdint>
#include <deque>
#include <functional>
#include <future>
#include <memory>
#include <optional>
#include <string>
#include <unordered_map>
#include <vector>

#include "hdf5/object.h"
#include "integrity/values.h"
#include "support/work_queue.h"

namespace h5schema {

// Something that the file stores, and that cannot be read.
struct Flaw {
  Location object;
  // From the object at which the walk began: empty, or with a slash before each name.
  std::string path;
  std::optional<std::string> attribute;
  Unreadable error;
};

// One walk over all that hard links lead to from an object. It reads what the ledger does not have, and
// reports the same flaws in the same order whatever the number of threads.
class Verifier {
 public:
  struct Options {
    // No two walks over a file have the same, and none has 0.
    uint32_t number;
    uint64_t maxDepth;
    unsigned threads;
    // These are called on the calling thread alone. If one throws, the walk ends.
    std::function<void(const Flaw&)> onFlaw;
    std::function<void(uint64_t bytes, uint64_t objects)> onProgress;
  };

  Verifier(FileSet& files, Location root, Options options);

  void run();

 private:
  static constexpr size_t kNoGroup = SIZE_MAX;

  // An object, by the group through which the walk came to it first.
  struct Place {
    size_t group;
    uint64_t address;
  };

  // A flaw, or a reading on another thread that may end in one.
  struct Outcome {
    Place place;
    std::optional<std::string> attribute;
    std::optional<Unreadable> error;
    std::unique_ptr<Source> source;
    std::future<void> done;
    uint64_t bytes = 0;
  };

  // Returns the object's entry, unless the walk has been there.
  Ledger::Entry* visit(Place place, uint64_t depth);
  void examine(Place place, Ledger::Entry& entry);
  void complain(Place place, const Unreadable& error,
                const std::optional<std::string>& attribute = std::nullopt);
  void readLater(Place place, std::unique_ptr<Source> source);
  // Reports the outcomes that are known, and waits until no more than so many are left.
  void settle(size_t mostLeft);
  std::string pathOf(Place place);
  const std::string& nameOf(Place place);

  FileSet& files_;
  Location root_;
  Options options_;
  std::vector<Place> groups_;
  // The names in the groups that lead to flaws. They are read again, since most walks need none.
  std::unordered_map<size_t, std::unordered_map<uint64_t, std::string>> names_;
  std::optional<uint64_t> lastDamaged_;
  std::deque<Outcome> outcomes_;
  // Last, so that its threads end before what they use.
  WorkQueue queue_;
};

}  // namespace h5schema
