#include <stdio.h>

int main(void) {
  int best = 0, best_start = 0;
  for (int start = 1; start <= 3000000; start++) {
    int steps = 0;
    for (long long n = start; n != 1; steps++) n = (n & 1) == 0 ? n >> 1 : n * 3 + 1;
    if (steps > best) {
      best = steps;
      best_start = start;
    }
  }
  printf("%d\n%d\n", best_start, best);
}
