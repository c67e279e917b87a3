/* The program's text, which is built into it: the files may have moved or changed by the time that it is debugged. */
#ifndef LI_SEDB_SOURCE_H
#define LI_SEDB_SOURCE_H

typedef struct {
  const char *file, *text;
} li_sedb_source;

/* A line of a method at which the program can stop. */
typedef struct {
  const char *method, *file;
  int line, is_library;
} li_sedb_place;

/* The program defines both. Each ends with an entry that is all zeros. */
extern const li_sedb_source li_sedb_sources[];
extern const li_sedb_place li_sedb_places[];

/* Says where the program stands, and so where the next listing is. */
void li_sedb_point_at(const char *file, int line);

/* Prints ten lines. `where` is LINE, FILE or FILE:LINE; if it is empty, the listing goes on. */
void li_sedb_list(char *where);

#endif
