#ifndef _POSIX_C_SOURCE
#define _POSIX_C_SOURCE 200809L
#endif
#include "path.h"
#include "console.h"
#include "core.h"
#include <dirent.h>
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

char *li_path_current(void) {
  static LI_LOCAL char *current;
  for (size_t size = 256;; size *= 2) {
    free(current);
    current = malloc(size);
    if (current != NULL && getcwd(current, size) != NULL) return current;
    if (errno != ERANGE) li_io_failure("find", "the current directory");
  }
}

static struct stat path_status(const char *path) {
  struct stat status;
  if (stat(path, &status) != 0) memset(&status, 0, sizeof status);
  return status;
}

int li_path_exists(const char *path) {
  struct stat status;
  return lstat(path, &status) == 0;
}

int li_path_is_link(const char *path) {
  struct stat status;
  return lstat(path, &status) == 0 && S_ISLNK(status.st_mode);
}

int li_path_is_directory(const char *path) { return S_ISDIR(path_status(path).st_mode); }
int li_path_permissions(const char *path) { return path_status(path).st_mode & 0777; }
long long li_path_size(const char *path) { return path_status(path).st_size; }
long long li_path_accessed(const char *path) { return path_status(path).st_atime; }
long long li_path_modified(const char *path) { return path_status(path).st_mtime; }
long long li_path_changed(const char *path) { return path_status(path).st_ctime; }

int li_path_make_directory(const char *path) { return mkdir(path, 0700) == 0; }
int li_path_remove(const char *path) { return remove(path) == 0; }
int li_path_rename(const char *from, const char *to) { return rename(from, to) == 0; }

void *li_listing_open(const char *path) { return opendir(path); }

char *li_listing_next(void *listing) {
  struct dirent *entry;
  while ((entry = readdir(listing)) != NULL)
    if (strcmp(entry->d_name, ".") != 0 && strcmp(entry->d_name, "..") != 0) return entry->d_name;
  closedir(listing);
  return NULL;
}
