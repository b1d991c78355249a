/** The order of a search's stages, and of the steps within each. It never depends on what one shard has found. */

import { LIMITS } from "@mc/field";
import { strideOf } from "@mc/field/internal/packing";
import type { Shape } from "../structure/encoder";
import {
  costOf,
  dualStage,
  type Method,
  type Planners,
  type Stage,
  stageFor,
  TASK_COST,
} from "./plan";

export interface Step {
  readonly work:
    | { kind: "random" }
    | { kind: "pass"; method: Method; part: number; perTask: number };
  readonly cost: number;
  /** Which shard runs it, modulo their number. Every shard runs a step that has none. */
  readonly turn?: number;
  /** It is passed over if all shards know a word this light. */
  readonly unless?: number;
}

/** A stage opens with random steps, which every shard runs so that all know when to stop. */
const OPENING_SHARE = 0.05;
const MOST_OPENING_COST = 1e9;
/** After that, one step in this many is random. */
const RANDOM_PERIOD = 32;
/** Where clusters take longer than this, every other step is random unless the stage is the last: the upper bound may be all that is ever reached. */
const LONG_COST = 1e8;
/** Every shard runs all of a stage this cheap. */
const SHARED_COST = 1e7;
/** The search goes straight to its last stage once that costs no more than this many of the next. */
const JUMP = 16;
const STRIDE = 5;
const TRIVIAL_COST = 1e6;

const openingCost = ({ cost }: Stage): number => Math.min(OPENING_SHARE * cost, MOST_OPENING_COST);
const openingSteps = (stage: Stage): number => Math.ceil(openingCost(stage) / TASK_COST);

const periodOf = (stage: Stage): number =>
  stage.cost > LONG_COST && stage.passes()[0].method.kind === "clusters" ? 2 : RANDOM_PERIOD;

export function stepCount(stage: Stage): number {
  const tasks = stage.passes().reduce((sum, pass) => sum + pass.tasks, 0);
  return openingSteps(stage) + tasks + Math.floor(tasks / (periodOf(stage) - 1));
}

export function stepAt(stage: Stage, step: number): Step {
  const index = step - openingSteps(stage);
  if (index < 0)
    return { work: { kind: "random" }, cost: openingCost(stage) / openingSteps(stage) };
  const period = periodOf(stage);
  const isShared = costOf(stage.passes()) <= SHARED_COST || stage.isDual;
  const turn = isShared ? undefined : period === 2 ? Math.floor(index / 2) : index;
  if (index % period === period - 1) {
    const cost = Math.min(TASK_COST, openingCost(stage) / 2);
    const isSpare = index % RANDOM_PERIOD !== RANDOM_PERIOD - 1;
    return { work: { kind: "random" }, cost, turn, ...(isSpare && { unless: stage.bound }) };
  }
  let part = index - Math.floor(index / period);
  let i = 0;
  while (part >= stage.passes()[i].tasks) part -= stage.passes()[i++].tasks;
  const { method, perTask, cost, tasks } = stage.passes()[i];
  const work = { kind: "pass", method, part, perTask } as const;
  return { work, cost: cost / tasks, turn: method.kind === "milestone" ? undefined : turn };
}

export const fitsSearch = ({ field, length, dimension }: Shape): boolean =>
  dimension * strideOf(field, length) <= LIMITS.matrixBytes / 4;

function* stages(
  shape: Shape,
  known: () => { lower: number; divisor: number },
  planners: Planners,
): Generator<Stage> {
  if (!fitsSearch(shape)) return;
  const { lower: first, divisor } = known();
  const roundUp = (weight: number): number => Math.ceil(weight / divisor) * divisor;
  let lower = roundUp(first);
  yield { passes: () => [], cost: 0, bound: lower };
  let dual = planners.isQuotient ? undefined : dualStage(shape);
  while (lower <= shape.length) {
    const stage = stageFor(shape, lower, planners);
    if (dual && dual.cost < (stage?.cost ?? Infinity)) {
      yield dual;
      dual = undefined;
    }
    if (!stage) return;
    lower = roundUp(stage.bound);
    yield { ...stage, bound: lower };
  }
}

export class Schedule {
  readonly #stages: Stage[] = [];
  readonly #planned: Iterator<Stage>;
  /** With several windows each stage costs little more than the last, so most are passed over. */
  readonly #strides: boolean;

  /** `known` gives the first lower bound and the divisor of the weights. It is called only if a search can fit in memory. */
  constructor(shape: Shape, known: () => { lower: number; divisor: number }, planners: Planners) {
    this.#planned = stages(shape, known, planners);
    this.#strides = planners.covering !== undefined || planners.clusters !== undefined;
  }

  stage(index: number): Stage | undefined {
    while (this.#stages.length <= index) {
      const next = this.#planned.next();
      if (next.done) return undefined;
      this.#stages.push(next.value);
    }
    return this.#stages[index];
  }

  /** The stage to run after this one, when all shards know a word of weight `upper`. */
  after(index: number, upper: number): number {
    const next = this.stage(index + 1)?.cost ?? 0;
    const [floor, jump] = this.#strides ? [TRIVIAL_COST, 2 * JUMP] : [0, JUMP];
    let fallback = index + 1;
    for (let i = index + 1; ; i++) {
      const stage = this.stage(i);
      if (!stage || stage.cost > Math.max(floor, jump * next) || stage.isDual) return fallback;
      if (stage.bound >= upper) return stage.assumes === undefined ? i : fallback;
      if (
        this.#strides &&
        stage.assumes === undefined &&
        stage.cost <= Math.max(floor, STRIDE * next)
      )
        fallback = i;
    }
  }

  /** Whether the search behind a checkpoint of version 1 could jump to this stage, past what it assumes. */
  wasUnsafe(index: number): boolean {
    const stage = this.stage(index);
    if (stage?.assumes === undefined) return false;
    return this.#stages.slice(1, index).some(({ cost }) => stage.cost <= JUMP * cost);
  }
}
