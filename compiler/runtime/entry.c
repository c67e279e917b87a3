#include "entry.h"
#include "core.h"
#include "memory.h"

#include <pthread.h>

static pthread_mutex_t li_entry_lock = PTHREAD_MUTEX_INITIALIZER;
static pthread_once_t li_entry_once = PTHREAD_ONCE_INIT;
/* It has a value on each thread that is inside Lisaac code. */
static pthread_key_t li_entry_key;

static void li_entry_prepare(void) { pthread_key_create(&li_entry_key, 0); }

/* POSIX has no way to find the end of a running thread's stack. Without one, an overflow kills as it does in C. */
static char *li_entry_stack_limit(void) {
#if defined(__linux__)
  int pthread_getattr_np(pthread_t, pthread_attr_t *);
  /* For the main thread, asking reads a file. */
  static pthread_t asked;
  static char *end;
  static size_t size;
  char local = 0;
  pthread_attr_t attributes;
  if (!pthread_equal(asked, pthread_self()) || (unsigned long)LI_STACK_AT(local) - (unsigned long)end >= size) {
    if (pthread_getattr_np(asked = pthread_self(), &attributes) != 0) return 0;
    pthread_attr_getstack(&attributes, (void **)&end, &size);
    pthread_attr_destroy(&attributes);
  }
  return end + (size / 4 < LI_STACK_MARGIN ? size / 4 : LI_STACK_MARGIN);
#else
  return 0;
#endif
}

void li_enter_for_good(void) {
  pthread_once(&li_entry_once, li_entry_prepare);
  pthread_setspecific(li_entry_key, &li_entry_key);
}

void li_enter(li_entry *entry, char *base) {
  if (!li_root_table) li_fatal("initialisation", "C has called Lisaac code before `init`.");
#ifdef LI_THREADS
  if (!li_stack_base) li_fatal("crossing", "A thread that C made belongs to no environment.");
  entry->is_outermost = 0;
  return;
#endif
  pthread_once(&li_entry_once, li_entry_prepare);
  entry->is_outermost = !pthread_getspecific(li_entry_key);
  if (!entry->is_outermost) return;
  pthread_setspecific(li_entry_key, entry);
  pthread_mutex_lock(&li_entry_lock);
  entry->outer_base = li_stack_base;
  entry->outer_limit = li_stack_limit;
  /* The program's `main` waits on its own stack, whose pointers cannot be found from here. */
  li_is_collection_held = entry->outer_base != 0;
  li_stack_base = base;
  li_stack_limit = li_entry_stack_limit();
}

void li_leave(li_entry *entry) {
  if (!entry->is_outermost) return;
  li_stack_base = entry->outer_base;
  li_stack_limit = entry->outer_limit;
  li_is_collection_held = 0;
  pthread_mutex_unlock(&li_entry_lock);
  pthread_setspecific(li_entry_key, 0);
}
