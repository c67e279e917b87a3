/* With -DBOEHM the trees are left to Boehm's collector instead of being freed. */
#include <stdio.h>
#include <stdlib.h>
#ifdef BOEHM
#include <gc.h>
#define malloc GC_MALLOC
#endif

typedef struct tree {
  struct tree *left, *right;
} tree;

static tree *create(int depth) {
  tree *result = malloc(sizeof *result);
  result->left = depth > 0 ? create(depth - 1) : NULL;
  result->right = depth > 0 ? create(depth - 1) : NULL;
  return result;
}

static int count(const tree *t) { return t->left ? 1 + count(t->left) + count(t->right) : 1; }

static void release(tree *t) {
#ifndef BOEHM
  if (t->left) {
    release(t->left);
    release(t->right);
  }
  free(t);
#endif
}

int main(void) {
  tree *kept = create(17);
  for (int depth = 4; depth <= 16; depth += 4) {
    int total = 0;
    for (int i = 0; i < 1 << (22 - depth); i++) {
      tree *t = create(depth);
      total += count(t);
      release(t);
    }
    printf("%d\n", total);
  }
  printf("%d\n", count(kept));
}
