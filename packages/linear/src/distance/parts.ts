/** The distance of a code as the least that its shorter parts give. They are searched in turn, each only as far as matters. */

import type { Vector } from "@mc/field";
import type { Job, Shard } from "../jobs/job";
import { type Part, STRUCTURE, type Structured } from "../structure/structure";
import { DistanceSearch, type DistanceState, type DistanceTask, type Findings } from "./search";

interface Bounds {
  lower: number;
  upper: number;
}

interface PartsState extends Bounds {
  readonly parts: readonly DistanceState[];
}

interface PartTask extends DistanceTask {
  readonly part: number;
}

/** What either kind of search offers. */
export interface Search<State extends Bounds = Bounds> extends Job<State, unknown, unknown> {
  /** The bound that needs no search. */
  readonly firstLower: number;
  /** The estimated cost of the stage in hand, in nanoseconds. */
  stageCost(state: State): number;
  resultOf(state: State): Bounds & { witness: Vector };
  close(): void;
}

export class PartsSearch implements Search<PartsState> {
  readonly #parts: readonly Part[];
  readonly #searches: readonly DistanceSearch[];

  constructor(parts: readonly Part[], walks = true) {
    this.#parts = parts;
    this.#searches = parts.map(({ structure }) => new DistanceSearch(structure, walks));
  }

  get firstLower(): number {
    return this.start().lower;
  }

  start(): PartsState {
    return this.#stateOf(this.#searches.map((search) => search.start()));
  }

  *tasks(state: PartsState, shard: Shard): Generator<PartTask> {
    for (const [part, search] of this.#searches.entries()) {
      if (!this.#isOpen(state, part)) continue;
      for (const task of search.tasks(state.parts[part], shard)) {
        yield { ...task, part };
        if (!this.#isOpen(state, part)) break;
      }
    }
  }

  run(task: PartTask): Findings {
    for (const search of this.#searches.slice(0, task.part)) search.close();
    return this.#searches[task.part].run(task);
  }

  accept(state: PartsState, task: PartTask, findings: Findings): void {
    if (!this.#isOpen(state, task.part)) return;
    this.#searches[task.part].accept(state.parts[task.part], task, findings);
    Object.assign(state, this.#stateOf(state.parts));
  }

  isSettled({ lower, upper }: PartsState): boolean {
    return lower >= upper;
  }

  merge(states: readonly PartsState[]): PartsState {
    return this.#stateOf(
      this.#searches.map((search, i) => search.merge(states.map(({ parts }) => parts[i]))),
    );
  }

  upgrade(state: PartsState): PartsState {
    return state;
  }

  progress(state: PartsState): number {
    const i = this.#firstOpen(state);
    return i < 0 ? 1 : (i + this.#searches[i].progress(state.parts[i])) / this.#parts.length;
  }

  stageCost(state: PartsState): number {
    const i = this.#firstOpen(state);
    return this.#searches[i]?.stageCost(state.parts[i]) ?? Infinity;
  }

  resultOf({ lower, upper, parts }: PartsState): Bounds & { witness: Vector } {
    const i = parts.findIndex((part, j) => part.upper * this.#parts[j].factor === upper);
    return {
      lower,
      upper,
      witness: this.#parts[i].lift(this.#searches[i].resultOf(parts[i]).witness),
    };
  }

  close(): void {
    for (const search of this.#searches) search.close();
  }

  #isOpen({ parts, upper }: PartsState, i: number): boolean {
    return parts[i].lower * this.#parts[i].factor < upper;
  }

  #firstOpen(state: PartsState): number {
    return state.parts.findIndex((_, i) => this.#isOpen(state, i));
  }

  #stateOf(parts: readonly DistanceState[]): PartsState {
    const least = (key: keyof Bounds): number =>
      Math.min(...parts.map((part, i) => part[key] * this.#parts[i].factor));
    return { lower: least("lower"), upper: least("upper"), parts };
  }
}

export function distanceSearch(code: Structured): Search {
  const structure = code[STRUCTURE];
  const parts = code.dimension > 0 ? structure.parts?.() : undefined;
  return parts ? new PartsSearch(parts) : new DistanceSearch(structure);
}
