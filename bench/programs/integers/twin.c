#include <stdio.h>
#include <stdlib.h>

static int primes_below(int limit) {
  char *crossed = calloc(limit, 1);
  int result = 0;
  for (int n = 2; n < limit; n++) {
    if (crossed[n]) continue;
    result++;
    for (int multiple = n * 2; multiple < limit; multiple += n) crossed[multiple] = 1;
  }
  free(crossed);
  return result;
}

static int ways_to_pay(int amount) {
  int *ways = calloc(amount + 1, sizeof *ways);
  ways[0] = 1;
  for (int coin = 1; coin <= 3000; coin++) {
    for (int sum = coin; sum <= amount; sum++) ways[sum] = (ways[sum] + ways[sum - coin]) % 1000003;
  }
  return ways[amount];
}

int main(void) {
  int total = 0;
  for (int round = 1; round <= 150; round++) total += primes_below(1000000 + round);
  printf("%d\n%d\n", total, ways_to_pay(100000));
}
