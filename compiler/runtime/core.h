/* Starting, ending and failing. No system header is included: every program reads this one. */
#ifndef LI_CORE_H
#define LI_CORE_H

#define LI_NULL ((void *)0)
#define LI_TAG(object) (*(int *)(object))
/* The member that follows an object's tag, whichever struct the object is. */
#define LI_AFTER_TAG(type, object) \
  (*(type *)((char *)(object) + (__alignof__(type) > sizeof(int) ? __alignof__(type) : sizeof(int))))

#if defined(__GNUC__)
#define LI_NO_RETURN __attribute__((noreturn))
#define LI_COLD __attribute__((cold))
#else
#define LI_NO_RETURN
#define LI_COLD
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
#define LI_CHECK_STACK(frame) \
  if ((char *)&frame < li_stack_limit) li_fail(frame.caller, 0, "stack", "Stack overflow.")

/* A static variable that may point into the heap. */
typedef struct {
  void *start;
  unsigned long size;
} li_root;

extern int li_argument_count;
extern char **li_arguments;
extern char *li_stack_limit;
extern const li_root *li_root_table;

void li_start(int count, char **arguments, const li_site *sites, const li_root *roots);
void li_at_exit(void (*action)(void));
void li_exit(int code) LI_NO_RETURN;
void li_print_stack(const li_frame *caller, int site);
void li_fail(const li_frame *caller, int site, const char *kind, const char *message) LI_NO_RETURN LI_COLD;
void li_fatal(const char *kind, const char *message) LI_NO_RETURN LI_COLD;

/* If set, it runs after a failure is reported and before the program ends. */
extern void (*li_on_failure)(void);

#endif
