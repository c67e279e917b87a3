#include "coverage.h"

#include <errno.h>
#include <fcntl.h>
#include <pthread.h>
#include <signal.h>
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

static const char *li_cover_folder, *li_cover_map, *li_cover_map_name, *li_cover_map_text;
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

/* From here on, only what a signal handler may call is used: no stdio and no malloc. */
typedef struct {
  int descriptor, has_failed;
  size_t used;
  char bytes[4096];
} li_cover_text;

static void li_cover_flush(li_cover_text *text) {
  for (size_t done = 0; done < text->used && !text->has_failed;) {
    ssize_t count = write(text->descriptor, text->bytes + done, text->used - done);
    if (count > 0) done += (size_t)count;
    else text->has_failed = 1;
  }
  text->used = 0;
}

/* Up to the end of `part`, or to the character `stop`. */
static void li_cover_add_until(li_cover_text *text, const char *part, char stop) {
  for (; *part && *part != stop; part++) {
    if (text->used == sizeof text->bytes - 1) li_cover_flush(text);
    text->bytes[text->used++] = *part;
  }
  text->bytes[text->used] = 0;
}

static void li_cover_add(li_cover_text *text, const char *part) { li_cover_add_until(text, part, 0); }

static void li_cover_add_number(li_cover_text *text, unsigned long long number, const char *after) {
  char digits[24] = {0}, *first = digits + sizeof digits - 1;
  do *--first = (char)('0' + number % 10);
  while (number /= 10);
  li_cover_add(text, first);
  li_cover_add(text, after);
}

static void li_cover_add_counts(li_cover_text *text) {
  const char *label = getenv("LISC_COVERAGE_LABEL");
  li_cover_add(text, "lisc-counts 1\n");
  if (label) {
    li_cover_add(text, "label ");
    li_cover_add_until(text, label, '\n');
    li_cover_add(text, "\n");
  }
  for (int i = 0; i < li_cover_counter_count; i++) {
    if (li_cover_counts[i] == 0) continue;
    li_cover_add_number(text, (unsigned)i, " ");
    li_cover_add_number(text, li_cover_counts[i], "\n");
  }
  for (size_t i = 0; i < li_cover_capacity; i++) {
    const li_cover_vector *entry = &li_cover_vectors[i];
    if (entry->count == 0) continue;
    li_cover_add_number(text, (unsigned)entry->decision, " ");
    li_cover_add_number(text, entry->count, " ");
    li_cover_add_number(text, entry->conditions, "\n");
  }
  li_cover_add(text, "end\n");
}

static void li_cover_add_map(li_cover_text *text) { li_cover_add(text, li_cover_map_text); }

/* A path is a text with no descriptor, which fails if it gets too long. */
static li_cover_text li_cover_path(const char *name) {
  li_cover_text path = {-1, 0, 0, {0}};
  li_cover_add(&path, li_cover_folder);
  li_cover_add(&path, "/");
  li_cover_add(&path, name);
  return path;
}

/* A file gets its name once it is whole, so runs need no lock. */
static int li_cover_write(const li_cover_text *unfinished, const li_cover_text *path, void (*fill)(li_cover_text *)) {
  if (unfinished->has_failed || path->has_failed) return 0;
  li_cover_text text = {open(unfinished->bytes, O_WRONLY | O_CREAT | O_TRUNC, 0666), 0, 0, {0}};
  if (text.descriptor < 0) return 0;
  fill(&text);
  li_cover_flush(&text);
  if (close(text.descriptor) == 0 && !text.has_failed && rename(unfinished->bytes, path->bytes) == 0) return 1;
  int cause = errno;
  unlink(unfinished->bytes);
  errno = cause;
  return 0;
}

/* Each run has a file of its own. The map is written again if the data was cleared, or left behind in a move. */
static int li_cover_write_files(void) {
  struct timespec now;
  clock_gettime(CLOCK_REALTIME, &now);
  li_cover_text unfinished = li_cover_path(li_cover_map);
  li_cover_add(&unfinished, ".");
  li_cover_add_number(&unfinished, (unsigned long long)getpid(), "-");
  li_cover_add_number(&unfinished, (unsigned long long)now.tv_sec, "-");
  li_cover_add_number(&unfinished, (unsigned long long)now.tv_nsec, "");
  li_cover_text counts = unfinished, map = li_cover_path(li_cover_map_name);
  li_cover_add(&counts, ".counts");
  mkdir(li_cover_folder, 0777);
  if (access(map.bytes, F_OK) != 0 && !li_cover_write(&unfinished, &map, li_cover_add_map)) return 0;
  return li_cover_write(&unfinished, &counts, li_cover_add_counts);
}

static const int li_cover_signals[] = {SIGINT, SIGTERM, SIGHUP};
enum { LI_COVER_SIGNAL_COUNT = sizeof li_cover_signals / sizeof *li_cover_signals };

/* Once, and with the signals held back, so that one which comes meanwhile neither cuts the file nor doubles it. */
static void li_cover_save(void) {
  static int is_saved;
  sigset_t held, before;
  sigemptyset(&held);
  for (int i = 0; i < LI_COVER_SIGNAL_COUNT; i++) sigaddset(&held, li_cover_signals[i]);
  sigprocmask(SIG_BLOCK, &held, &before);
  if (!is_saved && !li_cover_write_files()) {
    li_cover_text message = {STDERR_FILENO, 0, 0, {0}};
    const char *parts[] = {"coverage: cannot write the counts into ", li_cover_folder, ": ", strerror(errno), ".\n"};
    for (size_t i = 0; i < sizeof parts / sizeof *parts; i++) li_cover_add(&message, parts[i]);
    li_cover_flush(&message);
  }
  is_saved = 1;
  sigprocmask(SIG_SETMASK, &before, 0);
}

/* The program still dies of the signal, so that whoever waits for it learns the truth. */
static void li_cover_on_signal(int number) {
  li_cover_save();
  signal(number, SIG_DFL);
  raise(number);
}

/* What ran before a `fork` is the parent's to report. */
static void li_cover_forget(void) {
  memset(li_cover_counts, 0, (size_t)li_cover_counter_count * sizeof *li_cover_counts);
  if (li_cover_vectors) memset(li_cover_vectors, 0, li_cover_capacity * sizeof *li_cover_vectors);
  li_cover_vector_count = 0;
}

/* The folder of the build, unless the run names another, or the project is no longer there. */
static const char *li_cover_choose_folder(const char *built) {
  static char path[4096];
  const char *named = getenv("LISC_COVERAGE_DIR");
  if (named && *named == '/' && snprintf(path, sizeof path, "%s", named) < (int)sizeof path) return path;
  snprintf(path, sizeof path, "%.*s/", (int)(strrchr(built, '/') - built), built);
  if (access(path, F_OK) == 0 || !getcwd(path, sizeof path)) return built;
  size_t length = strlen(path);
  snprintf(path + length, sizeof path - length, "/%s", named && *named ? named : "lisc-coverage");
  return path;
}

void li_cover_start(const char *folder, const char *map, const char *map_name, const char *map_text, int counter_count) {
  li_cover_folder = li_cover_choose_folder(folder);
  li_cover_map = map;
  li_cover_map_name = map_name;
  li_cover_map_text = map_text;
  li_cover_counter_count = counter_count;
  li_at_exit(li_cover_save);
  pthread_atfork(0, 0, li_cover_forget);
  for (int i = 0; i < LI_COVER_SIGNAL_COUNT; i++) {
    /* A signal that is ignored, as in a background job, stays ignored. */
    struct sigaction action;
    if (sigaction(li_cover_signals[i], 0, &action) != 0 || action.sa_handler != SIG_DFL) continue;
    action.sa_handler = li_cover_on_signal;
    sigaction(li_cover_signals[i], &action, 0);
  }
}
