/* measure REPORT COMMAND...: runs the command, then writes to REPORT its CPU seconds, its descendants' included,
   and its peak memory in KiB. */
#include <stdio.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

static double seconds(struct timeval time) { return time.tv_sec + time.tv_usec / 1e6; }

int main(int count, char **arguments) {
  struct rusage usage;
  int status;
  if (count < 3) return 2;
  /* A process whose parent does not wait for it would otherwise go uncounted. */
  if (prctl(PR_SET_CHILD_SUBREAPER, 1) < 0) return 2;
  pid_t child = fork();
  if (child == 0) {
    execvp(arguments[2], arguments + 2);
    perror(arguments[2]);
    _exit(127);
  }
  FILE *report = fopen(arguments[1], "w");
  if (child < 0 || !report || waitpid(child, &status, 0) < 0) return 2;
  while (wait(NULL) > 0) continue;
  getrusage(RUSAGE_CHILDREN, &usage);
  fprintf(report, "%f %ld\n", seconds(usage.ru_utime) + seconds(usage.ru_stime), usage.ru_maxrss);
  return fclose(report) == 0 && WIFEXITED(status) ? WEXITSTATUS(status) : 2;
}
