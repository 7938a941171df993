#include "integrity/header.h"

#include "format/side_structures.h"
#include "hdf5/declared_fill.h"

namespace h5schema {
namespace {

// The commonest attribute that points elsewhere, and not worth making an Attribute for.
bool lookUpStrings(const FileType& type, const AttributeOutline& attribute, StringHeap& heap) {
  if (!type.stored->isVariableString) return false;
  const uint64_t count = attribute.space.isNull ? 0 : elementCount(attribute.space.shape);
  for (uint64_t index = 0; index < count; index++) {
    if (heap.isFull()) heap.forget();
    heap.find(attribute.values.data + index * heap.descriptorSize());
  }
  return true;
}

void verifyAttribute(Object& object, size_t index, Outliner* outliner) {
  if (const KnownOutline* known = object.known()) {
    const FileType& type = *known->attributeTypes[index];
    if (!type.pointsIntoHeap() || lookUpStrings(type, known->outline.attributes[index], outliner->strings()))
      return;
  }
  object.attribute(index).verify();
}

// libhdf5 takes a dataset whose header has lost its shape for a committed type.
void refuseFormerDataset(Object& type) {
  const auto [container, address] = type.location();
  bool hasLayout = false;
  try {
    hasLayout =
        container->raw() != nullptr && ObjectHeader(*container->raw(), address).has(MessageType::kLayout);
  } catch (const Unreadable&) {
    return;
  }
  if (hasLayout) throw Unreadable("the dataset's header is damaged: it has no shape");
}

// An outline has held such values against the end of the file.
bool hasNothingToRead(Object& object) {
  if (object.kind() != ObjectKind::kDataset) return object.kind() == ObjectKind::kDatatype;
  return object.known() != nullptr && object.known()->outline.dataSize && !object.type().pointsIntoHeap();
}

}  // namespace

void verifyHeader(FileSet& files, Object& object, const Complaint& complain) {
  Ledger::Entry& entry = *object.location().inLedger();
  if (entry.isHeaderRead) return;
  const KnownOutline* known = object.known();
  Outliner* outliner = files.outlinerOf(*object.location().container);
  bool isSound = true;
  try {
    if (object.kind() == ObjectKind::kDatatype) refuseFormerDataset(object);
    const size_t count = known != nullptr ? known->attributeTypes.size() : object.attributeNames().size();
    for (size_t index = 0; index < count; index++) {
      try {
        verifyAttribute(object, index, outliner);
      } catch (const Unreadable& error) {
        isSound = false;
        complain(error, object.attributeNames()[index]);
      }
    }
    if (object.kind() == ObjectKind::kDataset && object.type().hasVariableParts &&
        (known == nullptr || known->outline.declaresFill()))
      const DeclaredFill fill(object.dataset());
  } catch (const Unreadable& error) {
    isSound = false;
    complain(error, std::nullopt);
  }
  entry.isHeaderRead = isSound;
  entry.isIrregular |= known == nullptr || !hasRegularSideStructures(outliner->file(), known->outline.header);
  entry.areContentsRead |= hasNothingToRead(object);
}

}  // namespace h5schema
