#include "integrity/verifier.h"

#include <algorithm>
#include <chrono>
#include <utility>

#include "hdf5/cross_check.h"
#include "integrity/header.h"
#include "support/utf8.h"

namespace h5schema {
namespace {

// Enough to keep every thread busy.
constexpr size_t kMostOutcomesWaiting = 256;

BlockSink discard() {
  return [](const Block& /*values*/) {};
}

}  // namespace

Verifier::Verifier(FileSet& files, Location root, Options options)
    : files_(files), root_(root), options_(std::move(options)), queue_(std::max(options_.threads, 1U) - 1) {}

void Verifier::run() {
  struct Level {
    size_t group;
    const std::vector<uint64_t>& members;
    size_t next;
  };
  // Groups can nest deeper than the call stack.
  const std::vector<uint64_t> start{root_.address};
  std::vector<Level> levels{{kNoGroup, start, 0}};
  while (!levels.empty()) {
    Level& level = levels.back();
    if (level.next == level.members.size()) {
      levels.pop_back();
      continue;
    }
    const Place place{level.group, level.members[level.next++]};
    const Ledger::Entry* entry = visit(place, levels.size() - 1);
    if (entry == nullptr || entry->members.empty()) continue;
    levels.push_back({groups_.size(), entry->members, 0});
    groups_.push_back(place);
  }
  settle(0);
}

Ledger::Entry* Verifier::visit(Place place, uint64_t depth) {
  Ledger::Entry& entry = (*root_.container->ledger())[place.address];
  if (std::exchange(entry.walk, options_.number) == options_.number) return nullptr;
  if (depth > options_.maxDepth) {
    complain(place, Unreadable("it lies deeper than the limit of " + std::to_string(options_.maxDepth) +
                                   " levels (--max-depth)",
                               Reason::kLimit));
    return nullptr;
  }
  if (!entry.isHeaderRead || !entry.areContentsRead || entry.isIrregular) {
    examine(place, entry);
    options_.onProgress(0, 1);
    settle(kMostOutcomesWaiting);
  }
  return &entry;
}

void Verifier::examine(Place place, Ledger::Entry& entry) {
  try {
    Object object(files_, {root_.container, place.address});
    verifyHeader(files_, object, [&](const Unreadable& error, const std::optional<std::string>& attribute) {
      complain(place, error, attribute);
    });
    if (!entry.areContentsRead && object.kind() == ObjectKind::kGroup) object.links();
    if (!entry.areContentsRead) {
      const Consumer now{options_.threads, discard, [this](uint64_t bytes) {
                           options_.onProgress(bytes, 0);
                           // An earlier flaw may end the walk.
                           settle(kMostOutcomesWaiting);
                         }};
      const auto later = [&](std::unique_ptr<Source> source) { readLater(place, std::move(source)); };
      verifyValues(object.dataset(), {now, later, root_.address == root_.container->rootAddress()});
    }
    if (entry.isIrregular && entry.isHeaderRead) crossCheck(object);
  } catch (const Unreadable& error) {
    complain(place, error);
  }
}

void Verifier::complain(Place place, const Unreadable& error, const std::optional<std::string>& attribute) {
  outcomes_.push_back({place, attribute, error, nullptr, {}});
}

void Verifier::readLater(Place place, std::unique_ptr<Source> source) {
  Outcome& outcome = outcomes_.emplace_back(Outcome{place, {}, {}, std::move(source), {}});
  outcome.done = queue_.add([&outcome] {
    try {
      drain(*outcome.source, {1, discard, [&](uint64_t bytes) { outcome.bytes += bytes; }});
    } catch (const Unreadable& error) {
      outcome.error = error;
    }
    outcome.source.reset();
  });
  settle(kMostOutcomesWaiting);
}

void Verifier::settle(size_t mostLeft) {
  for (; !outcomes_.empty(); outcomes_.pop_front()) {
    Outcome& outcome = outcomes_.front();
    if (outcome.done.valid()) {
      if (outcomes_.size() <= mostLeft &&
          outcome.done.wait_for(std::chrono::seconds(0)) != std::future_status::ready)
        return;
      queue_.await(outcome.done);
      options_.onProgress(outcome.bytes, 0);
    }
    // Each source of a virtual dataset may have its own, and one is enough.
    if (!outcome.error || (!outcome.attribute && lastDamaged_ == outcome.place.address)) continue;
    if (!outcome.attribute && !isNoFault(outcome.error->reason())) lastDamaged_ = outcome.place.address;
    options_.onFlaw(
        {{root_.container, outcome.place.address}, pathOf(outcome.place), outcome.attribute, *outcome.error});
  }
}

std::string Verifier::pathOf(Place place) {
  std::vector<const std::string*> names;
  for (; place.group != kNoGroup; place = groups_[place.group]) names.push_back(&nameOf(place));
  std::string path;
  for (auto name = names.rbegin(); name != names.rend(); ++name) path.append("/").append(**name);
  return path;
}

const std::string& Verifier::nameOf(Place place) {
  auto& names = names_[place.group];
  if (names.empty()) {
    for (const Link& link : Object(files_, {root_.container, groups_[place.group].address}).links()) {
      if (link.kind == LinkKind::kHard) names.try_emplace(link.address, decodeText(link.name));
    }
  }
  return names[place.address];
}

}  // namespace h5schema
