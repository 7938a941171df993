#include <array>
#include <cstring>
#include <string_view>

#include "binding/read_query.h"

namespace h5schema::binding {
namespace {

using namespace std::string_view_literals;

constexpr std::array kOps{
    "constant"sv,  "unknown"sv, "position"sv, "input"sv, "test"sv,   "length"sv,  "compareTexts"sv,
    "lookUp"sv,    "index"sv,   "bisect"sv,   "+"sv,     "-"sv,      "*"sv,       "/"sv,
    "//"sv,        "%"sv,       "negate"sv,   "abs"sv,   "round"sv,  "toFloat"sv, "toExactFloat"sv,
    "toInteger"sv, "<"sv,       "<="sv,       "=="sv,    "isZero"sv, "choose"sv};
constexpr std::array kFolds{"all"sv, "sum"sv, "min"sv, "max"sv};

RowValue readRowValue(const Napi::Value& value) {
  const auto object = value.As<Napi::Object>();
  return {readList(object.Get("path"), readText), readCount(object.Get("inner")),
          readCount(object.Get("count"))};
}

// Each character of a key stands for one byte.
std::string readKey(const Napi::Value& value) {
  const std::u16string units = value.As<Napi::String>().Utf16Value();
  return {units.begin(), units.end()};
}

Formula::Step readStep(const Napi::Value& value) {
  const auto object = value.As<Napi::Object>();
  Formula::Step step;
  step.op = readEnum<Formula::Op>(object.Get("op"), kOps);
  step.isFloat = object.Get("isFloat").ToBoolean();
  for (const uint64_t arg : readList(object.Get("args"), readCount)) step.args.push_back(arg);
  step.values = readList(object.Get("values"), readRowValue);
  if (const Napi::Value numbers = object.Get("numbers"); numbers.IsTypedArray()) {
    const auto array = numbers.As<Napi::TypedArray>();
    step.numbers.resize(array.ByteLength() / sizeof(Word));
    if (!step.numbers.empty())
      std::memcpy(step.numbers.data(),
                  static_cast<const uint8_t*>(array.ArrayBuffer().Data()) + array.ByteOffset(),
                  array.ByteLength());
  }
  for (std::string& key : readList(object.Get("keys"), readKey))
    step.places.emplace(std::move(key), step.places.size());
  if (step.op == Formula::Op::kTest) step.test = readPredicate(object.Get("test"));
  return step;
}

}  // namespace

Formula readFormula(const Napi::Value& value) {
  const auto object = value.As<Napi::Object>();
  return {readList(object.Get("steps"), readStep), readEnum<Formula::Fold>(object.Get("fold"), kFolds),
          readCount(object.Get("result")), readCount(object.Get("filter"))};
}

}  // namespace h5schema::binding
