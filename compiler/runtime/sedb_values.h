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

/* Prints the value on one line and, if `is_detailed`, its slots below. */
void li_sedb_print(li_sedb_cell cell, int is_detailed);

/* Moves `cell` to its slot of this name, or its item of this index. False if it has none. */
int li_sedb_follow(li_sedb_cell *cell, const char *name);

#endif
