#pragma once

#include <memory>
#include <optional>

#include "codecs/output.h"

struct ZSTD_DCtx_s;

namespace h5schema {

class ZstandardDecoder {
 public:
  Bytes decode(Bytes stored, const Output& output);

  // Decodes a frame that must hold exactly `size` bytes.
  void decodeBlock(Bytes stored, uint8_t* memory, size_t size);

 private:
  struct Free {
    void operator()(ZSTD_DCtx_s* context) const;
  };

  std::optional<size_t> attempt(Bytes stored, uint8_t* memory, size_t capacity);

  std::unique_ptr<ZSTD_DCtx_s, Free> context_;
};

}  // namespace h5schema
