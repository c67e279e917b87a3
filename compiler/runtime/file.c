#ifndef _POSIX_C_SOURCE
#define _POSIX_C_SOURCE 200809L
#endif
#include "file.h"
#include "console.h"
#include "core.h"
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

/* The open files, listed so that a failure can name its file and so that exit can flush them. */
struct file_record {
  struct file_record *next;
  FILE *stream;
  char path[];
};
static struct file_record *file_records;

static struct file_record **file_link_to(void *file) {
  struct file_record **link = &file_records;
  while (*link != NULL && (*link)->stream != file) link = &(*link)->next;
  return link;
}

/* Takes the file off the list first, or exit would report it again. */
static void file_failure(const char *action, void *file) {
  li_lock();
  struct file_record **link = file_link_to(file), *record = *link;
  if (record != NULL) *link = record->next;
  li_io_failure(action, record != NULL ? record->path : "a file");
}

static void file_flush_all(void) {
  for (struct file_record *record = file_records; record != NULL; record = record->next) li_file_flush(record->stream);
}

void *li_file_open(const char *path, const char *mode) {
  static int is_exit_prepared;
  struct stat status;
  if (stat(path, &status) == 0 && S_ISDIR(status.st_mode)) return NULL;
  li_guard_standard_streams();
  struct file_record *record = malloc(sizeof *record + strlen(path) + 1);
  if (record == NULL || (record->stream = fopen(path, mode)) == NULL) {
    free(record);
    return NULL;
  }
  fcntl(fileno(record->stream), F_SETFD, FD_CLOEXEC);
  strcpy(record->path, path);
  li_lock();
  record->next = file_records;
  file_records = record;
  if (!is_exit_prepared) li_at_exit(file_flush_all);
  is_exit_prepared = 1;
  li_unlock();
  return record->stream;
}

void li_file_close(void *file) {
  li_lock();
  struct file_record **link = file_link_to(file), *record = *link;
  if (record != NULL) *link = record->next;
  li_unlock();
  if (fclose(file) != 0) li_io_failure("write to", record != NULL ? record->path : "a file");
  free(record);
}

long long li_file_read(void *file, void *target, long long size) {
  /* stdio remembers that it met the end, but the file may have grown since. */
  if (feof((FILE *)file)) clearerr(file);
  size_t count = size > 0 ? fread(target, 1, (size_t)size, file) : 0;
  if (ferror((FILE *)file)) file_failure("read", file);
  return (long long)count;
}

void li_file_write(void *file, const void *source, long long size) {
  if (size > 0 && fwrite(source, 1, (size_t)size, file) != (size_t)size) file_failure("write to", file);
}

void li_file_put(void *file, char character) {
#ifdef LI_THREADS
  /* Each environment may have a copy of one file object. */
  li_file_write(file, &character, 1);
#else
  if (putc_unlocked((unsigned char)character, (FILE *)file) == EOF) file_failure("write to", file);
#endif
}

void li_file_flush(void *file) {
  if (fflush(file) != 0) file_failure("write to", file);
}

void li_file_seek(void *file, long long offset) {
  li_file_flush(file);
  if (fseeko(file, (off_t)offset, SEEK_SET) != 0) file_failure("seek in", file);
}

long long li_file_offset(void *file) { return ftello(file); }

long long li_file_size(void *file) {
  struct stat status;
  li_file_flush(file);
  return fstat(fileno(file), &status) == 0 ? status.st_size : 0;
}

int li_file_descriptor(void *file) { return fileno(file); }
