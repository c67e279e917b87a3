#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

static int below(int limit) {
  static unsigned state;
  state = state * 1664525 + 1013904223;
  return (int)(state >> 8) % limit;
}

typedef struct {
  bool *cells;
  int side;
} grid;

static int wrapped(const grid *g, int n) { return n < 0 ? n + g->side : n >= g->side ? n - g->side : n; }

static bool item(const grid *g, int x, int y) { return g->cells[wrapped(g, y) * g->side + wrapped(g, x)]; }

static bool lives(const grid *g, int x, int y) {
  int neighbours = 0;
  for (int dy = -1; dy <= 1; dy++) {
    for (int dx = -1; dx <= 1; dx++) {
      if ((dx != 0 || dy != 0) && item(g, x + dx, y + dy)) neighbours++;
    }
  }
  return neighbours == 3 || (neighbours == 2 && item(g, x, y));
}

int main(void) {
  for (int scale = 1; scale <= 3; scale++) {
    int side = scale * 70, population = 0;
    grid now = {calloc(side * side, sizeof(bool)), side}, next = {calloc(side * side, sizeof(bool)), side};
    for (int i = 0; i < side * side; i++) now.cells[i] = below(3) == 0;
    for (int generation = 0; generation < 300; generation++) {
      for (int y = 0; y < side; y++) {
        for (int x = 0; x < side; x++) next.cells[y * side + x] = lives(&now, x, y);
      }
      grid spare = now;
      now = next;
      next = spare;
    }
    for (int i = 0; i < side * side; i++) population += now.cells[i];
    printf("%d\n", population);
  }
}
