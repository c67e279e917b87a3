#include <math.h>
#include <stdio.h>
#include <stdlib.h>

static int below(int limit) {
  static unsigned state;
  state = state * 1664525 + 1013904223;
  return (int)(state >> 8) % limit;
}

typedef struct {
  double x, y, z;
} vector;

typedef struct {
  vector *position, *velocity;
  double mass;
} body;

static void add(vector *v, double x, double y, double z, double factor) {
  *v = (vector){v->x + x * factor, v->y + y * factor, v->z + z * factor};
}

static body *create(double distance, double speed, double mass) {
  body *b = malloc(sizeof *b);
  *b = (body){malloc(sizeof(vector)), malloc(sizeof(vector)), mass};
  *b->position = (vector){distance, 0, distance / 16};
  *b->velocity = (vector){0, speed, 0};
  return b;
}

static void attract(body *a, body *b, double time) {
  double dx = b->position->x - a->position->x;
  double dy = b->position->y - a->position->y;
  double dz = b->position->z - a->position->z;
  double square = dx * dx + dy * dy + dz * dz, pull = time / (square * sqrt(square));
  add(a->velocity, dx, dy, dz, b->mass * pull);
  add(b->velocity, dx, dy, dz, -a->mass * pull);
}

int main(void) {
  body **bodies = malloc(8 * sizeof *bodies);
  int count = 0;
  double distance = 0, step = 1.0 / 1024;
  bodies[count++] = create(0, 0, 1);
  while (distance < 20) {
    distance = distance * 2 + (below(2) + 1);
    bodies[count++] = create(distance, sqrt(distance) / distance, distance / 1048576);
  }
  for (int round = 0; round < 5000000; round++) {
    for (int i = 0; i < count; i++) {
      for (int j = i + 1; j < count; j++) attract(bodies[i], bodies[j], step);
    }
    for (int i = 0; i < count; i++) {
      const vector *v = bodies[i]->velocity;
      add(bodies[i]->position, v->x, v->y, v->z, step);
    }
  }
  for (int i = 0; i < count; i++) printf("%d\n", (int)(fabs(bodies[i]->position->x) * 1000));
}
