/* One mutex guards all the queues. A sender that waits for an environment which is not running runs it on its own
   thread, so most waits cost no switch, and a long chain of them no threads. */
#include "environment.h"
#include "console.h"

#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

enum {
  /* After this many calls, an environment lets the others that are ready go first. */
  LI_CALLS_IN_A_TURN = 64,
  /* Environments that keep asking for something may be waiting for one that has no thread. */
  LI_WAITS_BETWEEN_LOOKS = 1024,
  LI_NANOSECONDS_BETWEEN_EXTRA_THREADS = 20000000,
  /* A waiting sender runs its receiver only if that leaves the receiver nearly a whole stack. */
  LI_MOST_STACK_LENT = 1024 * 1024,
  LI_MOST_NAMED = 8
};

typedef struct li_environment {
  const char *name;
  /* The concurrent object, and its `li_own`. */
  void *object, *own;
  li_call *first, *last;
  enum { LI_IDLE, LI_READY, LI_RUNNING } state;
  /* Its neighbours among those that are ready. Before the start, `next` lists the prototypes. */
  struct li_environment *previous, *next;
  /* While it waits for a result: from whom, and what wakes its thread if that sleeps. */
  struct li_environment *awaited;
  pthread_cond_t *alarm;
} li_environment;

LI_LOCAL void *li_own;
static LI_LOCAL li_environment *li_current;
static LI_LOCAL int li_is_in_pool;

static pthread_mutex_t li_queues = PTHREAD_MUTEX_INITIALIZER;
static pthread_cond_t li_has_permit = PTHREAD_COND_INITIALIZER, li_all_done = PTHREAD_COND_INITIALIZER;
/* The collector finds a running environment on its thread's stack, and the others through this. */
static struct {
  li_environment *main, *unstarted, *first_ready, *last_ready;
} li_all;
/* Of the pool's threads: how many should run, do run, sleep for lack of work, and have been told to wake. */
static long li_pool_size, li_active, li_sleeping, li_permits;
/* The environments that are not idle. */
static long li_unfinished;
static unsigned long li_waits;

static long li_core_count(void) {
  const char *wanted = getenv("LISC_THREADS");
  if (wanted && atol(wanted) > 0) return atol(wanted);
#ifdef _SC_NPROCESSORS_ONLN
  if (sysconf(_SC_NPROCESSORS_ONLN) > 0) return sysconf(_SC_NPROCESSORS_ONLN);
#endif
  return 2;
}

static li_environment *li_new_environment(const char *name, void *object) {
  li_environment *environment = li_new(sizeof *environment, 1);
  *environment = (li_environment){.name = name, .object = object};
  if (object) LI_HEADER(object)->state = environment;
  return environment;
}

void li_open_main_environment(const char *name, const li_shape *statics, int is_serial) {
  li_start_threads();
  li_runtime_root = (li_root){&li_all, sizeof li_all};
  li_pool_size = is_serial ? 0 : li_core_count();
  li_current = li_all.main = li_new_environment(name, 0);
  li_current->state = LI_RUNNING;
  li_current->own = li_own = memset(li_new_shaped(statics), 0, statics->size);
}

void li_open_environment(void *master) {
  li_environment *environment = li_new_environment(LI_HEADER(master)->shape->name, master);
  environment->next = li_all.unstarted;
  li_all.unstarted = environment;
}

void li_start_environments(void) {
  for (; li_all.unstarted; li_all.unstarted = li_all.unstarted->next) {
    li_all.unstarted->own = li_separate(li_all.unstarted->object, li_all.unstarted->object, li_own);
  }
}

void *li_clone_environment(void *original) {
  const li_shape *shape = LI_HEADER(original)->shape;
  li_start_environments();
  void *copy = memcpy(li_new_shaped(shape), original, shape->size);
  li_environment *environment = li_new_environment(shape->name, copy);
  environment->own = li_separate(copy, original, li_own);
  return copy;
}

static void li_sleep_on(void *condition) { pthread_cond_wait(condition, &li_queues); }

static void li_work(void);

static void li_add_worker(void) {
  if (li_sleeping > 0) {
    li_sleeping--;
    li_permits++;
    pthread_cond_signal(&li_has_permit);
  } else if (!li_spawn(li_work)) {
    if (li_active > 0) return;
    li_fatal("memory", "The system has no thread for an environment.");
  }
  li_active++;
}

static void li_make_ready(li_environment *environment) {
  environment->state = LI_READY;
  environment->previous = li_all.last_ready;
  environment->next = 0;
  *(li_all.last_ready ? &li_all.last_ready->next : &li_all.first_ready) = environment;
  li_all.last_ready = environment;
  if (li_active < li_pool_size) li_add_worker();
}

static void li_check_crossing(const li_frame *caller, const li_call *call, const li_shape *shape, const char *from) {
  char message[512];
  const li_shape *found = li_find_mutable(call, shape);
  if (!found) return;
  if (found->kind == LI_CLOSURE) snprintf(message, sizeof message, "A block cannot leave the environment of %.200s.", from);
  else snprintf(message, sizeof message, "A mutable %.200s cannot leave the environment of %.200s.", found->name, from);
  li_fail(caller, 0, "crossing", message);
}

/* Runs an environment's calls: up to `last`, or else for one turn. The mutex is held, except during each call. */
static void li_run_calls(li_environment *environment, const li_call *last) {
  li_environment *volatile outer = li_current;
  li_text outer_text = li_held_text;
  if (environment->state == LI_READY) {
    *(environment->previous ? &environment->previous->next : &li_all.first_ready) = environment->next;
    *(environment->next ? &environment->next->previous : &li_all.last_ready) = environment->previous;
    environment->previous = environment->next = 0;
  }
  environment->state = LI_RUNNING;
  li_current = environment;
  li_own = environment->own;
  li_held_text = (li_text){0};
  for (long count = 0; environment->first && (last || count < LI_CALLS_IN_A_TURN || !li_all.first_ready); count++) {
    li_call *call = environment->first;
    environment->first = call->next;
    /* One stale pointer to a finished call must not keep alive all those that followed it. */
    call->next = 0;
    pthread_mutex_unlock(&li_queues);
    call->message->run(call);
    if (call->sender) li_check_crossing(call->caller, call, call->message->results, environment->name);
    li_take(&li_queues);
    if (call->sender) {
      call->sender->awaited = 0;
      if (call->sender->alarm) pthread_cond_signal(call->sender->alarm);
    }
    if (call == last) break;
  }
  free(li_held_text.bytes);
  li_held_text = outer_text;
  li_current = outer;
  li_own = outer ? outer->own : 0;
  if (environment->first) {
    li_make_ready(environment);
  } else {
    environment->state = LI_IDLE;
    environment->last = 0;
    if (--li_unfinished == 0) pthread_cond_signal(&li_all_done);
  }
}

static void li_work(void) {
  li_is_in_pool = 1;
  li_take(&li_queues);
  for (;;) {
    /* A thread that is one too many still takes one turn: that is what it was woken for. */
    do {
      if (li_all.first_ready) li_run_calls(li_all.first_ready, 0);
    } while (li_all.first_ready && (li_active <= li_pool_size || li_active == 1));
    li_active--;
    li_sleeping++;
    while (li_permits == 0) li_parked(li_sleep_on, &li_has_permit);
    li_permits--;
  }
}

static void li_check_deadlock(const li_frame *caller, const li_environment *receiver) {
  char message[2048];
  const li_environment *each = receiver;
  while (each && each != li_current) each = each->awaited;
  if (!each) return;
  int length = snprintf(message, sizeof message, "%.200s waits for", li_current->name), count = 0;
  for (each = receiver; each != li_current && count++ < LI_MOST_NAMED; each = each->awaited) {
    length += snprintf(message + length, sizeof message - (size_t)length, " %.150s, which waits for", each->name);
  }
  const char *last = receiver == li_current ? "itself" : each == li_current ? each->name : "others";
  snprintf(message + length, sizeof message - (size_t)length, " %.200s.", last);
  li_fail(caller, 0, "deadlock", message);
}

static void li_prevent_starving(void) {
  static long long last;
  struct timespec now;
  if (++li_waits % LI_WAITS_BETWEEN_LOOKS != 0 || !li_all.first_ready) return;
  clock_gettime(CLOCK_MONOTONIC, &now);
  long long moment = now.tv_sec * 1000000000LL + now.tv_nsec;
  if (last != 0 && moment - last < LI_NANOSECONDS_BETWEEN_EXTRA_THREADS) return;
  if (last != 0) li_add_worker();
  last = moment;
}

static void li_wait_for(li_environment *receiver, const li_call *call) {
  char local = 0;
  li_environment *sender = li_current;
  sender->awaited = receiver;
  li_prevent_starving();
  int has_room = li_pool_size == 0 || li_stack_base - LI_STACK_AT(local) < LI_MOST_STACK_LENT;
  if (receiver->state != LI_RUNNING && has_room) {
    li_run_calls(receiver, call);
    return;
  }
  pthread_cond_t alarm = PTHREAD_COND_INITIALIZER;
  sender->alarm = &alarm;
  li_active -= li_is_in_pool;
  if (receiver->state == LI_IDLE) li_make_ready(receiver);
  else if (li_all.first_ready && li_active < li_pool_size) li_add_worker();
  while (sender->awaited) li_parked(li_sleep_on, &alarm);
  li_active += li_is_in_pool;
  sender->alarm = 0;
  pthread_cond_destroy(&alarm);
}

void li_send(const li_frame *caller, void *object, li_call *call, const li_message *message) {
  li_environment *receiver = LI_HEADER(object)->state;
  if (receiver == li_current && message->may_run_at_once) {
    message->run(call);
    return;
  }
  *call = (li_call){0, message, message->is_awaited ? li_current : 0, message->is_awaited ? caller : 0};
  if (receiver != li_current) li_check_crossing(caller, call, message->arguments, li_current->name);
  li_start_environments();
  li_take(&li_queues);
  if (message->is_awaited) li_check_deadlock(caller, receiver);
  *(receiver->first ? &receiver->last->next : &receiver->first) = call;
  receiver->last = call;
  li_unfinished += receiver->state == LI_IDLE;
  if (message->is_awaited) li_wait_for(receiver, call);
  else if (receiver->state == LI_IDLE) li_make_ready(receiver);
  pthread_mutex_unlock(&li_queues);
}

void li_finish_environments(void) {
  li_take(&li_queues);
  while (li_unfinished > 0) {
    if (li_pool_size == 0 && li_all.first_ready) li_run_calls(li_all.first_ready, 0);
    else li_parked(li_sleep_on, &li_all_done);
  }
  pthread_mutex_unlock(&li_queues);
}
