#include "checks/string_tests.h"

#include <string_view>

#include "checks/membership_tests.h"
#include "support/utf8.h"

namespace h5schema {
namespace {

TestPtr lengthBetween(uint64_t min, uint64_t max) {
  return makeTest([min, max](Column& column, uint8_t* pass) {
    const std::string_view* texts = column.texts();
    const bool ascii = column.textsAreAscii();
    for (size_t row = 0; row < column.count(); row++) {
      const size_t length = ascii ? texts[row].size() : countCodePoints(texts[row]);
      pass[row] = length >= min && length <= max ? 1 : 0;
    }
  });
}

TestPtr encodedAs(bool (*isValid)(std::string_view)) {
  return makeTest([isValid](Column& column, uint8_t* pass) {
    const bool ascii = column.textsAreAscii();
    for (size_t row = 0; row < column.count(); row++)
      pass[row] = ascii || isValid(column.storedText(row)) ? 1 : 0;
  });
}

}  // namespace

TestPtr bindStringTest(const Predicate& predicate, const DataType& type) {
  switch (predicate.op) {
    case Predicate::Op::kIn:
      return bindMembershipTest(predicate.values, type);
    case Predicate::Op::kListed:
      return makeTest([vocabulary = predicate.vocabulary](Column& column, uint8_t* pass) {
        const std::string_view* texts = column.texts();
        for (size_t row = 0; row < column.count(); row++) pass[row] = vocabulary->has(texts[row]) ? 1 : 0;
      });
    case Predicate::Op::kMinLength:
      return lengthBetween(predicate.length, kUnbounded);
    case Predicate::Op::kMaxLength:
      return lengthBetween(0, predicate.length);
    case Predicate::Op::kPattern:
      return makeTest([regex = predicate.regex](Column& column, uint8_t* pass) {
        const uint32_t maxSteps = column.limits().maxPatternSteps;
        regex->matchEach(column.texts(), column.count(), column.textsAreAscii(), maxSteps, pass);
      });
    case Predicate::Op::kFormat:
      return makeTest([fits = predicate.format](Column& column, uint8_t* pass) {
        const std::string_view* texts = column.texts();
        for (size_t row = 0; row < column.count(); row++) pass[row] = fits(texts[row]) ? 1 : 0;
      });
    case Predicate::Op::kAscii:
      return encodedAs(isAscii);
    case Predicate::Op::kUtf8:
      return encodedAs(isUtf8);
    default:
      return nullptr;
  }
}

}  // namespace h5schema
