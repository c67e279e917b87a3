#include <stdio.h>
#include <stdlib.h>

typedef struct {
  int size, *items, *turns, *pile;
} permutation;

static int flips(permutation *p) {
  int result = 0, *pile = p->pile;
  for (int i = 0; i < p->size; i++) pile[i] = p->items[i];
  for (; pile[0] != 0; result++) {
    for (int low = 0, high = pile[0]; low < high; low++, high--) {
      int kept = pile[low];
      pile[low] = pile[high];
      pile[high] = kept;
    }
  }
  return result;
}

static int advance(permutation *p) {
  for (int last = 1; last < p->size; last++) {
    int first = p->items[0];
    for (int i = 1; i <= last; i++) p->items[i - 1] = p->items[i];
    p->items[last] = first;
    if (p->turns[last]++ < last) return 1;
    p->turns[last] = 0;
  }
  return 0;
}

int main(void) {
  for (int size = 7; size <= 10; size++) {
    permutation order = {size, calloc(size, sizeof(int)), calloc(size, sizeof(int)), calloc(size, sizeof(int))};
    int most = 0, checksum = 0, sign = 1;
    for (int i = 0; i < size; i++) order.items[i] = i;
    do {
      int count = flips(&order);
      if (count > most) most = count;
      checksum += sign * count;
      sign = -sign;
    } while (advance(&order));
    printf("%d\n%d\n", checksum, most);
  }
}
