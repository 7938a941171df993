#include "support/input_file.h"

#include <algorithm>
#include <cstdlib>
#include <string_view>
#include <thread>
#include <utility>

#include "support/unreadable.h"

namespace h5schema {
namespace {

// The clock that dates writes moves in ticks, and a second write within the tick of the first would not show.
void awaitTickAfter(std::chrono::nanoseconds written) {
  // A time further ahead is from another machine's clock.
  constexpr std::chrono::milliseconds kLongestTick{16};
  for (auto now = fileClock(); now <= written && written < now + kLongestTick; now = fileClock())
    std::this_thread::sleep_for(std::chrono::microseconds(200));
}

}  // namespace

void DescriptorPool::hold(std::shared_ptr<const Descriptor> descriptor) {
  constexpr size_t kMostHeld = 64;
  const std::lock_guard lock(mutex_);
  if (held_.size() == kMostHeld) held_.pop_front();
  held_.push_back(std::move(descriptor));
}

InputFile::InputFile(const std::filesystem::path& path, DescriptorPool* pool)
    : path_(path), pool_(pool), own_(std::make_shared<Descriptor>(path)), opened_(own_->state()) {
  awaitTickAfter(opened_.written);
  if (pool == nullptr) return;
  pooled_ = own_;
  pool->hold(std::move(own_));
}

std::shared_ptr<const Descriptor> InputFile::descriptor() const {
  if (own_) return own_;
  const std::lock_guard lock(mutex_);
  if (auto held = pooled_.lock()) return held;
  auto opened = openAgain();
  if (!opened) refuseChange();
  pooled_ = opened;
  pool_->hold(opened);
  return opened;
}

std::shared_ptr<const Descriptor> InputFile::openAgain() const {
  try {
    auto opened = std::make_shared<const Descriptor>(path_);
    return opened->state().identity == opened_.identity ? opened : nullptr;
  } catch (const Unreadable& error) {
    // Only without a descriptor of its own does the file need the path.
    if (!own_ && error.reason() == Reason::kIo) throw;
    return nullptr;
  }
}

void InputFile::read(uint64_t offset, size_t count, uint8_t* out) const {
  constexpr size_t kLargestRead = size_t{1} << 30U;
  const auto file = descriptor();
  for (size_t done = 0; done < count;) {
    const size_t step = file->readSome(offset + done, std::min(count - done, kLargestRead), out + done);
    if (step == 0 && offset + done < size()) refuseChange();
    if (step == 0) throw Unreadable("the file ends before the data does");
    done += step;
  }
}

bool InputFile::lock() const {
  // libhdf5's own switch, with the values that turn its locks off.
  const char* value =
      std::getenv("HDF5_USE_FILE_LOCKING");  // NOLINT(concurrency-mt-unsafe): nothing here sets it.
  const std::string_view setting = value == nullptr ? "" : value;
  return setting == "FALSE" || setting == "0" || descriptor()->lockForReading();
}

bool InputFile::hasChanged() const {
  const FileState now = descriptor()->state();
  if (now.size != opened_.size || now.written != opened_.written) return true;
  // A writer may have set the time back. But a file is touched too when it is moved, linked or given away.
  return now.touched != opened_.touched && now.standing == opened_.standing && openAgain() != nullptr;
}

}  // namespace h5schema
