#pragma once

// The types of lib/hdf5/checks.ts, as plain structs.

#include <napi.h>

#include <algorithm>
#include <stdexcept>
#include <string>

#include "binding/values.h"
#include "checks/formula/formula.h"
#include "checks/query.h"
#include "checks/shape_match.h"

namespace h5schema::binding {

// `names` are those of the enum's members, in their order.
template <class Enum, class Names>
Enum readEnum(const Napi::Value& value, const Names& names) {
  const std::string name = readText(value);
  const auto found = std::find(names.begin(), names.end(), name);
  if (found == names.end()) throw std::invalid_argument("the addon does not know \"" + name + "\"");
  return static_cast<Enum>(found - names.begin());
}

DtypePattern readDtype(const Napi::Value& value);
ShapePattern readShape(const Napi::Value& value);
Predicate readPredicate(const Napi::Value& value);
Check readCheck(const Napi::Value& value);
Derivation readDerivation(const Napi::Value& value);
Formula readFormula(const Napi::Value& value);

}  // namespace h5schema::binding
