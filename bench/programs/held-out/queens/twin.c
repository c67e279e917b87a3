#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

typedef struct {
  int size;
  bool *columns, *rising, *falling;
} board;

static void mark(board *b, int row, int column, bool is_taken) {
  b->columns[column] = b->rising[row + column] = b->falling[row - column + b->size] = is_taken;
}

static void solve_from(board *b, int row, int *solutions) {
  if (row == b->size) {
    ++*solutions;
    return;
  }
  for (int column = 0; column < b->size; column++) {
    if (b->columns[column] || b->rising[row + column] || b->falling[row - column + b->size]) continue;
    mark(b, row, column, true);
    solve_from(b, row + 1, solutions);
    mark(b, row, column, false);
  }
}

int main(void) {
  for (int side = 8; side <= 13; side++) {
    board b = {side, calloc(side, 1), calloc(side * 2, 1), calloc(side * 2, 1)};
    int solutions = 0;
    solve_from(&b, 0, &solutions);
    printf("%d\n", solutions);
  }
}
