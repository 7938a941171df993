#include "hdf5/outliner.h"

#include "format/element_size.h"
#include "format/group.h"
#include "hdf5/attribute.h"
#include "hdf5/declared_fill.h"
#include "hdf5/narrow_references.h"

namespace h5schema {

Outliner::Outliner(FileSet& files, const RawFile& file)
    : files_(files),
      fileNumber_(++files.catalogue().fileCount),
      pages_(file.bytes),
      file_(file.through(pages_)),
      strings_(file, files.limits()),
      mappings_(file, files.limits()) {}

std::optional<KnownOutline> Outliner::read(LazyHandle& object) {
  // Its headers change, so only libhdf5 can hold a dataset to one extent.
  if (file_.isGrowing) return std::nullopt;
  try {
    KnownOutline known{Outline(file_, object.location().address), {}, {}};
    Outline& outline = known.outline;
    outline.readMappings(mappings_);
    known.identity =
        files_.catalogue().objectForms.about(keyOf(outline.form.bytes, outline.form.pointsIntoFile),
                                             [&] { return identifyForm(object, outline); });
    if (known.identity.kind == ObjectKind::kDataset && outline.dataSize)
      expectRegular(*outline.dataSize == storedSize(*known.identity.type, outline.space));

    known.attributeTypes.reserve(outline.attributes.size());
    for (const AttributeOutline& attribute : outline.attributes) {
      const std::string& key = keyOf(attribute.type.text(), attribute.hasTypeElsewhere);
      const FileType* type = files_.catalogue().attributeTypes.about(key, [&] {
        const FileType& told = Attribute(files_, object, std::string(attribute.name)).type();
        return &fitReferences(files_.types(), told, file_, attribute.type, attribute.hasTypeElsewhere);
      });
      const bool fits = attribute.values.size >= storedSize(*type, attribute.space);
      if (!fits && (type->isPlain || type->stored->isNumber() || type->stored->isVariableString))
        throw DamagedAttribute();
      expectRegular(fits);
      known.attributeTypes.push_back(type);
    }
    return known;
  } catch (const DamagedAttribute&) {
    throw;
  } catch (const Unreadable&) {
    return std::nullopt;
  }
}

std::optional<std::vector<Link>> Outliner::links(const Outline& group) const {
  try {
    return readGroup(file_, group.header);
  } catch (const Unreadable&) {
    return std::nullopt;
  }
}

void Outliner::release() {
  pages_.release();
  strings_.release();
  mappings_.release();
}

Identity Outliner::identifyForm(LazyHandle& object, const Outline& outline) {
  Identity identity = identify(files_, object);
  for (const Message& message : outline.header.messages()) {
    if (message.type == MessageType::kType && identity.type != nullptr)
      identity.type = &fitReferences(files_.types(), *identity.type, file_, message.body, message.isShared());
  }
  if (outline.mappingsPlace && identity.kind == ObjectKind::kDataset && identity.type != nullptr &&
      identity.type->isPlain) {
    Dataset dataset(files_, object, identity);
    identity.plainFill = std::make_shared<const std::vector<uint8_t>>(DeclaredFill(dataset).bytes());
  }
  return identity;
}

const std::string& Outliner::keyOf(std::string_view form, bool pointsIntoFile) {
  key_ = {static_cast<char>(file_.addressSize), static_cast<char>(file_.lengthSize)};
  if (pointsIntoFile) key_ += std::to_string(fileNumber_);
  return key_.append(1, ' ').append(form);
}

uint64_t Outliner::storedSize(const FileType& type, const Space& space) const {
  return space.isNull ? 0 : saturatingProduct(elementCount(space.shape), sizeInFile(*type.stored, file_));
}

}  // namespace h5schema
