/** The second paper's Theorem 3.3 on one word, laid out to be read beside it. */
import type { Vector } from "@mc/field";
import type { DecodeSteps, ReedMullerCode } from "@mc/reedmuller";

/** `print` writes a word in the order that the user reads. */
export function decodingSteps(
  code: ReedMullerCode,
  word: Vector,
  steps: DecodeSteps,
  print: (word: Vector) => string,
): string {
  const { ring, radicalPower: level } = code;
  const t = code.decoder().radius;
  const { weight } = steps.remainder;
  const lines = [
    `RM(${code.r}, ${code.m}) = M^${level} corrects t = ${t}. Remainders are by G_${level}.`,
    `v = ${print(word)}`,
    `v(x) = ${ring.from(word)}`,
    `rem(v) = ${ring.from(steps.remainder)}, of weight ${weight} ${weight <= t ? "≤ t, so it is the error (Theorem 3.2)." : "> t, so look for S in Ω (Theorem 3.3)."}`,
  ];
  if (steps.status === "failed")
    lines.push(`There is no S: no codeword lies within ${t} of v.`, "failed");
  else {
    if (steps.S.length > 0) {
      const sum = steps.S.reduce(
        (f, I) => f.add(ring.monomial(ring.rho.map((_, i) => Number(I.includes(i + 1))))),
        ring.zero,
      );
      const rest = code.remainder(word.sub(sum.toVector()));
      lines.push(
        `S = {${steps.S.map((I) => `{${I.join(", ")}}`).join(", ")}}, with Σ X_I = ${sum}`,
        `rem(v − Σ X_I) = ${ring.from(rest)}, of weight ${rest.weight} ≤ t − |S| = ${t - steps.S.length}.`,
      );
    }
    lines.push(
      `e(x) = ${ring.from(word.sub(steps.codeword))}`,
      `c(x) = v(x) − e(x) = ${ring.from(steps.codeword)}`,
      `c = ${print(steps.codeword)}`,
    );
  }
  return `${lines.join("\n")}\n\n`;
}
