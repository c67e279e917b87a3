#include "sedb_source.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { LI_SEDB_LISTED = 10 };

static const li_sedb_source *li_sedb_current_source, *li_sedb_listed_source;
static int li_sedb_current_line, li_sedb_next_line;

/* The file of this very path, or else the first whose path has this part. */
static const li_sedb_source *li_sedb_find_source(const char *name) {
  const li_sedb_source *found = 0;
  for (const li_sedb_source *source = li_sedb_sources; source->file; source++) {
    if (strcmp(source->file, name) == 0) return source;
    if (!found && strstr(source->file, name)) found = source;
  }
  return found;
}

static void li_sedb_centre_on(const li_sedb_source *source, int line) {
  li_sedb_listed_source = source;
  li_sedb_next_line = line > LI_SEDB_LISTED / 2 ? line - LI_SEDB_LISTED / 2 : 1;
}

void li_sedb_point_at(const char *file, int line) {
  li_sedb_current_source = li_sedb_find_source(file);
  li_sedb_current_line = line;
  li_sedb_centre_on(li_sedb_current_source, line);
}

static void li_sedb_print_lines(const li_sedb_source *source) {
  int first = li_sedb_next_line, line = 1;
  for (const char *text = source->text; *text && line < first + LI_SEDB_LISTED; line++) {
    int length = (int)strcspn(text, "\n"), is_current = source == li_sedb_current_source && line == li_sedb_current_line;
    if (line >= first) printf("%s%4d %.*s\n", is_current ? ">" : " ", line, length, text);
    text += length + (text[length] == '\n');
  }
  if (line <= first) printf("%s ends at line %d.\n", source->file, line - 1);
  else li_sedb_next_line = line;
}

void li_sedb_list(char *where) {
  const li_sedb_source *source = li_sedb_listed_source;
  char *colon = strrchr(where, ':'), *digits = colon ? colon + 1 : where;
  int has_line = *digits && strspn(digits, "0123456789") == strlen(digits) && strlen(digits) < 10;
  if (has_line && colon) *colon = 0;
  if (*where && (colon || !has_line)) source = li_sedb_find_source(where);
  if (!source) {
    printf("The program has no source `%s` that it can stop in.\n", where);
    return;
  }
  if (*where) li_sedb_centre_on(source, has_line ? atoi(digits) : 1);
  li_sedb_print_lines(source);
}
