#include <stdio.h>
#include <stdlib.h>

static int below(int limit) {
  static unsigned state;
  state = state * 1664525 + 1013904223;
  return (int)(state >> 8) % limit;
}

typedef struct article {
  int number, is_bulk, price, stock;
  struct article *next;
} article;

enum { BITS = 13 };
static article *buckets[1 << BITS];

static article **find(int number) {
  article **link = &buckets[(unsigned)number * 2654435761u >> (32 - BITS)];
  while (*link && (*link)->number != number) link = &(*link)->next;
  return link;
}

static int sell(article *a, int count) {
  if (a->stock < count) a->stock += 100;
  a->stock -= count;
  int cents = a->price * count;
  return a->is_bulk ? cents - cents * (count / 12 * 5) / 100 : cents;
}

int main(void) {
  int takings = 0, unknown = 0;
  for (int i = 0; i < 5000; i++) {
    article *a = calloc(1, sizeof *a);
    a->number = i * 7;
    a->is_bulk = below(3) == 0;
    a->price = below(900) + 1;
    *find(a->number) = a;
  }
  for (int order = 0; order < 30000000; order++) {
    article *a = *find(below(5500) * 7);
    if (!a) unknown++;
    else takings = (takings + sell(a, below(40) + 1)) & 0xffffff;
  }
  printf("%d\n%d\n", takings, unknown);
}
