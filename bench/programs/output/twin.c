#include <stdio.h>

int main(void) {
  for (int i = 1; i <= 5000000; i++) printf("line %d:%d\n", i, i % 1000 * 37);
}
