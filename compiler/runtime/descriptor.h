/* File descriptors: what buffered input reads from, and how the standard streams are redirected. */
#ifndef LI_DESCRIPTOR_H
#define LI_DESCRIPTOR_H

/* Answers -1 if the file cannot be read. */
int li_descriptor_open(const char *path);
void li_descriptor_close(int descriptor);

/* Waits for at least one byte and answers how many came, or 0 at the end. `name` is for the report of a failure. */
int li_descriptor_read(int descriptor, char *target, int size, const char *name);
int li_descriptor_would_wait(int descriptor);
void li_descriptor_seek(int descriptor, long long offset, const char *name);

/* Each answers whether it succeeded, and changes nothing if not. */
int li_redirect_input(const char *path);
int li_redirect_output(int standard, const char *path, int append);
void li_restore_standard(int standard);

#endif
