#include "sedb_breakpoints.h"
#include "sedb_source.h"

#include <stdio.h>
#include <string.h>

enum { LI_SEDB_MOST_BREAKPOINTS = 64, LI_SEDB_LONGEST_WORD = 128 };

/* Every criterion that is set must hold. */
typedef struct {
  int number, first_line, last_line, depth, is_deepening;
  char names[2][LI_SEDB_LONGEST_WORD], file[LI_SEDB_LONGEST_WORD];
} li_sedb_stop;

static li_sedb_stop li_sedb_stops[LI_SEDB_MOST_BREAKPOINTS];
static int li_sedb_stop_count, li_sedb_last_number;

/* 12, 12-20 or [12,20] */
static int li_sedb_read_lines(li_sedb_stop *stop, const char *word) {
  int used = 0;
  if (sscanf(word, "[%9d,%9d]%n", &stop->first_line, &stop->last_line, &used) < 2 &&
      sscanf(word, "%9d-%9d%n", &stop->first_line, &stop->last_line, &used) < 2 &&
      sscanf(word, "%9d%n", &stop->first_line, &used) == 1) {
    stop->last_line = stop->first_line;
  }
  return used > 0 && !word[used] && stop->first_line > 0 && stop->first_line <= stop->last_line;
}

static int li_sedb_read_criterion(li_sedb_stop *stop, char *word) {
  char *colon = strchr(word, ':');
  int used = 0;
  if (strlen(word) >= LI_SEDB_LONGEST_WORD) return 0;
  if (strchr("[0123456789", *word) && !strstr(word, ".li")) return li_sedb_read_lines(stop, word);
  if (strncmp(word, "depth=", 6) == 0) {
    sscanf(word, "depth=%9d%n", &stop->depth, &used);
    stop->is_deepening = word[used] == '+';
    return stop->depth > 0 && !word[used + stop->is_deepening];
  }
  if (colon || strstr(word, ".li") || strchr(word, '/')) {
    snprintf(stop->file, sizeof stop->file, "%.*s", (int)strcspn(word, ":"), word);
    return !colon || li_sedb_read_lines(stop, colon + 1);
  }
  if (stop->names[1][0]) return 0;
  strcpy(stop->names[stop->names[0][0] != 0], word);
  return 1;
}

static void li_sedb_show_breakpoint(const li_sedb_stop *stop) {
  printf("Breakpoint %d:", stop->number);
  for (int i = 0; i < 2; i++) {
    if (stop->names[i][0]) printf(" %s", stop->names[i]);
  }
  if (stop->file[0]) printf(" %s", stop->file);
  if (stop->first_line) printf(" [%d,%d]", stop->first_line, stop->last_line);
  if (stop->depth) printf(" depth=%d%s", stop->depth, stop->is_deepening ? "+" : "");
  puts("");
}

static int li_sedb_holds(const li_sedb_stop *stop, const li_sedb_frame *frame) {
  if (frame->depth < stop->depth || !strstr(frame->file, stop->file)) return 0;
  if (!strstr(frame->method, stop->names[0]) || !strstr(frame->method, stop->names[1])) return 0;
  if (!stop->first_line) return !frame->is_block && !frame->has_stepped;
  /* Lines with nothing else are the user's: the library has lines of every number. */
  if (frame->is_library && !stop->file[0] && !stop->names[0][0]) return 0;
  return stop->first_line <= frame->line && frame->line <= stop->last_line;
}

static int li_sedb_can_hold(const li_sedb_stop *stop) {
  for (const li_sedb_place *place = li_sedb_places; place->file; place++) {
    li_sedb_frame frame = {.method = place->method, .file = place->file, .line = place->line};
    frame.depth = stop->depth;
    frame.is_library = (char)place->is_library;
    if (li_sedb_holds(stop, &frame)) return 1;
  }
  return 0;
}

void li_sedb_add_breakpoint(char *criteria) {
  li_sedb_stop stop = {0};
  char *word = strtok(criteria, " \t");
  if (!word || li_sedb_stop_count == LI_SEDB_MOST_BREAKPOINTS) {
    puts(word ? "There is no room for another breakpoint." : "A breakpoint needs at least one criterion.");
    return;
  }
  for (; word; word = strtok(0, " \t")) {
    if (li_sedb_read_criterion(&stop, word)) continue;
    printf("`%s` is no criterion that can be added here: see H.\n", word);
    return;
  }
  stop.number = ++li_sedb_last_number;
  li_sedb_stops[li_sedb_stop_count++] = stop;
  li_sedb_show_breakpoint(&stop);
  if (!li_sedb_can_hold(&stop)) puts("Warning: no statement of this program matches, so it will never stop there.");
}

void li_sedb_remove_breakpoint(int number) {
  for (int i = 0; i < li_sedb_stop_count; i++) {
    if (li_sedb_stops[i].number != number) continue;
    memmove(&li_sedb_stops[i], &li_sedb_stops[i + 1], (size_t)(--li_sedb_stop_count - i) * sizeof *li_sedb_stops);
    printf("Breakpoint %d is removed.\n", number);
    return;
  }
  printf("There is no breakpoint %d.\n", number);
}

void li_sedb_list_breakpoints(void) {
  if (li_sedb_stop_count == 0) puts("There is no breakpoint.");
  for (int i = 0; i < li_sedb_stop_count; i++) li_sedb_show_breakpoint(&li_sedb_stops[i]);
}

int li_sedb_find_breakpoint(const li_sedb_frame *frame) {
  for (li_sedb_stop *stop = li_sedb_stops; stop < li_sedb_stops + li_sedb_stop_count; stop++) {
    if (!li_sedb_holds(stop, frame)) continue;
    if (stop->is_deepening) stop->depth = frame->depth + 1;
    return stop->number;
  }
  return 0;
}
