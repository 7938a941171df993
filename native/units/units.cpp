#include "units/units.h"

#include <udunits2.h>

#include <memory>
#include <mutex>
#include <string>
#include <unordered_map>

#include "support/unreadable.h"

namespace h5schema {
namespace {

constexpr size_t kMaxUnitBytes = 1024;
constexpr size_t kMaxRemembered = 4096;

using Unit = std::shared_ptr<ut_unit>;

std::string_view trimmed(std::string_view text) {
  constexpr std::string_view kBlanks = " \t\n\r\f\v";
  const size_t first = text.find_first_not_of(kBlanks);
  if (first == std::string_view::npos) return {};
  return text.substr(first, text.find_last_not_of(kBlanks) - first + 1);
}

// The parser would stop at a NUL, and would copy a newline to standard output.
bool isFitToParse(std::string_view text) {
  return text.size() <= kMaxUnitBytes && text.find_first_of(std::string_view("\n\0", 2)) == text.npos;
}

bool isDimensionless(const Unit& unit) { return unit && ut_is_dimensionless(unit.get()) != 0; }

// The library would also convert a unit to its reciprocal, such as seconds to hertz.
bool measureTheSame(const ut_unit* one, const ut_unit* other) {
  if (ut_are_convertible(one, other) == 0) return false;
  return !isDimensionless({ut_multiply(one, other), ut_free}) || ut_is_dimensionless(one) != 0;
}

// The library keeps its parser's state in globals, so it is used only through the one of these.
class Library {
 public:
  bool isUnit(std::string_view text) {
    const std::lock_guard lock(mutex_);
    return parse(text) != nullptr;
  }

  std::optional<double> factor(std::string_view from, std::string_view to) {
    const std::lock_guard lock(mutex_);
    const Unit source = parse(from);
    const Unit target = parse(to);
    if (!source || !target || !measureTheSame(source.get(), target.get())) return std::nullopt;
    const std::unique_ptr<cv_converter, decltype(&cv_free)> converter(
        ut_get_converter(source.get(), target.get()), cv_free);
    if (!converter) return std::nullopt;
    return cv_convert_double(converter.get(), 1);
  }

 private:
  const ut_system* system() {
    if (system_ != nullptr) return system_;
    ut_set_error_message_handler(ut_ignore);
    system_ = ut_read_xml(nullptr);
    if (system_ != nullptr) return system_;
    ut_status origin = UT_SUCCESS;
    throw Unreadable("UDUNITS-2 cannot load its database, " + std::string(ut_get_path_xml(nullptr, &origin)) +
                         "; set UDUNITS2_XML_PATH to the path of udunits2.xml",
                     Reason::kUnsupported);
  }

  Unit parse(std::string_view text) {
    text = trimmed(text);
    if (!isFitToParse(text)) return nullptr;
    text_ = text;
    if (const auto known = parsed_.find(text_); known != parsed_.end()) return known->second;
    if (parsed_.size() == kMaxRemembered) parsed_.clear();
    const Unit unit(ut_parse(system(), text_.c_str(), UT_UTF8), ut_free);
    return parsed_.emplace(text_, unit).first->second;
  }

  std::mutex mutex_;
  ut_system* system_ = nullptr;
  std::string text_;
  std::unordered_map<std::string, Unit> parsed_;
};

// Never destroyed, since a scan may still be running when the process exits.
Library& library() {
  static auto* const instance = new Library;
  return *instance;
}

}  // namespace

bool isUnit(std::string_view text) { return library().isUnit(text); }

std::optional<double> unitFactor(std::string_view from, std::string_view to) {
  return library().factor(from, to);
}

}  // namespace h5schema
