/** The signatures of `kernels/`, where each function is described. */
import { type BaseExports, Kernel, type Workspace } from "@mc/field/internal";
import { WASM } from "./kernel.generated";

interface Exports extends BaseExports {
  setCode(r: number, m: number, monomials: number, count: number, systematic: boolean): void;
  transform(slot: number, upwards: boolean): void;
  remainder(slot: number): void;
  gatherMessage(slot: number, message: number): void;
  encodeWords(messages: number, count: number, words: number): void;
  recoverMessages(words: number, count: number, messages: number): number;
  areModest(ratios: number, bytes: number): number;
  setRule(soft: boolean, firstOrderLeaves: boolean): void;
  decodeBits(words: number, count: number, codewords: number): void;
  decodeWords(input: number, hard: boolean, count: number, codewords: number): void;
  decodeLists(
    input: number,
    hard: boolean,
    count: number,
    codewords: number,
    permutations: number,
    size: number,
  ): void;
  rejectFar(words: number, codewords: number, count: number, radius: number, failed: number): void;
}

export type Space = Workspace<Exports>;

export const kernel: Kernel<Exports> = new Kernel(WASM);
