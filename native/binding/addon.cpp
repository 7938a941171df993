// The functions of Addon in lib/hdf5/addon.ts. Nothing here has state, so any number of threads may load it.

#include <napi.h>

#include <algorithm>
#include <memory>
#include <stdexcept>

#include "binding/file.h"
#include "binding/guarded.h"
#include "binding/read_query.h"
#include "binding/units.h"
#include "binding/values.h"
#include "checks/program.h"
#include "checks/text_matcher.h"
#include "session/session.h"
#include "support/watchdog.h"

namespace h5schema::binding {
namespace {

using Call = const Napi::CallbackInfo&;

Napi::Value compileDtype(Call call) {
  return wrap(call.Env(), std::make_unique<DtypePattern>(readDtype(call[0])));
}
Napi::Value compileShape(Call call) {
  return wrap(call.Env(), std::make_unique<ShapePattern>(readShape(call[0])));
}

Napi::Value compileProgram(Call call) {
  return wrap(call.Env(),
              std::make_unique<SharedProgram>(std::make_shared<Program>(readList(call[0], readCheck))));
}

Napi::Value releaseProgram(Call call) {
  unwrap<SharedProgram>(call[0]) = std::make_shared<Program>(std::vector<Check>());
  return call.Env().Undefined();
}

Napi::Value compileTextTest(Call call) {
  return wrap(call.Env(), std::make_unique<TextMatcher>(readPredicate(call[0])));
}

Napi::Value compileVocabulary(Call call) {
  return wrap(call.Env(), std::make_unique<std::shared_ptr<const Vocabulary>>(
                              std::make_shared<Vocabulary>(readText(call[0]))));
}

Napi::Value makeCatalogue(Call call) {
  return wrap(call.Env(), std::make_unique<std::shared_ptr<Catalogue>>(std::make_shared<Catalogue>()));
}

Napi::Value typeCount(Call call) {
  return Napi::Number::New(call.Env(),
                           static_cast<double>(unwrap<std::shared_ptr<Catalogue>>(call[0])->types.size()));
}

Napi::Value matchShape(Call call) {
  const Shape lengths = readList(
      call[1], [](const Napi::Value& length) { return readOptionalCount(length).value_or(kUnbounded); });
  return Napi::Boolean::New(call.Env(), unwrap<ShapePattern>(call[0]).matches(lengths));
}

Napi::Value matchText(Call call) {
  const auto maxSteps = static_cast<uint32_t>(std::min<uint64_t>(readCount(call[2]), UINT32_MAX));
  return Napi::Boolean::New(call.Env(), unwrap<TextMatcher>(call[0]).matches(readText(call[1]), maxSteps));
}

Napi::Value patternProblem(Call call) {
  try {
    const Regex compiled(readText(call[0]));
    return call.Env().Undefined();
  } catch (const std::invalid_argument& problem) {
    return Napi::String::New(call.Env(), problem.what());
  }
}

Napi::Value describeLibrary(Call call) { return Napi::String::New(call.Env(), libraryInfo()); }
Napi::Value countOpenIds(Call call) {
  return Napi::Number::New(call.Env(), static_cast<double>(openIdCount()));
}

Napi::Value countOpenedObjects(Call call) {
  return Napi::Number::New(call.Env(), static_cast<double>(openedObjectCount()));
}

Napi::Value tellOfFailure(Call call) { return Napi::Boolean::New(call.Env(), libraryFailureCount() > 0); }

Napi::Value watchProcess(Call call) {
  startWatchdog(call[0].As<Napi::Number>().Int32Value(), call[1].As<Napi::Number>().Int32Value());
  return call.Env().Undefined();
}

Napi::Value setMemoryLimit(Call call) {
  limitMemory(readCount(call[0]));
  return call.Env().Undefined();
}

Napi::Object initialise(Napi::Env env, Napi::Object exports) {
  const auto define = [&](const char* name, Napi::Value (*body)(Call)) {
    const auto function = [body](Call call) { return guarded(call.Env(), [&] { return body(call); }); };
    exports.Set(name, Napi::Function::New(env, function, name));
  };
  exports.Set("File", defineFile(env));
  exports.Set("units", defineUnits(env));
  define("compileDtype", compileDtype);
  define("compileShape", compileShape);
  define("compileProgram", compileProgram);
  define("releaseProgram", releaseProgram);
  define("compileTextTest", compileTextTest);
  define("compileVocabulary", compileVocabulary);
  define("makeCatalogue", makeCatalogue);
  define("typeCount", typeCount);
  define("matchShape", matchShape);
  define("matchText", matchText);
  define("patternProblem", patternProblem);
  define("libraryInfo", describeLibrary);
  define("openIdCount", countOpenIds);
  define("openedObjectCount", countOpenedObjects);
  define("hasLibraryFailed", tellOfFailure);
  define("watchProcess", watchProcess);
  define("limitMemory", setMemoryLimit);
  return exports;
}

}  // namespace

NODE_API_MODULE(h5schema, initialise)

}  // namespace h5schema::binding
