#include "session/scanner.h"

#include <stdexcept>
#include <utility>

#include "hdf5/virtual.h"

namespace h5schema {
namespace {

std::function<BlockSink()> sinksFor(Pass& pass) {
  return [&pass]() -> BlockSink {
    return [&pass, column = std::make_shared<Column>(pass.makeColumn())](const Block& block) {
      pass.take(block, *column);
    };
  };
}

}  // namespace

std::string Scanner::scan(Dataset& dataset, Program& program) {
  return run(program, dataset.type(), vettedSpace(dataset), false, *dataset.location().container,
             [&](Pass& pass) { stream(dataset, pass); });
}

std::string Scanner::scan(Attribute& attribute, Container& container, Program& program) {
  return run(program, attribute.type(), attribute.space(), true, container, [&](Pass& pass) {
    Column column = pass.makeColumn();
    attribute.read([&](const Block& block) { pass.take(block, column); });
  });
}

std::string Scanner::scan(const PairedScan& paired, Container& container, Program& program) {
  const auto feed = [&](Pass& pass) {
    if (Dataset* dataset = paired.loneDataset()) return stream(*dataset, pass);
    paired.feed(pass, options_.threads, [this](uint64_t bytes) { addBytes(bytes); });
  };
  return run(program, paired.type(), paired.space(), paired.isAttribute(), container, feed,
             &paired.operands());
}

std::optional<size_t> Scanner::begin(Dataset& dataset, std::shared_ptr<Program> program,
                                     const Pairing& pair) {
  if (options_.threads < 2 || !dataset.type().problem.empty()) return std::nullopt;
  const size_t ticket = nextTicket_++;
  BegunScan& scan = begun_[ticket];
  scan.program = std::move(program);
  try {
    if (prepare(scan, dataset, pair)) {
      scan.done = queue_.add([&scan] { scan.run(); });
      return ticket;
    }
  } catch (const Unreadable&) {
    // `scan` will run into it too, and report it in its turn.
  }
  begun_.erase(ticket);
  return std::nullopt;
}

bool Scanner::prepare(BegunScan& scan, Dataset& dataset, const Pairing& pair) {
  scan.container = dataset.location().container;
  scan.entry = dataset.location().inLedger();
  const Space& space = vettedSpace(dataset);
  if (space.isNull) return false;
  scan.shape = space.shape;
  const uint64_t bytes = saturatingProduct(elementCount(scan.shape), dataset.type().memory->size);
  const bool isPaired = scan.program->hasOperands() || dataset.isVirtual();
  if (bytes == 0 || bytes > (isPaired ? kMostBytesNotShared : kMostBytesInBackground)) return false;

  if (isPaired) scan.paired = pair(*scan.program);
  scan.bound = scan.program->bind(dataset.type(), false);
  const Operands* operands = isPaired ? &scan.paired->operands() : nullptr;
  const Pass& pass = scan.pass.emplace(*scan.bound, ScanFacts{scan.shape, files_.limits(), 1, operands});
  if (!pass.needsValues()) return false;
  if (isPaired) return scan.paired->prepareForBackground();
  scan.source = openSelfContained(dataset, streamOptions(pass));
  return scan.source && (bytes <= kMostBytesNotShared || scan.source->usefulReaders() < options_.threads);
}

void Scanner::BegunScan::run() {
  const auto onBytes = [this](uint64_t read) { bytes += read; };
  if (paired) {
    paired->feed(*pass, 1, onBytes);
  } else {
    drain(*source, {1, sinksFor(*pass), onBytes});
  }
  if (!pass->startAnotherRound()) results = pass->finish();
  source.reset();
  pass.reset();
}

std::optional<std::string> Scanner::finish(size_t ticket) {
  const auto entry = begun_.extract(ticket);
  if (entry.empty()) throw std::invalid_argument("no such scan has been begun");
  BegunScan& scan = entry.mapped();
  try {
    queue_.await(scan.done);
  } catch (const Unreadable&) {
    // `scan` has the last word on damage, so that the report is the same on one thread.
    return std::nullopt;
  }
  addBytes(scan.bytes);
  if (scan.entry != nullptr) scan.entry->areContentsRead = true;
  if (!scan.results) return std::nullopt;
  return spell(std::move(*scan.results), scan.shape, *scan.container);
}

void Scanner::stream(Dataset& dataset, Pass& pass) {
  streamDataset(dataset, streamOptions(pass),
                {options_.threads, sinksFor(pass), [this](uint64_t bytes) { addBytes(bytes); }});
}

StreamOptions Scanner::streamOptions(const Pass& pass) const {
  return {files_.usesFastPaths(), pass.needsEveryPlace(), pass.wantsLongRuns()};
}

std::string Scanner::run(Program& program, const FileType& type, const Space& space, bool isAttribute,
                         Container& container, const std::function<void(Pass&)>& feed,
                         const Operands* operands) {
  static const Shape kNoElements{0};
  const Shape& shape = space.isNull ? kNoElements : space.shape;
  const auto bound = program.bind(type, isAttribute);
  Pass pass(*bound, {shape, files_.limits(), options_.threads, operands});
  if (pass.needsValues()) {
    if (!type.problem.empty()) throw Unreadable(type.problem, Reason::kUnsupported);
    if (elementCount(shape) == kUnbounded)
      throw Unreadable("the shape has more elements than 64 bits can count", Reason::kLimit);
    do {
      feed(pass);
    } while (pass.startAnotherRound());
  }
  return spell(pass.finish(), shape, container);
}

std::string Scanner::spell(std::vector<CheckResult> results, const Shape& shape, Container& container) {
  JsonWriter json;
  json.beginArray();
  for (CheckResult& result : results) spellResult(result, findTargets(result, container), shape, json);
  return json.endArray().take();
}

std::vector<Target> Scanner::findTargets(CheckResult& result, Container& container) {
  std::vector<Target> targets;
  // Many references to regions can lead to one object.
  std::map<std::optional<ObjectId>, size_t> places;
  try {
    for (const ReferenceUse& use : result.references) {
      Target target{std::nullopt, "", use.first, 0};
      if (const auto found = targets_.find(container, *result.type, use.bytes))
        target = {found->id, found->path, use.first, 0};
      const auto [place, isNew] = places.try_emplace(target.object, targets.size());
      if (isNew) targets.push_back(std::move(target));
      targets[place->second].count = saturatingSum(targets[place->second].count, use.count);
    }
  } catch (const Unreadable& error) {
    result.unreadable = error;
  }
  return targets;
}

void Scanner::addBytes(uint64_t bytes) {
  constexpr std::chrono::milliseconds kInterval{25};
  bytesRead_ += bytes;
  if (Clock::now() - lastReport_ < kInterval) return;
  lastReport_ = Clock::now();
  options_.onBytes(bytesRead_);
}

}  // namespace h5schema
