#include "binding/read_query.h"

#include <algorithm>
#include <array>
#include <stdexcept>
#include <string_view>

#include "binding/values.h"

namespace h5schema::binding {
namespace {

using namespace std::string_view_literals;

// Each lists the names of an enum's members, in their order.
constexpr std::array kFamilies{"signed"sv, "unsigned"sv, "float"sv,  "bfloat16"sv, "unusual"sv,   "complex"sv,
                               "string"sv, "bool"sv,     "object"sv, "enum"sv,     "reference"sv, "opaque"sv,
                               "void"sv,   "tagged"sv,   "array"sv,  "sequence"sv, "compound"sv,  "any"sv};
constexpr std::array kOps{
    "in"sv,         "listed"sv, "minimum"sv,   "maximum"sv,   "exclusiveMinimum"sv, "exclusiveMaximum"sv,
    "multipleOf"sv, "finite"sv, "minLength"sv, "maxLength"sv, "pattern"sv,          "format"sv,
    "ascii"sv,      "utf-8"sv,  "dtype"sv,     "field"sv,     "filledField"sv,      "all"sv,
    "any"sv,        "one"sv,    "none"sv};
constexpr std::array kQuestions{"every"sv,      "lengths"sv, "equals"sv,  "sorted"sv,   "unique"sv,
                                "references"sv, "texts"sv,   "summary"sv, "extremes"sv, "sum"sv,
                                "compare"sv,    "formula"sv, "distinct"sv};
constexpr std::array kDerivations{"table"sv, "text"sv, "categorical"sv, "nullable"sv};

Number readNumber(const Napi::Value& value) {
  const Napi::String digits = value.ToString();
  return {(value.IsBigInt() ? digits.ToNumber() : value.As<Napi::Number>()).DoubleValue(),
          digits.Utf8Value()};
}

Constant readConstant(const Napi::Value& value) {
  Constant constant;
  if (value.IsArray()) {
    constant.isList = true;
    constant.items = readList(value, readConstant);
  } else if (value.IsString()) {
    const std::string& text = constant.text.emplace(readText(value));
    if (text == "NaN" || text == "Infinity" || text == "-Infinity")
      constant.number = readNumber(value.ToNumber());
  } else {
    constant.number = readNumber(value.IsBoolean() ? value.ToNumber() : value);
  }
  return constant;
}

FieldPattern readField(const Napi::Value& value) {
  const auto field = value.As<Napi::Object>();
  return {readText(field.Get("name")), readOptionalCount(field.Get("offset")), readDtype(field.Get("dtype"))};
}

Order readOrder(const Napi::Value& value) {
  const std::string name = readText(value);
  return {name == "increasing" || name == "strictlyIncreasing", name.rfind("strictly", 0) == 0};
}

Relation readRelation(const Napi::Value& value) {
  const std::string signs = readText(value);
  const auto has = [&](char sign) { return signs.find(sign) != std::string::npos; };
  return {has('<'), has('='), has('>')};
}

std::optional<DataPart> readDataPart(const Napi::Value& value) {
  if (!value.IsObject()) return std::nullopt;
  const auto part = value.As<Napi::Object>();
  return DataPart{part.Get("id").As<Napi::Number>().Int64Value(), readOptionalCount(part.Get("attribute")),
                  readList(part.Get("index"), readCount), readList(part.Get("path"), readText)};
}

}  // namespace

DtypePattern readDtype(const Napi::Value& value) {
  const auto object = value.As<Napi::Object>();
  DtypePattern pattern;
  pattern.family = readEnum<DtypePattern::Family>(object.Get("kind"), kFamilies);
  pattern.size = readOptionalCount(object.Get("size"));
  if (pattern.family == DtypePattern::Family::kTagged) pattern.tag = readText(object.Get("tag"));
  pattern.dims = readList(object.Get("dims"), readCount);
  pattern.of = readList(object.Get("of"), readDtype);
  if (const Napi::Value base = object.Get("base"); !base.IsUndefined()) pattern.of.push_back(readDtype(base));
  pattern.hasFields = !object.Get("fields").IsUndefined();
  pattern.fields = readList(object.Get("fields"), readField);
  return pattern;
}

ShapePattern readShape(const Napi::Value& value) {
  const auto axes = value.As<Napi::Array>();
  ShapePattern pattern;
  for (uint32_t index = 0; index < axes.Length(); index++) {
    const Napi::Value axis = axes.Get(index);
    if (!axis.IsString()) {
      const auto bounds = axis.As<Napi::Object>();
      pattern.axes.push_back({readOptionalCount(bounds.Get("min")).value_or(0),
                              readOptionalCount(bounds.Get("max")).value_or(kUnbounded)});
    } else if (readText(axis) == "rest") {
      pattern.restAt = pattern.axes.size();
    } else {
      pattern.axes.push_back({kUnbounded, kUnbounded});
    }
  }
  return pattern;
}

Predicate readPredicate(const Napi::Value& value) {
  using Op = Predicate::Op;
  const auto object = value.As<Napi::Object>();
  Predicate predicate;
  const Op op = predicate.op = readEnum<Op>(object.Get("op"), kOps);
  predicate.of = readList(object.Get("of"), readPredicate);
  predicate.values = readList(object.Get("values"), readConstant);
  predicate.length = readOptionalCount(object.Get("length")).value_or(0);
  if (const Napi::Value number = object.Get("number"); !number.IsUndefined())
    predicate.number = readNumber(number);
  if (op == Op::kPattern) predicate.regex = std::make_shared<Regex>(readText(object.Get("text")));
  if (op == Op::kFormat) predicate.format = formatTest(readText(object.Get("text")));
  if (op == Op::kListed)
    predicate.vocabulary = unwrap<std::shared_ptr<const Vocabulary>>(object.Get("vocabulary"));
  if (op == Op::kField || op == Op::kFilledField) predicate.field = readText(object.Get("text"));
  if (op == Op::kDtype) predicate.dtype = readDtype(object.Get("dtype"));
  return predicate;
}

Check readCheck(const Napi::Value& value) {
  using Question = Check::Question;
  const auto object = value.As<Napi::Object>();
  Check check;
  const Question question = check.question = readEnum<Question>(object.Get("kind"), kQuestions);
  check.path = readList(object.Get("path"), readText);
  check.missing = readList(object.Get("missing"), readConstant);
  check.probes = readList(object.Get("probes"), readPredicate);
  check.formats = readList(object.Get("formats"), readText);
  check.maxDistinct = readOptionalCount(object.Get("maxDistinct")).value_or(0);
  if (question == Question::kEvery) check.test = readPredicate(object.Get("test"));
  if (question == Question::kLengths) check.dtype = readDtype(object.Get("dtype"));
  if (question == Question::kEquals) check.value = readConstant(object.Get("value"));
  if (question == Question::kSorted) check.order = readOrder(object.Get("order"));
  if (question == Question::kCompare) check.relation = readRelation(object.Get("relation"));
  if (const Napi::Value formula = object.Get("formula"); formula.IsObject())
    check.formula = std::make_shared<Formula>(readFormula(formula));
  check.each = readDataPart(object.Get("each"));
  const Napi::Value runs = object.Get("runs");
  if (runs.IsNumber()) check.runLength = readCount(runs);
  check.runOffsets = readDataPart(runs);
  return check;
}

Derivation readDerivation(const Napi::Value& value) {
  const auto readInput = [](const Napi::Value& item) -> Derivation::Input {
    const auto input = item.As<Napi::Object>();
    return {readText(input.Get("name")), readDataPart(input.Get("part")).value_or(DataPart()),
            readOptionalCount(input.Get("from")).value_or(0)};
  };
  const auto object = value.As<Napi::Object>();
  return {readEnum<Derivation::Form>(object.Get("form"), kDerivations),
          readList(object.Get("shape"), readCount), readList(object.Get("inputs"), readInput)};
}

}  // namespace h5schema::binding
