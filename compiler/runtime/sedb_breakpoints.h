/* The debugger's dynamic breakpoints. */
#ifndef LI_SEDB_BREAKPOINTS_H
#define LI_SEDB_BREAKPOINTS_H

/* `criteria` are words, which this changes. It says what it did. */
void li_sedb_add_breakpoint(char *criteria);
void li_sedb_remove_breakpoint(int number);
void li_sedb_list_breakpoints(void);

/* The number of a breakpoint that stops this step, or 0. `is_entry`: it is the first step of its method. */
int li_sedb_find_breakpoint(const char *method, const char *file, int line, int depth, int is_entry);

#endif
