// Times NTL on two polynomials over GF(p), and prints the degree of the result and the seconds.
//
// The arguments are "product" or "gcd", and p. Input on stdin, as native 32-bit words: for each
// polynomial, the number of its coefficients and then those, lowest first.
#include <NTL/GF2X.h>
#include <NTL/lzz_pX.h>
#include <chrono>
#include <cstdint>
#include <cstdio>
#include <string>

using namespace NTL;

static long nextWord() {
  uint32_t value;
  if (fread(&value, sizeof value, 1, stdin) != 1) exit(2);
  return value;
}

template <class Polynomial> static void run(bool isProduct) {
  Polynomial operands[2], result;
  for (auto &f : operands)
    for (long i = 0, length = nextWord(); i < length; i++) SetCoeff(f, i, nextWord());
  auto began = std::chrono::steady_clock::now();
  if (isProduct) mul(result, operands[0], operands[1]);
  else GCD(result, operands[0], operands[1]);
  std::chrono::duration<double> seconds = std::chrono::steady_clock::now() - began;
  printf("result %ld %f\n", deg(result), seconds.count());
}

int main(int, char **argv) {
  bool isProduct = std::string(argv[1]) == "product";
  long p = std::stol(argv[2]);
  zz_p::init(p);
  if (p == 2) run<GF2X>(isProduct);
  else run<zz_pX>(isProduct);
}
