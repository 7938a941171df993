#pragma once

#include "support/json_writer.h"
#include "support/unreadable.h"
#include "support/utf8.h"

namespace h5schema {

// Adds `unreadable` and `reason` to the object that is being written.
inline JsonWriter& spellUnreadable(const Unreadable& error, JsonWriter& json) {
  return json.key("unreadable").string(decodeText(error.what())).key("reason").string(nameOf(error.reason()));
}

}  // namespace h5schema
