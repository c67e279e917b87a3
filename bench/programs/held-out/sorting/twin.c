#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int below(int limit) {
  static unsigned state;
  state = state * 1664525 + 1013904223;
  return (int)(state >> 8) % limit;
}

typedef struct {
  int age, salary;
} employee;

static int min(int a, int b) { return a < b ? a : b; }

static inline employee **sorted(employee **items, int count, int precedes(const employee *, const employee *)) {
  employee **source = malloc(count * sizeof *source), **target = malloc(count * sizeof *target);
  memcpy(source, items, count * sizeof *source);
  for (int width = 1; width < count; width *= 2) {
    for (int start = 0; start < count; start += width * 2) {
      int left = start, middle = min(start + width, count), right = middle, end = min(middle + width, count);
      for (int i = start; i < end; i++) {
        if (left == middle || (right < end && precedes(source[right], source[left]))) target[i] = source[right++];
        else target[i] = source[left++];
      }
    }
    employee **spare = source;
    source = target;
    target = spare;
  }
  free(target);
  return source;
}

static int richer(const employee *a, const employee *b) { return a->salary > b->salary; }

static int younger(const employee *a, const employee *b) {
  return a->age < b->age || (a->age == b->age && a->salary < b->salary);
}

static void report(employee **staff, int count) {
  int checksum = 0;
  for (int i = 0; i < count; i++) checksum = (checksum * 31 + staff[i]->salary + staff[i]->age) & 0xffffff;
  printf("%d\n", checksum);
  free(staff);
}

int main(void) {
  int count = 0, capacity = 16;
  employee **staff = malloc(capacity * sizeof *staff);
  for (int round = 0; round < 30; round++) {
    for (int i = 0; i < 4000; i++) {
      employee *hired = malloc(sizeof *hired);
      hired->age = below(45) + 20;
      hired->salary = below(90000);
      if (count == capacity) staff = realloc(staff, (capacity *= 2) * sizeof *staff);
      staff[count++] = hired;
    }
    report(sorted(staff, count, richer), count);
    report(sorted(staff, count, younger), count);
  }
}
