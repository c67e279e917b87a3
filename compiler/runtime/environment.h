/* Concurrent objects: each has a queue of calls, which a pool of threads runs. */
#ifndef LI_ENVIRONMENT_H
#define LI_ENVIRONMENT_H

#include "graph.h"
#include "threads.h"

/* The start of a struct that goes on with the call's arguments and results. */
typedef struct li_call {
  struct li_call *next;
  const struct li_message *message;
  /* These are set only if the sender waits. */
  struct li_environment *sender;
  const li_frame *caller;
} li_call;

/* What all the calls of one kind have in common. */
typedef struct li_message {
  void (*run)(li_call *call);
  int is_awaited;
  /* Sent to the environment that is running, it does not go through the queue. */
  int may_run_at_once;
  const li_shape *arguments, *results;
} li_message;

/* The running environment's own copies of the shared slots and of the prototypes. */
extern LI_LOCAL void *li_own;

/* With `is_serial`, environments run on the main thread alone, as coverage and the debugger need. */
void li_open_main_environment(const char *name, const li_shape *statics, int is_serial);
void li_open_environment(void *master);

/* Gives each concurrent prototype its copy of the first values, unless a first value has already needed that. */
void li_start_environments(void);

void *li_clone_environment(void *original);
void li_send(const li_frame *caller, void *receiver, li_call *call, const li_message *message);

/* Returns once every queue is empty. */
void li_finish_environments(void);

#endif
