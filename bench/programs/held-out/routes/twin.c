#include <stdio.h>
#include <stdlib.h>

static int below(int limit) {
  static unsigned state;
  state = state * 1664525 + 1013904223;
  return (int)(state >> 8) % limit;
}

typedef struct {
  struct road *roads;
  int distance;
} town;

typedef struct road {
  town *target;
  int length;
  struct road *next;
} road;

typedef struct {
  int *keys;
  town **items;
  int count, capacity;
} heap;

static void exchange(heap *h, int a, int b) {
  int key = h->keys[a];
  town *item = h->items[a];
  h->keys[a] = h->keys[b];
  h->items[a] = h->items[b];
  h->keys[b] = key;
  h->items[b] = item;
}

static void add(heap *h, town *item, int key) {
  if (h->count == h->capacity) {
    h->capacity *= 2;
    h->keys = realloc(h->keys, h->capacity * sizeof *h->keys);
    h->items = realloc(h->items, h->capacity * sizeof *h->items);
  }
  int at = h->count++;
  h->keys[at] = key;
  h->items[at] = item;
  for (; at > 0 && h->keys[(at - 1) / 2] > key; at = (at - 1) / 2) exchange(h, at, (at - 1) / 2);
}

static void remove_first(heap *h) {
  exchange(h, 0, --h->count);
  for (int at = 0, child;; at = child) {
    child = at * 2 + 1;
    if (child + 1 < h->count && h->keys[child + 1] < h->keys[child]) child++;
    if (child >= h->count || h->keys[child] >= h->keys[at]) return;
    exchange(h, at, child);
  }
}

static void explore(town *start) {
  heap pending = {malloc(16 * sizeof(int)), malloc(16 * sizeof(town *)), 0, 16};
  start->distance = 0;
  add(&pending, start, 0);
  while (pending.count > 0) {
    town *here = pending.items[0];
    int distance = pending.keys[0];
    remove_first(&pending);
    if (distance != here->distance) continue;
    for (road *r = here->roads; r; r = r->next) {
      if (distance + r->length >= r->target->distance) continue;
      r->target->distance = distance + r->length;
      add(&pending, r->target, distance + r->length);
    }
  }
  free(pending.keys);
  free(pending.items);
}

int main(void) {
  int count = 0, capacity = 16, total = 0;
  town **towns = malloc(capacity * sizeof *towns);
  while (count < 10000) {
    if (count == capacity) towns = realloc(towns, (capacity *= 2) * sizeof *towns);
    towns[count++] = calloc(1, sizeof(town));
  }
  for (int i = 0; i < count; i++) {
    for (int left = below(8); left >= 0; left--) {
      road *r = malloc(sizeof *r);
      r->target = towns[below(count)];
      r->length = below(100) + 1;
      r->next = towns[i]->roads;
      towns[i]->roads = r;
    }
  }
  for (int start = 1; start <= 200; start++) {
    for (int i = 0; i < count; i++) towns[i]->distance = 1000000;
    explore(towns[start]);
    for (int i = 0; i < count; i++) total = (total + towns[i]->distance) & 0xffffff;
  }
  printf("%d\n", total);
}
