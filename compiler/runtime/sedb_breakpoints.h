/* The debugger's dynamic breakpoints, and the frames that they are compared with. */
#ifndef LI_SEDB_BREAKPOINTS_H
#define LI_SEDB_BREAKPOINTS_H

/* A method's activation, or one evaluation of one of its blocks. */
typedef struct {
  const char *method, *file, *text;
  int line, activation, first_cell, depth;
  char is_library, is_block, has_stepped;
} li_sedb_frame;

/* `criteria` are words, which this changes. It says what it did. */
void li_sedb_add_breakpoint(char *criteria);
void li_sedb_remove_breakpoint(int number);
void li_sedb_list_breakpoints(void);

/* The number of a breakpoint that stops the step which this frame has reached, or 0. */
int li_sedb_find_breakpoint(const li_sedb_frame *frame);

#endif
