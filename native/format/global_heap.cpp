#include "format/global_heap.h"

#include <algorithm>
#include <utility>

namespace h5schema {
namespace {

// The head of a collection and that of each object, both padded to 8 bytes.
constexpr size_t kHeadSize = 16;

void expectSound(bool isSound) {
  if (!isSound) throw Unreadable("the heap that holds the strings is damaged");
}

}  // namespace

const char* StringHeap::find(const uint8_t* descriptor) {
  return reinterpret_cast<const char*>(findSequence(descriptor, 1, 1).data);
}

Bytes StringHeap::findSequence(const uint8_t* descriptor, size_t storedItemSize, size_t itemSize) {
  FieldReader fields({descriptor, descriptorSize()});
  const uint64_t length = fields.number(4);
  const uint64_t address = fields.number(file_.addressSize);
  const uint64_t index = fields.number(4);
  if (address == 0) return {};
  checkStringSize(length * itemSize, limits_);
  const Bytes items = findObject({address, index});
  expectSound(items.size == length * storedItemSize);
  return items;
}

Bytes StringHeap::findObject(HeapPlace place) {
  expectSound(place.collection != 0);
  const auto& objects = collectionAt(place.collection).objects;
  expectSound(place.index < objects.size() && objects[place.index].text != nullptr);
  return {reinterpret_cast<const uint8_t*>(objects[place.index].text), objects[place.index].size};
}

void StringHeap::forget() {
  spares_.clear();
  for (auto& entry : collections_) {
    if (entry.second.bytes.capacity() < kBudget) spares_.push_back(std::move(entry.second));
  }
  collections_.clear();
  keptBytes_ = 0;
  lastAddress_ = 0;
}

void StringHeap::release() {
  forget();
  spares_.clear();
}

const StringHeap::Collection& StringHeap::collectionAt(uint64_t address) {
  if (address != lastAddress_) {
    auto found = collections_.find(address);
    if (found == collections_.end()) found = collections_.emplace(address, load(address)).first;
    last_ = &found->second;
    lastAddress_ = address;
  }
  return *last_;
}

StringHeap::Collection StringHeap::load(uint64_t address) {
  Collection collection;
  if (!spares_.empty()) {
    collection = std::move(spares_.back());
    spares_.pop_back();
    collection.objects.clear();
  }
  FieldReader head(file_.read(address, kHeadSize, collection.bytes));
  expectSound(head.signature("GCOL") && head.number(1) == 1);
  head.take(3);
  const uint64_t size = head.number(file_.lengthSize);
  expectSound(size >= kHeadSize && file_.holds(address, size));
  // A collection is large only where one object is.
  if (size > kBudget) checkStringSize(size - kBudget, limits_);

  uint8_t* bytes = collection.bytes.reserve(size + 1);
  FieldReader fields(file_.read(address, size, collection.bytes));
  fields.take(kHeadSize);
  collection.objects.reserve(std::min<size_t>(size / (2 * kHeadSize), 4096));
  while (fields.remaining() >= kHeadSize) {
    FieldReader objectHead(fields.take(kHeadSize));
    const uint64_t index = objectHead.number(2);
    objectHead.take(6);
    const uint64_t objectSize = objectHead.number(file_.lengthSize);
    if (index == 0) {
      // Free space, whose size counts its head. It should be last, but libhdf5 reads on.
      expectSound(objectSize >= kHeadSize && objectSize - kHeadSize <= fields.remaining());
      fields.take(objectSize - kHeadSize);
      continue;
    }
    const Bytes text = fields.take(objectSize);
    fields.take(std::min(fields.remaining(), (8 - text.size % 8) % 8));
    while (index >= collection.objects.size()) collection.objects.emplace_back();
    collection.objects[index] = {reinterpret_cast<const char*>(text.data), text.size};
  }
  // Each NUL lands on padding, or on a head that has been read by now.
  for (const Object& object : collection.objects) {
    if (object.text != nullptr) bytes[object.text - reinterpret_cast<const char*>(bytes) + object.size] = 0;
  }
  keptBytes_ += collection.bytes.capacity() + collection.objects.capacity() * sizeof(Object);
  return collection;
}

}  // namespace h5schema
