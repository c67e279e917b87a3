#ifndef _POSIX_C_SOURCE
#define _POSIX_C_SOURCE 200809L
#endif
#include "descriptor.h"
#include "console.h"
#include "core.h"
#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

int li_descriptor_open(const char *path) {
  struct stat status;
  li_guard_standard_streams();
  int descriptor = open(path, O_RDONLY | O_CLOEXEC);
  if (descriptor >= 0 && fstat(descriptor, &status) == 0 && S_ISDIR(status.st_mode)) {
    close(descriptor);
    return -1;
  }
  return descriptor;
}

void li_descriptor_close(int descriptor) { close(descriptor); }

int li_descriptor_would_wait(int descriptor) {
  struct pollfd request = {descriptor, POLLIN, 0};
  return poll(&request, 1, 0) == 0;
}

int li_descriptor_read(int descriptor, char *target, int size, const char *name) {
  /* Whoever is to answer must see the prompt first. */
  if (descriptor == STDIN_FILENO || li_descriptor_would_wait(descriptor)) li_flush_output();
  for (;;) {
    struct pollfd request = {descriptor, POLLIN, 0};
    ssize_t count = read(descriptor, target, (size_t)size);
    if (count >= 0) return (int)count;
    if (errno == EAGAIN || errno == EWOULDBLOCK) poll(&request, 1, -1);
    else if (errno != EINTR) li_io_failure("read", name);
  }
}

void li_descriptor_seek(int descriptor, long long offset, const char *name) {
  if (lseek(descriptor, (off_t)offset, SEEK_SET) < 0) li_io_failure("seek in", name);
}

/* For each standard stream, a copy of its first descriptor while it is redirected, otherwise 0. */
static int descriptor_defaults[3];

static int descriptor_replace(int standard, int opened) {
  if (opened < 0) return 0;
  if (descriptor_defaults[standard] <= 0) descriptor_defaults[standard] = fcntl(standard, F_DUPFD_CLOEXEC, 3);
  int succeeded = dup2(opened, standard) >= 0;
  close(opened);
  return succeeded;
}

int li_redirect_input(const char *path) { return descriptor_replace(STDIN_FILENO, li_descriptor_open(path)); }

int li_redirect_output(int standard, const char *path, int append) {
  li_flush_output();
  li_guard_standard_streams();
  return descriptor_replace(standard, open(path, O_WRONLY | O_CREAT | (append ? O_APPEND : O_TRUNC), 0666));
}

void li_restore_standard(int standard) {
  if (descriptor_defaults[standard] <= 0) return;
  li_flush_output();
  dup2(descriptor_defaults[standard], standard);
  close(descriptor_defaults[standard]);
  descriptor_defaults[standard] = 0;
}
