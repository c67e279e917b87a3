/* How the debugger sees data. */
#ifndef LI_SEDB_VALUES_H
#define LI_SEDB_VALUES_H

/* Generated for each type. It answers by calling the functions below, or none of them for NULL. */
typedef void (*li_sedb_describer)(void *address);

typedef struct {
  const char *name;
  li_sedb_describer describe;
  void *address;
} li_sedb_cell;

void li_sedb_signed(long long value);
void li_sedb_unsigned(unsigned long long value);
void li_sedb_real(long double value, double scale);
void li_sedb_boolean(int value);
void li_sedb_character(char value);
void li_sedb_object(const char *prototype, void *address);
void li_sedb_slot(const char *name, li_sedb_describer describe, void *address);
void li_sedb_text(const char *bytes, int count);
void li_sedb_array(const char *prototype, void *items, int item_size, li_sedb_describer describe);
void li_sedb_literal_block(void *address);

/* Writes the value as one line into `summary`, which has room for LI_SEDB_SUMMARY bytes, and answers that. */
enum { LI_SEDB_LONGEST_TEXT = 200, LI_SEDB_SUMMARY = 5 * LI_SEDB_LONGEST_TEXT + 200 };
char *li_sedb_summary(li_sedb_cell cell, char *summary);

/* Prints an object's data slots, one a line. */
void li_sedb_print_slots(li_sedb_cell cell);

/* Moves `cell` to its slot of this name, or its item of this index. False if it has none. */
int li_sedb_follow(li_sedb_cell *cell, const char *name);

#endif
