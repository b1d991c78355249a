/** The names of variables, and the other spellings that people use for them. */

import { type Field, InputError, LIMITS } from "@mc/field";
import { badArgument, requireInteger, requireList, requireWithin } from "@mc/field/internal/checks";
import { range } from "@mc/field/internal/integers";

/** Stands for the generator a of an extension field where a variable's index is expected. */
export const FIELD_GENERATOR = -1;

function requireVariableCount(count: number): void {
  requireInteger("the number of variables", count, 1);
  requireWithin("the number of variables", count, LIMITS.variables, "use fewer");
}

/** x, y, z for up to three variables, and x1 … xs beyond. */
export function defaultVariables(count: number): string[] {
  requireVariableCount(count);
  return range(count).map((i) => (count <= 3 ? "xyz"[i] : `x${i + 1}`));
}

export function requireVariables(field: Field, variables: readonly string[]): void {
  requireList("variables", variables);
  requireVariableCount(variables.length);
  for (const [i, name] of variables.entries()) {
    if (typeof name !== "string" || !/^[A-Za-z]\w{0,63}$/.test(name)) {
      throw badArgument(`variables[${i}]`, "a letter followed by letters or digits", name);
    }
    if (variables.indexOf(name) < i) throw new InputError(`the variable ${name} is listed twice`);
    if (name === "a" && field.degree > 1)
      throw new InputError(`a names the generator of ${field}; give the variable another name`);
  }
}

/** Every accepted name with its variable's index. A declared name always wins over a variant. */
export function spellings(field: Field, variables: readonly string[]): Map<string, number> {
  const names = new Map<string, number>();
  const offer = (name: string, index: number): void => {
    if (!names.has(name)) names.set(name, index);
  };
  for (const [i, name] of variables.entries()) offer(name, i);
  if (field.degree > 1) for (const name of ["a", "α"]) offer(name, FIELD_GENERATOR);
  // Among x0, x1, … or x2, x3, …, counting from 1 would give x1 or x3 a second meaning.
  const positional = variables.every(
    (name, i) => !/^x_?\d+$/i.test(name) || name.endsWith(`${i + 1}`),
  );
  for (const [i, name] of variables.entries()) {
    for (const form of [
      name,
      name.replace(/_(?=\d+$)/, ""),
      ...(positional ? [`x${i + 1}`] : []),
    ]) {
      for (const cased of [form, form.toUpperCase(), form.toLowerCase()]) {
        offer(cased, i);
        offer(cased.replace(/(?<=[A-Za-z])(?=\d+$)/, "_"), i);
      }
    }
    // Sage prints the image of x in a quotient ring as xbar.
    offer(`${name}bar`, i);
  }
  // Engineers write a cyclic code in the delay D.
  if (variables.length === 1) offer("D", 0);
  if (field.degree > 1) for (const name of ["w", "ω"]) offer(name, FIELD_GENERATOR);
  return names;
}
