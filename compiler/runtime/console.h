/* The standard output and the standard error. They go through stdio, to stay in order with what externals print. */
#ifndef LI_CONSOLE_H
#define LI_CONSOLE_H

void li_print_character(char character);
void li_print_text(const char *text, int length);
void li_print_integer(long long value);
void li_print_unsigned(unsigned long long value);
void li_print_error_character(char character);
void li_print_error_text(const char *text, int length);
void li_flush_output(void);

/* Ends the program with "cannot ACTION NAME: the reason in errno". */
void li_io_failure(const char *action, const char *name);

#ifdef LI_THREADS
/* What is printed between these two calls is held back, and then written in one piece. They nest. */
void li_begin_text(void);
void li_end_text(void);

typedef struct {
  char *bytes;
  int length, room, depth;
} li_text;

extern __thread li_text li_held_text;
#endif

#endif
