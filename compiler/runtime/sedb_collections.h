/* How the debugger sees the items of the library's collections, without running any of their code. */
#ifndef LI_SEDB_COLLECTIONS_H
#define LI_SEDB_COLLECTIONS_H

#include "sedb_values.h"

/* Prints the first items, one a line, if this is a collection. */
void li_sedb_print_items(li_sedb_cell cell);

/* Moves `cell` to its item of this index, such as 3 or 1,2, or to its value at this key. False if it has none. */
int li_sedb_follow_item(li_sedb_cell *cell, const char *name);

#endif
