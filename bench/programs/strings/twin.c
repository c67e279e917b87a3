#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
  char *bytes;
  size_t count, capacity;
} string;

static void append(string *s, const char *bytes, size_t count) {
  if (s->count + count >= s->capacity) s->bytes = realloc(s->bytes, s->capacity = 2 * (s->count + count));
  memcpy(s->bytes + s->count, bytes, count);
  s->bytes[s->count += count] = 0;
}

static void append_number(string *s, int number) {
  char digits[12], *first = digits + sizeof digits;
  do *--first = '0' + number % 10;
  while (number /= 10);
  append(s, first, digits + sizeof digits - first);
}

int main(void) {
  int found = 0, vowels = 0;
  for (int round = 1; round <= 12000; round++) {
    string text = {malloc(16), 0, 16};
    for (int i = 1; i <= 1000; i++) {
      const char *word = i % 3 == 0 ? "needle" : "needy hay";
      append(&text, word, strlen(word));
      append_number(&text, i * round);
      append(&text, " ", 1);
    }
    for (char *at = strstr(text.bytes, "needle1"); at; at = strstr(at + 1, "needle1")) found++;
    for (size_t i = 0; i < text.count; i++) vowels += text.bytes[i] == 'e';
    free(text.bytes);
  }
  printf("%d\n%d\n", found, vowels);
}
