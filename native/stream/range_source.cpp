#include "stream/range_source.h"

#include <algorithm>
#include <utility>

namespace h5schema {

class RangeSource::RangeReader final : public Reader {
 public:
  explicit RangeReader(RangeSource& source) : source_(source), values_(source.range_.form) {}

  bool claim() override {
    first_ = source_.claimed_;
    length_ = std::min(source_.pieceLength_, source_.range_.count - first_);
    source_.claimed_ += length_;
    source_.lookAhead();
    return length_ > 0;
  }

  uint64_t read(const BlockSink& sink) override {
    const size_t elementSize = source_.range_.form.elementSize;
    const size_t size = length_ * elementSize;
    source_.range_.bytes->read(source_.range_.offset + first_ * elementSize, size, buffer_.reserve(size));
    values_.deliver(Block::run(buffer_.data(), length_, first_), sink);
    return size;
  }

 private:
  RangeSource& source_;
  StoredValues values_;
  Buffer buffer_;
  uint64_t first_ = 0;
  uint64_t length_ = 0;
};

RangeSource::RangeSource(StoredRange range)
    : range_(std::move(range)), pieceLength_(std::max<uint64_t>(1, kPieceBytes / range_.form.elementSize)) {
  lookAhead();
}

void RangeSource::lookAhead() {
  const uint64_t claimed = claimed_ * range_.form.elementSize;
  if (expectedBytes_ >= claimed + kExpectedBytes / 2) return;
  const uint64_t end = std::min(claimed + kExpectedBytes, range_.count * range_.form.elementSize);
  range_.bytes->expect(range_.offset + expectedBytes_, end - expectedBytes_, Need::kNext);
  expectedBytes_ = end;
}

std::unique_ptr<Reader> RangeSource::makeReader() { return std::make_unique<RangeReader>(*this); }

uint64_t RangeSource::usefulReaders() const {
  return readersFor(range_.count * range_.form.elementSize, range_.form.elementSize);
}

}  // namespace h5schema
