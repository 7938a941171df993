#include "remote/line.h"

#include <algorithm>
#include <chrono>
#include <string>
#include <utility>

#include "support/unreadable.h"

namespace h5schema {
namespace {

// The lender takes no longer ones.
constexpr size_t kLongestRead = size_t{1} << 20U;
constexpr uint64_t kLongestWish = uint64_t{1} << 26U;
// Wishes are only hints, and a file must not make them cost much.
constexpr uint64_t kLongestStructure = uint64_t{1} << 21U;
constexpr size_t kMostWishes = size_t{1} << 16U;
constexpr uint32_t kFirstKindOfWish = 2;

void append(std::string& bytes, uint64_t number, size_t width) {
  for (size_t index = 0; index < width; index++) bytes.push_back(static_cast<char>(number >> (8 * index)));
}

}  // namespace

void refuseLostBytes() { throw Unreadable("the bytes of the file could not be fetched", Reason::kIo); }

void Line::read(uint64_t offset, size_t count, uint8_t* out) const {
  if (saturatingSum(offset, count) > size()) throw Unreadable("the file ends before the data does");
  const bool isSmall = count <= kPageSize;
  for (size_t done = 0, step = 0; done < count; done += step) {
    const uint64_t at = offset + done;
    step = std::min<size_t>(count - done, isSmall ? kPageSize - at % kPageSize : kLongestRead);
    if (user_ == User::kReader && count > kLongestRead && done % (kLongestWish / 2) == 0)
      expect(at, count - done, Need::kNext);
    isSmall ? readInPage(at, step, out + done) : exchange(at, step, out + done);
  }
}

void Line::readInPage(uint64_t offset, size_t count, uint8_t* out) const {
  const uint64_t start = offset - offset % kPageSize;
  Page& kept = pages_[start / kPageSize % pages_.size()];
  std::unique_lock lock(mutex_);
  if (kept.offset != start) {
    lock.unlock();
    Page page{start, std::vector<uint8_t>(std::min<uint64_t>(kPageSize, size() - start))};
    exchange(start, page.bytes.size(), page.bytes.data());
    lock.lock();
    kept = std::move(page);
  }
  std::copy_n(kept.bytes.data() + (offset - start), count, out);
}

void Line::expect(uint64_t offset, uint64_t count, Need need) const {
  if (offset >= size() || count == 0) return;
  const uint64_t end =
      offset + std::min({count, size() - offset, need == Need::kNext ? kLongestWish : kLongestStructure});
  const uint32_t kind = kFirstKindOfWish + static_cast<uint32_t>(need);
  const std::lock_guard lock(mutex_);
  Message* last = wishes_.empty() ? nullptr : &wishes_.back();
  if (last != nullptr && last->kind == kind && offset >= last->offset &&
      offset <= last->offset + last->count + kPageSize && end - last->offset <= kLongestWish) {
    last->count = std::max(last->count, end - last->offset);
  } else if (wishes_.size() < kMostWishes) {
    wishes_.push_back({offset, end - offset, kind});
  }
}

void Line::sendWishes() const { exchange(0, 0, nullptr); }

void Line::exchange(uint64_t offset, size_t count, uint8_t* out) const {
  std::unique_lock lock(mutex_);
  if (hasFailed_) refuseLostBytes();
  if (count > 0) wishes_.push_back({offset, count, static_cast<uint32_t>(user_)});
  if (wishes_.empty()) return;
  std::string bytes = idle_.empty() ? ticket_.key : "";
  for (const Message& message : std::exchange(wishes_, {})) {
    append(bytes, message.offset, 8);
    append(bytes, message.count, 4);
    append(bytes, message.kind, 4);
  }
  if (idle_.empty()) idle_.emplace_back(ticket_.address);
  const auto channel = idle_.begin();
  busy_.splice(busy_.end(), idle_, channel);
  lock.unlock();
  const bool isDone = channel->send(bytes) && channel->receive(count, out);
  lock.lock();
  idle_.splice(idle_.begin(), busy_, channel);
  returned_.notify_all();
  if (isDone) return;
  hasFailed_ = true;
  refuseLostBytes();
}

void Line::hangUp() {
  std::unique_lock lock(mutex_);
  hasFailed_ = true;
  // On Windows, an interruption misses a thread that is only about to wait.
  while (!busy_.empty()) {
    for (const Channel& channel : busy_) channel.interrupt();
    returned_.wait_for(lock, std::chrono::milliseconds(1));
  }
}

bool Line::hasFailed() const {
  const std::lock_guard lock(mutex_);
  return hasFailed_;
}

}  // namespace h5schema
