#pragma once

#include <cstdint>

#include "stream/source.h"
#include "stream/stored_range.h"

namespace h5schema {

// Elements that lie end to end, in pieces of equal size.
class RangeSource final : public Source {
 public:
  explicit RangeSource(StoredRange range);

  std::unique_ptr<Reader> makeReader() override;
  uint64_t usefulReaders() const override;

 private:
  class RangeReader;

  void lookAhead();

  StoredRange range_;
  uint64_t pieceLength_;
  uint64_t claimed_ = 0;
  uint64_t expectedBytes_ = 0;
};

}  // namespace h5schema
