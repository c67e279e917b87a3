#include "core.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <unistd.h>

enum {
  LI_MOST_EXIT_ACTIONS = 16,
  LI_MOST_PRINTED_FRAMES = 40,
  LI_LARGEST_STACK = 1024 * 1024 * 1024
};

int li_argument_count;
char **li_arguments;
LI_LOCAL char *li_stack_base, *li_stack_limit;
const li_root *li_root_table;
void (*li_on_failure)(void);

static const li_site *li_site_table;
static void (*li_exit_actions[LI_MOST_EXIT_ACTIONS])(void);
static int li_exit_action_count;

void li_guard_standard_streams(void) {
  for (int standard = STDIN_FILENO; standard <= STDERR_FILENO; standard++) {
    if (fcntl(standard, F_GETFD) >= 0) continue;
    /* `open` takes the lowest free number. Opened the wrong way round, the stream fails as a closed one does. */
    if (open("/dev/null", standard == STDIN_FILENO ? O_WRONLY : O_RDONLY) < 0) open("/", O_RDONLY);
  }
}

int li_begin_blocking(int descriptor) {
  int flags = fcntl(descriptor, F_GETFL);
  if (flags < 0 || !(flags & O_NONBLOCK)) return 0;
  fcntl(descriptor, F_SETFL, flags & ~O_NONBLOCK);
  return flags;
}

void li_end_blocking(int descriptor, int flags) {
  if (flags) fcntl(descriptor, F_SETFL, flags);
}

int li_flush_stdout(void) {
  int flags = li_begin_blocking(STDOUT_FILENO), result = fflush(stdout);
  li_end_blocking(STDOUT_FILENO, flags);
  return result;
}

/* A walk from the innermost place of a call stack to its outermost. */
typedef struct {
  const li_frame *caller;
  int site;
} li_walk;

static const li_site *li_next_site(li_walk *walk) {
  while (walk->site == 0) {
    if (!walk->caller) return 0;
    walk->site = walk->caller->site;
    walk->caller = walk->caller->caller;
  }
  const li_site *site = &li_site_table[walk->site];
  walk->site = site->caller;
  return site;
}

void li_print_stack(const li_frame *caller, int number) {
  li_walk walk = {caller, number};
  const li_site *site = li_next_site(&walk);
  long count = 0;
  li_lock();
  li_flush_stdout();
  int flags = li_begin_blocking(STDERR_FILENO);
  /* The slots that report a failure are no part of its cause. */
  while (site && site->origin == LI_KERNEL) site = li_next_site(&walk);
  for (; site; site = li_next_site(&walk)) {
    if (count++ >= LI_MOST_PRINTED_FRAMES) continue;
    fprintf(stderr, "  at %s (%s:%d:%d)\n", site->method, site->file, site->line, site->column);
  }
  if (count > LI_MOST_PRINTED_FRAMES) fprintf(stderr, "  and %ld more\n", count - LI_MOST_PRINTED_FRAMES);
  li_end_blocking(STDERR_FILENO, flags);
  li_unlock();
}

/* Each action runs once, even if it fails or ends the program itself. */
static void li_run_exit_actions(void) {
  while (li_exit_action_count > 0) li_exit_actions[--li_exit_action_count]();
}

void li_fail(const li_frame *caller, int number, const char *kind, const char *message) {
  li_walk walk = {caller, number};
  const li_site *site = li_next_site(&walk);
  /* The lock is kept to the end, so one failure is reported and nothing is printed after it. */
  li_lock();
  void (*on_failure)(void) = li_on_failure;
  li_flush_stdout();
  while (site && site->origin != LI_USER) site = li_next_site(&walk);
  int flags = li_begin_blocking(STDERR_FILENO);
  if (site) fprintf(stderr, "%s:%d:%d: ", site->file, site->line, site->column);
  fprintf(stderr, "failure[%s]: %s\n", kind, message ? message : "");
  li_end_blocking(STDERR_FILENO, flags);
  li_print_stack(caller, number);
  li_on_failure = 0;
  if (on_failure) on_failure();
  li_run_exit_actions();
  exit(1);
}

void li_fatal(const char *kind, const char *message) { li_fail(0, 0, kind, message); }

void li_at_exit(void (*action)(void)) {
  if (li_exit_action_count == LI_MOST_EXIT_ACTIONS) li_fatal("crash", "Too many actions wait for the exit.");
  li_exit_actions[li_exit_action_count++] = action;
}

void li_exit(int code) {
  li_lock();
  li_run_exit_actions();
  errno = 0;
  if (li_flush_stdout() != 0 || ferror(stdout)) {
    fprintf(stderr, "failure[io]: Cannot write to standard output: %s.\n", errno ? strerror(errno) : "a write failed");
    exit(1);
  }
  exit(code);
}

/* The last defence, for C externals and for programs built without checks. The program is lost anyway, so
   calling stdio here risks nothing more, and saves its output. */
static void li_on_signal(int number, siginfo_t *details, void *context) {
  char *address = details->si_addr;
  (void)context;
  if (number == SIGFPE) li_fatal("division", "Division by zero.");
  /* What is an illegal instruction on one processor is a trap on another. */
  if (number == SIGILL || number == SIGTRAP) li_fatal("signal", "Illegal instruction.");
  /* The stack of an environment's thread ends some megabytes beyond its limit. */
  if (address < li_stack_base && address > li_stack_limit - 8 * LI_STACK_MARGIN) {
    li_fatal("stack", "Stack overflow.");
  }
  if (address < (char *)4096) li_fatal("null", "NULL is used as an object.");
  li_fatal("signal", "Invalid memory access.");
}

/* The write then fails, and that is reported. Unlike SIG_IGN, a handler is not passed on to child processes. */
static void li_on_closed_pipe(int number) { signal(number, li_on_closed_pipe); }

static void li_catch_signals(void) {
  static char own_stack[128 * 1024];
  static const int fatal[] = {SIGSEGV, SIGBUS, SIGFPE, SIGILL, SIGTRAP};
  stack_t stack = {.ss_sp = own_stack, .ss_size = sizeof own_stack};
  struct sigaction action = {.sa_flags = SA_SIGINFO | SA_ONSTACK | SA_RESETHAND};
  action.sa_sigaction = li_on_signal;
  sigaltstack(&stack, 0);
  for (unsigned i = 0; i < sizeof fatal / sizeof *fatal; i++) sigaction(fatal[i], &action, 0);
  signal(SIGPIPE, li_on_closed_pipe);
}

void li_start_library(int count, char **arguments, const li_site *sites, const li_root *roots) {
  li_argument_count = count;
  li_arguments = arguments;
  li_site_table = sites;
  li_root_table = roots;
  /* C code may call `exit` itself. */
  atexit(li_run_exit_actions);
}

void li_start(int count, char **arguments, const li_site *sites, const li_root *roots) {
  static char output[LI_STDOUT_BUFFER];
  struct rlimit limit;
  unsigned long size = LI_LARGEST_STACK;
  if (getrlimit(RLIMIT_STACK, &limit) == 0 && limit.rlim_cur < size) size = limit.rlim_cur;
  li_start_library(count, arguments, sites, roots);
  unsigned long usable = size > 2 * LI_STACK_MARGIN ? size - LI_STACK_MARGIN : size / 2;
  /* The system puts the arguments just above the stack. */
  li_stack_base = (char *)arguments;
  li_stack_limit = (char *)((unsigned long)arguments - usable);
  li_guard_standard_streams();
  setvbuf(stdout, output, isatty(STDOUT_FILENO) ? _IOLBF : _IOFBF, sizeof output);
  li_catch_signals();
}
