#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

static bool *sieve(int limit) {
  bool *is_composite = calloc(limit + 1, sizeof(bool));
  for (int n = 2; n * n <= limit; n++) {
    if (is_composite[n]) continue;
    for (int multiple = n * n; multiple <= limit; multiple += n) is_composite[multiple] = true;
  }
  return is_composite;
}

int main(void) {
  int twins = 0, widest = 0;
  for (int round = 1; round <= 100; round++) {
    int limit = round * 20000, previous = 2;
    bool *is_composite = sieve(limit);
    for (int n = 2; n <= limit; n++) {
      if (is_composite[n]) continue;
      if (n - previous == 2) twins++;
      if (n - previous > widest) widest = n - previous;
      previous = n;
    }
    free(is_composite);
  }
  printf("%d\n%d\n", twins, widest);
}
