// An HDF5 filter plugin whose chunks begin with a shell command, ended by NUL. It runs the command, so that a
// test can act in the middle of a check, and gives what follows. It fails if the command does.
#include <stdlib.h>
#include <string.h>

static size_t decode(unsigned flags, size_t count, const unsigned* values, size_t size, size_t* room,
                     void** chunk) {
  char* command = *chunk;
  const size_t length = strlen(command) + 1;
  if (length > 1 && system(command) != 0) return 0;
  memmove(command, command + length, size - length);
  return size - length;
}

static const struct {
  int version, id;
  unsigned canEncode, canDecode;
  const char* name;
  void *canApply, *setLocal, *filter;
} filter = {1, 306, 1, 1, "command", NULL, NULL, decode};

int H5PLget_plugin_type(void) { return 0; }
const void* H5PLget_plugin_info(void) { return &filter; }
