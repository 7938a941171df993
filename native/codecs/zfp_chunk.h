#pragma once

#include <vector>

#include "codecs/output.h"

namespace h5schema {

// The ZFP filter. It is defined only where the library is installed: otherwise a plugin may decode it.
class ZfpDecoder {
 public:
  static bool accepts(const std::vector<unsigned>& parameters);

  // The parameters must be ones that it accepts.
  Bytes decode(const std::vector<unsigned>& parameters, Bytes stored, const Output& output);

 private:
  Buffer padded_;
};

}  // namespace h5schema
