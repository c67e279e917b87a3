/* Open files, buffered by stdio. A write that fails ends the program, even if that is only found out at exit. */
#ifndef LI_FILE_H
#define LI_FILE_H

/* `mode` is that of fopen. Answers a FILE *, or a null pointer if the file cannot be opened or is a directory. */
void *li_file_open(const char *path, const char *mode);
void li_file_close(void *file);
long long li_file_read(void *file, void *target, long long size);
void li_file_write(void *file, const void *source, long long size);
void li_file_put(void *file, char character);
void li_file_flush(void *file);
void li_file_seek(void *file, long long offset);
long long li_file_offset(void *file);
long long li_file_size(void *file);
int li_file_descriptor(void *file);

#endif
