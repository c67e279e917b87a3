#ifndef _POSIX_C_SOURCE
#define _POSIX_C_SOURCE 200809L
#endif
#include "console.h"
#include "core.h"
#include "text.h"
#include <errno.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

void li_io_failure(const char *action, const char *name) {
  char message[1024];
  snprintf(message, sizeof message, "cannot %s %.800s: %s", action, name, strerror(errno));
  li_fatal("io", message);
}

static void console_failure(void) { li_io_failure("write to", "the standard output"); }

/* How much more stdout takes before stdio might write it, unaware that the descriptor may be non-blocking. Half of the
   buffer is left to what externals print. A terminal is written at any line feed, so there it stays 0. */
static int console_room;

static void console_write(const char *text, int length) {
  int is_terminal = isatty(STDOUT_FILENO), flags = li_begin_blocking(STDOUT_FILENO);
  int failed = (!is_terminal && fflush(stdout) != 0) || fwrite(text, 1, (size_t)length, stdout) != (size_t)length;
  li_end_blocking(STDOUT_FILENO, flags);
  if (failed) console_failure();
  /* Of a long text, any part may be left in the buffer. */
  console_room = is_terminal || length > LI_STDOUT_BUFFER / 2 ? 0 : LI_STDOUT_BUFFER / 2 - length;
}

static void console_text(const char *text, int length);

#ifdef LI_THREADS
LI_LOCAL li_text li_held_text;

void li_begin_text(void) { li_held_text.depth++; }

void li_end_text(void) {
  li_text *held = &li_held_text;
  if (--held->depth > 0 || held->length == 0) return;
  li_print_text(held->bytes, held->length);
  held->length = 0;
}

static void console_hold(li_text *held, const char *text, int length) {
  if (length > INT_MAX / 2 - held->length) li_fatal("memory", "Out of memory.");
  if (held->length + length > held->room) {
    held->room = 2 * (held->length + length) + 64;
    if (!(held->bytes = realloc(held->bytes, (size_t)held->room))) li_fatal("memory", "Out of memory.");
  }
  if (length > 0) memcpy(held->bytes + held->length, text, (size_t)length);
  held->length += length;
}
#endif

void li_print_text(const char *text, int length) {
#ifdef LI_THREADS
  if (li_held_text.depth > 0) {
    console_hold(&li_held_text, text, length);
    return;
  }
#endif
  li_lock();
  console_text(text, length);
  li_unlock();
}

void li_print_character(char character) {
#if defined(LI_THREADS) || defined(LI_INTERRUPTS)
  li_print_text(&character, 1);
#else
  if (console_room == 0) {
    console_write(&character, 1);
    return;
  }
  console_room--;
  if (putc_unlocked((unsigned char)character, stdout) == EOF) console_failure();
#endif
}

static void console_text(const char *text, int length) {
  if (length > console_room) {
    console_write(text, length);
    return;
  }
  console_room -= length;
  /* A call of fwrite costs as much as copying a dozen characters one by one. */
  if (length > 12) {
    if (fwrite(text, 1, (size_t)length, stdout) != (size_t)length) console_failure();
  } else {
    for (int i = 0; i < length; i++) {
      if (putc_unlocked((unsigned char)text[i], stdout) == EOF) console_failure();
    }
  }
}

void li_print_unsigned(unsigned long long value) {
  int length;
  /* An interrupt handler that printed a number would overwrite the digits. */
  li_lock();
  const char *digits = li_digits(value, 10, &length);
  li_print_text(digits, length);
  li_unlock();
}

void li_print_integer(long long value) {
  if (value < 0) li_print_character('-');
  li_print_unsigned(value < 0 ? 0 - (unsigned long long)value : (unsigned long long)value);
}

void li_flush_output(void) {
  li_lock();
  if (li_flush_stdout() != 0) console_failure();
  li_unlock();
}

void li_print_error_text(const char *text, int length) {
  /* Where both streams go to one place, they keep the order in which the program wrote. */
  li_lock();
  li_flush_output();
  int flags = li_begin_blocking(STDERR_FILENO);
  int failed = length > 0 && fwrite(text, 1, (size_t)length, stderr) != (size_t)length;
  li_end_blocking(STDERR_FILENO, flags);
  if (failed) li_io_failure("write to", "the standard error");
  li_unlock();
}

void li_print_error_character(char character) { li_print_error_text(&character, 1); }
