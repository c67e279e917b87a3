/* The environment of the process, and the shell. */
#ifndef LI_PROCESS_H
#define LI_PROCESS_H

char *li_get_variable(const char *name);
void li_set_variable(const char *name, const char *value);

/* Answers the wait status, as system() does. */
int li_run_command(const char *command);

#endif
