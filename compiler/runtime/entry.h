/* Calls from C to the methods of `Section External`, which may come from any thread. */
#ifndef LI_ENTRY_H
#define LI_ENTRY_H

/* What one such call must undo. */
typedef struct {
  int is_outermost;
  char *outer_base, *outer_limit;
} li_entry;

/* Says that this thread runs the program's `main`, and so is always inside Lisaac code. */
void li_enter_for_good(void);

/* Other threads enter one at a time. `base` is on the stack, above all the frames of the call. */
void li_enter(li_entry *entry, char *base);
void li_leave(li_entry *entry);

#endif
