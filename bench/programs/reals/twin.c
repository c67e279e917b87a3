#include <stdio.h>
#include <stdlib.h>

enum { SIZE = 300 };

int main(void) {
  double *a = malloc(SIZE * SIZE * sizeof *a), *b = malloc(SIZE * SIZE * sizeof *b);
  double *product = malloc(SIZE * SIZE * sizeof *product), trace = 0;
  for (int round = 1; round <= 30; round++) {
    for (int row = 0; row < SIZE; row++) {
      for (int column = 0; column < SIZE; column++) {
        a[row * SIZE + column] = (row + column + round) % 7 / 4.0;
        b[row * SIZE + column] = row * column % 5 / 2.0;
      }
    }
    for (int row = 0; row < SIZE; row++) {
      for (int column = 0; column < SIZE; column++) {
        double sum = 0;
        for (int k = 0; k < SIZE; k++) sum += a[row * SIZE + k] * b[k * SIZE + column];
        product[row * SIZE + column] = sum;
      }
      trace += product[row * SIZE + row];
    }
  }
  printf("%d\n", (int)trace);
}
