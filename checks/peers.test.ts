/** Opt-in: loads our matrix files in the real programs. It needs Debian's gap-core, sagemath, python3-scipy and libitpp-dev. */
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { bash, emptyFolder } from "./support";

/** Each program rebuilds the polynomial in a that an entry stands for, and prints its digits as our integer. */
const READERS = {
  gap: `echo 'Read("matrix"); p := Characteristic(F);; m := DegreeOverPrimeField(F);; if m = 1 then a := One(F); fi;
    B := Basis(AsField(GF(p), F), List([0..m-1], i -> a^i));;
    for row in M do Print(JoinStringsWithSeparator(List(row, x -> List(Coefficients(B, x), IntFFE) * List([0..m-1], i -> p^i)), " "), "\\n"); od;' | gap -q -x 4000`,
  sage: `cp matrix matrix.sage; sage -c 'load("matrix.sage")
for row in M: print(*[ZZ([ZZ(c) for c in x.polynomial().list()], F.characteristic()) for x in row])'`,
  mtx: `/usr/bin/python3 -c 'import scipy.io
for row in scipy.io.mmread("matrix").toarray(): print(*row)'`,
  npy: `/usr/bin/python3 -c 'import numpy
for row in numpy.load("matrix"): print(*row)'`,
  csv: `/usr/bin/python3 -c 'import numpy
for row in numpy.loadtxt("matrix", dtype=int, delimiter=","): print(*row)'`,
};

describe.each([
  "--rm 2,5",
  "--q 3 --qr 11",
  "--q 8 --rs 7,3",
  "--q 27 --rs 13,4",
  "--q 9 --modulus 1,0,1 --rs 8,3",
  "--q 65521 --rs 6,2",
  "--q 65536 --rs 5,2",
])("%s", (code) => {
  test.each(Object.entries(READERS))("%s", (format, reader) => {
    expect(
      bash(`mcodes matrix ${code} --format ${format} -o matrix && ${reader}`, emptyFolder()),
    ).toBe(bash(`mcodes matrix ${code}`));
  });
});

// IT++ refuses a file whose heaviest row has more entries than the matrix has rows, so these are sparse.
test.each(["--q 2 --rho 31 --gen 1+x^2+x^5", "--q 2 --rho 12,6 --gen x^3+y+y^2"])(
  "IT++ reads our alist, and we read its own: %s",
  (code) => {
    const cwd = emptyFolder();
    writeFileSync(
      join(cwd, "read.cpp"),
      `#include <itpp/itbase.h>
    int main() {
      itpp::GF2mat_sparse_alist file("matrix");
      itpp::GF2mat matrix(file.to_sparse());
      for (int i = 0; i < matrix.rows(); i++)
        for (int j = 0; j < matrix.cols(); j++) std::cout << matrix.get(i, j) << (j + 1 < matrix.cols() ? " " : "\\n");
      file.write("theirs");
    }`,
    );
    expect(
      bash(`mcodes matrix ${code} --format alist -o matrix && c++ read.cpp -litpp && ./a.out`, cwd),
    ).toBe(bash(`mcodes matrix ${code}`));
    const [ring] = code.split(" --gen");
    expect(bash(`mcodes matrix ${ring} --generator-matrix theirs --form rref`, cwd)).toBe(
      bash(`mcodes matrix ${code} --form rref`),
    );
  },
);

test.each(["array", "coordinate"])("we read SciPy's %s layout", (layout) => {
  const script = `import numpy, scipy.io, scipy.sparse
M = numpy.load("G.npy").astype(int)
scipy.io.mmwrite("G.mtx", M if "${layout}" == "array" else scipy.sparse.coo_matrix(M))`;
  const commands = `mcodes matrix --q 3 --qr 11 --format npy -o G.npy && /usr/bin/python3 -c '${script}' && mcodes matrix --q 3 --rho 11 --generator-matrix G.mtx`;
  expect(bash(commands, emptyFolder())).toBe(bash("mcodes matrix --q 3 --qr 11"));
});
