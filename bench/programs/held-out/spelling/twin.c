#include <stdio.h>
#include <stdlib.h>

static int below(int limit) {
  static unsigned state;
  state = state * 1664525 + 1013904223;
  return (int)(state >> 8) % limit;
}

typedef struct {
  char *letters;
  int count;
} word;

static int min(int a, int b) { return a < b ? a : b; }

static int distance(const word *a, const word *b, int *row) {
  for (int j = 0; j <= b->count; j++) row[j] = j;
  for (int i = 1; i <= a->count; i++) {
    int diagonal = row[0];
    row[0] = i;
    for (int j = 1; j <= b->count; j++) {
      int best = diagonal;
      if (a->letters[i - 1] != b->letters[j - 1]) best = min(min(best, row[j]), row[j - 1]) + 1;
      diagonal = row[j];
      row[j] = best;
    }
  }
  return row[b->count];
}

static word *random_word(void) {
  word *result = malloc(sizeof *result);
  *result = (word){calloc(16, 1), below(10) + 4};
  for (int i = 0; i < result->count; i++) result->letters[i] = "etaoinshrdl"[below(11)];
  return result;
}

int main(void) {
  int count = 0, capacity = 16, *row = calloc(32, sizeof *row);
  word **known = malloc(capacity * sizeof *known);
  while (count < 3000) {
    if (count == capacity) known = realloc(known, (capacity *= 2) * sizeof *known);
    known[count++] = random_word();
  }
  for (int round = 0; round < 600; round++) {
    word *typed = random_word(), *best = NULL;
    for (int i = 0, least = 1000; i < count; i++) {
      int edits = distance(typed, known[i], row);
      if (edits >= least) continue;
      least = edits;
      best = known[i];
    }
    puts(best->letters);
  }
}
