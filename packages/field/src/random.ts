/** Seeded random numbers (Doty-Humphrey's sfc32). Stored results depend on this exact sequence. */
export class Random {
  #a = 0x9e3779b9 | 0;
  #b = 0x243f6a88;
  #c = 0x13198a2e;
  #counter = 1;

  /** Each list of safe integers names its own stream. */
  constructor(...seeds: number[]) {
    for (const seed of seeds) {
      this.#a ^= seed;
      this.#b ^= Math.floor(seed / 2 ** 32);
      for (let i = 0; i < 12; i++) this.word();
    }
  }

  /** 32 random bits. */
  word(): number {
    const sum = (this.#a + this.#b + this.#counter) | 0;
    this.#counter = (this.#counter + 1) | 0;
    this.#a = this.#b ^ (this.#b >>> 9);
    this.#b = (this.#c + (this.#c << 3)) | 0;
    this.#c = (((this.#c << 21) | (this.#c >>> 11)) + sum) | 0;
    return sum >>> 0;
  }

  /** Uniform in [0, 1), with 53 bits. */
  fraction(): number {
    return (this.word() * 2 ** 21 + (this.word() >>> 11)) / 2 ** 53;
  }

  /** Uniform in 0 … bound − 1. */
  below(bound: number): number {
    return Math.floor(this.fraction() * bound);
  }

  /** `count` distinct integers below `bound`, in random order. */
  sample(bound: number, count: number): number[] {
    const moved = new Map<number, number>();
    return Array.from({ length: count }, (_, i) => {
      const j = i + this.below(bound - i);
      const value = moved.get(j) ?? j;
      moved.set(j, moved.get(i) ?? i);
      return value;
    });
  }
}
