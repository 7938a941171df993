#include "session/spell_type.h"

#include <array>
#include <string>

namespace h5schema {

const char* kindName(Kind kind) {
  constexpr std::array kNames{"integer",  "bitfield", "float", "bool",     "enum",      "string",
                              "compound", "complex",  "array", "sequence", "reference", "opaque"};
  return kNames.at(static_cast<size_t>(kind));
}

void spellType(const DataType& type, JsonWriter& json) {
  const Kind kind = type.kind;
  json.beginObject().key("kind").string(kindName(kind)).key("size").number(type.size);
  if (type.isNumber() && kind != Kind::kBool) json.key("order").string(type.isBigEndian ? "big" : "little");
  if (kind == Kind::kInteger || kind == Kind::kEnum) json.key("signed").boolean(type.isSigned);
  if (type.floatLayout != FloatLayout::kUsual)
    json.key("layout").string(type.floatLayout == FloatLayout::kBfloat16 ? "bfloat16" : "unusual");
  if (kind == Kind::kString) json.key("variable").boolean(type.isVariableString);
  if (kind == Kind::kString) json.key("encoding").string(type.isUtf8 ? "utf-8" : "ascii");
  if (kind == Kind::kReference) json.key("region").boolean(type.isRegion);
  if (kind == Kind::kOpaque) json.key("tag").string(type.tag);
  if (kind == Kind::kArray) json.key("dims").numbers(type.dims);
  if (type.base) spellType(*type.base, json.key("base"));
  if (kind == Kind::kEnum) {
    json.key("names").beginArray();
    for (const EnumMember& member : type.members) json.string(member.name);
    json.endArray().key("values").beginArray();
    for (const EnumMember& member : type.members)
      json.string(type.isSigned ? std::to_string(static_cast<int64_t>(member.bits))
                                : std::to_string(member.bits));
    json.endArray();
  }
  if (kind == Kind::kCompound || kind == Kind::kComplex) {
    json.key("fields").beginArray();
    for (const Field& field : type.fields) {
      json.beginObject().key("name").string(field.name).key("offset").number(field.offset);
      spellType(*field.type, json.key("type"));
      json.endObject();
    }
    json.endArray();
  }
  json.endObject();
}

}  // namespace h5schema
