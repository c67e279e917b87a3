#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int below(int limit) {
  static unsigned state;
  state = state * 1664525 + 1013904223;
  return (int)(state >> 8) % limit;
}

typedef struct entry {
  char *word;
  int count;
  struct entry *next;
} entry;

typedef struct {
  entry **buckets;
  unsigned capacity, size;
} tally;

static entry **find(const tally *t, const char *word) {
  unsigned hash = 2166136261u;
  for (const char *c = word; *c; c++) hash = (hash ^ (unsigned char)*c) * 16777619;
  entry **link = &t->buckets[hash & (t->capacity - 1)];
  while (*link && strcmp((*link)->word, word) != 0) link = &(*link)->next;
  return link;
}

static void grow(tally *t) {
  tally larger = {calloc(t->capacity * 2, sizeof(entry *)), t->capacity * 2, t->size};
  for (unsigned i = 0; i < t->capacity; i++) {
    for (entry *e = t->buckets[i], *next; e; e = next) {
      next = e->next;
      e->next = NULL;
      *find(&larger, e->word) = e;
    }
  }
  free(t->buckets);
  *t = larger;
}

/* Like the Lisaac, it looks a word up to test, again to read, and again to write. */
static int count_of(const tally *t, const char *word) { return *find(t, word) ? (*find(t, word))->count : 0; }

static void note(tally *t, const char *word) {
  int seen = count_of(t, word);
  if (seen > 0) {
    (*find(t, word))->count = seen + 1;
    return;
  }
  entry *e = malloc(sizeof *e);
  *e = (entry){strdup(word), 1, NULL};
  if (t->size++ == t->capacity) grow(t);
  *find(t, word) = e;
}

static void spell(char *word) {
  for (int i = below(4); i >= 0; i--) {
    *word++ = "bdklmst"[below(7)];
    *word++ = "ao"[below(2)];
  }
  *word = '\0';
}

int main(void) {
  tally t = {calloc(64, sizeof(entry *)), 64, 0};
  char word[16];
  int total = 0;
  for (int i = 0; i < 5000000; i++) {
    spell(word);
    note(&t, word);
  }
  for (int i = 0; i < 2000000; i++) {
    spell(word);
    total = (total + count_of(&t, word)) & 0xffffff;
  }
  printf("%u\n%d\n", t.size, total);
}
