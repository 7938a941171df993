#include "support/input_file.h"

#include <algorithm>
#include <cstdlib>
#include <string_view>
#include <thread>

#include "support/unreadable.h"

namespace h5schema {

InputFile::InputFile(const std::filesystem::path& path)
    : path_(path), descriptor_(path), opened_(descriptor_.state()) {
  // The clock that dates a write moves in ticks, and a second write within the same tick would not show.
  constexpr std::chrono::milliseconds kLongestTick{10};
  const auto now = std::chrono::system_clock::now().time_since_epoch();
  if (opened_.written <= now && opened_.written > now - kLongestTick)
    std::this_thread::sleep_for(opened_.written + kLongestTick - now);
}

void InputFile::read(uint64_t offset, size_t count, uint8_t* out) const {
  constexpr size_t kLargestRead = size_t{1} << 30U;
  for (size_t done = 0; done < count;) {
    const size_t step = descriptor_.readSome(offset + done, std::min(count - done, kLargestRead), out + done);
    // No reader asks for more than the file had.
    if (step == 0) refuseChange();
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

bool InputFile::hasChanged() const {
  const FileState now = descriptor_.state();
  if (now.size != opened_.size || now.written != opened_.written) return true;
  // A writer may have set the time back. But a file is touched too when it is moved, linked or given away.
  return now.touched != opened_.touched && now.standing == opened_.standing && isStillAtPath();
}

bool InputFile::isStillAtPath() const {
  try {
    return Descriptor(path_).state().identity == opened_.identity;
  } catch (const Unreadable&) {
    return false;
  }
}

}  // namespace h5schema
