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

#endif
