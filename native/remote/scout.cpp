#include "remote/scout.h"

#include <algorithm>
#include <climits>
#include <exception>
#include <system_error>
#include <utility>

#include "format/chunk_index.h"
#include "format/group.h"

namespace h5schema {
namespace {

// They mostly wait.
constexpr size_t kMostThreads = 32;
// Past this the walk is on its own, and the scout's memory stays small.
constexpr size_t kMostObjects = size_t{1} << 19U;
constexpr uint64_t kMostChunks = uint64_t{1} << 16U;
constexpr unsigned kEveryLevel = UINT_MAX;
constexpr unsigned kLevelsWithoutIntegrity = 2;

constexpr uint64_t kUsualHeaderBytes = 1024;
constexpr uint64_t kUsualHeapBytes = 4096;
// Of a dataset. Its reader sees to the rest.
constexpr uint64_t kMostValueBytes = uint64_t{2} << 20U;

bool isVariableLength(Bytes type) {
  constexpr unsigned kClassBits = 0x0f;
  constexpr unsigned kVariableLength = 9;
  return type.size > 0 && (type.data[0] & kClassBits) == kVariableLength;
}

}  // namespace

Scout::Scout(std::unique_ptr<Lookout> lookout, const RawFile& file, bool coversAll)
    : lookout_(std::move(lookout)), file_(file.through(*lookout_)), coversAll_(coversAll) {}

Scout::~Scout() {
  {
    const std::lock_guard lock(mutex_);
    isClosing_ = true;
  }
  changed_.notify_all();
  lookout_->hangUp();
  for (std::thread& thread : threads_) thread.join();
}

void Scout::explore(uint64_t address) {
  add({{address, coversAll_ ? kEveryLevel : kLevelsWithoutIntegrity}});
}

void Scout::add(const std::vector<Errand>& errands) {
  const std::lock_guard lock(mutex_);
  if (isClosing_) return;
  const size_t start = errands_.size();
  for (const Errand& errand : errands) {
    if (levelsSeen_.size() == kMostObjects) break;
    const auto [seen, isNew] = levelsSeen_.try_emplace(errand.address, errand.levels);
    if (!isNew && seen->second >= errand.levels) continue;
    seen->second = errand.levels;
    errands_.push_back(errand);
    if (isNew) file_.expect(errand.address, kUsualHeaderBytes);
    changed_.notify_one();
  }
  std::reverse(errands_.begin() + static_cast<ptrdiff_t>(start), errands_.end());
  try {
    for (; idleThreads_ < errands_.size() && threads_.size() < kMostThreads; idleThreads_++)
      threads_.emplace_back([this] { serve(); });
  } catch (const std::system_error&) {
    // The system has no more threads to give, and the walk needs none.
    return;
  }
}

void Scout::serve() {
  std::unique_lock lock(mutex_);
  for (;; idleThreads_++) {
    changed_.wait(lock, [this] { return isClosing_ || !errands_.empty(); });
    if (isClosing_) return;
    const Errand errand = errands_.back();
    errands_.pop_back();
    idleThreads_--;
    lock.unlock();
    visit(errand);
    lock.lock();
  }
}

void Scout::visit(Errand errand) {
  try {
    const Outline object(file_, errand.address);
    visitHeaps(object);
    if (isGroup(object.header)) visitMembers(object, errand.levels);
    if (object.chunks && coversAll_) visitChunks(object, *object.chunks);
    lookout_->sendWishes();
  } catch (const std::exception&) {
    // If it matters, the walk will meet it too.
    return;
  }
}

void Scout::visitMembers(const Outline& group, unsigned levels) {
  const std::vector<Link> links = readGroup(file_, group.header);
  if (levels == 0) return;
  std::vector<Errand> errands;
  for (const Link& link : links) {
    if (link.kind == LinkKind::kHard) errands.push_back({link.address, coversAll_ ? levels : levels - 1});
  }
  add(errands);
}

// The strings of an attribute, and a dataset that is so small that rules are likely to read it.
void Scout::visitHeaps(const Outline& object) const {
  for (const AttributeOutline& attribute : object.attributes) {
    if (attribute.hasTypeElsewhere || !isVariableLength(attribute.type)) continue;
    if (attribute.values.size < 4 + file_.addressSize) continue;
    FieldReader descriptor(attribute.values);
    descriptor.take(4);  // the length
    file_.expect(descriptor.address(file_.addressSize), kUsualHeapBytes);
  }
  if (object.dataAddress && object.dataSize && *object.dataSize <= kUsualHeapBytes)
    file_.expect(*object.dataAddress, *object.dataSize);
}

void Scout::visitChunks(const Outline& dataset, const ChunkLayout& layout) const {
  if (layout.shape.empty() || layout.chunkSize() == 0 || elementCount(dataset.space.shape) == 0) return;
  const Grid grid(dataset.space.shape, layout.shape);
  if (grid.cellCount() > kMostChunks) return;
  const auto chunks = readChunkIndex({file_, grid, dataset.space.maxShape, layout.elementSize}, layout);
  if (!chunks || dataset.filters.empty()) return;
  uint64_t bytes = 0;
  for (Cell chunk; bytes < kMostValueBytes && chunks->next(chunk); bytes += chunk.storedSize)
    file_.expect(chunk.address.value_or(kNoAddress), std::min(chunk.storedSize, kMostValueBytes),
                 Need::kValues);
}

}  // namespace h5schema
