#include "hdf5/object.h"

#include <stdexcept>
#include <utility>

namespace h5schema {

Object::Object(FileSet& files, Location location)
    : files_(files),
      handle_(location),
      outliner_(files.outlinerOf(*location.container)),
      known_(outliner_ == nullptr ? std::nullopt : outliner_->read(handle_)),
      identity_(known_ ? known_->identity : identify(files, handle_)) {}

std::vector<Link> Object::links() {
  auto parsed = known_ ? outliner_->links(known_->outline) : std::nullopt;
  std::vector<Link> links = parsed ? std::move(*parsed) : listLinks(*handle_);
  if (Ledger::Entry* entry = location().inLedger(); entry != nullptr && !entry->areContentsRead) {
    entry->members.reserve(links.size());
    for (const Link& link : links) {
      if (link.kind == LinkKind::kHard) entry->members.push_back(link.address);
      entry->isIrregular |= link.name.find('/') != std::string::npos;
    }
    entry->isIrregular |= !parsed;
    entry->areContentsRead = true;
  }
  return links;
}

Dataset& Object::dataset() {
  if (kind() != ObjectKind::kDataset) throw std::invalid_argument("the object is no dataset");
  return dataset_ ? *dataset_
                  : dataset_.emplace(files_, handle_, identity_, known_ ? &known_->outline : nullptr);
}

const std::vector<std::string>& Object::attributeNames() {
  if (attributeNames_) return *attributeNames_;
  try {
    if (!known_) return attributeNames_.emplace(listAttributes(*handle_));
  } catch (const Unreadable& error) {
    location().container->rethrowAbout(location().address, error);
  }
  std::vector<std::string>& names = attributeNames_.emplace();
  for (const AttributeOutline& attribute : known_->outline.attributes) names.emplace_back(attribute.name);
  return names;
}

Attribute& Object::attribute(size_t index) {
  if (attribute_ && attributeIndex_ == index) return *attribute_;
  attributeIndex_ = index;
  if (!known_) return attribute_.emplace(files_, handle_, attributeNames().at(index));
  return attribute_.emplace(files_, handle_, *known_->attributeTypes.at(index),
                            known_->outline.attributes.at(index), outliner_->strings());
}

}  // namespace h5schema
