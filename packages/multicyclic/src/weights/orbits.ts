/**
 * One coset for each orbit of a semisimple code's group. A word is fixed on one minimal code after
 * another, each time up to the stabilizer of what is fixed so far, for as long as that pays.
 */

import { Vector } from "@mc/field";
import { gcd, mod, range } from "@mc/field/internal/integers";
import { lazy } from "@mc/field/internal/values";
import { COSET_COST, cosetCost } from "@mc/linear/internal/distance";
import type { Coset, CosetPlan } from "@mc/linear/internal/structure";
import type { QuotientRing } from "@mc/ring";
import { gridOf, twistOf } from "@mc/ring/internal/grid";
import { orbitLeaders, pointsOf } from "@mc/ring/internal/zeros";
import { Component } from "./component";

/** A translation with a scalar g^s, numbered translation·(q − 1) + s. */
type Motion = number;

/** xᵢ ↦ xᵢ^μᵢ, and then a motion. */
interface Turn {
  readonly multiplier: readonly number[];
  readonly motion: Motion;
}

/** The words with given values on some components, and any on the `free` ones. */
interface Branch {
  readonly fixed: readonly { component: Component; logarithm: number }[];
  readonly free: readonly Component[];
  readonly multiplicity: number;
  /** Their group is each of its motions after each turn, and has one turn for each of its multipliers. */
  readonly motions: Motions;
  readonly turns: readonly Turn[];
  /** About how many cosets it may be cut into. */
  readonly budget: number;
}

/** How a group of motions acts on a component: it adds the multiples of `period` to a logarithm. */
interface Action {
  readonly period: number;
  readonly byShift: Map<number, Motion>;
  readonly kernel: Motions;
}

interface Motions {
  readonly members: readonly Motion[];
  readonly actions: Map<Component, Action>;
}

const MOST_MOTIONS = 2 ** 18;
const MOST_UNITS = 2 ** 26;
const MOST_COSETS = 2 ** 16;

class Planner {
  readonly cosets: Coset[] = [];
  readonly #ring: QuotientRing;
  readonly #scalars: number;
  readonly #overhead: number;
  readonly #logarithms = lazy(() => {
    const { field } = this.#ring;
    return new Map(range(this.#scalars).map((s) => [field.pow(field.primitiveElement, s), s]));
  });

  constructor(ring: QuotientRing, overhead: number) {
    [this.#ring, this.#scalars, this.#overhead] = [ring, ring.field.order - 1, overhead];
  }

  add(branch: Branch): void {
    const { field, length } = this.#ring;
    const { fixed, free, multiplicity } = branch;
    const dimension = free.reduce((sum, component) => sum + component.dimension, 0);
    const most = Math.min(
      branch.budget,
      cosetCost({ field, length, dimension }) / (4 * this.#overhead),
    );
    const component = most >= 1 ? this.#choose(branch, most) : undefined;
    if (component) this.#split(branch, component);
    else {
      const offset = (): Vector =>
        fixed.reduce(
          (sum, part) => sum.add(part.component.wordAt(part.logarithm)),
          Vector.zero(field, length),
        );
      this.cosets.push({
        multiplicity,
        dimension,
        vectors: () => [offset(), ...free.flatMap(({ basis }) => basis)],
      });
    }
  }

  /** The component with the longest orbits, among those with about `most` orbits at most. Turns that move it are lost. */
  #choose({ free, motions, turns }: Branch, most: number): Component | undefined {
    if (motions.members.length * turns.length === 1) return undefined;
    let [best, bestScore]: [Component | undefined, number] = [undefined, 0];
    for (const component of free.filter(({ units }) => units < MOST_UNITS)) {
      const factors = turns.flatMap(({ multiplier }) => component.factorOf(multiplier) ?? []);
      const orbits = this.#actionOn(component, motions).period / new Set(factors).size;
      const score = (component.units / orbits) * factors.length;
      if (orbits <= most && orbits < component.units && score > bestScore)
        [best, bestScore] = [component, score];
    }
    return best;
  }

  #split(branch: Branch, component: Component): void {
    const { units } = component;
    const { period, byShift, kernel } = this.#actionOn(component, branch.motions);
    const free = branch.free.filter((other) => other !== component);
    const turns = branch.turns.filter(
      ({ multiplier }) => component.factorOf(multiplier) !== undefined,
    );
    const maps = turns.map(({ multiplier, motion }) => [
      component.factorOf(multiplier) as number,
      this.#shiftOf(component, motion),
    ]);
    const budget = (branch.budget * new Set(maps.map(([factor]) => factor)).size) / period;
    const seen = new Uint8Array(period);
    for (let logarithm = 0; logarithm < period; logarithm++) {
      if (seen[logarithm]) continue;
      const stabilizer: Turn[] = [];
      for (const [i, [factor, shift]] of maps.entries()) {
        const image = factor * logarithm + shift;
        const back = byShift.get(mod(logarithm - image, units));
        seen[image % period] = 1;
        if (back !== undefined)
          stabilizer.push({ ...turns[i], motion: this.#compose(back, turns[i].motion) });
      }
      const size = (units / period) * (turns.length / stabilizer.length);
      const fixed = [...branch.fixed, { component, logarithm }];
      this.add({
        fixed,
        free,
        multiplicity: branch.multiplicity * size,
        motions: kernel,
        turns: stabilizer,
        budget,
      });
    }
    this.add({ ...branch, free, turns });
  }

  #actionOn(component: Component, { members, actions }: Motions): Action {
    if (!actions.has(component)) {
      const shifts = members.map((motion) => this.#shiftOf(component, motion));
      actions.set(component, {
        period: shifts.reduce(gcd, component.units),
        byShift: new Map(shifts.map((shift, i) => [shift, members[i]])),
        kernel: { members: members.filter((_, i) => shifts[i] === 0), actions: new Map() },
      });
    }
    return actions.get(component) as Action;
  }

  #shiftOf(component: Component, motion: Motion): number {
    return component.shiftOf(Math.floor(motion / this.#scalars), motion % this.#scalars);
  }

  #compose(a: Motion, b: Motion): Motion {
    const [ring, scalars] = [this.#ring, this.#scalars];
    const [s, t] = [Math.floor(a / scalars), Math.floor(b / scalars)];
    const carry = this.#logarithms().get(twistOf(ring).ofProduct(s, t)) as number;
    return gridOf(ring).add(s, t) * scalars + ((a + b + carry) % scalars);
  }
}

/** `nonzeros` marks those of the code. With no `overhead` for a coset, the tests see every split. */
export function orbitPlan(
  ring: QuotientRing,
  nonzeros: Uint8Array,
  overhead: number = COSET_COST,
): CosetPlan | undefined {
  const { field, length, rho } = ring;
  if (length * (field.order - 1) > MOST_MOTIONS) return undefined;
  const leaders = [...orbitLeaders(ring, nonzeros)];
  const isMirrored = field.order === 2 && nonzeros[0] === 1;
  // A multiplier must be 1 modulo the order of the twist.
  const points = pointsOf(ring);
  const multipliers = range(length)
    .map((a) =>
      ring
        .exponentsAt(a)
        .map((e, i) => e * points.twistOrders[i] + Number(points.twistOrders[i] > 1)),
    )
    .filter(
      (a) =>
        a.every((e, i) => gcd(e, rho[i]) === 1) &&
        leaders.every((h) => nonzeros[points.power(h, a)]),
    );
  const planner = new Planner(ring, overhead);
  planner.add({
    fixed: [],
    free: leaders.slice(Number(isMirrored)).map((h) => new Component(ring, h)),
    multiplicity: 1,
    motions: { members: range(length * (field.order - 1)), actions: new Map() },
    turns: multipliers.map((multiplier) => ({ multiplier, motion: 0 })),
    budget: MOST_COSETS,
  });
  return { cosets: planner.cosets, isMirrored };
}
