#pragma once

#include <napi.h>

namespace h5schema::binding {

// The object that lib/hdf5/units.ts calls NativeUnits.
Napi::Object defineUnits(Napi::Env env);

}  // namespace h5schema::binding
