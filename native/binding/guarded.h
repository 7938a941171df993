#pragma once

#include <napi.h>

#include <exception>
#include <new>
#include <string>

#include "support/unreadable.h"
#include "support/utf8.h"

namespace h5schema::binding {

// lib/hdf5/guarded.ts knows this code.
inline Napi::Error unreadableError(Napi::Env env, const Unreadable& cause) {
  Napi::Error error = Napi::Error::New(env, decodeText(cause.what()));
  error.Set("reason", nameOf(cause.reason()));
  error.Set("code", "H5_UNREADABLE");
  return error;
}

// Runs the body of a call, so that no C++ exception but Napi::Error reaches Node.
template <class Body>
auto guarded(Napi::Env env, const Body& body) {
  try {
    return body();
  } catch (const Napi::Error&) {
    throw;
  } catch (const Unreadable& error) {
    throw unreadableError(env, error);
  } catch (const std::bad_alloc&) {
    throw unreadableError(env, Unreadable("there is not enough memory to read it", Reason::kLimit));
  } catch (const std::exception& error) {
    throw Napi::Error::New(env, error.what());
  }
}

}  // namespace h5schema::binding
