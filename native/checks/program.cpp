#include "checks/program.h"

#include <stdexcept>
#include <utility>

#include "checks/bind_test.h"
#include "checks/dtype_match.h"

namespace h5schema {
namespace {

using Question = Check::Question;

constexpr size_t kMostKeptBindings = 256;

Predicate combined(Predicate::Op op, std::vector<Predicate> operands) {
  Predicate predicate;
  predicate.op = op;
  predicate.of = std::move(operands);
  return predicate;
}

Predicate isMissing(const Check& check) {
  Predicate predicate;
  predicate.op = Predicate::Op::kIn;
  predicate.values = check.missing;
  return predicate;
}

// On numbers this is still one set of intervals, so that `missing` costs no more than another bound.
Predicate unlessMissing(const Check& check, const Predicate& test) {
  return check.missing.empty() ? test : combined(Predicate::Op::kAny, {isMissing(check), test});
}

CollectorFactory collectorFor(const Check& check, const DataType& values, const DataType& stored,
                              bool isAttribute, bool hasInner) {
  const bool isOrdered = values.isNumber() || values.kind == Kind::kString;
  switch (check.question) {
    case Question::kEvery:
      return collectEvery(unlessMissing(check, check.test), check.probes, values);
    case Question::kLengths:
      if (const auto lengths = matchDtype(check.dtype, stored, {isAttribute, false})) {
        return collectEvery(*lengths, {}, values);
      }
      break;
    case Question::kEquals:
      return collectEquals(check.value);
    case Question::kSorted:
      if (isOrdered) return collectSorted(check);
      break;
    case Question::kUnique:
      if (!check.hasRuns()) return collectUnique(values);
      if (values.isIntegral() && !hasInner) return collectUniqueWithin(check, values);
      break;
    case Question::kReferences:
      if (values.kind == Kind::kReference) return collectReferences();
      break;
    case Question::kTexts:
      if (values.kind == Kind::kString) return collectTexts();
      break;
    case Question::kSummary:
      return collectSummary(check);
    case Question::kExtremes:
      if (isOrdered) return collectExtremes();
      break;
    case Question::kCompare:
      return collectComparisons(check);
    case Question::kFormula:
      return collectFormula(*check.formula, values);
    case Question::kDistinct:
      return collectDistinct(check);
    case Question::kSum:
      if (values.isNumber()) return collectSum(values);
      break;
  }
  // The check cannot hold for values of this kind.
  return collectEvery(unlessMissing(check, combined(Predicate::Op::kAny, {})), {}, values);
}

BoundCheck bindCheck(const Check& check, const ScannedType& type, bool isAttribute) {
  const DataType* stored = typeAtPath(*type.stored, check.path);
  if (stored == nullptr) throw std::invalid_argument("a check names a field that the type lacks");

  BoundCheck bound;
  bound.check = &check;
  const DataType* values = type.memory.get();
  for (const std::string& name : check.path) {
    bound.hasInner = bound.hasInner || values->base != nullptr;
    bound.path.push_back(values->innermost().findField(name).value_or(0));
    values = values->innermost().fields[bound.path.back()].type.get();
  }
  if (stored->isOptional) stored = stored->base.get();
  bound.isWhole = check.question == Question::kEquals || check.question == Question::kDistinct;
  if (!bound.isWhole) {
    bound.hasInner = bound.hasInner || values->base != nullptr;
    values = &values->innermost();
  }
  bound.valueType = values;
  if (!check.missing.empty() && check.question != Question::kEvery && !values->base)
    bound.isPresent = bindTest(combined(Predicate::Op::kNone, {isMissing(check)}), *values);
  bound.start = collectorFor(check, *values, *stored, isAttribute, bound.hasInner);
  return bound;
}

}  // namespace

const DataType* typeAtPath(const DataType& type, const std::vector<std::string>& path) {
  const DataType* current = &type;
  for (const std::string& name : path) {
    const auto index = current->innermost().findField(name);
    if (!index) return nullptr;
    current = current->innermost().fields[*index].type.get();
  }
  return current;
}

std::shared_ptr<const BoundProgram> Program::bind(const ScannedType& type, bool isAttribute) {
  auto& kept = isAttribute ? forAttributes_ : forDatasets_;
  if (const auto found = kept.find(type.key); found != kept.end()) return found->second;

  auto bound = std::make_shared<BoundProgram>();
  bound->type = type;
  for (const Check& check : checks_) bound->checks.push_back(bindCheck(check, type, isAttribute));
  if (kept.size() >= kMostKeptBindings) kept.clear();
  return kept[type.key] = bound;
}

}  // namespace h5schema
