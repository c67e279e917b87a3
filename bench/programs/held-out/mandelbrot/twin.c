#include <stdio.h>

typedef struct {
  double re, im;
} point;

static int escape_time(point c, int limit) {
  int result = 0;
  for (point z = c; result < limit && z.re * z.re + z.im * z.im <= 4; result++) {
    z = (point){z.re * z.re - z.im * z.im + c.re, z.re * z.im * 2 + c.im};
  }
  return result;
}

int main(void) {
  char line[1282] = "";
  for (int row = -640; row <= 640; row++) {
    for (int column = -1024; column <= 256; column++) {
      int time = escape_time((point){column / 512.0, row / 512.0}, 200);
      line[column + 1024] = time == 200 ? '#' : " .:-=+*"[time % 7];
    }
    puts(line);
  }
}
