/** What a finite field is, and the arithmetic that all of ours derive in the same way. */
import { requireInteger } from "./arguments";
import { InputError } from "./errors";
import { mod } from "./integers";
import { Printable } from "./printable";

/** The operations of a field whose elements have type T. */
export interface Arithmetic<T> {
  readonly zero: T;
  readonly one: T;
  isZero(x: T): boolean;
  add(x: T, y: T): T;
  sub(x: T, y: T): T;
  neg(x: T): T;
  mul(x: T, y: T): T;
  /** Throws an `InputError` for zero. */
  inv(x: T): T;
  div(x: T, y: T): T;
}

/**
 * GF(q). Its elements are the integers 0 … q − 1: in GF(p^m), the base-p digits are the
 * coefficients of 1, a, a², …, where a is the root of `modulus`. For speed, the arithmetic does
 * not check that its arguments are elements; vectors, matrices and polynomials do.
 */
export interface Field extends Arithmetic<number> {
  /** q */
  readonly order: number;
  /** p */
  readonly characteristic: number;
  /** m */
  readonly degree: number;
  /** The minimal polynomial of a over GF(p), constant term first. For m = 1, a is `primitiveElement`. */
  readonly modulus: readonly number[];
  /** The least generator of the multiplicative group: the Conway root, with the default modulus. */
  readonly primitiveElement: number;
  has(x: unknown): x is number;
  /** An integer taken mod p. */
  fromInteger(n: number | bigint): number;
  pow(x: number, exponent: number | bigint): number;
  /** x^p */
  frobenius(x: number): number;
  /** An element as a polynomial in a, such as `a^2 + 1`. */
  format(x: number): string;
  toString(): string;
}

export function digitsOf(x: number, base: number, count: number): number[] {
  const digits: number[] = [];
  for (let i = 0; i < count; i++, x = Math.floor(x / base)) digits.push(x % base);
  return digits;
}

export function fromDigits(digits: readonly number[], base: number): number {
  return digits.reduceRight((value, digit) => value * base + digit, 0);
}

/** c₀ + c₁v + … written from the highest power down. Coefficients that are sums get brackets. */
export function formatPowers(coefficients: readonly string[], variable: string): string {
  const terms = coefficients.flatMap((c, i) => {
    if (c === "0") return [];
    const power = i === 1 ? variable : `${variable}^${i}`;
    return i === 0 ? c : c === "1" ? power : `${c.includes("+") ? `(${c})` : c}*${power}`;
  });
  return terms.reverse().join(" + ") || "0";
}

export function divisionByZero(): InputError {
  return new InputError("zero has no inverse");
}

export abstract class FiniteField extends Printable implements Field {
  readonly zero = 0;
  readonly one = 1;
  readonly order: number;
  abstract readonly modulus: readonly number[];
  abstract readonly primitiveElement: number;

  constructor(
    readonly characteristic: number,
    readonly degree: number,
  ) {
    super();
    this.order = characteristic ** degree;
  }

  abstract add(x: number, y: number): number;
  abstract neg(x: number): number;
  abstract mul(x: number, y: number): number;
  abstract inv(x: number): number;

  isZero(x: number): boolean {
    return x === 0;
  }

  has(x: unknown): x is number {
    return typeof x === "number" && x >>> 0 === x && x < this.order;
  }

  sub(x: number, y: number): number {
    return this.add(x, this.neg(y));
  }

  div(x: number, y: number): number {
    return this.mul(x, this.inv(y));
  }

  fromInteger(n: number | bigint): number {
    const p = this.characteristic;
    return mod(
      typeof n === "bigint" ? Number(n % BigInt(p)) : requireInteger("n", n, -Infinity),
      p,
    );
  }

  pow(x: number, exponent: number | bigint): number {
    if (typeof exponent !== "bigint") requireInteger("exponent", exponent, -Infinity);
    if (x === 0) return exponent < 0 ? this.inv(0) : exponent > 0 ? 0 : 1;
    const period = this.order - 1;
    let e = mod(
      typeof exponent === "bigint" ? Number(exponent % BigInt(period)) : exponent,
      period,
    );
    let result = 1;
    for (; e > 0; e >>>= 1, x = this.mul(x, x)) if (e & 1) result = this.mul(result, x);
    return result;
  }

  frobenius(x: number): number {
    return this.pow(x, this.characteristic);
  }

  format(x: number): string {
    if (x < this.characteristic) return String(x);
    return formatPowers(digitsOf(x, this.characteristic, this.degree).map(String), "a");
  }

  override toString(): string {
    return `GF(${this.order})`;
  }
}
