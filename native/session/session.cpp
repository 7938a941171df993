#include "session/session.h"

#include <algorithm>
#include <array>

#include "codecs/table.h"
#include "hdf5/filters.h"
#include "hdf5/virtual.h"
#include "integrity/header.h"
#include "integrity/verifier.h"
#include "session/spell_type.h"
#include "session/spell_unreadable.h"
#include "stream/chunks/chunk_store.h"
#include "support/utf8.h"

namespace h5schema {
namespace {

void spellShape(const Space& space, JsonWriter& json) {
  if (space.isNull) {
    json.null();
  } else {
    json.numbers(space.shape);
  }
}

// A virtual dataset keeps its type and attributes even if its shape cannot be known.
void spellDataset(Dataset& dataset, JsonWriter& json) {
  json.beginArray().number(dataset.type().id);
  try {
    spellShape(vettedSpace(dataset), json);
  } catch (const Unreadable& error) {
    spellUnreadable(error, json.beginObject()).endObject();
  }
  json.endArray();
}

std::optional<Shape> knownMaxShape(Dataset& dataset) {
  try {
    const Space& space = vettedSpace(dataset);
    return space.isNull ? std::nullopt : std::optional(space.maxShape);
  } catch (const Unreadable&) {
    return std::nullopt;
  }
}

}  // namespace

Session::Session(const std::shared_ptr<const FileBytes>& bytes, OpenOptions opening, ScanOptions scanning)
    : files_(bytes, std::move(opening)), scanner_(files_, targets_, std::move(scanning)) {}

std::optional<ObjectId> Session::locate(const std::string& path) {
  return idOf(resolvePath(files_, rootOf(files_.main()), path));
}

std::optional<ObjectId> Session::follow(size_t ticket) {
  const auto& [group, name] = tickets_.at(ticket);
  return idOf(followLink(files_, group, name));
}

std::string Session::explainLink(size_t ticket) {
  const auto& [group, name] = tickets_.at(ticket);
  const BrokenLink link = h5schema::explainLink(files_, group, name);
  JsonWriter json;
  json.beginObject().key("target").string(decodeText(link.target)).key("isCircle").boolean(link.isCircle);
  return json.endObject().take();
}

std::string Session::object(ObjectId id) {
  Object& object = open(id);
  // This costs little now, and spares opening the object again. `verify` will report what fails.
  if (object.isOutlined() && object.location().container->ledger() != nullptr)
    verifyHeader(files_, object, [](const Unreadable& /*error*/, const auto& /*attribute*/) {});
  JsonWriter json;
  json.beginArray().number(static_cast<int>(object.kind()));
  for (const bool hidden : {false, true}) {
    json.beginArray();
    for (const std::string& name : object.attributeNames()) {
      if ((hidden_ && hidden_->includes(name)) == hidden) json.string(decodeText(name));
    }
    json.endArray();
  }
  if (object.kind() == ObjectKind::kDataset) spellDataset(object.dataset(), json);
  if (object.kind() == ObjectKind::kDatatype) json.beginArray().number(object.type().id).null().endArray();
  return json.endArray().take();
}

std::string Session::links(ObjectId id) {
  scoutBeneath(id);
  Object& group = open(id);
  JsonWriter json;
  json.beginArray();
  for (Link& link : group.links()) {
    json.beginArray().string(decodeText(link.name)).number(static_cast<int>(link.kind));
    if (link.kind == LinkKind::kHard) {
      json.number(files_.idOf({group.location().container, link.address}));
    } else {
      json.number(tickets_.size());
      tickets_.emplace_back(group.location(), std::move(link.name));
    }
    json.endArray();
  }
  return json.endArray().take();
}

std::string Session::attribute(ObjectId id, size_t index) {
  const Attribute& attribute = attributeOf(open(id), index);
  JsonWriter json;
  spellShape(attribute.space(), json.beginArray().number(attribute.type().id));
  return json.endArray().take();
}

std::string Session::attributeContents(ObjectId id) {
  Object& object = open(id);
  JsonWriter json;
  json.beginArray();
  for (size_t index = 0; index < object.attributeNames().size(); index++) {
    try {
      json.number(object.isOutlined() ? contents_.numberOf(attributeOf(object, index)) : uint64_t{0});
    } catch (const Unreadable&) {
      // Whoever needs the attribute learns why.
      json.number(0);
    }
  }
  return json.endArray().take();
}

std::string Session::storage(ObjectId id) {
  constexpr std::array kLayouts{"compact", "contiguous", "chunked", "virtual"};
  Dataset& dataset = open(id).dataset();
  const Storage& storage = dataset.storage();
  JsonWriter json;
  json.beginObject().key("layout").string(kLayouts.at(static_cast<size_t>(storage.layout)));
  if (storage.layout == Layout::kChunked) json.key("chunks").numbers(storage.chunk);
  if (const auto maxShape = knownMaxShape(dataset)) {
    json.key("maxshape").beginArray();
    for (const uint64_t length : *maxShape) length == kUnbounded ? json.null() : json.number(length);
    json.endArray();
  }
  json.key("filters").beginArray();
  for (const Filter& filter : storage.filters) json.number(filter.id);
  return json.endArray().endObject().take();
}

uint64_t Session::storedBytes(ObjectId id) {
  Dataset& dataset = open(id).dataset();
  if (dataset.isVirtual()) return 0;
  if (dataset.storage().layout != Layout::kChunked) return dataset.storedSize();
  // libhdf5 would answer 0 for a damaged index.
  dataset.checkChunkShape();
  const ChunkStore store(dataset);
  const auto chunks = listChunks(dataset, store, files_.usesFastPaths());
  uint64_t bytes = 0;
  for (Cell chunk; chunks->next(chunk);) bytes = saturatingSum(bytes, chunk.storedSize);
  return bytes;
}

std::string Session::type(size_t typeId) {
  JsonWriter json;
  spellType(*files_.types().at(typeId).stored, json);
  return json.take();
}

DtypeMatch Session::matchDtype(const DtypePattern& pattern, size_t typeId,
                               const std::vector<std::string>& path, DtypeContext context) {
  const DataType* type = typeAtPath(*files_.types().at(typeId).stored, path);
  const auto lengths = type == nullptr ? std::nullopt : h5schema::matchDtype(pattern, *type, context);
  if (!lengths) return DtypeMatch::kNo;
  return asksNothing(*lengths) ? DtypeMatch::kYes : DtypeMatch::kIfShortEnough;
}

std::string Session::scan(ObjectId id, std::optional<size_t> attribute, Program& program) {
  if (program.hasOperands() || Derivations::names(id)) {
    Container& container = Derivations::names(id) ? files_.main() : *files_.locationOf(id).container;
    return scanner_.scan(*pair({id, attribute, {}, {}}, program), container, program);
  }
  Object& object = open(id);
  if (!attribute) return scanner_.scan(object.dataset(), program);
  return scanner_.scan(attributeOf(object, *attribute), *object.location().container, program);
}

std::optional<size_t> Session::beginScan(ObjectId id, std::shared_ptr<Program> program) {
  if (Derivations::names(id)) return std::nullopt;
  return scanner_.begin(open(id).dataset(), std::move(program), [&](const Program& kept) {
    return pair({id, std::nullopt, {}, {}}, kept);
  });
}

std::string Session::readValues(ObjectId id, std::optional<size_t> attribute, const ValueRequest& request) {
  if (Derivations::names(id)) return values_.read(openApart({id, std::nullopt, {}, {}}), request);
  if (!attribute && request.box)
    return values_.readPart(
        id, [&] { return openAnew(id); }, request);
  Object& object = open(id);
  if (!attribute) return values_.read(object.dataset(), request);
  return values_.read(attributeOf(object, *attribute), *object.location().container, request);
}

void Session::verify(ObjectId id, uint64_t maxDepth, const std::function<void(const std::string&)>& onFlaw) {
  const Location root = files_.locationOf(id);
  if (root.container->ledger() == nullptr) throw std::logic_error("the file was not opened to be verified");
  scoutBeneath(id);
  const auto spell = [&](const Flaw& flaw) {
    JsonWriter json;
    json.beginObject().key("id").number(files_.idOf(flaw.object)).key("path").string(flaw.path);
    if (flaw.attribute) json.key("attribute").string(decodeText(*flaw.attribute));
    json.key("isFault").boolean(!isNoFault(flaw.error.reason()));
    onFlaw(spellUnreadable(flaw.error, json).endObject().take());
  };
  const auto count = [this](uint64_t bytes, uint64_t objects) {
    objectsVerified_ += objects;
    scanner_.addBytes(bytes);
  };
  Verifier(files_, root, {++walks_, maxDepth, scanner_.threads(), spell, count}).run();
}

void Session::viewAsNetcdf(std::optional<HiddenAttributes> hidden) {
  hidden_ = std::move(hidden);
  paddedShapes_.clear();
  opened_ = {};
  values_.closeAll();
}

void Session::pad(ObjectId id, Shape shape) {
  paddedShapes_[id] = std::move(shape);
  opened_ = {};
  values_.closeAll();
}

Attribute& Session::attributeOf(Object& object, size_t index) const {
  if (!hidden_) return object.attribute(index);
  Attribute& attribute = object.attribute(hidden_->putLast(object.attributeNames()).at(index));
  attribute.makeScalar();
  return attribute;
}

Object& Session::open(ObjectId id) {
  const auto isIt = [id](const auto& entry) { return entry.second && entry.first == id; };
  const auto entry = std::find_if(opened_.begin(), opened_.end() - 1, isIt);
  if (!isIt(*entry)) {
    entry->second.reset();
    *entry = {id, openAnew(id)};
  }
  std::rotate(opened_.begin(), entry, entry + 1);
  return *opened_.front().second;
}

std::unique_ptr<Object> Session::openAnew(ObjectId id) {
  auto object = std::make_unique<Object>(files_, files_.locationOf(id));
  if (const auto padded = paddedShapes_.find(id); padded != paddedShapes_.end())
    object->dataset().padTo(padded->second);
  return object;
}

std::unique_ptr<PairedScan> Session::pair(const DataPart& scanned, const Program& program) {
  return std::make_unique<PairedScan>(
      program, scanned, [this](const DataPart& part) { return openApart(part); }, files_);
}

OpenedData Session::openApart(const DataPart& part) {
  if (Derivations::names(part.object))
    return {nullptr, nullptr,
            derivations_.open(
                part.object, [this](const DataPart& input) { return openApart(input); }, files_)};
  auto object = openAnew(part.object);
  Attribute* attribute = part.attribute ? &attributeOf(*object, *part.attribute) : nullptr;
  return {std::move(object), attribute};
}

std::optional<ObjectId> Session::idOf(std::optional<Location> location) {
  return location ? std::optional(files_.idOf(*location)) : std::nullopt;
}

void Session::scoutBeneath(ObjectId id) {
  // The lender fetches a smaller file whole.
  constexpr uint64_t kSmallFileBytes = uint64_t{1} << 20U;
  Container& file = files_.main();
  if (id < 0 || !file.bytes().isRemote() || file.raw() == nullptr || size() <= kSmallFileBytes) return;
  if (!scout_)
    scout_ = std::make_unique<Scout>(file.bytes().makeLookout(), *file.raw(), file.ledger() != nullptr);
  scout_->explore(files_.locationOf(id).address);
}

std::string libraryInfo() {
  JsonWriter json;
  json.beginObject().key("hdf5").string(libraryVersion()).key("filters").beginArray();
  for (const Codec& codec : kCodecs) {
    if (isFilterAvailable(codec.id)) json.number(codec.id);
  }
  return json.endArray().endObject().take();
}

}  // namespace h5schema
