#include <math.h>
#include <stdio.h>
#include <stdlib.h>

static double at(int i, int j) { return 1.0 / ((i + j) * (i + j + 1) / 2 + i + 1); }

static double *squared(const double *source, int size) {
  double *half = malloc(size * sizeof *half), *result = malloc(size * sizeof *result);
  for (int i = 0; i < size; i++) {
    double sum = 0;
    for (int j = 0; j < size; j++) sum += at(i, j) * source[j];
    half[i] = sum;
  }
  for (int i = 0; i < size; i++) {
    double sum = 0;
    for (int j = 0; j < size; j++) sum += at(j, i) * half[j];
    result[i] = sum;
  }
  free(half);
  return result;
}

static double dot(const double *a, const double *b, int size) {
  double result = 0;
  for (int i = 0; i < size; i++) result += a[i] * b[i];
  return result;
}

int main(void) {
  for (int scale = 1; scale <= 3; scale++) {
    int size = scale * 601;
    double *u = malloc(size * sizeof *u), *v = NULL;
    for (int i = 0; i < size; i++) u[i] = 1;
    for (int round = 0; round < 10; round++) {
      free(v);
      v = squared(u, size);
      free(u);
      u = squared(v, size);
    }
    printf("%d\n", (int)(sqrt(dot(u, v, size) / dot(v, v, size)) * 1e9));
  }
}
