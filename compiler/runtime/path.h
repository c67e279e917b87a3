/* What the file system knows of a path. An int that answers a question or tells of success is 1 or 0. */
#ifndef LI_PATH_H
#define LI_PATH_H

/* Valid until the next call. */
char *li_path_current(void);

/* A symbolic link exists even if its target does not. */
int li_path_exists(const char *path);
int li_path_is_directory(const char *path);
int li_path_is_link(const char *path);

/* Each answers 0 for a path that leads nowhere. Times are seconds since 1970. */
int li_path_permissions(const char *path);
long long li_path_size(const char *path);
long long li_path_accessed(const char *path);
long long li_path_modified(const char *path);
long long li_path_changed(const char *path);

int li_path_make_directory(const char *path);
int li_path_remove(const char *path);
int li_path_rename(const char *from, const char *to);

/* The names in a directory, without "." and "..". The last is followed by a null pointer, which ends the listing. */
void *li_listing_open(const char *path);
char *li_listing_next(void *listing);

#endif
