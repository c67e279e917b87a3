#include "text.h"
#include "core.h"

#include <string.h>

char *li_digits(unsigned long long value, int base, int *length) {
  static LI_LOCAL char digits[64];
  char *first = digits + sizeof digits;
  /* Dividing by a constant is several times faster, and nearly every number is decimal. */
  if (base == 10) {
    do *--first = (char)('0' + value % 10);
    while (value /= 10);
  } else {
    do *--first = "0123456789ABCDEF"[value % (unsigned)base];
    while (value /= (unsigned)base);
  }
  *length = (int)(digits + sizeof digits - first);
  return first;
}

int li_find_text(const char *text, int start, int end, const char *part, int length) {
  if (length == 0) return start;
  for (int last = end - length; start <= last; start++) {
    const char *found = memchr(text + start, part[0], (size_t)(last - start) + 1);
    if (!found) break;
    start = (int)(found - text);
    if (found[length - 1] == part[length - 1] && memcmp(found, part, (size_t)length) == 0) return start;
  }
  return -1;
}
