/* To collect, one thread stops the others. Each says where its stack ends and then waits, which is to be "parked". One
   that is about to block parks by itself. One that is running is sent a signal, and parks in the handler. */
#include "threads.h"

#include <errno.h>
#include <pthread.h>
#include <sched.h>
#include <signal.h>
#include <stdlib.h>
#include <time.h>

enum {
  /* Debuggers pass it on in silence, and programs seldom want it. */
  LI_STOP_SIGNAL = SIGURG,
  LI_THREAD_STACK = 8 * 1024 * 1024,
  /* For thread-local variables, which lie in the stack's memory. A sanitizer has many. */
  LI_THREAD_EXTRA = 2 * 1024 * 1024,
  LI_SIGNAL_STACK = 64 * 1024,
  LI_YIELDS_BEFORE_SLEEP = 200
};

#define LI_LOAD(variable) __atomic_load_n(&(variable), __ATOMIC_SEQ_CST)
#define LI_STORE(variable, value) __atomic_store_n(&(variable), value, __ATOMIC_SEQ_CST)

typedef struct li_thread {
  struct li_thread *next;
  pthread_t id;
  /* `top` is NULL unless the thread is parked. */
  char *base, *top;
  li_run *runs;
} li_thread;

static LI_LOCAL li_thread li_this_thread;
static LI_LOCAL int li_lock_depth;
/* No thread ends, so the list only grows. The heap's lock guards it. */
static li_thread *li_threads;
static li_thread *li_collector;
static pthread_mutex_t li_heap_mutex = PTHREAD_MUTEX_INITIALIZER, li_outside_mutex = PTHREAD_MUTEX_INITIALIZER;

static void li_pause(int turn) {
  struct timespec moment = {0, 50000};
  if (turn < LI_YIELDS_BEFORE_SLEEP) sched_yield();
  else nanosleep(&moment, 0);
}

__attribute__((noinline)) static void li_run_parked(void (*action)(void *), void *argument) {
  char *top = __builtin_frame_address(0);
  LI_STORE(li_this_thread.top, top);
  if (action) action(argument);
  /* A collector that starts after the last test sees that the thread is not parked, and signals it. */
  for (LI_STORE(li_this_thread.top, (char *)0); LI_LOAD(li_collector); LI_STORE(li_this_thread.top, (char *)0)) {
    LI_STORE(li_this_thread.top, top);
    for (int turn = 0; LI_LOAD(li_collector); turn += turn < LI_YIELDS_BEFORE_SLEEP) li_pause(turn);
  }
}

__attribute__((noinline)) void li_parked(void (*action)(void *), void *argument) {
  /* The registers go on the stack, where the collector will look, and must stay there during the call. */
  __builtin_unwind_init();
  li_run_parked(action, argument);
  __asm__ volatile("" ::: "memory");
}

static void li_on_stop_signal(int number) {
  int error = errno;
  const li_thread *collector = LI_LOAD(li_collector);
  (void)number;
  if (collector && collector != &li_this_thread && !LI_LOAD(li_this_thread.top)) li_parked(0, 0);
  errno = error;
}

static void li_wait_for_mutex(void *mutex) { pthread_mutex_lock(mutex); }

void li_take(void *mutex) {
  if (pthread_mutex_trylock(mutex) != 0) li_parked(li_wait_for_mutex, mutex);
}

void li_lock_heap(void) { li_take(&li_heap_mutex); }
void li_unlock_heap(void) { pthread_mutex_unlock(&li_heap_mutex); }

void li_lock(void) {
  if (li_lock_depth++ == 0) li_take(&li_outside_mutex);
}

void li_unlock(void) {
  if (--li_lock_depth == 0) pthread_mutex_unlock(&li_outside_mutex);
}

static char *li_top_of(li_thread *thread) {
  char *top;
  for (int turn = 0; !(top = LI_LOAD(thread->top)); turn += turn < LI_YIELDS_BEFORE_SLEEP) li_pause(turn);
  return top;
}

void li_stop_others(void) {
  LI_STORE(li_collector, &li_this_thread);
  for (li_thread *thread = li_threads; thread; thread = thread->next) {
    if (thread != &li_this_thread && !LI_LOAD(thread->top)) pthread_kill(thread->id, LI_STOP_SIGNAL);
  }
  for (li_thread *thread = li_threads; thread; thread = thread->next) {
    if (thread != &li_this_thread) li_top_of(thread);
  }
}

void li_each_other(void (*visit)(char *top, char *base, li_run *runs)) {
  for (li_thread *thread = li_threads; thread; thread = thread->next) {
    if (thread != &li_this_thread) visit(li_top_of(thread), thread->base, thread->runs);
  }
}

void li_resume_others(void) { LI_STORE(li_collector, (li_thread *)0); }

static void li_join_threads(void) {
  li_this_thread.id = pthread_self();
  li_this_thread.base = li_stack_base;
  li_this_thread.runs = li_runs[0];
  li_lock_heap();
  li_this_thread.next = li_threads;
  li_threads = &li_this_thread;
  li_unlock_heap();
}

void li_start_threads(void) {
  struct sigaction action = {.sa_flags = SA_RESTART};
  action.sa_handler = li_on_stop_signal;
  sigaction(LI_STOP_SIGNAL, &action, 0);
  li_join_threads();
}

static void *li_thread_main(void *argument) {
  void (*volatile work)(void) = *(void (**)(void))argument;
  stack_t for_signals = {.ss_sp = malloc(LI_SIGNAL_STACK), .ss_size = LI_SIGNAL_STACK};
  if (for_signals.ss_sp) sigaltstack(&for_signals, 0);
  li_stack_base = __builtin_frame_address(0);
  li_stack_limit = li_stack_base - (LI_THREAD_STACK - LI_STACK_MARGIN);
  li_join_threads();
  work();
  return 0;
}

int li_spawn(void (*work)(void)) {
  static void (*shared_work)(void);
  pthread_t id;
  pthread_attr_t attributes;
  if (!shared_work) shared_work = work;
  pthread_attr_init(&attributes);
  pthread_attr_setstacksize(&attributes, LI_THREAD_STACK + LI_THREAD_EXTRA);
  pthread_attr_setdetachstate(&attributes, PTHREAD_CREATE_DETACHED);
  int error = pthread_create(&id, &attributes, li_thread_main, &shared_work);
  pthread_attr_destroy(&attributes);
  return error == 0;
}
