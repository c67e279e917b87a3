/* Handlers of `Section Interrupt`. A program that has one defines LI_INTERRUPTS, and the runtime then blocks signals
   while it prints or refills the heap. */
#ifndef LI_INTERRUPT_H
#define LI_INTERRUPT_H

/* Between these, the handler allocates from cells of its own: the interrupted code may be half-way through taking one. */
void li_begin_interrupt(void);
void li_end_interrupt(void);

#endif
