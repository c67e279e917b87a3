#include "sedb_values.h"
#include "memory.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { LI_SEDB_MOST_SLOTS = 256 };

typedef struct {
  char summary[LI_SEDB_SUMMARY];
  li_sedb_cell slots[LI_SEDB_MOST_SLOTS];
  int slot_count, item_size;
  li_sedb_cell first_item;
} li_sedb_view;

/* The view that the running describer fills. */
static li_sedb_view *li_sedb_open_view;

static void li_sedb_say(const char *format, ...) {
  char *summary = li_sedb_open_view->summary;
  size_t used = strlen(summary);
  va_list arguments;
  va_start(arguments, format);
  vsnprintf(summary + used, sizeof li_sedb_open_view->summary - used, format, arguments);
  va_end(arguments);
}

static void li_sedb_say_quoted(char quote, const char *bytes, int count) {
  li_sedb_say("%c", quote);
  for (int i = 0; i < count && i < LI_SEDB_LONGEST_TEXT; i++) {
    unsigned char byte = (unsigned char)bytes[i];
    if (byte == '\n' || byte == '\t') li_sedb_say(byte == '\n' ? "\\n" : "\\t");
    else if (byte == quote || byte == '\\') li_sedb_say("\\%c", byte);
    else li_sedb_say(byte < ' ' || byte == 127 || (byte > 127 && quote == '\'') ? "\\%d\\" : "%c", byte);
  }
  li_sedb_say(count > LI_SEDB_LONGEST_TEXT ? "%c..." : "%c", quote);
}

void li_sedb_signed(long long value) { li_sedb_say("%lld", value); }
void li_sedb_unsigned(unsigned long long value) { li_sedb_say("%llu", value); }
void li_sedb_real(long double value, double scale) { li_sedb_say("%.15Lg", value / scale); }
void li_sedb_boolean(int value) { li_sedb_say(value ? "TRUE" : "FALSE"); }
void li_sedb_character(char value) { li_sedb_say_quoted('\'', &value, 1); }
void li_sedb_object(const char *prototype, void *address) { li_sedb_say("%s#%p", prototype, address); }

void li_sedb_literal_block(void *address) {
  (void)address;
  li_sedb_say("BLOCK");
}

void li_sedb_slot(const char *name, li_sedb_describer describe, void *address) {
  li_sedb_view *view = li_sedb_open_view;
  if (view->slot_count < LI_SEDB_MOST_SLOTS) view->slots[view->slot_count++] = (li_sedb_cell){name, describe, address};
}

void li_sedb_text(const char *bytes, int count) {
  li_sedb_open_view->summary[0] = 0;
  li_sedb_say_quoted('"', bytes, bytes ? count : 0);
}

void li_sedb_array(const char *prototype, void *items, int item_size, li_sedb_describer describe) {
  li_sedb_object(prototype, items);
  li_sedb_open_view->first_item = (li_sedb_cell){"", describe, items};
  li_sedb_open_view->item_size = item_size;
}

static void li_sedb_look(li_sedb_cell cell, li_sedb_view *view) {
  memset(view, 0, sizeof *view);
  li_sedb_open_view = view;
  cell.describe(cell.address);
  if (!view->summary[0]) li_sedb_say("NULL");
}

char *li_sedb_summary(li_sedb_cell cell, char *summary) {
  li_sedb_view view;
  li_sedb_look(cell, &view);
  return strcpy(summary, view.summary);
}

void li_sedb_print_slots(li_sedb_cell cell) {
  char summary[LI_SEDB_SUMMARY];
  li_sedb_view view;
  li_sedb_look(cell, &view);
  for (int i = 0; view.summary[0] != '"' && i < view.slot_count; i++) {
    printf("  %s = %s\n", view.slots[i].name, li_sedb_summary(view.slots[i], summary));
  }
}

int li_sedb_follow(li_sedb_cell *cell, const char *name) {
  li_sedb_view view;
  char *end;
  long index = strtol(name, &end, 10);
  li_sedb_look(*cell, &view);
  if (view.item_size > 0 && end != name && !*end) {
    /* A native array does not know its length, but the heap knows where its cell ends. A literal's bytes end at a zero. */
    unsigned long room = li_room_after(view.first_item.address);
    if (room == 0 && view.item_size == 1) room = strlen(view.first_item.address) + 1;
    if (index < 0 || (unsigned long)index >= room / (unsigned long)view.item_size) return 0;
    *cell = view.first_item;
    cell->address = (char *)cell->address + index * view.item_size;
    return 1;
  }
  for (int i = 0; i < view.slot_count; i++) {
    if (strcmp(view.slots[i].name, name) != 0) continue;
    *cell = view.slots[i];
    return 1;
  }
  return 0;
}
