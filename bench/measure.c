/* measure REPORT COMMAND...: runs the command, then writes to REPORT its CPU seconds, its children's included,
   and its peak memory in KiB. */
#include <stdio.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

static double seconds(struct timeval time) { return time.tv_sec + time.tv_usec / 1e6; }

int main(int count, char **arguments) {
  struct rusage usage;
  int status;
  if (count < 3) return 2;
  pid_t child = fork();
  if (child == 0) {
    execvp(arguments[2], arguments + 2);
    perror(arguments[2]);
    _exit(127);
  }
  FILE *report = fopen(arguments[1], "w");
  if (child < 0 || !report || wait4(child, &status, 0, &usage) < 0) return 2;
  fprintf(report, "%f %ld\n", seconds(usage.ru_utime) + seconds(usage.ru_stime), usage.ru_maxrss);
  return fclose(report) == 0 && WIFEXITED(status) ? WEXITSTATUS(status) : 2;
}
