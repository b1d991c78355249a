const OURS = Symbol.for("@mc/value");

/** Makes `console.log` show a value as its `toString` does, and not as its packed storage. */
export abstract class Printable {
  /** @internal */
  get [OURS](): true {
    return true;
  }

  abstract toString(): string;

  /** @internal */
  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return this.toString();
  }
}

/** Why a value of the right kind is refused, if that is because the packages are loaded twice. */
export function fromAnotherCopy(value: unknown): string | undefined {
  if (typeof value !== "object" || value === null || !(OURS in value) || value instanceof Printable)
    return undefined;
  return "one from another copy of the @mc packages; they are loaded twice, by require and by import or in two versions";
}
