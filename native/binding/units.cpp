#include "binding/units.h"

#include "binding/guarded.h"
#include "binding/values.h"
#include "units/units.h"

namespace h5schema::binding {
namespace {

Napi::Value testUnit(const Napi::CallbackInfo& call) {
  return guarded(call.Env(), [&] { return Napi::Boolean::New(call.Env(), isUnit(readText(call[0]))); });
}

Napi::Value findFactor(const Napi::CallbackInfo& call) {
  const auto factor = guarded(call.Env(), [&] { return unitFactor(readText(call[0]), readText(call[1])); });
  return factor ? Napi::Number::New(call.Env(), *factor) : call.Env().Undefined();
}

}  // namespace

Napi::Object defineUnits(Napi::Env env) {
  Napi::Object units = Napi::Object::New(env);
  units.Set("isUnit", Napi::Function::New(env, testUnit, "isUnit"));
  units.Set("factor", Napi::Function::New(env, findFactor, "factor"));
  return units;
}

}  // namespace h5schema::binding
