import type { Case } from "../case";
import { ALGEBRA } from "./algebra";
import { DECODING } from "./decoding";
import { DISTANCE } from "./distance";
import { EXPERIMENTS } from "./experiments";
import { IDEALS } from "./ideals";
import { LARGE } from "./large";
import { QUANTUM } from "./quantum";
import { SUBMODULES } from "./submodules";

export const CASES: readonly Case[] = [
  ...ALGEBRA,
  ...IDEALS,
  ...LARGE,
  ...SUBMODULES,
  ...DISTANCE,
  ...DECODING,
  ...QUANTUM,
  ...EXPERIMENTS,
];
