/** What the multicyclic view shows, in the order of its cost. */
import { GF, InputError, LimitError } from "@mc/field";
import { type BestKnown, bestKnown, type Decoder } from "@mc/linear";
import {
  type CodeDescription,
  codeNotes,
  drawStaircase,
  formatMatrix,
  type MatrixFormat,
  MulticyclicCode,
  writeMatrix,
} from "@mc/multicyclic";
import { type QuotientRing, quotientRing, type RingElement } from "@mc/ring";
import type { State } from "../url-state";
import { DISTANCE_SECONDS, inField, integer, integers, type Report } from "./fields";

export type CodeInput = Pick<State, "q" | "rho" | "twist" | "by" | "generators" | "zeros">;

/** The first few of some polynomials, in LaTeX. */
export interface Listing {
  readonly count: number;
  readonly shown: readonly string[];
}

export interface CodeResult {
  /** For each position, its exponents and the least member of its orbit. `null` if there are too many. */
  grid: { columns: number; cells: { label: string; orbit: string; zero: boolean }[] } | null;
  summary: { n: number; k: number; ring: string; description: CodeDescription };
  notes: string[];
  bounds: { lower: number; upper: number };
  best?: BestKnown;
  basis: Listing;
  staircase: string;
  derivation: { spanning: Listing; independent: Listing; completion: Listing } | null;
  matrix: number[][] | string;
  weights: [number, bigint][] | null;
}

const MOST = { cells: 1024, derived: 256, numbers: 32, polynomials: 16, terms: 24, words: 2 ** 31 };

export function latexOf(f: RingElement): string {
  const { terms, ring } = f;
  if (terms.length <= MOST.terms) return f.toLatex();
  const head = terms
    .slice(0, MOST.terms / 2)
    .reduce((sum, term) => sum.add(ring.monomial(term.exponents, term.coefficient)), ring.zero);
  return `${head.toLatex()} + \\cdots \\;\\text{(${terms.length} terms)}`;
}

const listing = (elements: readonly RingElement[]): Listing => ({
  count: elements.length,
  shown: elements.slice(0, MOST.polynomials).map(latexOf),
});

function basisListing(code: MulticyclicCode): Listing {
  const { rowCount: count, rows } = code.idealBasisRows();
  const shown: string[] = [];
  for (const row of rows())
    if (shown.push(latexOf(code.ring.from(row))) === MOST.polynomials) break;
  return { count, shown };
}

function ringLatex({ field, variables, rho, twist, one }: QuotientRing): string {
  const constant = (i: number): string =>
    one
      .scale(twist[i])
      .toLatex()
      .replace(/.*\+.*/, "($&)");
  const names = variables.map((name) => name.replace(/\d+/, "_{$&}"));
  return `\\mathbb{F}_{${field.order}}[${names}] / \\langle ${names.map((name, i) => `${name}^{${rho[i]}} - ${constant(i)}`).join(",\\allowbreak ")} \\rangle`;
}

function readCode(input: CodeInput): MulticyclicCode {
  const field = inField("q", () => GF(integer(input.q)));
  const { rho } = inField("rho", () => quotientRing(field, integers(input.rho)));
  const ring = inField("twist", () =>
    quotientRing(field, rho, { twist: input.twist.trim() ? integers(input.twist) : undefined }),
  );
  if (input.by !== "zeros") {
    const lines = input.generators.split("\n");
    for (const [i, line] of lines.entries())
      if (line.trim()) inField("generators", () => ring.parse(line), `Line ${i + 1}: `);
    return inField("generators", () =>
      MulticyclicCode.fromGenerators(ring, lines.map((line) => line.trim()).filter(Boolean)),
    );
  }
  inField("rho", () => {
    if (!ring.isSemisimple)
      throw new InputError(
        `zeros need periods that ${field.characteristic} does not divide; use generators here`,
      );
  });
  return inField("zeros", () =>
    MulticyclicCode.fromZeros(
      ring,
      input.zeros
        .split(/(?<!,\s*)[\s;]+/)
        .filter(Boolean)
        .map(integers),
    ),
  );
}

function gridOf(code: MulticyclicCode): CodeResult["grid"] {
  const { ring } = code;
  if (ring.length > MOST.cells) return null;
  const zeros = new Set(code.zeros().map(String));
  const cells = new Array(ring.length);
  for (const orbit of ring.orbits()) {
    for (const h of orbit)
      cells[ring.positionOf(h)] = {
        label: `${h}`,
        orbit: `${orbit[0]}`,
        zero: zeros.has(`${orbit[0]}`),
      };
  }
  return {
    columns: ring.rho.length > 1 ? ring.rho[ring.rho.length - 1] : Math.min(ring.length, 8),
    cells,
  };
}

function weightsOf(code: MulticyclicCode, report: Report<CodeResult>): CodeResult["weights"] {
  if (
    code.length * code.field.order ** Math.min(code.dimension, code.length - code.dimension) >
      128 * MOST.words ||
    code.length > 4096
  )
    return null;
  try {
    return [
      ...code.weightDistribution({
        onProgress: ({ fraction }) => report({}, "Counting weights", fraction),
      }),
    ];
  } catch (error) {
    if (error instanceof LimitError) return null;
    throw error;
  }
}

export async function describeCode(input: CodeInput, report: Report<CodeResult>): Promise<void> {
  const code = readCode(input);
  // A basis that is too large is refused below, once [n, k] is up.
  await code
    .idealBasisAsync({
      onProgress: ({ fraction }) => report({}, "Finding the ideal basis", fraction),
    })
    .catch((error) => error instanceof LimitError || Promise.reject(error));
  const { length: n, dimension: k } = code;
  const summary = { n, k, ring: ringLatex(code.ring), description: code.toJSON() };
  const notes = codeNotes(summary.description).map(({ message }) => message);
  report(
    {
      grid: input.by === "zeros" ? gridOf(code) : null,
      summary,
      notes,
      bounds: code.distanceBounds(),
      best: await bestKnown(code),
    },
    "Finding the ideal basis",
  );
  report({ basis: basisListing(code), staircase: drawStaircase(code) }, "Drawing the matrix");
  const steps = n <= MOST.derived ? code.derivation() : undefined;
  report({
    derivation: steps
      ? {
          spanning: listing(steps.spanningSet),
          independent: listing(steps.independentSet),
          completion: listing(steps.completion),
        }
      : null,
    matrix:
      n <= MOST.numbers
        ? code.generatorMatrix().toArray()
        : formatMatrix(code.generatorRows(), "svg"),
  });
  report({ weights: weightsOf(code, report) }, "Searching for d");
  const { lower, upper } = code.minimumDistance({
    timeout: DISTANCE_SECONDS,
    onProgress: ({ fraction, ...bounds }) => report({ bounds }, "Searching for d", fraction),
  });
  report({ bounds: { lower, upper } });
}

export function exportMatrix(
  input: CodeInput & { format: MatrixFormat; parity: boolean },
  report: Report<{ file: Blob }>,
): void {
  const code = readCode(input);
  const rows = input.parity ? code.parityCheckRows() : code.generatorRows();
  if (rows.rowCount * rows.columnCount > 2 ** 27)
    throw new LimitError(
      "this matrix is too large for a download; use the command, which streams it",
    );
  report({ file: new Blob([...writeMatrix(rows, input.format)]) });
}

export interface Transmission {
  readonly decoder: { name: string; radius: number };
  readonly sent: number[];
  readonly received: number[];
  readonly found: { codeword: number[]; message: number[]; errors: readonly number[] } | null;
}

/** Finding a decoder can take a second, so the last is kept for the next click. */
let kept: { key: string; decoder: Decoder } | undefined;

/** A short message is padded with zeros. Each entry of `damage` adds 1 at its position, through all the field's elements. */
export function sendMessage(
  { message, damage, ...input }: CodeInput & { message: string; damage: readonly number[] },
  report: Report<Transmission>,
): void {
  const key = JSON.stringify(input);
  if (kept?.key !== key) kept = { key, decoder: readCode(input).decoder() };
  const { code, name, radius } = kept.decoder;
  const { field, dimension: k } = code;
  const symbols = message.trim()
    ? integers(field.order <= 10 ? message.replace(/\d/g, "$& ") : message)
    : [];
  if (symbols.length > k) throw new InputError(`a message has at most k = ${k} symbols`);
  const sent = code.encode([...symbols, ...Array(k - symbols.length).fill(0)]).toArray();
  const received = [...sent];
  for (const position of damage) received[position] = (received[position] + 1) % field.order;
  const result = kept.decoder.decode(received);
  const found =
    result.status === "ok"
      ? {
          codeword: result.codeword.toArray(),
          message: result.message.toArray(),
          errors: result.errors,
        }
      : null;
  report({ decoder: { name, radius }, sent, received, found });
}
