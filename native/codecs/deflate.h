#pragma once

#include <memory>

#include "codecs/output.h"

struct libdeflate_decompressor;

namespace h5schema {

// HDF5's gzip filter, whose chunks are zlib streams.
class DeflateDecoder {
 public:
  Bytes decode(Bytes stored, const Output& output);

 private:
  struct Free {
    void operator()(libdeflate_decompressor* context) const;
  };

  std::unique_ptr<libdeflate_decompressor, Free> context_;
};

}  // namespace h5schema
