#include "checks/text/formats.h"

#include <stdexcept>
#include <string>
#include <utility>

#include "checks/text/formats/address.h"
#include "checks/text/formats/calendar.h"
#include "checks/text/formats/ecma_regex.h"
#include "checks/text/formats/json.h"
#include "checks/text/formats/uri.h"
#include "checks/text/formats/uuid.h"
#include "checks/text/pattern/translate.h"
#include "units/units.h"

namespace h5schema {
namespace {

// JSON Schema asks for ECMA-262's dialect, and the patterns of this language are in Python's.
bool isRegex(std::string_view text) { return isEcmaRegex(text) || isPythonRegex(text); }

constexpr std::pair<std::string_view, FormatTest> kFormats[] = {
    {"date", isDate},
    {"date-time", isDateTime},
    {"duration", isDuration},
    {"email", isEmail},
    {"hostname", isHostname},
    {"ipv4", isIpv4},
    {"ipv6", isIpv6},
    {"json", isJson},
    {"json-pointer", isJsonPointer},
    {"regex", isRegex},
    {"time", isTime},
    {"units", isUnit},
    {"uri", isUri},
    {"uri-reference", isUriReference},
    {"uuid", isUuid},
};

}  // namespace

FormatTest formatTest(std::string_view name) {
  for (const auto& [known, test] : kFormats) {
    if (known == name) return test;
  }
  throw std::invalid_argument("unknown format \"" + std::string(name) + "\"");
}

}  // namespace h5schema
