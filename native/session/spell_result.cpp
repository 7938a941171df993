#include "session/spell_result.h"

#include "session/spell_type.h"
#include "session/spell_unreadable.h"
#include "support/utf8.h"

namespace h5schema {
namespace {

const EnumMember* memberWith(const Value& value, const DataType& type) {
  for (const EnumMember& member : type.members) {
    if (value == (type.isSigned ? Value(static_cast<int64_t>(member.bits)) : Value(member.bits)))
      return &member;
  }
  return nullptr;
}

void spellValue(const Value& value, const DataType& type, JsonWriter& json) {
  constexpr size_t kLongestShown = 1024;
  json.beginObject();
  if (const auto* text = std::get_if<std::string>(&value)) {
    json.key("text").string(cutText(*text, kLongestShown)).key("length").number(countCodePoints(*text));
  } else if (std::holds_alternative<std::monostate>(value)) {
    json.key("other").string(kindName(type.kind));
  } else {
    json.key("number").string(spellNumber(value, type));
    if (const EnumMember* member = memberWith(value, type)) json.key("name").string(member->name);
  }
  json.endObject();
}

void spellPlace(Place place, const CheckResult& result, const Shape& shape, JsonWriter& json) {
  json.key("index").numbers(coordinatesAt(place.position, shape));
  if (result.hasInner) json.key("inner").number(place.inner);
}

void spellFailure(const Failure& failure, const CheckResult& result, const Shape& shape, JsonWriter& json) {
  spellPlace(failure.place, result, shape, json.beginObject());
  spellValue(failure.value, *result.type, json.key("value"));
  if (failure.previous) spellValue(*failure.previous, *result.type, json.key("previous"));
  if (failure.other) spellValue(*failure.other, *failure.otherType, json.key("other"));
  json.key("failedProbes").beginArray();
  for (const FailedProbe& probe : failure.failedProbes) json.number(probe.index);
  json.endArray().key("probedValues").beginArray();
  for (const FailedProbe& probe : failure.failedProbes) spellValue(probe.value, *probe.type, json);
  json.endArray().endObject();
}

void spellSummary(const Summary& summary, const DataType& type, JsonWriter& json) {
  json.beginObject();
  if (summary.min) json.key("min").string(spellNumber(*summary.min, type));
  if (summary.max) json.key("max").string(spellNumber(*summary.max, type));
  json.key("nan").boolean(summary.hasNan);
  json.key("negativeInfinity").boolean(summary.hasNegativeInfinity);
  json.key("positiveInfinity").boolean(summary.hasPositiveInfinity);
  json.key("formats").strings(summary.formats);
  if (summary.distinct) json.key("distinct").strings(*summary.distinct);
  json.endObject();
}

void spellExactly(const Value& value, const DataType& type, JsonWriter& json) {
  if (const auto* text = std::get_if<std::string>(&value)) {
    json.string(*text);
  } else if (const auto* real = std::get_if<long double>(&value)) {
    json.string(spellDouble(static_cast<double>(*real)));
  } else {
    json.string(spellNumber(value, type));
  }
}

void spellReduction(const Reduction& reduction, const DataType& type, JsonWriter& json) {
  json.beginObject().key("of").string(type.isIntegral() ? "integer" : kindName(type.kind));
  if (reduction.min) spellExactly(*reduction.min, type, json.key("min"));
  if (reduction.max) spellExactly(*reduction.max, type, json.key("max"));
  if (reduction.sum) json.key("sum").string(*reduction.sum);
  json.endObject();
}

void spellTexts(const CheckResult& result, const Shape& shape, JsonWriter& json) {
  json.beginArray();
  for (const ReferenceUse& use : result.texts) {
    spellPlace(use.first, result, shape, json.beginObject());
    json.key("count").number(use.count).key("text").string(use.bytes).endObject();
  }
  json.endArray();
}

}  // namespace

void spellResult(const CheckResult& result, const std::vector<Target>& targets, const Shape& shape,
                 JsonWriter& json) {
  json.beginObject().key("total").number(result.total).key("failures").number(result.failures);
  if (result.first) spellFailure(*result.first, result, shape, json.key("first"));
  if (result.unreadable) spellUnreadable(*result.unreadable, json);
  if (result.badOffsets) json.key("badOffsets").string(*result.badOffsets);
  if (result.summary) spellSummary(*result.summary, *result.type, json.key("summary"));
  if (result.reduction) spellReduction(*result.reduction, *result.type, json.key("reduction"));
  if (!result.texts.empty()) spellTexts(result, shape, json.key("texts"));
  if (!targets.empty()) {
    json.key("references").beginArray();
    for (const Target& target : targets) {
      spellPlace(target.first, result, shape, json.beginObject());
      json.key("count").number(target.count);
      if (target.object) {
        json.key("target")
            .beginObject()
            .key("id")
            .number(*target.object)
            .key("path")
            .string(target.path)
            .endObject();
      }
      json.endObject();
    }
    json.endArray();
  }
  json.endObject();
}

}  // namespace h5schema
