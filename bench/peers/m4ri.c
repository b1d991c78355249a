/* Times M4RI's reduced echelon form, and prints the rank and the seconds.
 *
 * Input on stdin, as native 32-bit words: the number of vectors, their length, the number of periods,
 * the periods, and then each vector packed lowest bit first. With no periods the vectors are the
 * rows. With periods, the rows are all their shifts. Only the elimination is timed.
 */
#include <m4ri/m4ri.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

static uint32_t next(void) {
  uint32_t value;
  if (fread(&value, sizeof value, 1, stdin) != 1) exit(2);
  return value;
}

static int shifted(int position, int offset, const int *rho, int variables) {
  int result = 0;
  for (int i = variables - 1, stride = 1; i >= 0; stride *= rho[i--])
    result += (position / stride + offset / stride) % rho[i] * stride;
  return result;
}

int main(int argc, char **argv) {
  int vectors = next(), length = next(), variables = next(), rho[32];
  for (int i = 0; i < variables; i++) rho[i] = next();
  int shifts = variables ? length : 1;
  mzd_t *matrix = mzd_init(vectors * shifts, length);
  int *support = malloc(length * sizeof *support);
  for (int v = 0; v < vectors; v++) {
    int weight = 0;
    for (int start = 0; start < length; start += 32)
      for (uint32_t bits = next(); bits; bits &= bits - 1) support[weight++] = start + __builtin_ctz(bits);
    for (int s = 0; s < shifts; s++)
      for (int j = 0; j < weight; j++)
        mzd_write_bit(matrix, v * shifts + s, variables ? shifted(support[j], s, rho, variables) : support[j], 1);
  }
  struct timespec from, to;
  clock_gettime(CLOCK_MONOTONIC, &from);
  int rank = argc > 1 && !strcmp(argv[1], "pluq") ? mzd_echelonize_pluq(matrix, 1) : mzd_echelonize_m4ri(matrix, 1, 0);
  clock_gettime(CLOCK_MONOTONIC, &to);
  printf("result %d %f\n", rank, to.tv_sec - from.tv_sec + (to.tv_nsec - from.tv_nsec) / 1e9);
}
