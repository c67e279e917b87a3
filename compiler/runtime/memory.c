/* A conservative mark-and-sweep collector.

   The heap is one reserved range, cut into pages. A page holds cells of one size, or a part of one large array, so any
   address leads to its cell by arithmetic: objects need no header, and pointers into them keep them alive. Whatever
   looks like a pointer on the C stack, in a static variable or in a live cell counts as one. Nothing moves. There is
   no sweep over cells either: allocation walks the marks of the last collection and takes the gaps between them. */
#include "memory.h"
#include "core.h"

#include <fcntl.h>
#include <setjmp.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <unistd.h>

#ifdef LI_ASAN
#include <sanitizer/asan_interface.h>
#endif

enum {
  LI_PAGE = 32 * 1024,
  LI_SMALL_HEAP = 8 * 1024 * 1024,
  LI_LARGEST_CELL = 8 * 1024,
  LI_MARK_WORDS = LI_PAGE / LI_WORD / 64,
#ifdef LI_THREADS
  /* One thread marks while all the others stand still, so collections must be rarer. */
  LI_LEAST_BETWEEN_COLLECTIONS = 32 * 1024 * 1024
#else
  LI_LEAST_BETWEEN_COLLECTIONS = 2 * 1024 * 1024
#endif
};

enum { LI_PAGE_FREE, LI_PAGE_CELLS, LI_PAGE_LARGE, LI_PAGE_LARGE_REST };

typedef struct li_page {
  unsigned char kind, holds_pointers, size_class, is_marked;
  uint32_t cell_size;
  /* 2^32 / cell_size, rounded up: it finds a cell with no division. */
  uint32_t reciprocal;
  /* For a large array: on its first page, how many it has; on the others, how far back the first is. */
  uint32_t span;
  struct li_page *next_with_room;
  uint64_t marks[LI_MARK_WORDS];
} li_page;

/* Where the search for free cells of one size stands. */
typedef struct {
  li_page *page, *with_room;
  uint32_t cell;
} li_sweep;

typedef struct {
  char **start, **end;
} li_range;

LI_LOCAL li_run li_runs[2][LI_SIZE_CLASSES];
#ifdef LI_INTERRUPTS
li_run li_interrupt_runs[2][LI_SIZE_CLASSES];
#endif
li_root li_runtime_root;
void *li_extra_root;

static li_sweep li_sweeps[2][LI_SIZE_CLASSES];
static char *li_heap;
static li_page *li_pages;
static size_t li_page_limit, li_pages_used;
/* Where to look for one free page, and for several. Both go back to the start at each collection. */
static size_t li_next_single, li_next_span;
static size_t li_allocated, li_live, li_allowance = LI_LEAST_BETWEEN_COLLECTIONS;
static int li_is_stressed;
static li_range *li_unscanned;
static size_t li_unscanned_room;

static void li_out_of_memory(void) { li_fatal("memory", "Out of memory."); }

/* POSIX has no way to ask. Where the system has none either, it is taken to have 4 GiB. */
static size_t li_machine_memory(void) {
#ifdef _SC_PHYS_PAGES
  long pages = sysconf(_SC_PHYS_PAGES);
  if (pages > 0) return (size_t)pages * (size_t)sysconf(_SC_PAGESIZE);
#endif
  return UINT32_MAX;
}

/* Zeroed memory that costs nothing until it is touched. Neither flag is in POSIX 2008. */
static void *li_map_zeros(size_t size) {
  int flags = MAP_PRIVATE, zeros = -1;
#ifdef MAP_NORESERVE
  flags |= MAP_NORESERVE;
#endif
#ifdef MAP_ANONYMOUS
  flags |= MAP_ANONYMOUS;
#else
  zeros = open("/dev/zero", O_RDWR);
#endif
  void *start = mmap(0, size, PROT_READ | PROT_WRITE, flags, zeros, 0);
  if (zeros >= 0) close(zeros);
  return start;
}

/* Half of the machine's memory, so that a runaway program gets a message before the system kills it. */
static size_t li_heap_limit(void) {
  const char *megabytes = getenv("LISC_HEAP_LIMIT");
  size_t size = li_machine_memory() / 2;
  struct rlimit limit;
  if (megabytes && atol(megabytes) > 0) size = (size_t)atol(megabytes) << 20;
  if (getrlimit(RLIMIT_AS, &limit) == 0 && limit.rlim_cur / 4 * 3 < size) size = limit.rlim_cur / 4 * 3;
  return size;
}

static void li_reserve_heap(void) {
  const char *stress = getenv("LISC_GC_STRESS");
  li_is_stressed = stress && *stress && *stress != '0';
  for (li_page_limit = li_heap_limit() / LI_PAGE; li_page_limit > 0; li_page_limit = li_page_limit * 3 / 4) {
    size_t size = li_page_limit * (LI_PAGE + sizeof(li_page));
    li_heap = li_map_zeros(size);
    if (li_heap == MAP_FAILED) continue;
#ifdef MADV_HUGEPAGE
    /* Large pages spare a large heap most of its page faults. A small program should not pay for one. */
    if (li_page_limit * LI_PAGE > LI_SMALL_HEAP) madvise(li_heap + LI_SMALL_HEAP, li_page_limit * LI_PAGE - LI_SMALL_HEAP, MADV_HUGEPAGE);
#endif
    li_pages = (li_page *)(li_heap + li_page_limit * LI_PAGE);
    return;
  }
  li_out_of_memory();
}

static char *li_start_of(const li_page *page) { return li_heap + (size_t)(page - li_pages) * LI_PAGE; }

/* Not with `realloc`: a thread that the collector has stopped may hold its lock. */
static void li_grow_unscanned(void) {
  size_t size = li_unscanned_room * sizeof *li_unscanned;
  li_unscanned_room = li_unscanned_room ? 2 * li_unscanned_room : 1024;
  li_range *larger = li_map_zeros(li_unscanned_room * sizeof *li_unscanned);
  if (larger == MAP_FAILED) li_out_of_memory();
  if (size > 0) {
    memcpy(larger, li_unscanned, size);
    munmap(li_unscanned, size);
  }
  li_unscanned = larger;
}

/* Marks all that a range of words leads to. */
#if defined(__GNUC__)
__attribute__((no_sanitize_address))
#endif
#ifdef LI_THREADS
__attribute__((no_sanitize("thread")))
#endif
static void li_mark_from(void *start, size_t size) {
  char *const heap = li_heap;
  li_page *const pages = li_pages;
  const uintptr_t heap_size = li_pages_used * LI_PAGE;
  li_range range = {start, (char **)start + size / sizeof(char *)};
  size_t waiting = 0, live = 0;
  for (;; range = li_unscanned[--waiting]) {
    /* Backwards, so that the first pointer is followed first: that is the order in which most objects were made. */
    for (char **word = range.end; word != range.start;) {
      uintptr_t offset = (uintptr_t)*--word - (uintptr_t)heap;
      if (offset >= heap_size) continue;
      li_page *page = &pages[offset / LI_PAGE];
      char *cell;
      size_t cell_size = page->cell_size;
      if (page->kind == LI_PAGE_CELLS) {
        uint32_t index = (uint32_t)(offset % LI_PAGE * page->reciprocal >> 32);
        uint64_t bit = (uint64_t)1 << index % 64;
        if (page->marks[index / 64] & bit || (index + 1) * cell_size > LI_PAGE) continue;
        page->marks[index / 64] |= bit;
        cell = heap + offset / LI_PAGE * LI_PAGE + index * cell_size;
      } else {
        if (page->kind == LI_PAGE_LARGE_REST) page -= page->span;
        if (page->kind == LI_PAGE_FREE || page->is_marked) continue;
        cell = li_start_of(page);
        cell_size = (size_t)page->span * LI_PAGE;
      }
      page->is_marked = 1;
      live += cell_size;
      if (!page->holds_pointers) continue;
      if (waiting == li_unscanned_room) li_grow_unscanned();
      li_unscanned[waiting++] = (li_range){(char **)cell, (char **)(cell + cell_size)};
    }
    if (waiting == 0) break;
  }
  li_live += live;
}

#ifdef LI_ASAN
__attribute__((no_sanitize_address))
#endif
static void li_mark_stack(void) {
  char *top = 0;
  li_mark_from(&top, (uintptr_t)li_stack_base - (uintptr_t)&top);
#ifdef LI_ASAN
  /* The sanitizer's frames of local variables are elsewhere, and the stack points to those that are in use. */
  void *frames = __asan_get_current_fake_stack(), *start, *end;
  for (char **word = &top; frames && (char *)word < li_stack_base; word++) {
    if (__asan_addr_is_in_fake_stack(frames, *word, &start, &end)) li_mark_from(start, (char *)end - (char *)start);
  }
#endif
}

int li_keeps_everything, li_is_collection_held;

/* On a stack that C made, as for a thread, the pointers that the program's own stack holds cannot be found. */
static int li_can_collect(void) {
  char local = 0;
  uintptr_t depth = (uintptr_t)li_stack_base - (uintptr_t)LI_STACK_AT(local);
  return !li_is_collection_held && depth < (uintptr_t)li_stack_base - (uintptr_t)li_stack_limit + LI_STACK_MARGIN;
}

#ifdef LI_THREADS
static void li_mark_thread(char *top, char *base, li_run *runs) {
  li_mark_from(top, (size_t)(base - top));
  /* It may be filling the cell that it is about to take. */
  for (li_run *run = runs; run < runs + 2 * LI_SIZE_CLASSES; run++) {
    if (run->next != run->end) li_mark_from(&run->next, sizeof run->next);
  }
}

/* A thread may have been stopped half-way through `li_new`, so it keeps its free cells. */
static void li_keep_runs(char *top, char *base, li_run *runs) {
  (void)top, (void)base;
  for (li_run *run = runs; run < runs + 2 * LI_SIZE_CLASSES; run++) {
    if (run->next == run->end) continue;
    li_page *page = &li_pages[(size_t)(run->next - li_heap) / LI_PAGE];
    size_t end = (size_t)(run->end - li_start_of(page)) / page->cell_size;
    page->is_marked = 1;
    for (size_t cell = (size_t)(run->next - li_start_of(page)) / page->cell_size; cell < end; cell++) {
      page->marks[cell / 64] |= (uint64_t)1 << cell % 64;
    }
  }
}
#endif

static void li_free_unmarked_pages(void) {
#ifdef LI_INTERRUPTS
  memset(li_interrupt_runs, 0, sizeof li_interrupt_runs);
#endif
  memset(li_runs, 0, sizeof li_runs);
  memset(li_sweeps, 0, sizeof li_sweeps);
  for (size_t index = li_pages_used; index-- > 0;) {
    li_page *page = &li_pages[index];
    if (page->kind == LI_PAGE_LARGE_REST) {
      if (!(page - page->span)->is_marked) page->kind = LI_PAGE_FREE;
    } else if (!page->is_marked) {
      page->kind = LI_PAGE_FREE;
    } else if (page->kind == LI_PAGE_CELLS) {
      li_sweep *sweep = &li_sweeps[page->holds_pointers][page->size_class];
      page->next_with_room = sweep->with_room;
      sweep->with_room = page;
    }
  }
  li_next_single = li_next_span = 0;
}

static void li_collect(void) {
  /* Called through a pointer so that it is not inlined: its frame must lie below the saved registers. */
  void (*volatile mark_stack)(void) = li_mark_stack;
  if (li_keeps_everything || !li_can_collect()) return;
#if defined(__GNUC__)
  __builtin_unwind_init();
#else
  jmp_buf registers;
  setjmp(registers);
#endif
#ifdef LI_THREADS
  li_stop_others();
#endif
  for (size_t index = 0; index < li_pages_used; index++) {
    li_page *page = &li_pages[index];
    if (page->is_marked && page->kind == LI_PAGE_CELLS) memset(page->marks, 0, sizeof page->marks);
    page->is_marked = 0;
  }
  size_t held = li_live + li_allocated;
  li_live = li_allocated = 0;
  mark_stack();
  li_mark_from(&li_extra_root, sizeof li_extra_root);
  for (const li_root *root = li_root_table; root->start; root++) li_mark_from(root->start, root->size);
  li_mark_from(li_runtime_root.start, li_runtime_root.size);
#ifdef LI_THREADS
  li_each_other(li_mark_thread);
  li_each_other(li_keep_runs);
#endif
  li_free_unmarked_pages();
#ifdef LI_THREADS
  li_resume_others();
#endif
  /* The heap may double between collections, which keeps their cost in proportion to allocation. */
  li_allowance = li_live > LI_LEAST_BETWEEN_COLLECTIONS ? li_live : LI_LEAST_BETWEEN_COLLECTIONS;
  /* A program that is still building its data may go twice as far: this collection found almost nothing. */
  if (li_live > LI_SMALL_HEAP && li_live > held / 8 * 7) li_allowance *= 2;
}

/* The first of `count` free pages in a row, or nothing. */
static li_page *li_find_pages(size_t count) {
  size_t *next = count == 1 ? &li_next_single : &li_next_span;
  size_t first = *next;
  for (size_t index = first; index < first + count && index < li_pages_used; index++) {
    if (li_pages[index].kind != LI_PAGE_FREE) first = index + 1;
  }
  if (first + count > li_page_limit) return 0;
  *next = first + count;
  if (*next > li_pages_used) li_pages_used = *next;
  return &li_pages[first];
}

static void *li_new_large(size_t size, int holds_pointers, int is_cleared) {
  size_t count = (size + LI_PAGE - 1) / LI_PAGE, untouched = li_pages_used;
  li_page *page = count > li_page_limit ? 0 : li_find_pages(count);
  if (!page) return 0;
  for (size_t index = 0; index < count; index++) {
    page[index].kind = index == 0 ? LI_PAGE_LARGE : LI_PAGE_LARGE_REST;
    page[index].span = (uint32_t)(index == 0 ? count : index);
  }
  page->holds_pointers = (unsigned char)holds_pointers;
  li_allocated += count * LI_PAGE;
  /* Pages that were never used come zeroed from the system, and cost nothing until they are touched. */
  size_t first = (size_t)(page - li_pages), reused = first >= untouched ? 0 : untouched - first;
  if (is_cleared || holds_pointers) memset(li_start_of(page), 0, (reused < count ? reused : count) * LI_PAGE);
  return li_start_of(page);
}

/* Sizes go by words up to LI_LARGEST_SMALL, then by quarters of a power of two. */
static unsigned li_size_class(size_t size, uint32_t *cell_size) {
  unsigned size_class = LI_LARGEST_SMALL / LI_WORD;
  uint32_t step = LI_LARGEST_SMALL / 4;
  if (size <= LI_LARGEST_SMALL) {
    *cell_size = (uint32_t)(size + LI_WORD - 1) / LI_WORD * LI_WORD;
    return *cell_size / LI_WORD;
  }
  for (*cell_size = LI_LARGEST_SMALL; *cell_size < size; size_class++) {
    *cell_size += step;
    if (*cell_size == 8 * step) step *= 2;
  }
  return size_class;
}

/* The first cell from `cell` on whose mark is `mark`, or `count`. */
static uint32_t li_find_mark(const li_page *page, uint32_t cell, uint32_t count, uint64_t mark) {
  while (cell < count) {
    uint64_t found = (mark ? page->marks[cell / 64] : ~page->marks[cell / 64]) >> cell % 64;
    if (found & 1) return cell;
    cell = found ? cell + 1 : (cell / 64 + 1) * 64;
  }
  return count;
}

/* Makes `run` the next gap between live cells. False if the heap is full. */
static int li_refill(li_run *run, unsigned size_class, uint32_t cell_size, int holds_pointers) {
  li_sweep *sweep = &li_sweeps[holds_pointers][size_class];
  uint32_t count = LI_PAGE / cell_size, first;
  while (!sweep->page || (first = li_find_mark(sweep->page, sweep->cell, count, 0)) == count) {
    li_page *page = sweep->with_room ? sweep->with_room : li_find_pages(1);
    if (!page) return 0;
    if (sweep->with_room) {
      sweep->with_room = page->next_with_room;
    } else {
      page->kind = LI_PAGE_CELLS;
      page->holds_pointers = (unsigned char)holds_pointers;
      page->size_class = (unsigned char)size_class;
      page->cell_size = cell_size;
      page->reciprocal = UINT32_MAX / cell_size + 1;
    }
    sweep->page = page;
    sweep->cell = 0;
  }
  sweep->cell = li_is_stressed ? first + 1 : li_find_mark(sweep->page, first, count, 1);
  run->next = li_start_of(sweep->page) + first * cell_size;
  run->end = li_start_of(sweep->page) + sweep->cell * cell_size;
  li_allocated += (size_t)(run->end - run->next);
  return 1;
}

static void *li_try_new(size_t size, int holds_pointers, int is_cleared) {
  if (size > LI_LARGEST_CELL) return li_new_large(size, holds_pointers, is_cleared);
  uint32_t cell_size;
  unsigned size_class = li_size_class(size, &cell_size);
  li_run *run = &li_runs[holds_pointers][size_class];
  if (run->next == run->end && !li_refill(run, size_class, cell_size, holds_pointers)) return 0;
  char *cell = run->next;
  run->next += cell_size;
  return is_cleared ? memset(cell, 0, cell_size) : cell;
}

static void *li_new_while_locked(size_t size, int holds_pointers, int is_cleared) {
  if (!li_heap) li_reserve_heap();
  if (li_allocated >= li_allowance || li_is_stressed) li_collect();
  void *cell = li_try_new(size, holds_pointers, is_cleared);
  if (cell) return cell;
  if (!li_can_collect()) li_fatal("memory", "Out of memory: nothing is collected on a thread that C made.");
  li_collect();
  /* With almost all of the heap alive, going on would mean a collection for every few objects. */
  if (li_live < li_page_limit * (LI_PAGE / 16 * 15)) cell = li_try_new(size, holds_pointers, is_cleared);
  if (!cell) li_out_of_memory();
  return cell;
}

static void *li_new_or_fail(size_t size, int holds_pointers, int is_cleared) {
  li_lock_heap();
  void *cell = li_new_while_locked(size, holds_pointers, is_cleared);
  li_unlock_heap();
  return cell;
}

void *li_new_slowly(unsigned long size, int holds_pointers) { return li_new_or_fail(size, holds_pointers, 0); }

void *li_allocate(long count, unsigned long item_size, int holds_pointers) {
  if (count < 0 || (unsigned long)count > SIZE_MAX / 2 / item_size) li_out_of_memory();
  /* A pointer just past the last item must still keep the array alive. Large items keep their alignment. */
  size_t size = (size_t)count * item_size + (item_size % 16 == 0 ? 16 : 1);
  if (size > LI_LARGEST_SMALL) return li_new_or_fail(size, holds_pointers, 1);
  return memset(li_new(size, holds_pointers), 0, (size + LI_WORD - 1) / LI_WORD * LI_WORD);
}

unsigned long li_collect_now(void) {
  li_collect();
  return li_live;
}

void *li_cell_of(const void *address, unsigned long *size) {
  uintptr_t offset = (uintptr_t)address - (uintptr_t)li_heap;
  if (offset >= li_page_limit * LI_PAGE) return 0;
  const li_page *page = &li_pages[offset / LI_PAGE];
  if (page->kind == LI_PAGE_CELLS) {
    *size = page->cell_size;
    return li_start_of(page) + (offset % LI_PAGE * page->reciprocal >> 32) * page->cell_size;
  }
  if (page->kind == LI_PAGE_LARGE_REST) page -= page->span;
  *size = (size_t)page->span * LI_PAGE;
  return page->kind == LI_PAGE_FREE ? 0 : li_start_of(page);
}

unsigned long li_room_after(const void *address) {
  unsigned long size;
  const char *cell = li_cell_of(address, &size);
  return cell ? (size_t)(cell + size - (const char *)address) : 0;
}
