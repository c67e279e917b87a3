#ifndef _POSIX_C_SOURCE
#define _POSIX_C_SOURCE 200809L
#endif
#include "process.h"
#include "console.h"
#include <stdlib.h>

char *li_get_variable(const char *name) { return getenv(name); }

void li_set_variable(const char *name, const char *value) {
  if (setenv(name, value, 1) != 0) li_io_failure("set the variable", name);
}

int li_run_command(const char *command) {
  /* What the program printed comes before what the command prints. */
  li_flush_output();
  return system(command);
}
