#include <stdio.h>
#include <stdlib.h>

enum kind { PLAIN, EAGER, TIRED };
typedef struct {
  enum kind kind;
} mood;
typedef struct {
  const mood *parent;
} worker;

static const mood plain = {PLAIN}, eager = {EAGER}, tired = {TIRED};

static int mood_work(const mood *m, int n) {
  switch (m->kind) {
    case EAGER: return n * 3 + 1;
    case TIRED: return (n >> 1) + 7;
    default: return n + 1;
  }
}

static int work(const worker *w, int n) { return mood_work(w->parent, n) & 0xfffff; }

int main(void) {
  worker **workers = malloc(64 * sizeof *workers);
  int total = 0;
  for (int i = 0; i < 64; i++) {
    workers[i] = malloc(sizeof(worker));
    workers[i]->parent = &plain;
  }
  for (int round = 1; round <= 7000000; round++) {
    workers[round & 63]->parent = round % 3 == 0 ? &eager : round % 3 == 1 ? &tired : &plain;
    for (int i = 0; i < 64; i++) total = work(workers[i], total);
  }
  printf("%d\n", total);
}
