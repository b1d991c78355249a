import type { Case } from "../case";
import { ALGEBRA } from "./algebra";
import { DECODING } from "./decoding";
import { DISTANCE } from "./distance";
import { EXPERIMENTS } from "./experiments";
import { IDEALS } from "./ideals";

export const CASES: readonly Case[] = [
  ...ALGEBRA,
  ...IDEALS,
  ...DISTANCE,
  ...DECODING,
  ...EXPERIMENTS,
];
