/* The embedded debugger: what a program built with -sedb calls. */
#ifndef LI_SEDB_H
#define LI_SEDB_H

#include "sedb_values.h"

/* Answers a number for this activation. */
int li_sedb_enter(const char *method, int is_library, int can_trace);
void li_sedb_enter_block(const char *method, int is_library, int activation);
void li_sedb_leave(void);
void li_sedb_bind(const char *name, li_sedb_describer describe, void *address);
void li_sedb_unbind(int count);

/* Both say where the program is. Only a step can stop it. */
void li_sedb_at(const char *file, int line, const char *text);
void li_sedb_step(const char *file, int line, const char *text);
void li_sedb_breakpoint(void);

#endif
