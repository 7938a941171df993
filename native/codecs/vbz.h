#pragma once

#include <vector>

#include "codecs/output.h"
#include "codecs/zstandard.h"

namespace h5schema {

// Oxford Nanopore's VBZ filter: differences of integers, packed by Stream VByte, then by Zstandard. Each of
// the three steps may be left out.
class VbzDecoder {
 public:
  static bool accepts(const std::vector<unsigned>& parameters);

  // The parameters must be ones that it accepts.
  Bytes decode(const std::vector<unsigned>& parameters, Bytes stored, const Output& output);

 private:
  ZstandardDecoder zstandard_;
  Buffer packed_;
  Buffer words_;
};

}  // namespace h5schema
