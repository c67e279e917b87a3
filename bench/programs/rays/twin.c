#include <math.h>
#include <stdio.h>

typedef struct {
  double x, y, z;
} vector;

static vector plus(vector a, vector b) { return (vector){a.x + b.x, a.y + b.y, a.z + b.z}; }
static vector minus(vector a, vector b) { return (vector){a.x - b.x, a.y - b.y, a.z - b.z}; }
static vector times(vector a, double factor) { return (vector){a.x * factor, a.y * factor, a.z * factor}; }
static double dot(vector a, vector b) { return a.x * b.x + a.y * b.y + a.z * b.z; }
static vector unit(vector a) { return times(a, 1 / sqrt(dot(a, a))); }

static vector centres[9];
static int count;

static double distance_to(vector centre, vector origin, vector direction) {
  vector offset = minus(centre, origin);
  double along = dot(offset, direction), square = along * along - dot(offset, offset) + 1;
  return square > 0 && along > 0 ? along - sqrt(square) : 0;
}

static double light_at(vector origin, vector direction, int left) {
  const vector *nearest = NULL;
  double least = 1000;
  for (int i = 0; i < count; i++) {
    double distance = distance_to(centres[i], origin, direction);
    if (distance > 0 && distance < least) {
      least = distance;
      nearest = &centres[i];
    }
  }
  if (!nearest || left == 0) return direction.y + 1;
  vector point = plus(origin, times(direction, least)), normal = unit(minus(point, *nearest));
  return light_at(point, minus(direction, times(normal, dot(direction, normal) * 2)), left - 1) * 3 / 4;
}

int main(void) {
  double total = 0;
  for (int i = 0; i < 9; i++) centres[count++] = (vector){i % 3 * 3 - 3, i / 3 * 3 - 3, 7};
  for (int row = 0; row < 2000; row++) {
    for (int column = 0; column < 2000; column++) {
      total += light_at((vector){0, 0, 0}, unit((vector){column - 1000, row - 1000, 1500}), 4);
    }
  }
  printf("%d\n", (int)(total / 100));
}
