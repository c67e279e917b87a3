/* Operations on all that an object leads to. A program that uses one gives each cell a header that describes it. */
#ifndef LI_GRAPH_H
#define LI_GRAPH_H

#include "core.h"
#include "memory.h"

#define LI_OFFSET(type, member) ((unsigned long)&((type *)0)->member)

/* An object with no data is never copied, and a concurrent one only by its own `clone`. */
enum { LI_ORDINARY, LI_WITHOUT_DATA, LI_CONCURRENT, LI_CLOSURE };

/* An object, or each item of an array. */
typedef struct {
  const char *name;
  unsigned long size;
  int kind, holds_pointers;
  /* Where its references lie. */
  int count;
  const unsigned long *offsets;
} li_shape;

typedef struct {
  const li_shape *shape;
  /* Of a concurrent object, its environment. Of any other, not NULL if it is non-mutable. */
  void *state;
} li_header;

#define LI_HEADER(object) ((li_header *)(object)-1)

__attribute__((unused)) static inline void *li_new_shaped(const li_shape *shape) {
  li_header *header = li_new(sizeof(li_header) + shape->size, shape->holds_pointers);
  header->shape = shape;
  header->state = 0;
  return header + 1;
}

void *li_allocate_shaped(long count, const li_shape *shape);
void *li_deep_clone(void *object);
void li_freeze(const li_frame *caller, int site, void *object);
int li_is_frozen(const void *address);

/* Gives `copy`, which holds what `original` does, objects of its own, and answers a copy of `statics` that shares them. */
void *li_separate(void *copy, void *original, void *statics);

/* The shape of an object in `data` that cannot go to another environment, or NULL. */
const li_shape *li_find_mutable(const void *data, const li_shape *shape);

#endif
