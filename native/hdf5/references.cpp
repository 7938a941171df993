#include "hdf5/references.h"

#include <algorithm>
#include <array>
#include <cstring>

#include "hdf5/versions.h"

namespace h5schema {
namespace {

// Small enough to lie in the part of libhdf5's structure that holds no pointer.
struct SettledReference {
  static constexpr uint32_t kThisFile = 0;
  static constexpr uint32_t kToAttribute = UINT32_MAX;

  uint64_t address;
  // Or 1 more than the place of a name in Container::referencedFiles.
  uint32_t file;
};

#if H5_VERSION_GE(1, 12, 0)

constexpr const char* kWhat = "a reference";

// libhdf5 tells where a reference leads only by opening the target, and its file too. But the structure
// begins with the target's token, which is its address.
uint64_t addressIn(const H5R_ref_t& reference) {
  return FieldReader({reinterpret_cast<const uint8_t*>(&reference), sizeof(reference)}).number(8);
}

bool beginsWithAddress(Container& container) {
  H5R_ref_t root;
  checked(H5Rcreate_object(container.id(), "/", H5P_DEFAULT, &root), kWhat);
  const uint64_t address = addressIn(root);
  H5Rdestroy(&root);
  return address == container.rootAddress();
}

template <class GetName>
std::string askForName(const GetName& getName) {
  const ssize_t length = getName(nullptr, 0);
  std::string name(std::max<ssize_t>(length, 0) + 1, '\0');
  if (length > 0) getName(name.data(), name.size());
  name.resize(name.find('\0'));
  return name;
}

bool holdsRevisedReferences(const DataType& type) {
  if (type.kind == Kind::kReference) return type.isRevisedReference;
  if (type.base) return holdsRevisedReferences(*type.base);
  return std::any_of(type.fields.begin(), type.fields.end(),
                     [](const Field& field) { return holdsRevisedReferences(*field.type); });
}

class Settler {
 public:
  explicit Settler(Container& container)
      : container_(container),
        ownName_(askForName([&](char* out, size_t size) { return H5Fget_name(container.id(), out, size); })) {
  }

  void settleAll(const DataType& type, uint8_t* values, size_t count) {
    if (!holdsRevisedReferences(type)) return;
    if (type.kind == Kind::kArray) return settleAll(*type.base, values, count * elementCount(type.dims));
    for (uint8_t* value = values; value != values + count * type.size; value += type.size) {
      if (type.kind == Kind::kReference) settle(value);
      if (type.kind == Kind::kSequence) {
        const auto sequence = load<hvl_t>(value);
        if (sequence.p != nullptr) settleAll(*type.base, static_cast<uint8_t*>(sequence.p), sequence.len);
      }
      for (const Field& field : type.fields) settleAll(*field.type, value + field.offset, 1);
    }
  }

 private:
  void settle(uint8_t* value) {
    auto reference = load<H5R_ref_t>(value);
    std::memset(value, 0, sizeof(reference));
    const H5R_type_t kind = H5Rget_type(&reference);
    if (kind != H5R_OBJECT2 && kind != H5R_DATASET_REGION2 && kind != H5R_ATTR) return;
    const uint64_t address = addressIn(reference);
    const uint32_t file = kind == H5R_ATTR ? SettledReference::kToAttribute : fileOf(reference);
    H5Rdestroy(&reference);
    std::memcpy(value + offsetof(SettledReference, address), &address, sizeof(address));
    std::memcpy(value + offsetof(SettledReference, file), &file, sizeof(file));
  }

  uint32_t fileOf(const H5R_ref_t& reference) {
    const std::string name =
        askForName([&](char* out, size_t size) { return H5Rget_file_name(&reference, out, size); });
    return name == ownName_ ? SettledReference::kThisFile : 1 + container_.referencedFiles().placeOf(name);
  }

  Container& container_;
  std::string ownName_;
};

#endif

// The reference is a place in the heap, where the address of the dataset comes before the selection.
uint64_t targetOfRegion(Bytes reference, StringHeap& heap) {
  const size_t addressSize = heap.file().addressSize;
  FieldReader fields(reference);
  const uint64_t collection = fields.number(addressSize);
  if (heap.isFull()) heap.forget();
  return FieldReader(heap.findObject({collection, fields.number(4)})).number(addressSize);
}

Location dereferenceSettled(FileSet& files, Container& container, SettledReference reference) {
  if (reference.file == SettledReference::kThisFile) return {&container, reference.address};
  if (reference.file == SettledReference::kToAttribute)
    throw Unreadable("a reference leads to an attribute, and only those to objects and regions are followed",
                     Reason::kUnsupported);
  const std::string& name = container.referencedFiles().at(reference.file - 1);
  return {&files.openOutside(container, name, "the target of a reference"), reference.address};
}

}  // namespace

void settleReferences([[maybe_unused]] Container& container, [[maybe_unused]] const FileType& type,
                      [[maybe_unused]] uint8_t* values, [[maybe_unused]] size_t count) {
#if H5_VERSION_GE(1, 12, 0)
  if (!type.hasRevisedReferences) return;
  const LibraryLock lock;
  Settler(container).settleAll(*type.memory, values, count);
  static const bool kIsUnderstood = beginsWithAddress(container);
  if (!kIsUnderstood)
    throw Unreadable("references cannot be read with libhdf5 " + libraryVersion(), Reason::kUnsupported);
#endif
}

std::optional<Location> dereference(FileSet& files, Container& container, const DataType& type,
                                    std::string_view value, StringHeap* heap) {
  if (value.find_first_not_of('\0') == std::string_view::npos) return std::nullopt;
  const LibraryLock lock;
  if (type.isRevisedReference)
    return dereferenceSettled(files, container,
                              load<SettledReference>(reinterpret_cast<const uint8_t*>(value.data())));

  // Where addresses are narrow, the file may hold a reference in fewer bytes than libhdf5 reads.
  std::array<uint8_t, sizeof(hdset_reg_ref_t)> padded{};
  std::copy_n(value.data(), std::min(value.size(), padded.size()), padded.begin());
  if (!type.isRegion) return Location{&container, load<hobj_ref_t>(padded.data())};
  if (heap != nullptr) return Location{&container, targetOfRegion({padded.data(), padded.size()}, *heap)};
  const Handle target(H5Rdereference2(container.id(), H5P_DEFAULT, H5R_DATASET_REGION, padded.data()),
                      "the target of a reference");
  return Location{&container, compat::objectAddress(*target)};
}

}  // namespace h5schema
