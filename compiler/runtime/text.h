/* The inner loops of strings. */
#ifndef LI_TEXT_H
#define LI_TEXT_H

/* The digits of a number, and in `length` how many they are. They last until the next call. */
char *li_digits(unsigned long long value, int base, int *length);

/* The first offset from `start` on at which `part` lies in `text` before `end`, or -1. */
int li_find_text(const char *text, int start, int end, const char *part, int length);

#endif
