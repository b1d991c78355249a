/** Makes `console.log` show a value as its `toString` does, and not as its packed storage. */
export abstract class Printable {
  abstract toString(): string;

  /** @internal */
  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return this.toString();
  }
}
