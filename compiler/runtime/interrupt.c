#include "interrupt.h"
#include "core.h"
#include "memory.h"

#include <errno.h>
#include <signal.h>
#include <string.h>

static int li_lock_depth, li_interrupt_depth, li_interrupted_errno;
static sigset_t li_unlocked_mask;

void li_lock(void) {
  sigset_t all, before;
  sigfillset(&all);
  /* A fault that is blocked kills at once, with no report. */
  sigdelset(&all, SIGSEGV);
  sigdelset(&all, SIGBUS);
  sigdelset(&all, SIGFPE);
  sigdelset(&all, SIGILL);
  sigprocmask(SIG_BLOCK, &all, &before);
  if (li_lock_depth++ == 0) li_unlocked_mask = before;
}

void li_unlock(void) {
  if (--li_lock_depth == 0) sigprocmask(SIG_SETMASK, &li_unlocked_mask, 0);
}

void li_lock_heap(void) { li_lock(); }
void li_unlock_heap(void) { li_unlock(); }

static void li_swap_runs(void) {
  li_run other[2][LI_SIZE_CLASSES];
  memcpy(other, li_runs, sizeof other);
  memcpy(li_runs, li_interrupt_runs, sizeof other);
  memcpy(li_interrupt_runs, other, sizeof other);
}

/* No other handler starts meanwhile. Nothing is collected either, since the interrupted code may hide a pointer. */
void li_begin_interrupt(void) {
  int error = errno;
  li_lock();
  li_is_collection_held++;
  if (li_interrupt_depth++ > 0) return;
  li_interrupted_errno = error;
  li_swap_runs();
}

void li_end_interrupt(void) {
  int error = li_interrupted_errno;
  if (--li_interrupt_depth == 0) li_swap_runs();
  li_is_collection_held--;
  li_unlock();
  errno = error;
}
