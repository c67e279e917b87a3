#include <stdio.h>
#include <stdlib.h>

static int below(int limit) {
  static unsigned state;
  state = state * 1664525 + 1013904223;
  return (int)(state >> 8) % limit;
}

typedef struct {
  int *items;
  int count, capacity;
} sequence;

static sequence *create(int capacity) {
  sequence *s = malloc(sizeof *s);
  *s = (sequence){malloc(capacity * sizeof(int)), 0, capacity};
  return s;
}

static void destroy(sequence *s) {
  free(s->items);
  free(s);
}

static void add(sequence *s, int item) {
  if (s->count == s->capacity) s->items = realloc(s->items, (s->capacity *= 2) * sizeof(int));
  s->items[s->count++] = item;
}

int main(void) {
  sequence *prices = create(16), *amounts = create(16);
  int total = 0, dear = 0, odd = 0, highest = 0;
  for (int i = 0; i < 50000; i++) {
    add(prices, below(1000));
    add(amounts, below(50));
  }
  for (int round = 1; round <= 1500; round++) {
    sequence *raised = create(prices->count), *costs = create(prices->count);
    for (int i = 0; i < prices->count; i++) add(raised, (prices->items[i] * 5 + round) & 1023);
    for (int i = 0; i < raised->count; i++) add(costs, raised->items[i] * amounts->items[i] + 1);
    for (int i = 0; i < costs->count; i++) total = (total + costs->items[i]) & 0xffffff;
    for (int i = 0; i < costs->count; i++) highest = costs->items[i] > highest ? costs->items[i] : highest;
    for (int i = 0; i < raised->count; i++) dear += raised->items[i] > 511;
    for (int i = 0; i < costs->count; i++) odd += costs->items[i] & 1;
    destroy(prices);
    destroy(costs);
    prices = raised;
  }
  printf("%d\n%d\n%d\n%d\n", total, highest, dear, odd);
}
