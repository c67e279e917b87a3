#include <stdio.h>
#include <stdlib.h>

enum kind { SQUARE, TRIANGLE, CIRCLE, RING };
typedef struct {
  enum kind kind;
  int size;
} shape;

static int area(const shape *s) {
  switch (s->kind) {
    case SQUARE: return s->size * s->size;
    case TRIANGLE: return s->size * s->size / 2;
    case CIRCLE: return s->size * s->size * 3;
    default: return s->size * 6 + 3;
  }
}

int main(void) {
  shape **shapes = malloc(1000 * sizeof *shapes);
  int seed = 1, total = 0;
  for (int i = 0; i < 1000; i++) {
    seed = (seed * 75 + 74) % 65537;
    shapes[i] = malloc(sizeof(shape));
    *shapes[i] = (shape){seed % 4, i + 1};
  }
  for (int round = 1; round <= 250000; round++) {
    for (int i = 0; i < 1000; i++) {
      total = (total + area(shapes[i])) & 0xffffff;
      shapes[i]->size = (shapes[i]->size + round) & 255;
    }
  }
  printf("%d\n", total);
}
