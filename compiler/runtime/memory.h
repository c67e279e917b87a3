/* Allocation. Memory is never freed by hand: see memory.c for the collector. */
#ifndef LI_MEMORY_H
#define LI_MEMORY_H

#include "core.h"

enum { LI_WORD = 8, LI_LARGEST_SMALL = 256, LI_SIZE_CLASSES = 64 };

/* Free cells of one size, side by side. */
typedef struct {
  char *next, *end;
} li_run;

/* By whether the cells hold pointers, then by size class. */
extern LI_LOCAL li_run li_runs[2][LI_SIZE_CLASSES];

/* threads.c or interrupt.c defines these. */
#if defined(LI_THREADS) || defined(LI_INTERRUPTS)
void li_lock_heap(void);
void li_unlock_heap(void);
#else
#define li_lock_heap() ((void)0)
#define li_unlock_heap() ((void)0)
#endif
#ifdef LI_THREADS
void li_stop_others(void);
void li_each_other(void (*visit)(char *top, char *base, li_run *runs));
void li_resume_others(void);
#endif
#ifdef LI_INTERRUPTS
extern li_run li_interrupt_runs[2][LI_SIZE_CLASSES];
#endif

/* One more root, for the runtime's own use. */
extern li_root li_runtime_root;

/* The start and the size of the cell in which a live address lies. NULL outside the heap. */
void *li_cell_of(const void *address, unsigned long *size);

void *li_new_slowly(unsigned long size, int holds_pointers);

/* Set by a program whose own allocator holds objects: nothing is then collected. */
extern int li_keeps_everything;

/* Set while a stack that the collector cannot read may hold pointers. */
extern int li_is_collection_held;

/* An array whose bytes are all zero. It overlaps no other, which lets a C compiler vectorise loops over several. */
void *li_allocate(long count, unsigned long item_size, int holds_pointers) LI_FRESH;

/* For the debugger: one more root, a collection that answers the bytes alive, and the bytes from an address to the
   end of its cell (0 outside the heap). */
extern void *li_extra_root;
unsigned long li_collect_now(void);
unsigned long li_room_after(const void *address);

__attribute__((unused)) static inline void li_move(void *target, const void *source, long count, unsigned long item_size) {
#if defined(__GNUC__)
  if (count > 0) __builtin_memmove(target, source, (unsigned long)count * item_size);
#else
  void *memmove(void *, const void *, unsigned long);
  if (count > 0) memmove(target, source, (unsigned long)count * item_size);
#endif
}

/* For values of a C type, which may have no `==`. */
__attribute__((unused)) static inline int li_same_bytes(const void *a, const void *b, unsigned long size) {
  while (size > 0 && ((const char *)a)[size - 1] == ((const char *)b)[size - 1]) size--;
  return size == 0;
}

/* An object that the caller fills. With a constant size, this is a comparison and an addition. */
__attribute__((unused)) static inline void *li_new(unsigned long size, int holds_pointers) {
  if (size <= LI_LARGEST_SMALL) {
    unsigned long words = (size + LI_WORD - 1) / LI_WORD;
    li_run *run = &li_runs[holds_pointers][words];
    char *cell = run->next;
    if (cell != run->end) {
      run->next = cell + words * LI_WORD;
      return cell;
    }
  }
  return li_new_slowly(size, holds_pointers);
}

#endif
