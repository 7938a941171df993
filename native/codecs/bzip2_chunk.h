#pragma once

#include "codecs/output.h"

namespace h5schema {

Bytes decodeBzip2(Bytes stored, const Output& output);

}  // namespace h5schema
