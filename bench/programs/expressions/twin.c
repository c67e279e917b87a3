#include <stdio.h>
#include <stdlib.h>

static int below(int limit) {
  static unsigned state;
  state = state * 1664525 + 1013904223;
  return (int)(state >> 8) % limit;
}

enum kind { SUM, DIFFERENCE, PRODUCT, CHOICE, LITERAL, VARIABLE };
typedef struct node {
  enum kind kind;
  int number;
  struct node *left, *right, *test;
} node;

static node *create(node fields) {
  node *n = malloc(sizeof *n);
  *n = fields;
  return n;
}

static node *random_tree(int depth) {
  if (depth == 0) return below(3) == 0 ? create((node){LITERAL, below(32768)}) : create((node){VARIABLE, below(16)});
  node *left = random_tree(depth - 1);
  node *right = random_tree(below(depth));
  enum kind kind = below(4);
  return create((node){kind, 0, left, right, kind == CHOICE ? random_tree(0) : NULL});
}

static int value(const node *n, const int *variables) {
  switch (n->kind) {
    case SUM: return (value(n->left, variables) + value(n->right, variables)) & 0x7fff;
    case DIFFERENCE: return (value(n->left, variables) - value(n->right, variables)) & 0x7fff;
    case PRODUCT: return (value(n->left, variables) * value(n->right, variables)) & 0x7fff;
    case CHOICE: return value(value(n->test, variables) < 16384 ? n->left : n->right, variables);
    case LITERAL: return n->number;
    default: return variables[n->number];
  }
}

int main(void) {
  node **program = malloc(16 * sizeof *program);
  int *variables = calloc(16, sizeof *variables), total = 0;
  for (int i = 0; i < 16; i++) program[i] = random_tree(8);
  for (int round = 1; round <= 60000; round++) {
    for (int i = 0; i < 16; i++) {
      int result = value(program[i], variables);
      variables[i] = (result + round) & 0x7fff;
      total = (total + result) & 0xffffff;
    }
  }
  printf("%d\n", total);
}
