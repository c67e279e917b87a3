#include "real.h"
#include "core.h"
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int real_is_pattern(const char *pattern) {
  int conversions = 0;
  while ((pattern = strchr(pattern, '%')) != NULL) {
    if (*++pattern != '%') {
      pattern += strspn(pattern, "-+ #0123456789.");
      if (*pattern == 'l') pattern++;
      if (*pattern == '\0' || strchr("aAeEfFgG", *pattern) == NULL) return 0;
      conversions++;
    }
    pattern++;
  }
  return conversions <= 1;
}

int li_real_format(char *target, int size, const char *pattern, double value) {
  int length = real_is_pattern(pattern) ? snprintf(target, (size_t)size, pattern, value) : -1;
  if (length < 0) {
    char message[200];
    snprintf(message, sizeof message, "\"%.100s\" is not a format for one real", pattern);
    li_fatal("require", message);
  }
  return length;
}

double li_real_parse(const char *text) { return strtod(text, NULL); }
