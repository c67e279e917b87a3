#include "coverage.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>

#include "core.h"

/* How often a decision was evaluated with exactly these conditions TRUE. Which of the others were skipped follows. */
typedef struct {
  unsigned long long conditions, count;
  int decision;
} li_cover_vector;

static const char *li_cover_folder, *li_cover_map;
static int li_cover_counter_count;

/* The evaluations that are under way, the innermost last. */
static unsigned long long *li_cover_open;
static size_t li_cover_depth, li_cover_most_depth;

/* A hash table, at most half full. A free entry has no count. */
static li_cover_vector *li_cover_vectors;
static size_t li_cover_vector_count, li_cover_capacity;

static void *li_cover_enough(void *memory) {
  if (!memory) li_fatal("memory", "Out of memory for the coverage counts.");
  return memory;
}

void li_cover_begin(void) {
  if (li_cover_depth == li_cover_most_depth) {
    li_cover_most_depth = 2 * li_cover_most_depth + 64;
    li_cover_open = li_cover_enough(realloc(li_cover_open, li_cover_most_depth * sizeof *li_cover_open));
  }
  li_cover_open[li_cover_depth++] = 0;
}

void li_cover_condition(int index, int value) {
  if (value) li_cover_open[li_cover_depth - 1] |= 1ULL << index;
}

void li_cover_abandon(void) { li_cover_depth--; }

static li_cover_vector *li_cover_find(int decision, unsigned long long conditions) {
  const unsigned long long golden = 0x9e3779b97f4a7c15ULL;
  for (size_t at = (conditions * golden + decision) * golden >> 32;; at++) {
    li_cover_vector *entry = &li_cover_vectors[at & (li_cover_capacity - 1)];
    if (entry->count == 0 || (entry->decision == decision && entry->conditions == conditions)) return entry;
  }
}

static void li_cover_grow(void) {
  li_cover_vector *old = li_cover_vectors;
  size_t old_capacity = li_cover_capacity, capacity = old ? 2 * old_capacity : 64;
  li_cover_vectors = li_cover_enough(calloc(capacity, sizeof *old));
  li_cover_capacity = capacity;
  for (size_t i = 0; i < old_capacity; i++) {
    if (old[i].count > 0) *li_cover_find(old[i].decision, old[i].conditions) = old[i];
  }
  free(old);
}

void li_cover_end(int decision, int outcome) {
  unsigned long long conditions = li_cover_open[--li_cover_depth];
  (void)outcome; /* The conditions imply it. */
  if (2 * li_cover_vector_count >= li_cover_capacity) li_cover_grow();
  li_cover_vector *entry = li_cover_find(decision, conditions);
  if (entry->count++ == 0) li_cover_vector_count++;
  entry->decision = decision;
  entry->conditions = conditions;
}

static int li_cover_write(FILE *file) {
  const char *label = getenv("LISC_COVERAGE_LABEL");
  fprintf(file, "lisc-counts 1\n");
  if (label) fprintf(file, "label %.*s\n", (int)strcspn(label, "\n"), label);
  for (int i = 0; i < li_cover_counter_count; i++) {
    if (li_cover_counts[i] > 0) fprintf(file, "%d %llu\n", i, li_cover_counts[i]);
  }
  for (size_t i = 0; i < li_cover_capacity; i++) {
    const li_cover_vector *entry = &li_cover_vectors[i];
    if (entry->count > 0) fprintf(file, "%d %llu %llu\n", entry->decision, entry->count, entry->conditions);
  }
  fprintf(file, "end\n");
  int is_written = !ferror(file);
  return fclose(file) == 0 && is_written;
}

/* Each run has a file of its own, which gets its name once it is whole, so runs need no lock. */
static void li_cover_save(void) {
  char unfinished[4096], finished[sizeof unfinished + 8];
  struct timespec now;
  clock_gettime(CLOCK_REALTIME, &now);
  snprintf(unfinished, sizeof unfinished, "%s/%s.%ld-%lld-%ld", li_cover_folder, li_cover_map, (long)getpid(),
           (long long)now.tv_sec, (long)now.tv_nsec);
  snprintf(finished, sizeof finished, "%s.counts", unfinished);
  mkdir(li_cover_folder, 0777);
  FILE *file = fopen(unfinished, "w");
  if (file && li_cover_write(file) && rename(unfinished, finished) == 0) return;
  fprintf(stderr, "coverage: cannot write the counts into %s: %s.\n", li_cover_folder, strerror(errno));
  remove(unfinished);
}

void li_cover_start(const char *folder, const char *map, int counter_count) {
  li_cover_folder = folder;
  li_cover_map = map;
  li_cover_counter_count = counter_count;
  li_at_exit(li_cover_save);
}
