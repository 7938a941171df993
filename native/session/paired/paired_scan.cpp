#include "session/paired/paired_scan.h"

#include <algorithm>
#include <deque>
#include <map>
#include <tuple>
#include <utility>

#include "session/paired/common_cell.h"
#include "session/paired/offsets.h"
#include "stream/coverage.h"
#include "stream/slabs.h"
#include "stream/stream_dataset.h"
#include "support/grid.h"

namespace h5schema {
namespace {

using Sides = std::vector<std::unique_ptr<Side>>;

uint64_t weightOf(const Sides& sides) {
  // A guess at the strings and sequences of one element.
  constexpr uint64_t kVariableBytes = 64;
  uint64_t bytes = 0;
  for (const auto& side : sides)
    bytes += side->type().memory->size + (side->type().hasVariableParts ? kVariableBytes : 0);
  return bytes;
}

Grid gridFor(const Sides& sides) {
  std::vector<Shape> chunks;
  for (const auto& side : sides) chunks.push_back(side->chunk());
  const Shape& shape = sides.back()->shape();
  return {shape, commonCell(shape, chunks, weightOf(sides))};
}

// In all other cells, each side has only its fill value.
std::unique_ptr<CellList> cellsToRead(const Sides& sides, const Grid& grid, const Pass& pass) {
  if (pass.needsEveryPlace()) return everyCell(grid);
  std::vector<Region> boxes;
  for (const auto& side : sides) boxes.insert(boxes.end(), side->bounds().begin(), side->bounds().end());
  return cellsTouching(grid, boxes);
}

// The same region of each side in turn, handed to the pass together.
class PairedSource final : public Source {
 public:
  PairedSource(const Sides& sides, Pass& pass, const Limits& limits)
      : sides_(sides),
        pass_(pass),
        limits_(limits),
        grid_(gridFor(sides)),
        cells_(cellsToRead(sides, grid_, pass)),
        coverage_(grid_, *cells_) {}

  std::unique_ptr<Reader> makeReader() override { return std::make_unique<PairedReader>(*this); }

  uint64_t usefulReaders() const override {
    const uint64_t cellBytes = elementCount(grid_.cell()) * weightOf(sides_);
    return std::min(cells_->count(),
                    readersFor(saturatingProduct(cells_->count(), cellBytes), 4 * cellBytes));
  }

  // Once all cells have been read.
  void readGaps() {
    if (const Gaps gaps = coverage_.gaps(); gaps.count > 0) PairedReader(*this).readGaps(gaps);
  }

 private:
  class PairedReader final : public Reader {
   public:
    explicit PairedReader(PairedSource& source) : source_(source), root_(source.pass_.makeColumn()) {
      for (const auto& side : source.sides_) {
        readers_.emplace_back(*side);
        if (side != source.sides_.back())
          companions_.push_back({Column(*side->type().memory, source.limits_)});
      }
    }

    // Neighbouring cells share chunks, which a reader keeps for a while.
    bool claim() override {
      const uint64_t count = std::clamp<uint64_t>(source_.cells_->count() / 32, 1, 4);
      claimed_.clear();
      for (Cell cell; claimed_.size() < count && source_.coverage_.next(cell);)
        claimed_.push_back(cell.index);
      return !claimed_.empty();
    }

    uint64_t read(const BlockSink& /*sink*/) override {
      uint64_t bytes = 0;
      for (const uint64_t cell : claimed_) {
        source_.grid_.locate(cell, region_);
        bytes += readFrom(0, [&](const uint8_t* elements) {
          source_.pass_.take(Block::box(elements, region_, source_.grid_.shape()), root_, &companions_);
        });
      }
      return bytes;
    }

    void readGaps(const Gaps& gaps) {
      const Shape& shape = source_.grid_.shape();
      region_ = {coordinatesAt(gaps.first, shape), Shape(shape.size(), 1)};
      readFrom(0, [&](const uint8_t* fill) {
        source_.pass_.take(Block::unwritten(fill, gaps.count, gaps.first, gaps.second), root_, &companions_);
      });
    }

   private:
    // Each side's elements last only while it is being read, so the reads nest. `use` gets the last side's.
    uint64_t readFrom(size_t side, const Side::Use& use) {
      if (side == companions_.size()) return readers_[side].read(region_, use);
      uint64_t innerBytes = 0;
      const uint64_t bytes = readers_[side].read(region_, [&](const uint8_t* elements) {
        companions_[side].data = elements;
        innerBytes = readFrom(side + 1, use);
      });
      return bytes + innerBytes;
    }

    PairedSource& source_;
    std::deque<Side::Reader> readers_;
    std::vector<Companion> companions_;
    Column root_;
    Region region_;
    std::vector<uint64_t> claimed_;
  };

  const Sides& sides_;
  Pass& pass_;
  const Limits& limits_;
  Grid grid_;
  std::unique_ptr<CellList> cells_;
  Coverage coverage_;
};

auto storeOf(const DataPart& part) { return std::tuple(part.object, part.attribute, part.index); }

}  // namespace

PairedScan::PairedScan(const Program& program, const DataPart& scanned, const DataOpener& open,
                       FileSet& files)
    : files_(files), scanned_(open(scanned)) {
  using Store = decltype(storeOf(scanned));
  std::map<Store, size_t> companions;
  std::map<std::pair<Store, std::vector<std::string>>, std::shared_ptr<const Runs>> offsets;
  const Shape shape = space().isNull ? Shape{0} : space().shape;

  for (const Check& check : program.checks()) {
    Operand& operand = operands_[&check];
    if (const auto& part = check.runOffsets) {
      auto& runs = offsets[{storeOf(*part), part->path}];
      if (!runs) {
        const OpenedData data = open(*part);
        runs = std::make_shared<Runs>(
            readOffsets({data, part->index, files}, part->path, elementCount(shape), files.limits()));
      }
      operand.runs = runs;
    } else if (check.runLength > 0) {
      operand.runs = std::make_shared<Runs>(Runs{check.runLength, {}, {}});
    } else if (check.each && storeOf(*check.each) != storeOf(scanned)) {
      const auto [entry, isNew] = companions.try_emplace(storeOf(*check.each), sides_.size());
      operand.companion = entry->second;
      if (!isNew) continue;
      sides_.push_back(
          std::make_unique<Side>(others_.emplace_back(open(*check.each)), check.each->index, files));
      if (sides_.back()->shape() != shape)
        throw Unreadable("the shape of the data changed while it was read", Reason::kChanged);
    }
  }
  if (!sides_.empty() || isAttribute() || scanned_.derived)
    sides_.push_back(std::make_unique<Side>(scanned_, Shape(), files));
}

bool PairedScan::prepareForBackground() {
  if (sides_.empty()) sides_.push_back(std::make_unique<Side>(scanned_, Shape(), files_));
  return std::all_of(sides_.begin(), sides_.end(), [](const auto& side) { return side->suitsBackground(); });
}

void PairedScan::feed(Pass& pass, unsigned threads, const std::function<void(uint64_t)>& onBytes) const {
  PairedSource source(sides_, pass, files_.limits());
  drain(source, {threads, [] { return BlockSink(); }, onBytes});
  source.readGaps();
}

}  // namespace h5schema
