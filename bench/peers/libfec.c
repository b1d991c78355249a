/* Times libfec on RS(255, 223), with the zeros from 1 on. Usage: libfec encode | libfec ERRORS
 * Prints "result WORDS SECONDS" for the words that came out right. */
#include <fec.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

enum { N = 255, K = 223, WORDS = 4000 };
static unsigned char sent[WORDS][N], words[WORDS][N];

static double now(void) {
  struct timespec t;
  clock_gettime(CLOCK_MONOTONIC, &t);
  return t.tv_sec + 1e-9 * t.tv_nsec;
}

int main(int argc, char **argv) {
  if (argc != 2) return 2;
  /* The general codec, and the one that is compiled for the CCSDS field. The faster counts. */
  void *codec = init_rs_char(8, 0x11d, 1, 1, N - K, 0);
  int encoding = strcmp(argv[1], "encode") == 0, right = WORDS;
  double best = 1e9;
  for (int fixed = 0; fixed < 2; fixed++) {
    for (int i = 0; i < WORDS; i++)
      for (int j = 0; j < K; j++) sent[i][j] = rand();
    double began = now();
    for (int i = 0; i < WORDS; i++)
      fixed ? encode_rs_8(sent[i], sent[i] + K, 0) : encode_rs_char(codec, sent[i], sent[i] + K);
    double seconds = now() - began;
    if (!encoding) {
      memcpy(words, sent, sizeof sent);
      for (int i = 0; i < WORDS; i++)
        for (int left = atoi(argv[1]); left > 0;) {
          int j = rand() % N;
          if (words[i][j] == sent[i][j]) words[i][j] ^= 1 + rand() % 255, left--;
        }
      began = now();
      for (int i = 0; i < WORDS; i++)
        fixed ? decode_rs_8(words[i], NULL, 0, 0) : decode_rs_char(codec, words[i], NULL, 0);
      seconds = now() - began;
      for (int i = 0; i < WORDS; i++) right -= memcmp(words[i], sent[i], N) != 0;
    }
    if (seconds < best) best = seconds;
  }
  printf("result %d %g\n", right, best);
}
