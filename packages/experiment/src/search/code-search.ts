/**
 * The search for the best code of each dimension, as a job. A code is dropped as soon as it shows a
 * word no heavier than the best distance so far. Ties go to the earlier code, so that hint never
 * changes the result.
 */

import { InputError } from "@mc/field";
import { badArgument, requireInteger, requireList, requireWithin } from "@mc/field/internal/checks";
import { range } from "@mc/field/internal/integers";
import { Random } from "@mc/field/internal/random";
import type { DistanceResult } from "@mc/linear";
import { DistanceSearch, distanceSearch, distanceWithin } from "@mc/linear/internal/distance";
import type { Job, Shard } from "@mc/linear/internal/jobs";
import { STRUCTURE } from "@mc/linear/internal/structure";
import { type CodeDescription, MulticyclicCode, multicyclicCodeFrom } from "@mc/multicyclic";
import { formerCode } from "@mc/multicyclic/internal/former";
import type { QuotientRing } from "@mc/ring";
import { requireQuotientRing } from "@mc/ring/internal/checks";
import { randomIdeal, randomOrbits } from "./random-ideals";
import { Orbits } from "./zero-sets";

export interface SearchSettings {
  /** The least and the greatest k. Default: 1 and n − 1. */
  readonly dimensions?: readonly [number, number];
  readonly selfOrthogonal?: boolean;
  readonly lcd?: boolean;
  /** Samples this many random codes. Default: all codes if there are few enough, and else 1,000. */
  readonly samples?: number;
  /** Default: 1. */
  readonly seed?: number;
  /** Gives up on a code's distance before a step estimated at more than this many seconds. Default: 1. */
  readonly effort?: number;
}

export interface SearchLine {
  readonly k: number;
  /** The exact distance of the code, or `null` if only `lower` and `upper` were reached. */
  readonly d: number | null;
  readonly lower: number;
  readonly upper: number;
  /** Whether no code of this dimension that passes the filters is better. If not, it is only the best found. */
  readonly proved: boolean;
  readonly code: CodeDescription;
  /** A codeword of weight `upper`. */
  readonly witness: readonly number[];
}

type Finding = Omit<SearchLine, "d" | "proved"> & { readonly index: number };

export interface SearchState {
  /** The index of the next candidate. */
  next: number;
  fraction: number;
  best: Record<number, Finding>;
  /** By dimension, the greatest upper bound of a code whose distance was not settled. */
  unsettled: Record<number, number>;
}

interface CandidateTask {
  readonly first: number;
  /** The non-zeros of each candidate, or `null` for one to draw at random. */
  readonly candidates: readonly (readonly number[] | null)[];
  readonly fraction: number;
  /** By dimension, the distance to beat. */
  readonly records: Record<number, number>;
}

const LONGEST = 2 ** 12;
const MOST_SETS = 2 ** 25;
const MOST_CLASSES = 2 ** 18;
const CANDIDATES_PER_TASK = 8;

/** The filtration is asked only where the plain search falls short, so that a seed keeps its witnesses. */
function boundsOf(code: MulticyclicCode, budget: number, enough = 0): DistanceResult {
  const plain = distanceWithin(distanceSearch(formerCode(code)), budget, enough);
  if (code.ring.isSemisimple || plain.lower === plain.upper || plain.upper <= enough) return plain;
  const other = distanceWithin(distanceSearch(code), budget, enough);
  return {
    ...(other.upper < plain.upper ? other : plain),
    lower: Math.max(plain.lower, other.lower),
  };
}

export class CodeSearch implements Job<SearchState, CandidateTask, Finding[]> {
  readonly #ring: QuotientRing;
  readonly #settings: Required<Omit<SearchSettings, "samples">>;
  readonly #samples: number;
  readonly #orbits?: Orbits;
  /** Present if the search is exhaustive. */
  readonly #all?: { sets: number; symmetries: number[][] };

  constructor(ring: QuotientRing, settings: SearchSettings) {
    requireQuotientRing(ring);
    requireWithin("the length of a searched code", ring.length, LONGEST, "use smaller ρ");
    const {
      dimensions = [1, Math.max(1, ring.length - 1)],
      selfOrthogonal = false,
      lcd = false,
      seed = 1,
      effort = 1,
      samples,
    } = settings;
    requireList("dimensions", dimensions);
    const least = requireInteger("the least dimension", dimensions[0], 1, ring.length);
    const most = requireInteger("the greatest dimension", dimensions[1], least, ring.length);
    if (!(effort > 0)) throw badArgument("effort", "a positive number of seconds", effort);
    if (selfOrthogonal && lcd)
      throw new InputError("only the zero code is both self-orthogonal and LCD; choose one filter");
    this.#ring = ring;
    this.#settings = {
      dimensions,
      selfOrthogonal,
      lcd,
      effort,
      seed: requireInteger("seed", seed, 0, Number.MAX_SAFE_INTEGER),
    };
    this.#samples = requireInteger("samples", samples ?? 1000, 1);
    this.#orbits = ring.isSemisimple ? new Orbits(ring) : undefined;
    const sets = this.#orbits?.countSets(least, most) ?? Infinity;
    if (!this.#orbits || samples !== undefined || sets > MOST_SETS) return;
    const symmetries = this.#orbits.symmetries(!selfOrthogonal && !lcd);
    if (sets / symmetries.length <= MOST_CLASSES) this.#all = { sets, symmetries };
  }

  start(): SearchState {
    return { next: 0, fraction: 0, best: {}, unsettled: {} };
  }

  *tasks(state: SearchState, shard: Shard): Generator<CandidateTask | undefined> {
    const resumeAt = state.next;
    let first = 0;
    for (const group of this.#groups()) {
      if (!group) {
        yield undefined;
        continue;
      }
      if (first >= resumeAt && (first / CANDIDATES_PER_TASK) % shard.count === shard.index) {
        yield {
          first,
          ...group,
          records: Object.fromEntries(Object.values(state.best).map(({ k, lower }) => [k, lower])),
        };
      }
      first += CANDIDATES_PER_TASK;
    }
  }

  run({ first, candidates, records }: CandidateTask): Finding[] {
    const { dimensions, selfOrthogonal, lcd, effort } = this.#settings;
    return candidates.flatMap((orbits, i) => {
      const code = orbits ? this.#withNonzeros(orbits) : this.#sample(first + i);
      const k = code.dimension;
      if (
        k < dimensions[0] ||
        k > dimensions[1] ||
        (selfOrthogonal && !code.isSelfOrthogonal()) ||
        (lcd && !code.isLcd())
      )
        return [];
      const { lower, upper, witness } = boundsOf(code, 1e9 * effort, records[k]);
      return upper <= records[k]
        ? []
        : { k, lower, upper, code: code.toJSON(), witness: witness.toArray(), index: first + i };
    });
  }

  accept(state: SearchState, { first, fraction }: CandidateTask, findings: Finding[]): void {
    for (const finding of findings) consider(state, finding);
    [state.next, state.fraction] = [first + CANDIDATES_PER_TASK, fraction];
  }

  isSettled(): boolean {
    return false;
  }

  merge(states: readonly SearchState[]): SearchState {
    const merged = this.start();
    for (const { best, unsettled } of states) {
      for (const finding of Object.values(best)) consider(merged, finding);
      for (const k of Object.keys(unsettled).map(Number))
        merged.unsettled[k] = Math.max(merged.unsettled[k] ?? 0, unsettled[k]);
    }
    return merged;
  }

  /** A code was dropped only for being no better than a record, so true records vouch for the whole state. */
  upgrade(state: SearchState): SearchState {
    const budget = 1e9 * this.#settings.effort;
    const holds = ({ code, lower }: Finding): boolean => {
      const record = multicyclicCodeFrom(code);
      const wasUnsafe = new DistanceSearch(formerCode(record)[STRUCTURE]).wasUnsafe(budget);
      return !wasUnsafe || distanceWithin(distanceSearch(record), budget).lower >= lower;
    };
    return Object.values(state.best).every(holds) ? state : this.start();
  }

  progress(state: SearchState): number {
    return state.fraction;
  }

  /** By ascending dimension. Nothing is proved best unless the run is `complete`. */
  resultOf({ best, unsettled }: SearchState, complete: boolean): SearchLine[] {
    return Object.values(best).map(({ k, lower, upper, code, witness }) => {
      const proved = complete && this.#all !== undefined && (unsettled[k] ?? 0) <= lower;
      return { k, d: lower === upper ? lower : null, lower, upper, proved, code, witness };
    });
  }

  *#groups(): Generator<Pick<CandidateTask, "candidates" | "fraction"> | undefined> {
    if (!this.#all || !this.#orbits) {
      for (let done = 0; done < this.#samples; done += CANDIDATES_PER_TASK) {
        const count = Math.min(CANDIDATES_PER_TASK, this.#samples - done);
        yield { candidates: Array(count).fill(null), fraction: (done + count) / this.#samples };
      }
      return;
    }
    let candidates: number[][] = [];
    for (const found of this.#orbits.representatives(
      ...this.#settings.dimensions,
      this.#all.symmetries,
    )) {
      if (!found) yield undefined;
      if (!found || candidates.push(found.orbits) < CANDIDATES_PER_TASK) continue;
      yield { candidates, fraction: found.passed / this.#all.sets };
      candidates = [];
    }
    yield { candidates, fraction: 1 };
  }

  #withNonzeros(nonzeros: readonly number[]): MulticyclicCode {
    const { leaders } = this.#orbits as Orbits;
    const zeros = range(leaders.length).filter((i) => !nonzeros.includes(i));
    return MulticyclicCode.fromZeros(
      this.#ring,
      zeros.map((i) => this.#ring.exponentsAt(leaders[i])),
    );
  }

  #sample(index: number): MulticyclicCode {
    const {
      dimensions: [least, most],
      seed,
      selfOrthogonal,
    } = this.#settings;
    const random = new Random(seed, index);
    const dimension = least + random.below(most - least + 1);
    if (this.#orbits)
      return this.#withNonzeros(randomOrbits(this.#orbits, dimension, this.#settings, random));
    const code = randomIdeal(this.#ring, dimension, random);
    return selfOrthogonal ? code.hull() : code;
  }
}

function consider({ best, unsettled }: SearchState, finding: Finding): void {
  const { k, lower, upper, index } = finding;
  if (lower < upper) unsettled[k] = Math.max(unsettled[k] ?? 0, upper);
  if (!best[k] || lower > best[k].lower || (lower === best[k].lower && index < best[k].index))
    best[k] = finding;
}
