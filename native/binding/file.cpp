#include "binding/file.h"

#include <algorithm>
#include <memory>
#include <optional>
#include <stdexcept>

#include "binding/guarded.h"
#include "binding/read_query.h"
#include "binding/values.h"
#include "remote/remote_file.h"
#include "session/session.h"
#include "support/input_file.h"
#include "support/path_text.h"

namespace h5schema::binding {
namespace {

using Call = const Napi::CallbackInfo&;

Limits readLimits(const Napi::Object& options) {
  return {readCount(options.Get("maxChunkBytes")), readCount(options.Get("maxAttributeBytes")),
          readCount(options.Get("maxStringBytes")), readCount(options.Get("maxTableBytes")),
          static_cast<uint32_t>(std::min<uint64_t>(readCount(options.Get("maxPatternSteps")), UINT32_MAX))};
}

std::shared_ptr<const FileBytes> openBytes(const std::string& path) {
  if (auto ticket = Ticket::parse(path)) return std::make_shared<RemoteFile>(std::move(*ticket));
  return std::make_shared<InputFile>(pathFromUtf8(path));
}

int64_t readInteger(const Napi::Value& value) { return value.As<Napi::Number>().Int64Value(); }

Napi::Value toValue(Napi::Env env, const std::string& text) { return Napi::String::New(env, text); }
Napi::Value toValue(Napi::Env env, int64_t number) {
  return Napi::Number::New(env, static_cast<double>(number));
}
template <class Value>
Napi::Value toValue(Napi::Env env, const std::optional<Value>& value) {
  return value ? toValue(env, *value) : env.Undefined();
}

ObjectId root(Session& session, Call /*call*/) { return session.root(); }
std::optional<ObjectId> locate(Session& session, Call call) { return session.locate(readText(call[0])); }
std::optional<ObjectId> follow(Session& session, Call call) { return session.follow(readCount(call[0])); }
std::string explainLink(Session& session, Call call) { return session.explainLink(readCount(call[0])); }
std::string object(Session& session, Call call) { return session.object(readInteger(call[0])); }
std::string links(Session& session, Call call) { return session.links(readInteger(call[0])); }
std::string storage(Session& session, Call call) { return session.storage(readInteger(call[0])); }
std::string type(Session& session, Call call) { return session.type(readCount(call[0])); }
int64_t size(Session& session, Call /*call*/) { return static_cast<int64_t>(session.size()); }
int64_t bytesRead(Session& session, Call /*call*/) { return static_cast<int64_t>(session.bytesRead()); }

std::string attribute(Session& session, Call call) {
  return session.attribute(readInteger(call[0]), readCount(call[1]));
}

std::string attributeContents(Session& session, Call call) {
  return session.attributeContents(readInteger(call[0]));
}

int64_t matchDtype(Session& session, Call call) {
  const uint64_t flags = readCount(call[3]);
  return static_cast<int64_t>(session.matchDtype(unwrap<DtypePattern>(call[0]), readCount(call[1]),
                                                 readList(call[2], readText),
                                                 {(flags & 1U) != 0, (flags & 2U) != 0}));
}

std::string scan(Session& session, Call call) {
  return session.scan(readInteger(call[0]), readOptionalCount(call[1]), *unwrap<SharedProgram>(call[2]));
}

std::optional<size_t> beginScan(Session& session, Call call) {
  return session.beginScan(readInteger(call[0]), unwrap<SharedProgram>(call[1]));
}

std::optional<std::string> finishScan(Session& session, Call call) {
  return session.finishScan(readCount(call[0]));
}

std::string readValues(Session& session, Call call) {
  ValueRequest request{std::nullopt, readList(call[4], readText)};
  if (!call[2].IsUndefined()) request.box = {readList(call[2], readCount), readList(call[3], readCount)};
  return session.readValues(readInteger(call[0]), readOptionalCount(call[1]), request);
}

ObjectId derive(Session& session, Call call) { return session.derive(readDerivation(call[0])); }

std::optional<ObjectId> pad(Session& session, Call call) {
  session.pad(readInteger(call[0]), readList(call[1], readCount));
  return std::nullopt;
}

std::optional<ObjectId> viewAsNetcdf(Session& session, Call call) {
  std::optional<HiddenAttributes> hidden;
  if (call[0].IsObject()) {
    const auto names = call[0].As<Napi::Object>();
    hidden = HiddenAttributes{readText(names.Get("prefix")), readList(names.Get("names"), readText)};
  }
  session.viewAsNetcdf(std::move(hidden));
  return std::nullopt;
}

int64_t storedBytes(Session& session, Call call) {
  return static_cast<int64_t>(session.storedBytes(readInteger(call[0])));
}

std::optional<ObjectId> verify(Session& session, Call call) {
  session.verify(readInteger(call[0]), readCount(call[1]), [&](const std::string& flaw) {
    const Napi::HandleScope scope(call.Env());
    call[2].As<Napi::Function>().Call({toValue(call.Env(), flaw)});
  });
  return std::nullopt;
}

std::optional<ObjectId> requireUnchanged(Session& session, Call /*call*/) {
  session.requireUnchanged();
  return std::nullopt;
}

int64_t objectsVerified(Session& session, Call /*call*/) {
  return static_cast<int64_t>(session.objectsVerified());
}

class File final : public Napi::ObjectWrap<File> {
 public:
  explicit File(Call call) : ObjectWrap(call) {
    guarded(call.Env(), [&] {
      const auto options = call[1].As<Napi::Object>();
      onBytes_ = Napi::Persistent(call[3].As<Napi::Function>());
      OpenOptions opening{readList(options.Get("allowExternal"), readText),
                          readLimits(options.Get("limits").As<Napi::Object>()),
                          unwrap<std::shared_ptr<Catalogue>>(call[2]),
                          options.Get("fastPaths").ToBoolean(),
                          options.Get("swmr").ToBoolean(),
                          options.Get("integrity").ToBoolean()};
      ScanOptions scanning{options.Get("threads").As<Napi::Number>().Uint32Value(),
                           [this](uint64_t bytes) { reportBytes(bytes); }};
      session_ =
          std::make_unique<Session>(openBytes(readText(call[0])), std::move(opening), std::move(scanning));
    });
  }

  template <auto Method>
  Napi::Value ask(Call call) {
    return guarded(call.Env(), [&] {
      if (!session_) throw std::logic_error("the file is closed");
      return toValue(call.Env(), Method(*session_, call));
    });
  }

  void close(Call /*call*/) {
    session_.reset();
    // The callback refers to this object, so that neither would ever be collected.
    onBytes_.Reset();
  }

 private:
  void reportBytes(uint64_t bytes) {
    const Napi::HandleScope scope(Env());
    onBytes_.Call({toValue(Env(), static_cast<int64_t>(bytes))});
  }

  Napi::FunctionReference onBytes_;
  // On the heap, so that little of a closed file waits for the garbage collector.
  std::unique_ptr<Session> session_;
};

}  // namespace

Napi::Function defineFile(Napi::Env env) {
  return File::DefineClass(env, "File",
                           {
                               File::InstanceMethod<&File::ask<root>>("root"),
                               File::InstanceMethod<&File::ask<locate>>("locate"),
                               File::InstanceMethod<&File::ask<follow>>("follow"),
                               File::InstanceMethod<&File::ask<explainLink>>("explainLink"),
                               File::InstanceMethod<&File::ask<object>>("object"),
                               File::InstanceMethod<&File::ask<links>>("links"),
                               File::InstanceMethod<&File::ask<attribute>>("attribute"),
                               File::InstanceMethod<&File::ask<attributeContents>>("attributeContents"),
                               File::InstanceMethod<&File::ask<storage>>("storage"),
                               File::InstanceMethod<&File::ask<storedBytes>>("storedBytes"),
                               File::InstanceMethod<&File::ask<type>>("type"),
                               File::InstanceMethod<&File::ask<matchDtype>>("matchDtype"),
                               File::InstanceMethod<&File::ask<scan>>("scan"),
                               File::InstanceMethod<&File::ask<beginScan>>("beginScan"),
                               File::InstanceMethod<&File::ask<finishScan>>("finishScan"),
                               File::InstanceMethod<&File::ask<readValues>>("readValues"),
                               File::InstanceMethod<&File::ask<viewAsNetcdf>>("viewAsNetcdf"),
                               File::InstanceMethod<&File::ask<derive>>("derive"),
                               File::InstanceMethod<&File::ask<pad>>("pad"),
                               File::InstanceMethod<&File::ask<verify>>("verify"),
                               File::InstanceMethod<&File::ask<requireUnchanged>>("requireUnchanged"),
                               File::InstanceMethod<&File::ask<objectsVerified>>("objectsVerified"),
                               File::InstanceMethod<&File::ask<size>>("size"),
                               File::InstanceMethod<&File::ask<bytesRead>>("bytesRead"),
                               File::InstanceMethod<&File::close>("close"),
                           });
}

}  // namespace h5schema::binding
