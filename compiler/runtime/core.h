/* Starting, ending and failing. No system header is included: every program reads this one. */
#ifndef LI_CORE_H
#define LI_CORE_H

#define LI_NULL ((void *)0)
#define LI_TAG(object) (*(int *)(object))
#define LI_WITHIN(address, object, size) ((unsigned long)(address) - (unsigned long)(object) < (size))

/* How a closure starts. It has a tag only in a program whose classic BLOCKs hold several kinds. */
typedef struct {
  void (*code)(void);
} li_block;

typedef struct {
  void (*code)(void);
  int tag;
} li_tagged_block;

#define LI_CODE(type, block) ((type) * (void (**)(void))(block))
#define LI_BLOCK_TAG(block) (((li_tagged_block *)(block))->tag)

#if defined(__GNUC__)
#define LI_NO_RETURN __attribute__((noreturn))
#define LI_COLD __attribute__((cold))
#define LI_NO_INLINE __attribute__((noinline))
#define LI_STATEMENT() __asm__ volatile("nop")
#define LI_MAY_ALIAS __attribute__((may_alias))
#define LI_PURE __attribute__((pure))
#define LI_FRESH __attribute__((malloc))
#else
#define LI_NO_RETURN
#define LI_COLD
#define LI_NO_INLINE
#define LI_STATEMENT() ((void)0)
#define LI_MAY_ALIAS
#define LI_PURE
#define LI_FRESH
#endif

/* On a function of thousands of statements, an optimiser's time grows faster than the function does. */
#if defined(__clang__)
#define LI_HUGE __attribute__((optnone, noinline))
#elif defined(__GNUC__)
#define LI_HUGE __attribute__((optimize("O0"), noinline))
#else
#define LI_HUGE
#endif

/* Having inlined a `switch` on a known object's tag, gcc warns of the cases that this object never takes. */
#if defined(__GNUC__)
#pragma GCC diagnostic ignored "-Warray-bounds"
#endif
/* Nor does it see that an address which passes LI_WITHIN is never returned. */
#if defined(__GNUC__) && !defined(__clang__)
#pragma GCC diagnostic ignored "-Wreturn-local-addr"
#endif

/* What one file of a large program defines for the others. The whole program in one file needs to export nothing. */
#ifdef LI_IN_PARTS
#define LI_SHARED
#else
#define LI_SHARED static
#endif

/* A variable of which each thread has its own. */
#if defined(LI_THREADS) && defined(__TINYC__)
#error "a concurrent program needs thread-local variables, which tcc lacks: name gcc or clang in CC"
#elif defined(LI_THREADS)
#define LI_LOCAL __thread
#else
#define LI_LOCAL
#endif

/* Between these, no other thread or interrupt handler uses the streams or ends the program. They nest. */
#if defined(LI_THREADS) || defined(LI_INTERRUPTS)
void li_lock(void);
void li_unlock(void);
#else
#define li_lock() ((void)0)
#define li_unlock() ((void)0)
#endif

enum { LI_USER, LI_LIBRARY, LI_KERNEL };

/* A place in a method. If the method was inlined, `caller` is the number of the place that called it. */
typedef struct {
  const char *method, *file;
  int line, column, origin, caller;
} li_site;

/* The call stack is a list through the C stack, passed as an argument, so leaving a function costs nothing. */
typedef struct li_frame {
  const struct li_frame *caller;
  int site;
} li_frame;

#define LI_AT(number) (frame.site = (number), &frame)

/* AddressSanitizer may keep a local variable away from the stack, so its address does not tell how deep that is. */
#if defined(__SANITIZE_ADDRESS__)
#define LI_ASAN
#elif defined(__has_feature)
#if __has_feature(address_sanitizer)
#define LI_ASAN
#endif
#endif
#ifdef LI_ASAN
#define LI_STACK_AT(local) ((void)(local), (char *)__builtin_frame_address(0))
#else
#define LI_STACK_AT(local) ((char *)&(local))
#endif

/* Room for the environment above `main`, and for C's own calls below the last check. */
enum { LI_STACK_MARGIN = 512 * 1024 };

/* Only an address just below the limit is an overflow. One further down is on a stack that C made, as for a thread. */
#define LI_CHECK_STACK(frame) \
  if ((unsigned long)li_stack_limit - (unsigned long)LI_STACK_AT(frame) < LI_STACK_MARGIN / 2) \
  li_fail(frame.caller, 0, "stack", "Stack overflow.")

/* A static variable that may point into the heap. */
typedef struct {
  void *start;
  unsigned long size;
} li_root;

extern int li_argument_count;
extern char **li_arguments;
/* The stack that Lisaac code runs on grows from its base down to its limit. */
extern LI_LOCAL char *li_stack_base, *li_stack_limit;
extern const li_root *li_root_table;

void li_start(int count, char **arguments, const li_site *sites, const li_root *roots);
/* The part of that which leaves the stack, the signals and the streams to a C program that has Lisaac code in it. */
void li_start_library(int count, char **arguments, const li_site *sites, const li_root *roots);
void li_at_exit(void (*action)(void));
void li_exit(int code) LI_NO_RETURN;
void li_print_stack(const li_frame *caller, int site);
void li_fail(const li_frame *caller, int site, const char *kind, const char *message) LI_NO_RETURN LI_COLD;
void li_fatal(const char *kind, const char *message) LI_NO_RETURN LI_COLD;

/* Keeps the next file that is opened from becoming a standard stream that was closed, which stays unusable. */
void li_guard_standard_streams(void);

/* stdio drops its buffer if a non-blocking descriptor is full, so between these two calls the descriptor blocks. The
   second takes what the first answered. */
int li_begin_blocking(int descriptor);
void li_end_blocking(int descriptor, int flags);

/* `fflush(stdout)`, waiting for a slow reader. */
int li_flush_stdout(void);
enum { LI_STDOUT_BUFFER = 16 * 1024 };

/* If set, it runs after a failure is reported and before the program ends. */
extern void (*li_on_failure)(void);

#endif
