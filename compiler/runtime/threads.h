/* The threads that run Lisaac code, and how the collector stops them. A program that has them defines LI_THREADS. */
#ifndef LI_THREADS_H
#define LI_THREADS_H

#include "core.h"
#include "memory.h"

/* Makes the calling thread, which has run `li_start`, the first of them. */
void li_start_threads(void);

/* Starts a thread. All do the same `work`, and never end. False if the system has no more to give. */
int li_spawn(void (*work)(void));

/* Runs something that may block. It must not touch the heap, since the collector does not wait for it. */
void li_parked(void (*action)(void *), void *argument);

/* Locks a `pthread_mutex_t`, parked if it has to wait. */
void li_take(void *mutex);

#endif
