// The first round keeps only a hash of each element. If no hash repeats, no element does. Otherwise a second
// round looks at the elements whose hashes repeat: each place of a value but its earliest is a failure.

#include <algorithm>
#include <atomic>
#include <map>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "checks/collectors/collector.h"
#include "checks/collectors/present_values.h"
#include "checks/unique/census.h"
#include "checks/unique/keys.h"

namespace h5schema {
namespace {

// A Place in one word of the same order: the position takes the bits that the dataset's size needs.
class PlacePacker {
 public:
  explicit PlacePacker(uint64_t count) {
    while ((count >> (64 - innerBits_)) != 0 && innerBits_ > 1) innerBits_--;
  }

  uint64_t pack(Place place) const {
    if ((place.inner >> innerBits_) != 0 || (place.position >> (64 - innerBits_)) != 0)
      throw Unreadable("there are too many elements for uniqueItems", Reason::kLimit);
    return (place.position << innerBits_) | place.inner;
  }

  Place unpack(uint64_t word) const { return {word >> innerBits_, word & ((uint64_t{1} << innerBits_) - 1)}; }

 private:
  unsigned innerBits_ = 63;
};

class UniqueCollector final : public Collector {
 public:
  UniqueCollector(const DataType& type, const ScanFacts& facts)
      : hashesMayCollide_(!hashesNeverCollide(type)),
        limits_(facts.limits),
        threads_(facts.threads),
        packer_(elementCount(facts.shape)),
        census_(std::in_place, elementCount(facts.shape), limits_) {}

  void take(const Tile& tile) override {
    // The number of repeats is known by then, and a later tile cannot hold the first.
    if (!hashesMayCollide_ && tile.block.position(tile.offset) > firstRepeat_) return;
    Buffer buffer;
    auto* hashes = buffer.reserveFor<uint64_t>(tile.values.count());
    hashElements(tile.values, hashes);
    if (!census_) return findRepeats(tile, hashes);

    const PresentValues present(tile, hashes);
    census_->add(present.data(), present.size());
    if (tile.block.copies() > 1) census_->add(present.data(), present.size());
    const std::lock_guard lock(mutex_);
    total_ = saturatingSum(total_, tile.weigh(present.size()));
  }

  bool startAnotherRound() override {
    if (!census_) return false;
    const Census::Outcome outcome = census_->finish(threads_);
    census_.reset();
    distinct_ = outcome.distinct;
    if (outcome.repeated.empty()) return false;

    hold(outcome.repeated.size() * (hashesMayCollide_ ? 64 : 32));
    suspects_.reset(outcome.repeated.size() + outcome.repeated.size() / 3);
    for (const uint64_t hash : outcome.repeated) suspects_.insert(hash);
    earliest_.assign(suspects_.slotCount(), kUnseen);
    if (hashesMayCollide_) keyPlaces_.resize(suspects_.slotCount());
    return true;
  }

  CheckResult finish() override {
    result_.failures = total_ - distinct_ - collided_.size();
    if ((result_.failures > 0) != result_.first.has_value())
      throw Unreadable("the values changed while they were read", Reason::kChanged);
    return Collector::finish();
  }

 private:
  static constexpr uint64_t kUnseen = kUnbounded;

  void findRepeats(const Tile& tile, const uint64_t* hashes) {
    std::vector<std::pair<size_t, size_t>> rowsAndSlots;
    for (size_t row = 0; row < tile.values.count(); row++) {
      if (const auto slot = suspects_.find(hashes[row]); slot && tile.has(row))
        rowsAndSlots.emplace_back(row, *slot);
    }
    const std::lock_guard lock(mutex_);
    for (const auto& [row, slot] : rowsAndSlots) {
      uint64_t& earliest =
          hashesMayCollide_ ? earliestOf(keyAt(tile.values, row, scratch_), slot) : earliest_[slot];
      const Place place = tile.placeOf(row);
      meet(place, earliest, tile.values, row);
      if (tile.block.copies() > 1) meet({tile.block.secondCopy(), place.inner}, earliest, tile.values, row);
    }
  }

  // The first key to come owns the slot of its hash.
  uint64_t& earliestOf(std::string_view key, size_t slot) {
    auto& [start, length] = keyPlaces_[slot];
    if (earliest_[slot] == kUnseen) {
      hold(key.size());
      start = keys_.size();
      length = key.size();
      keys_.append(key);
    }
    if (std::string_view(keys_).substr(start, length) == key) return earliest_[slot];
    return collided_.try_emplace(std::string(key), kUnseen).first->second;
  }

  void meet(Place place, uint64_t& earliest, Column& values, size_t row) {
    const uint64_t packed = packer_.pack(place);
    const uint64_t later = std::max(packed, earliest);
    earliest = std::min(packed, earliest);
    if (later == kUnseen) return;
    result_.addFailures(0, packer_.unpack(later), [&](Failure& failure) {
      failure.value = canonicalValueAt(values, row);
      firstRepeat_ = failure.place.position;
    });
  }

  void hold(uint64_t bytes) {
    if ((heldBytes_ += bytes) > limits_.maxTableBytes) refuseTable("uniqueItems", limits_);
  }

  bool hashesMayCollide_;
  const Limits& limits_;
  unsigned threads_;
  PlacePacker packer_;

  // The first round.
  std::optional<Census> census_;
  uint64_t total_ = 0;
  uint64_t distinct_ = 0;

  // The second round. The vectors are indexed by the slots of the repeated hashes.
  HashSlots suspects_;
  std::vector<uint64_t> earliest_;
  std::vector<std::pair<size_t, size_t>> keyPlaces_;
  std::string keys_;
  // The earliest place of each key whose slot another key owns.
  std::map<std::string, uint64_t> collided_;
  std::string scratch_;
  uint64_t heldBytes_ = 0;
  std::atomic<uint64_t> firstRepeat_{kUnbounded};
};

}  // namespace

CollectorFactory collectUnique(const DataType& type) {
  return [&type](const ScanFacts& facts) { return std::make_unique<UniqueCollector>(type, facts); };
}

}  // namespace h5schema
