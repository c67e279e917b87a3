/* A collection is recognised by its data slots, so that its heirs are too. This file must follow those slots' names. */
#include "sedb_collections.h"

#include <stdio.h>
#include <string.h>

enum { LI_SEDB_MOST_ITEMS = 100, LI_SEDB_MOST_DIMENSIONS = 3 };

/* A walk over the items of one collection. */
typedef struct {
  long count, position;
  int dimensions;
  long lower[LI_SEDB_MOST_DIMENSIONS], extent[LI_SEDB_MOST_DIMENSIONS];
  /* The items are in native arrays, or else in the slots of these names of a chain of nodes. */
  li_sedb_cell values, keys, node;
  const char *value_slot, *key_slot;
} li_sedb_walk;

static int li_sedb_part(li_sedb_cell cell, const char *name, li_sedb_cell *part) {
  if (!li_sedb_follow(&cell, name)) return 0;
  *part = cell;
  return 1;
}

static long li_sedb_number(li_sedb_cell cell, const char *name, long otherwise) {
  char summary[LI_SEDB_SUMMARY];
  long number;
  return li_sedb_follow(&cell, name) && sscanf(li_sedb_summary(cell, summary), "%ld", &number) == 1 ? number : otherwise;
}

static int li_sedb_open_array(li_sedb_cell cell, li_sedb_walk *walk) {
  static const char *const counts[] = {"count1", "count2", "count3"}, *const lowers[] = {"lower1", "lower2", "lower3"};
  char summary[LI_SEDB_SUMMARY];
  if (*li_sedb_summary(cell, summary) == '"') return 1;
  if (li_sedb_number(cell, "count2", -1) < 0) {
    walk->lower[0] = li_sedb_number(cell, "lower", 0);
    walk->count = li_sedb_number(cell, "upper", walk->lower[0] - 1) - walk->lower[0] + 1;
    return li_sedb_number(cell, "change_count", -1) != -1;
  }
  walk->dimensions = li_sedb_number(cell, "count3", -1) < 0 ? 2 : 3;
  walk->count = 1;
  for (int i = 0; i < walk->dimensions; i++) {
    walk->lower[i] = li_sedb_number(cell, lowers[i], 0);
    walk->count *= walk->extent[i] = li_sedb_number(cell, counts[i], 0);
  }
  return 1;
}

static int li_sedb_open(li_sedb_cell cell, li_sedb_walk *walk) {
  char summary[LI_SEDB_SUMMARY];
  *walk = (li_sedb_walk){.count = li_sedb_number(cell, "count", 0), .dimensions = 1, .lower = {1}};
  if (li_sedb_part(cell, "storage", &walk->values)) return li_sedb_open_array(cell, walk);
  if (li_sedb_part(cell, "stored_values", &walk->values)) return li_sedb_part(cell, "stored_keys", &walk->keys);
  if (li_sedb_part(cell, "stored_keys", &walk->values)) return 1;
  if (li_sedb_part(cell, "first_link", &walk->node)) {
    walk->count = li_sedb_number(cell, "upper", 0);
    walk->value_slot = "item";
    return 1;
  }
  if (!li_sedb_part(cell, "root_entry", &walk->node)) return 0;
  for (li_sedb_cell left, key; li_sedb_part(walk->node, "left", &left) && li_sedb_part(left, "key", &key);) {
    walk->node = left;
  }
  int is_set = strncmp(li_sedb_summary(cell, summary), "AVL_SET", strlen("AVL_SET")) == 0;
  walk->value_slot = is_set ? "key" : "value";
  walk->key_slot = is_set ? 0 : "key";
  return 1;
}

/* It fails if the program has stopped in the middle of a change. */
static int li_sedb_fetch(const li_sedb_walk *walk, li_sedb_cell array, const char *slot, li_sedb_cell *item) {
  char index[24];
  snprintf(index, sizeof index, "%ld", walk->position);
  return slot ? li_sedb_part(walk->node, slot, item) : array.describe && li_sedb_part(array, index, item);
}

/* The present item's key, or else its indexes. */
static const char *li_sedb_label(const li_sedb_walk *walk, char *label) {
  li_sedb_cell key;
  long indexes[LI_SEDB_MOST_DIMENSIONS], rest = walk->position;
  if (li_sedb_fetch(walk, walk->keys, walk->key_slot, &key)) return li_sedb_summary(key, label);
  for (int i = walk->dimensions; i-- > 0;) {
    indexes[i] = walk->lower[i] + (i > 0 ? rest % walk->extent[i] : rest);
    if (i > 0) rest /= walk->extent[i];
  }
  for (int i = 0, used = 0; i < walk->dimensions; i++) {
    used += snprintf(label + used, (size_t)(LI_SEDB_SUMMARY - used), i > 0 ? ",%ld" : "%ld", indexes[i]);
  }
  return label;
}

static void li_sedb_advance(li_sedb_walk *walk) {
  walk->position++;
  if (walk->value_slot && !li_sedb_follow(&walk->node, "next")) walk->position = walk->count;
}

void li_sedb_print_items(li_sedb_cell cell) {
  char label[LI_SEDB_SUMMARY], summary[LI_SEDB_SUMMARY];
  li_sedb_walk walk;
  li_sedb_cell item;
  if (*li_sedb_summary(cell, summary) == '"' || !li_sedb_open(cell, &walk)) return;
  for (; walk.position < walk.count && walk.position < LI_SEDB_MOST_ITEMS; li_sedb_advance(&walk)) {
    if (!li_sedb_fetch(&walk, walk.values, walk.value_slot, &item)) return;
    printf("  [%s] = %s\n", li_sedb_label(&walk, label), li_sedb_summary(item, summary));
  }
  if (walk.position < walk.count) printf("  and %ld more items\n", walk.count - walk.position);
}

/* The quotes of a key may be left out. */
static int li_sedb_is_label(const char *label, const char *name) {
  size_t length = strlen(name);
  int is_quoted = (*label == '"' || *label == '\'') && strlen(label) == length + 2;
  return strcmp(label, name) == 0 || (is_quoted && strncmp(label + 1, name, length) == 0);
}

int li_sedb_follow_item(li_sedb_cell *cell, const char *name) {
  char label[LI_SEDB_SUMMARY];
  li_sedb_walk walk;
  if (!li_sedb_open(*cell, &walk)) return 0;
  for (; walk.position < walk.count; li_sedb_advance(&walk)) {
    if (li_sedb_is_label(li_sedb_label(&walk, label), name)) return li_sedb_fetch(&walk, walk.values, walk.value_slot, cell);
  }
  return 0;
}
