#include <stdio.h>
#include <stdlib.h>

typedef struct entry {
  int key, value;
  struct entry *next;
} entry;

typedef struct {
  entry **buckets;
  unsigned bits, count;
} table;

static entry **find(const table *t, int key) {
  entry **link = &t->buckets[key * 2654435769u >> (32 - t->bits)];
  while (*link && (*link)->key != key) link = &(*link)->next;
  return link;
}

static table create(unsigned bits) { return (table){calloc(1u << bits, sizeof(entry *)), bits, 0}; }

static void grow(table *t) {
  table larger = create(t->bits + 1);
  for (unsigned i = 0; i < 1u << t->bits; i++) {
    for (entry *e = t->buckets[i], *next; e; e = next) {
      next = e->next;
      e->next = NULL;
      *find(&larger, e->key) = e;
    }
  }
  free(t->buckets);
  t->buckets = larger.buckets;
  t->bits++;
}

static void add(table *t, int key, int value) {
  entry *e = malloc(sizeof *e);
  *e = (entry){key, value, NULL};
  if (t->count++ == 1u << t->bits) grow(t);
  *find(t, key) = e;
}

int main(void) {
  table counts = create(6), odd = create(6);
  unsigned seed = 1;
  int most = 0;
  for (int i = 0; i < 15000000; i++) {
    seed = seed * 1664525 + 1013904223;
    int key = (seed >> 15) * 4099;
    entry *found = *find(&counts, key);
    if (!found) add(&counts, key, 1);
    else if (++found->value > most) most = found->value;
    entry **link = find(&odd, key), *member = *link;
    if (member) {
      *link = member->next;
      odd.count--;
      free(member);
    } else {
      add(&odd, key, 0);
    }
  }
  printf("%u\n%u\n%d\n", counts.count, odd.count, most);
}
