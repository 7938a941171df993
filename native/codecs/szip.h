#pragma once

#include <vector>

#include "codecs/output.h"

namespace h5schema {

// The szip filter. It calls libaec itself, whose szip interface does not tell when the data ends too soon.
class SzipDecoder {
 public:
  static bool accepts(const std::vector<unsigned>& parameters);

  // The parameters must be ones that it accepts.
  Bytes decode(const std::vector<unsigned>& parameters, Bytes stored, const Output& output);

 private:
  Buffer samples_;
};

}  // namespace h5schema
