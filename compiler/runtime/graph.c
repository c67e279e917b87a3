#include "graph.h"

#include <stdint.h>
#include <string.h>

/* The cells that a walk has met, each with what it became. The collector must see them, so they are in its heap. */
typedef struct {
  li_header *original, *result;
} li_visit;

typedef struct {
  li_visit *visits;
  /* Twice as long as `visits`: a hash table of their numbers, from 1. */
  unsigned *numbers;
  unsigned long count, room;
  int copies_frozen;
  /* The concurrent object that is being cloned, and whether the cell that is being walked is a block. */
  const void *cloned;
  int is_in_block;
} li_copier;

static char li_frozen;

static int li_is_shared(const li_header *header) {
  return header->shape->kind == LI_WITHOUT_DATA || header->shape->kind == LI_CONCURRENT;
}

void *li_allocate_shaped(long count, const li_shape *shape) {
  long for_header = (long)((sizeof(li_header) + shape->size - 1) / shape->size);
  li_header *header = li_allocate(count < 0 ? count : count + for_header, shape->size, shape->holds_pointers);
  header->shape = shape;
  return header + 1;
}

int li_is_frozen(const void *address) {
  unsigned long size;
  const li_header *header = li_cell_of(address, &size);
  return header && header->state == &li_frozen;
}

static unsigned *li_number_of(const li_copier *copier, const li_header *original) {
  unsigned long mask = 2 * copier->room - 1, at = (unsigned long)((uintptr_t)original * 0x9E3779B97F4A7C15u >> 24) & mask;
  while (copier->numbers[at] && copier->visits[copier->numbers[at] - 1].original != original) at = (at + 1) & mask;
  return &copier->numbers[at];
}

static void li_remember(li_copier *copier, li_header *original, li_header *result) {
  if (copier->count == copier->room) {
    li_visit *earlier = copier->visits;
    copier->room = copier->room ? 2 * copier->room : 8;
    copier->visits = li_allocate((long)copier->room, sizeof(li_visit), 1);
    copier->numbers = li_allocate(2 * (long)copier->room, sizeof(unsigned), 0);
    for (unsigned long index = 0; index < copier->count; index++) {
      copier->visits[index] = earlier[index];
      *li_number_of(copier, earlier[index].original) = (unsigned)index + 1;
    }
  }
  copier->visits[copier->count] = (li_visit){original, result};
  *li_number_of(copier, original) = (unsigned)++copier->count;
}

static li_header *li_copy_cell(li_copier *copier, li_header *original, unsigned long size) {
  li_header *copy = li_new(size, original->shape->holds_pointers);
  memcpy(copy, original, size);
  copy->state = 0;
  li_remember(copier, original, copy);
  return copy;
}

/* A reference may lead into the middle of a cell, to an embedded object or an item. */
static void *li_copy_of(li_copier *copier, void *address) {
  unsigned long size;
  li_header *original = li_cell_of(address, &size);
  if (!original) return address;
  unsigned number = *li_number_of(copier, original);
  if (!number && (li_is_shared(original) || (original->state && !copier->copies_frozen))) return address;
  li_header *copy = number ? copier->visits[number - 1].result : li_copy_cell(copier, original, size);
  return (char *)copy + ((char *)address - (char *)original);
}

/* Calls `visit` with the place of each reference of each cell that has been remembered, or comes to be. */
static void li_each_reference(li_copier *copier, void (*visit)(li_copier *, void **)) {
  for (unsigned long index = 0; index < copier->count; index++) {
    unsigned long size;
    li_header *header = li_cell_of(copier->visits[index].result, &size);
    const li_shape *shape = header->shape;
    copier->is_in_block = shape->kind == LI_CLOSURE;
    char *end = (char *)header + size;
    /* What follows an array's last item is zero, and an object leaves no room for a second. */
    for (char *item = (char *)(header + 1); shape->count > 0 && item + shape->size <= end; item += shape->size) {
      for (int each = 0; each < shape->count; each++) visit(copier, (void **)(item + shape->offsets[each]));
    }
  }
}

/* References to a concurrent object stay as they are, but its blocks must work on the slots of its clone. */
static void li_replace_by_copy(li_copier *copier, void **reference) {
  if (*reference != copier->cloned || copier->is_in_block) *reference = li_copy_of(copier, *reference);
}

void *li_deep_clone(void *object) {
  unsigned long size;
  li_copier copier = {.copies_frozen = 1};
  li_header *original = li_cell_of(object, &size);
  if (!original) return object;
  li_header *copy = li_copy_cell(&copier, original, size);
  li_each_reference(&copier, li_replace_by_copy);
  return (char *)copy + ((char *)object - (char *)original);
}

void *li_separate(void *copy, void *original, void *statics) {
  li_copier copier = {.cloned = original};
  li_remember(&copier, LI_HEADER(original), LI_HEADER(copy));
  void *own = li_copy_of(&copier, statics);
  li_each_reference(&copier, li_replace_by_copy);
  return own;
}

static void li_meet(li_copier *copier, void **reference) {
  unsigned long size;
  li_header *header = li_cell_of(*reference, &size);
  if (!header || header->state || li_is_shared(header)) return;
  header->state = &li_frozen;
  li_remember(copier, header, header);
}

void li_freeze(const li_frame *caller, int site, void *object) {
  li_copier walk = {0};
  li_meet(&walk, &object);
  li_each_reference(&walk, li_meet);
  for (unsigned long index = 0; index < walk.count; index++) {
    if (walk.visits[index].result->shape->kind == LI_CLOSURE) {
      li_fail(caller, site, "mutation", "An object that holds a block cannot be made non-mutable.");
    }
  }
}

const li_shape *li_find_mutable(const void *data, const li_shape *shape) {
  for (int each = 0; each < shape->count; each++) {
    unsigned long size;
    const void *reference = *(void *const *)((const char *)data + shape->offsets[each]);
    const li_header *header = li_cell_of(reference, &size);
    if (!header || header->state == &li_frozen || header->shape->kind == LI_WITHOUT_DATA) continue;
    /* A concurrent object starts with its tag, so no embedded object has its address. */
    if (header->shape->kind != LI_CONCURRENT || reference != header + 1) return header->shape;
  }
  return 0;
}
