#include "support/input_file.h"

#include <algorithm>
#include <cstdlib>
#include <string_view>

#include "support/unreadable.h"

namespace h5schema {

void InputFile::read(uint64_t offset, size_t count, uint8_t* out) const {
  constexpr size_t kLargestRead = size_t{1} << 30U;
  for (size_t done = 0; done < count;) {
    const size_t step = descriptor_.readSome(offset + done, std::min(count - done, kLargestRead), out + done);
    if (step == 0) throw Unreadable("the file ends before the data does");
    done += step;
  }
}

bool InputFile::lock() const {
  // libhdf5's own switch, with the values that turn its locks off.
  const char* value =
      std::getenv("HDF5_USE_FILE_LOCKING");  // NOLINT(concurrency-mt-unsafe): nothing here sets it.
  const std::string_view setting = value == nullptr ? "" : value;
  return setting == "FALSE" || setting == "0" || descriptor_.lockForReading();
}

}  // namespace h5schema
