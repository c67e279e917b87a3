/* twin SENT ASKED: one thread serves a queue of calls, which a mutex and two conditions guard. */
#include <pthread.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

typedef struct call {
  int amount;
  bool is_awaited;
  struct call *next;
} call;

static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
static pthread_cond_t posted = PTHREAD_COND_INITIALIZER, answered = PTHREAD_COND_INITIALIZER;
static call *first, **end = &first;
static bool has_answer;
static int answer;

static void *serve(void *unused) {
  for (int count = 0;;) {
    pthread_mutex_lock(&lock);
    while (!first) pthread_cond_wait(&posted, &lock);
    call *next = first;
    if (!(first = next->next)) end = &first;
    pthread_mutex_unlock(&lock);
    count += next->amount;
    if (next->is_awaited) {
      pthread_mutex_lock(&lock);
      answer = count;
      has_answer = true;
      pthread_mutex_unlock(&lock);
      pthread_cond_signal(&answered);
    }
    free(next);
  }
  return unused;
}

static void post(int amount, bool is_awaited) {
  call *next = malloc(sizeof *next);
  *next = (call){amount, is_awaited, NULL};
  pthread_mutex_lock(&lock);
  *end = next;
  end = &next->next;
  pthread_mutex_unlock(&lock);
  pthread_cond_signal(&posted);
}

static int ask(int amount) {
  post(amount, true);
  pthread_mutex_lock(&lock);
  while (!has_answer) pthread_cond_wait(&answered, &lock);
  has_answer = false;
  int result = answer;
  pthread_mutex_unlock(&lock);
  return result;
}

int main(int count, char **arguments) {
  pthread_t server;
  if (count != 3 || pthread_create(&server, NULL, serve, NULL) != 0) return 2;
  int sent = atoi(arguments[1]), asked = atoi(arguments[2]), odd = 0;
  for (int i = 1; i <= sent; i++) post(i & 3, false);
  for (int i = 1; i <= asked; i++) odd += ask(i & 3) & 1;
  printf("%d\n", ask(odd));
}
