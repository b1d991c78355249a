/** The search for the minimum distance, as a job. Its bounds are proved at every step. */

import { type Matrix, Vector } from "@mc/field";
import { range } from "@mc/field/internal/integers";
import { buildVector } from "@mc/field/internal/packing";
import { Random } from "@mc/field/internal/random";
import { lazy } from "@mc/field/internal/values";
import type { Job, Shard } from "../jobs/job";
import { finish } from "../jobs/steps";
import { matrixOf, type Shape } from "../structure/encoder";
import type { KnownDistance, Structure } from "../structure/structure";
import { isTransitive } from "../structure/symmetry";
import { plainPlan, WeightCount } from "../weights/job";
import { macWilliams } from "../weights/macwilliams";
import { ClusterSearch } from "./clusters";
import { CollisionSearch } from "./collisions";
import { searchColumns } from "./columns";
import { coveringPlanner } from "./covering";
import { weightDivisor } from "./divisor";
import { costOf, densityOf, type Method, type Stage } from "./plan";
import { fitsSearch, Schedule, type Step, stepAt, stepCount } from "./schedule";
import { type Scout, scoutOf } from "./scout";
import { Windows } from "./windows";

/** A codeword as [position, value] pairs. */
type SparseWord = [number, number][];

export interface DistanceState {
  /** The next task. */
  stage: number;
  step: number;
  lower: number;
  upper: number;
  /** Left out while it is a heavy word that the code itself supplies. */
  witness?: SparseWord;
  /** The stage and step that found the witness. Of equally light words, the earliest is kept. */
  foundAt: [number, number];
  /** The least weight found by the tasks that every shard runs. */
  sharedUpper: number;
}

export interface DistanceTask {
  readonly stage: number;
  readonly step: number;
  readonly cost: number;
  /** Only words lighter than this are of interest. */
  readonly below: number;
  readonly shared?: boolean;
  readonly work?: Step["work"];
  readonly unless?: number;
  /** The lower bound that holds once this task is accepted. */
  readonly proves?: number;
}

export interface Findings {
  readonly word?: SparseWord;
  readonly lower?: number;
}

/** As pairs, a word takes some hundred bytes for each entry. */
const HEAVY = 2 ** 16;

const toSparse = (word: Vector): SparseWord =>
  word.support().map((position) => [position, word.get(position)]);

/** No stage looks for words of weight 1: each is a row of the echelon form. */
function firstBounds(
  { encoder, known, quotient }: Structure,
  echelon: () => Matrix,
): Required<KnownDistance> {
  if (encoder.dimension === 0)
    return { lower: 0, witness: Vector.zero(encoder.field, encoder.length) };
  const { lower, witness } = known(true) as Required<KnownDistance>;
  return lower > 1 || witness.weight === 1 || !fitsSearch(encoder)
    ? { lower, witness }
    : boundsFromRows(echelon(), quotient?.tags());
}

/** What the rows of a reduced echelon form show, if there are any. With `tags`, only those that are not orthogonal to them count. */
export function boundsFromRows(echelon: Matrix, tags?: Matrix): Required<KnownDistance> {
  const marks = tags && echelon.mul(tags.transpose());
  let [lightest, least] = [0, Infinity];
  for (let i = 0; i < echelon.rowCount; i++) {
    const { weight } = echelon.row(i);
    if (weight < least && !marks?.row(i).isZero()) [lightest, least] = [i, weight];
  }
  return {
    lower: echelon.rowCount === 1 ? least : Math.min(2, least),
    witness: echelon.row(lightest),
  };
}

export class DistanceSearch implements Job<DistanceState, DistanceTask, Findings> {
  readonly #code: Shape;
  readonly #transitive: boolean;
  readonly #known: () => Required<KnownDistance>;
  readonly #schedule: Schedule;
  readonly #walks: boolean;
  readonly #generatorMatrix: () => Matrix;
  readonly #parityMatrix: () => Matrix;
  readonly #collisions: CollisionSearch;
  readonly #clusters?: ClusterSearch;
  readonly #scout: Scout;

  /** Without `walks` the random steps do nothing, so that tests see the proof alone. */
  constructor(structure: Structure, walks = true) {
    const { encoder, symmetry, quotient } = structure;
    this.#code = encoder;
    this.#transitive = isTransitive(symmetry, encoder.length);
    this.#walks = walks;
    this.#generatorMatrix = lazy(() => matrixOf(encoder, "generator", "rref"));
    this.#parityMatrix = lazy(() => matrixOf(encoder, "parity", "rref"));
    this.#known = lazy(() => firstBounds(structure, this.#generatorMatrix));
    const windows = new Windows(this.#generatorMatrix, symmetry);
    this.#collisions = new CollisionSearch(windows, quotient?.tags);
    const clusters = fitsSearch(encoder) ? ClusterSearch.of(structure) : undefined;
    this.#clusters = clusters;
    this.#scout = scoutOf(structure, this.#generatorMatrix, clusters?.checks);
    const { field, length, dimension } = encoder;
    const density =
      clusters || quotient ? lazy(() => densityOf(this.#generatorMatrix())) : undefined;
    const shape = { field, length, dimension, density };
    this.#schedule = new Schedule(
      shape,
      () => ({ lower: this.firstLower, divisor: weightDivisor(this.#generatorMatrix()) }),
      {
        covering: this.#transitive ? undefined : coveringPlanner(shape, symmetry, windows),
        clusters: clusters && ((weight) => clusters.plan(weight)),
        isSparse: clusters && clusters.checks.ones <= 12 * clusters.checks.rowCount,
        isQuotient: quotient !== undefined,
      },
    );
  }

  /** The bound that needs no search. */
  get firstLower(): number {
    return this.#known().lower;
  }

  start(): DistanceState {
    const { lower, witness } = this.#known();
    return {
      stage: 0,
      step: 0,
      lower,
      upper: witness.weight,
      witness: witness.weight > HEAVY ? undefined : toSparse(witness),
      foundAt: [-1, 0],
      sharedUpper: witness.weight,
    };
  }

  *tasks(state: DistanceState, shard: Shard): Generator<DistanceTask> {
    for (let { stage: index, step } = state; ; index = Math.max(index + 1, state.stage), step = 0) {
      const stage = this.#schedule.stage(index);
      if (!stage) return;
      for (const steps = stepCount(stage); step < steps && state.stage <= index; step++) {
        const { turn, ...work } = stepAt(stage, step);
        const shared = turn === undefined;
        if (state.sharedUpper <= (work.unless ?? 0)) continue;
        if (!shared && turn % shard.count !== shard.index) continue;
        yield {
          stage: index,
          step,
          shared,
          below: shared ? state.sharedUpper : state.upper,
          ...work,
        };
      }
      yield { stage: index, step, cost: 0, below: 0, proves: stage.bound };
    }
  }

  run({ work, below, cost, stage, step }: DistanceTask): Findings {
    if (!work || (work.kind === "random" && !this.#walks)) return {};
    if (work.kind === "pass" && work.method.kind === "milestone")
      return { lower: work.method.lower };
    if (work.kind === "pass" && work.method.kind === "dual") {
      const { field, length, dimension } = this.#code;
      const dual = { field, length, dimension: length - dimension };
      const count = new WeightCount(dual, plainPlan(dual, this.#parityMatrix, this.#transitive));
      const [, [lower]] = macWilliams(finish(count.steps()), field.order, length);
      return { lower };
    }
    const word =
      work.kind === "random"
        ? this.#scout(new Random(stage, step), cost, below)
        : this.#runPass(work, below);
    return word ? { word: toSparse(word) } : {};
  }

  accept(
    state: DistanceState,
    { stage, step, shared, proves, unless = 0 }: DistanceTask,
    { word, lower = 0 }: Findings,
  ): void {
    // A task that ran early may belong to a stage that has since been jumped over, or have become needless.
    if (stage !== state.stage || state.sharedUpper <= unless) return;
    if (word && word.length < state.upper)
      [state.upper, state.witness, state.foundAt] = [word.length, word, [stage, step]];
    if (word && shared) state.sharedUpper = Math.min(state.sharedUpper, word.length);
    state.lower = Math.min(Math.max(state.lower, lower, proves ?? 0), state.upper);
    if (proves === undefined) state.step = step + 1;
    else if (!this.isSettled(state))
      [state.stage, state.step] = [this.#schedule.after(stage, state.sharedUpper), 0];
  }

  isSettled(state: DistanceState): boolean {
    return state.lower >= state.upper;
  }

  merge(states: readonly DistanceState[]): DistanceState {
    const [best] = states.toSorted(
      (a, b) => a.upper - b.upper || a.foundAt[0] - b.foundAt[0] || a.foundAt[1] - b.foundAt[1],
    );
    // A shard's bound says only that its own part holds no lighter word.
    return { ...best, lower: Math.min(...states.map((state) => state.lower)) };
  }

  /** A whole run settles in the stage that misleads it. A shard may pass one that misleads another. */
  upgrade(state: DistanceState, shard: Shard): DistanceState {
    const { witness = [] } = state;
    state.upper = witness.length;
    const passed = shard.count > 1 ? range(state.stage + 1) : [state.stage];
    if (!passed.some((index) => this.#schedule.wasUnsafe(index))) return state;
    return { ...this.start(), upper: witness.length, witness };
  }

  /** Whether the search behind a checkpoint of version 1 could claim too large a distance, within the budget. */
  wasUnsafe(budget: number): boolean {
    const state = this.start();
    for (let i = 0; !this.isSettled(state); i++) {
      const stage = this.#schedule.stage(i);
      if (!stage || stage.cost > budget) break;
      if (this.#schedule.wasUnsafe(i)) return true;
      state.lower = stage.bound;
    }
    return false;
  }

  progress(state: DistanceState): number {
    if (this.isSettled(state)) return 1;
    const current = this.#schedule.stage(state.stage);
    if (!current) return 1;
    // The stages behind this one are left out: they cost little beside it and those ahead.
    let total = 0;
    for (
      let i = state.stage, stage: Stage | undefined = current;
      stage;
      stage = this.#schedule.stage(i)
    ) {
      total += stage.cost;
      // Planning takes time too, and stops once the stage in hand hardly counts.
      if (stage.bound >= state.upper || total >= 1e4 * current.cost) break;
      i = this.#schedule.after(i, state.sharedUpper);
    }
    return (current.cost * state.step) / (stepCount(current) + 1) / (total || 1);
  }

  /** The bound that a stage would prove, or infinity if there is no such stage. */
  aimOf(stage: number): number {
    return this.#schedule.stage(stage)?.bound ?? Infinity;
  }

  /** The estimated cost of the stage in hand, in nanoseconds. */
  stageCost(state: DistanceState): number {
    const stage = this.#schedule.stage(state.stage);
    return stage ? costOf(stage.passes()) : Infinity;
  }

  resultOf({ lower, witness }: DistanceState): { lower: number; upper: number; witness: Vector } {
    const word = witness
      ? buildVector(this.#code.field, this.#code.length, (set) => {
          for (const [position, value] of witness) set(position, value);
        })
      : this.#known().witness;
    return { lower, upper: word.weight, witness: word };
  }

  close(): void {
    this.#collisions.close();
    this.#clusters?.close();
  }

  #runPass(
    { method, part, perTask }: { method: Method; part: number; perTask: number },
    below: number,
  ): Vector | undefined {
    const first = BigInt(part) * BigInt(perTask);
    if (method.kind === "collisions") return this.#collisions.run(method, first, perTask, below);
    if (method.kind === "clusters") return this.#clusters?.run(method, part, below);
    if (method.kind === "dual" || method.kind === "milestone") return undefined;
    return searchColumns(
      method.kind === "parity" ? this.#parityMatrix() : this.#generatorMatrix(),
      method,
      first,
      perTask,
      below,
    );
  }
}
