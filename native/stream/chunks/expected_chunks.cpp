#include "stream/chunks/expected_chunks.h"

#include <deque>
#include <utility>

namespace h5schema {
namespace {

class ExpectedChunks final : public CellList {
 public:
  ExpectedChunks(const RawFile& file, std::unique_ptr<CellList> chunks)
      : file_(file), chunks_(std::move(chunks)) {
    lookAhead();
  }

  uint64_t count() const override { return chunks_->count(); }

  bool next(Cell& cell) override {
    if (ahead_.empty()) return !isExhausted_ && chunks_->next(cell);
    cell = ahead_.front();
    ahead_.pop_front();
    bytesAhead_ -= cell.storedSize;
    if (cell.address && bytesAhead_ < kExpectedBytes / 2 && ahead_.size() < kMostChunks / 2) lookAhead();
    return true;
  }

 private:
  static constexpr size_t kMostChunks = size_t{1} << 16U;

  // Only libhdf5 knows where a chunk without an address lies.
  void lookAhead() {
    for (Cell cell; !isExhausted_ && bytesAhead_ < kExpectedBytes && ahead_.size() < kMostChunks;) {
      isExhausted_ = !chunks_->next(cell);
      if (isExhausted_) return;
      ahead_.push_back(cell);
      bytesAhead_ += cell.storedSize;
      if (!cell.address) return;
      file_.expect(*cell.address, cell.storedSize, Need::kNext);
    }
  }

  const RawFile& file_;
  std::unique_ptr<CellList> chunks_;
  std::deque<Cell> ahead_;
  uint64_t bytesAhead_ = 0;
  bool isExhausted_ = false;
};

}  // namespace

std::unique_ptr<CellList> expectChunks(const RawFile& file, std::unique_ptr<CellList> chunks) {
  if (!file.bytes.isRemote()) return chunks;
  return std::make_unique<ExpectedChunks>(file, std::move(chunks));
}

}  // namespace h5schema
