/* The debugger's own call stack, when to stop, and its commands. */
#include "sedb.h"
#include "core.h"
#include "memory.h"
#include "sedb_breakpoints.h"
#include "sedb_collections.h"
#include "sedb_source.h"

#include <errno.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { LI_SEDB_LINE = 1024 };

static li_sedb_frame *li_sedb_frames;
static int li_sedb_frame_count, li_sedb_frame_room, li_sedb_cell_count, li_sedb_cell_room, li_sedb_selected;
static unsigned li_sedb_activations;

/* The last command that let the program go on, and the frame where it was given. */
static char li_sedb_mode = 's';
static li_sedb_frame li_sedb_origin;
static volatile sig_atomic_t li_sedb_is_interrupted;
static int li_sedb_can_trace;
static FILE *li_sedb_trace;
static char li_sedb_expression[LI_SEDB_LINE];

/* They are kept in the heap, so that what they name stays alive while it can be shown. */
#define LI_SEDB_CELLS ((li_sedb_cell *)li_extra_root)
#define LI_SEDB_TOP (&li_sedb_frames[li_sedb_frame_count - 1])

static const char li_sedb_help[] =
    "s step into   n step over   f finish   c continue   C continue past breakpoints\n"
    "b CRITERIA add a breakpoint   B list them   -N remove one\n"
    "e EXPRESSION show   p.SLOT go into   p.. go back   . variables   u d up, down   S stack   S all\n"
    "l list source   G collect   T trace   q Q quit   h ? help   H more help   Return repeats\n";

static const char li_sedb_more_help[] =
    "A breakpoint stops where all its criteria hold:\n"
    "  item STRING      parts of PROTOTYPE.slot: stops at the start of such a slot\n"
    "  main.li  src/    a part of the file's path: stops at the start of each of its slots\n"
    "  12  [12,20]      lines, also as main.li:12: stops at each statement there\n"
    "  depth=10         the stack is that deep; with depth=10+ the limit then moves on\n"
    "l goes on from the last listing; l 12, l main.li and l main.li:12 list another place.\n"
    "An expression is Self, an argument, a local or a data slot, then any number of .slot, .index or .key.\n"
    "In p, each pair of dots drops one name: p..1 is the next item, p....count two levels up.\n";

/* Unbuffered, so that the program's own input is left to it. False at the end of input. */
static int li_sedb_ask(const char *prompt, char *line) {
  size_t count = 0;
  char byte;
  fputs(prompt, stdout);
  li_flush_stdout();
  for (;;) {
    struct pollfd input = {0, POLLIN, 0};
    ssize_t got = read(0, &byte, 1);
    if (got < 0 && (errno == EINTR || (errno == EAGAIN && poll(&input, 1, -1) != 0))) continue;
    if (got <= 0 && count == 0) return 0;
    if (got <= 0 || byte == '\n') break;
    if (count < LI_SEDB_LINE - 1 && (count > 0 || byte != ' ')) line[count++] = byte;
  }
  while (count > 0 && strchr(" \t\r", line[count - 1])) count--;
  line[count] = 0;
  /* A terminal has echoed it; a transcript of piped commands should read the same. */
  if (!isatty(0)) puts(line);
  return 1;
}

static void li_sedb_show_place(FILE *out, const li_sedb_frame *frame) {
  fprintf(out, "%s (%s:%d): %s\n", frame->method, frame->file, frame->line, frame->text);
}

/* A block that runs directly under its own method takes that method's place in the stack. */
static int li_sedb_is_shown(int index) {
  return index == li_sedb_frame_count - 1 || li_sedb_frames[index + 1].depth > li_sedb_frames[index].depth;
}

static int li_sedb_cells_end(int index) {
  return index + 1 < li_sedb_frame_count ? li_sedb_frames[index + 1].first_cell : li_sedb_cell_count;
}

static void li_sedb_show_variables(int index) {
  char summary[LI_SEDB_SUMMARY];
  for (int i = li_sedb_frames[index].first_cell; i < li_sedb_cells_end(index); i++) {
    printf("  %s = %s\n", LI_SEDB_CELLS[i].name, li_sedb_summary(LI_SEDB_CELLS[i], summary));
  }
}

static void li_sedb_show_stack(int has_variables) {
  for (int index = li_sedb_frame_count; index-- > 0;) {
    if (!li_sedb_is_shown(index)) continue;
    printf("%s#%d ", index == li_sedb_selected ? "*" : " ", li_sedb_frames[index].depth);
    li_sedb_show_place(stdout, &li_sedb_frames[index]);
    if (has_variables) li_sedb_show_variables(index);
  }
}

static void li_sedb_select(int index) {
  const li_sedb_frame *frame = &li_sedb_frames[li_sedb_selected = index];
  li_sedb_show_place(stdout, frame);
  li_sedb_point_at(frame->file, frame->line);
}

static void li_sedb_move(int direction) {
  int index = li_sedb_selected + direction;
  while (index >= 0 && index < li_sedb_frame_count && !li_sedb_is_shown(index)) index += direction;
  if (index < 0 || index >= li_sedb_frame_count) puts(direction < 0 ? "There is no caller." : "There is no callee.");
  else li_sedb_select(index);
}

static void li_sedb_evaluate(const char *expression) {
  char path[LI_SEDB_LINE], summary[LI_SEDB_SUMMARY];
  int first = li_sedb_frames[li_sedb_selected].first_cell, index = li_sedb_cells_end(li_sedb_selected) - 1;
  char *name = strtok(strcpy(path, expression), ". ");
  while (name && index > first && strcmp(LI_SEDB_CELLS[index].name, name) != 0) index--;
  /* The first cell is Self, whose slots need no receiver. */
  li_sedb_cell cell = LI_SEDB_CELLS[name ? index : first];
  if (name && (strcmp(cell.name, name) == 0 || strcmp(name, "Current") == 0)) name = strtok(0, ". ");
  for (; name; name = strtok(0, ". ")) {
    if (li_sedb_follow(&cell, name) || li_sedb_follow_item(&cell, name)) continue;
    printf("There is no variable, data slot or item `%s` there.\n", name);
    return;
  }
  strcpy(li_sedb_expression, expression);
  puts(li_sedb_summary(cell, summary));
  li_sedb_print_items(cell);
  li_sedb_print_slots(cell);
}

static void li_sedb_evaluate_again(const char *suffix) {
  char path[LI_SEDB_LINE];
  strcpy(path, li_sedb_expression);
  for (suffix += strspn(suffix, " "); suffix[0] == '.' && suffix[1] == '.'; suffix += 2) {
    char *dot = strrchr(path, '.');
    *(dot ? dot : path) = 0;
  }
  suffix += *suffix == '.';
  snprintf(path + strlen(path), sizeof path - strlen(path), "%s%s", *path && *suffix ? "." : "", suffix);
  printf("e %s\n", *path ? path : "Self");
  li_sedb_evaluate(path);
}

static void li_sedb_toggle_trace(void) {
  if (!li_sedb_can_trace) {
    puts("There is no trace mode: build with -trace.");
  } else if (li_sedb_trace) {
    puts(fclose(li_sedb_trace) == 0 ? "The trace is off." : "The trace is off, and trace.se could not be written.");
    li_sedb_trace = 0;
  } else {
    li_sedb_trace = fopen("trace.se", "a");
    puts(li_sedb_trace ? "The trace is on, in trace.se." : "trace.se cannot be opened.");
  }
}

/* Runs a command of one letter. False if there is none such. */
static int li_sedb_run_letter(char letter) {
  char answer[LI_SEDB_LINE];
  switch (letter) {
    case 'b':
      if (li_sedb_ask("Names, file, lines or depth=N: ", answer)) li_sedb_add_breakpoint(answer);
      break;
    case 'B': li_sedb_list_breakpoints(); break;
    case 'e': li_sedb_evaluate(""); break;
    case 'p': li_sedb_evaluate_again(""); break;
    case 'l': li_sedb_list(strcpy(answer, "")); break;
    case '.': li_sedb_show_variables(li_sedb_selected); break;
    case 'u': li_sedb_move(-1); break;
    case 'd': li_sedb_move(1); break;
    case 'S': li_sedb_show_stack(0); break;
    case 'G': printf("Collected: %lu bytes are alive.\n", li_collect_now()); break;
    case 'T': li_sedb_toggle_trace(); break;
    case 'h':
    case '?': fputs(li_sedb_help, stdout); break;
    case 'H': printf("%s%s", li_sedb_help, li_sedb_more_help); break;
    case 'q':
      if (!li_sedb_ask("Quit? (y/n) ", answer) || *answer == 'y') li_exit(1);
      break;
    case 'Q': li_exit(1); break;
    default: return 0;
  }
  return 1;
}

/* The same for a command that has more than its letter. */
static int li_sedb_run_phrase(char *command) {
  char *rest = command + 1 + strspn(command + 1, " ");
  int is_spaced = command[1] == ' ';
  if (*command == 'e' && is_spaced) li_sedb_evaluate(rest);
  else if (*command == 'p' && (is_spaced || command[1] == '.')) li_sedb_evaluate_again(rest);
  else if (*command == 'l' && is_spaced) li_sedb_list(rest);
  else if (*command == 'b' && is_spaced) li_sedb_add_breakpoint(rest);
  else if (*command == '-' && *rest >= '0' && *rest <= '9') li_sedb_remove_breakpoint(atoi(rest));
  else if (*command == 'S' && strcmp(rest, "all") == 0) li_sedb_show_stack(1);
  else return 0;
  return 1;
}

static void li_sedb_run(char *command) {
  int is_letter = !command[1];
  if (is_letter && strchr("snfcC", *command)) li_sedb_mode = *command;
  else if (is_letter ? li_sedb_run_letter(*command) : li_sedb_run_phrase(command)) return;
  else printf("There is no command `%s`: h lists them.\n", command);
}

static void li_sedb_stop_at(int index) {
  static char last[LI_SEDB_LINE];
  char command[LI_SEDB_LINE];
  li_sedb_select(index);
  for (li_sedb_mode = 0; !li_sedb_mode;) {
    if (!li_sedb_ask("sedb> ", command)) {
      /* Nobody is left to ask, so the program runs to its end, and Ctrl-C ends it. */
      puts("");
      signal(SIGINT, SIG_DFL);
      li_on_failure = 0;
      li_sedb_mode = 'C';
      break;
    }
    /* An empty line repeats the last command. */
    if (*command) strcpy(last, command);
    else strcpy(command, last);
    if (*command) li_sedb_run(command);
  }
  li_sedb_origin = li_sedb_frames[li_sedb_selected];
  li_sedb_is_interrupted = 0;
}

/* The stop is in the user's code, even if the library found the fault. */
static void li_sedb_on_failure(void) {
  int index = li_sedb_frame_count - 1;
  while (index > 0 && li_sedb_frames[index].is_library) index--;
  if (index >= 0) li_sedb_stop_at(index);
}

static void li_sedb_on_interrupt(int number) {
  signal(number, li_sedb_on_interrupt);
  li_sedb_is_interrupted = 1;
}

static void li_sedb_push(const char *method, int is_library, int activation, int is_block) {
  int depth = li_sedb_frame_count == 0 ? 1 : LI_SEDB_TOP->depth + (LI_SEDB_TOP->activation != activation);
  if (li_sedb_frame_count == li_sedb_frame_room) {
    li_sedb_frame_room = 2 * li_sedb_frame_room + 64;
    li_sedb_frames = realloc(li_sedb_frames, (size_t)li_sedb_frame_room * sizeof *li_sedb_frames);
    if (!li_sedb_frames) {
      li_on_failure = 0;
      li_fatal("memory", "Out of memory.");
    }
  }
  li_sedb_frames[li_sedb_frame_count++] =
      (li_sedb_frame){method, "", "", 0, activation, li_sedb_cell_count, depth, (char)is_library, (char)is_block, 0};
}

int li_sedb_enter(const char *method, int is_library, int can_trace) {
  if (!li_sedb_frames) {
    li_sedb_can_trace = can_trace;
    li_on_failure = li_sedb_on_failure;
    signal(SIGINT, li_sedb_on_interrupt);
  }
  li_sedb_push(method, is_library, (int)++li_sedb_activations, 0);
  return LI_SEDB_TOP->activation;
}

void li_sedb_enter_block(const char *method, int is_library, int activation) {
  li_sedb_push(method, is_library, activation, 1);
}

void li_sedb_leave(void) { li_sedb_cell_count = li_sedb_frames[--li_sedb_frame_count].first_cell; }

void li_sedb_bind(const char *name, li_sedb_describer describe, void *address) {
  if (li_sedb_cell_count == li_sedb_cell_room) {
    void *larger = li_allocate(li_sedb_cell_room = 2 * li_sedb_cell_room + 64, sizeof(li_sedb_cell), 1);
    li_move(larger, li_extra_root, li_sedb_cell_count, sizeof(li_sedb_cell));
    li_extra_root = larger;
  }
  LI_SEDB_CELLS[li_sedb_cell_count++] = (li_sedb_cell){name, describe, address};
}

void li_sedb_unbind(int count) { li_sedb_cell_count -= count; }

void li_sedb_at(const char *file, int line, const char *text) {
  LI_SEDB_TOP->file = file;
  LI_SEDB_TOP->line = line;
  LI_SEDB_TOP->text = text;
}

/* Stepping stays out of the library, unless a breakpoint has led there. */
static int li_sedb_ends_step(const li_sedb_frame *frame) {
  if (frame->is_library && !li_sedb_origin.is_library) return 0;
  if (li_sedb_mode == 's') return 1;
  if (li_sedb_mode == 'n') return frame->activation == li_sedb_origin.activation || frame->depth < li_sedb_origin.depth;
  return li_sedb_mode == 'f' && frame->depth < li_sedb_origin.depth;
}

void li_sedb_step(const char *file, int line, const char *text) {
  li_sedb_frame *frame = LI_SEDB_TOP;
  li_sedb_at(file, line, text);
  int number = li_sedb_mode == 'C' ? 0 : li_sedb_find_breakpoint(frame);
  frame->has_stepped = 1;
  if (li_sedb_trace && !frame->is_library) li_sedb_show_place(li_sedb_trace, frame);
  if (number) printf("Breakpoint %d, ", number);
  else if (li_sedb_is_interrupted && !frame->is_library) printf("\nInterrupted, ");
  else if (!li_sedb_ends_step(frame)) return;
  li_sedb_stop_at(li_sedb_frame_count - 1);
}

void li_sedb_breakpoint(void) {
  /* A slot's first value is computed in no frame, so there is nothing to stop in. */
  if (li_sedb_frame_count == 0) return;
  /* A step that has just stopped on this very statement need not stop again. */
  int has_stopped = strchr("sn", li_sedb_mode) && li_sedb_origin.activation == LI_SEDB_TOP->activation;
  if (li_sedb_mode == 'C' || has_stopped) return;
  printf("Breakpoint, ");
  li_sedb_stop_at(li_sedb_frame_count - 1);
}
