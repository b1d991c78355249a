/** A cap on the work of one computation, since a Groebner basis can take doubly exponential time. */

import { LimitError } from "@mc/field";
import { formatCount, requireInteger, requireOptions } from "@mc/field/internal/checks";

export interface BudgetOptions {
  /** The number of terms that may be handled before a `LimitError`. Default: 2^30. May be `Infinity`. */
  readonly budget?: number;
}

export class Budget {
  readonly #limit: number;
  #spent = 0;

  constructor(options: BudgetOptions = {}) {
    const { budget = 2 ** 30 } = requireOptions(options, ["budget"]);
    this.#limit = budget === Infinity ? budget : requireInteger("budget", budget, 1);
  }

  spend(terms: number): void {
    this.#spent += terms;
    if (this.#spent <= this.#limit) return;
    throw new LimitError(
      `the Groebner work passed its budget of ${formatCount(this.#limit)} terms; raise the budget, or use the grevlex order`,
    );
  }
}
