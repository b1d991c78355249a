/** Every public function and method of all the libraries, with each argument in turn replaced by junk. */
import * as field from "@mc/field";
import * as groebner from "@mc/groebner";
import * as linear from "@mc/linear";
import * as multicyclic from "@mc/multicyclic";
import * as quantum from "@mc/quantum";
import * as reedmuller from "@mc/reedmuller";
import * as ring from "@mc/ring";
import { expect, test } from "vitest";
import * as experiment from "../src";

const F = field.GF(4);
const f = field.UnivariatePolynomial.from(F, [1, 2, 1]);
const M = field.Matrix.identity(F, 3);
const [P, R] = [ring.polynomialRing(F, 2), ring.quotientRing(F, [3])];
const code = multicyclic.cyclicCode(F, 3, "x + 1");
const rm = new reedmuller.ReedMullerCode(1, 2);
const css = quantum.bicycleCode(ring.quotientRing(field.GF(2), [3]), "1 + x", "1 + x^2");
const settings = { channel: "bsc", at: [0.1], frames: 5 };
const points = experiment.simulate(rm, settings);

const SUBJECTS = {
  field,
  ring,
  groebner,
  linear,
  multicyclic,
  reedmuller,
  quantum,
  experiment,
  Matrix: field.Matrix,
  Vector: field.Vector,
  UnivariatePolynomial: field.UnivariatePolynomial,
  MulticyclicCode: multicyclic.MulticyclicCode,
  F,
  f,
  M,
  v: M.row(0),
  K: field.splittingField(F, 5),
  P,
  p: P.parse("x + y"),
  R,
  e: R.parse("x + a"),
  G: groebner.groebnerBasis(P, ["x^2", "y"]),
  code,
  rm,
  QuasiAbelianCode: multicyclic.QuasiAbelianCode,
  quasi: multicyclic.QuasiAbelianCode.fromRows(R, [["1", "x"]]),
  css,
  syndromes: css.decoder("X"),
  derived: code.extend(),
  decoder: code.decoder(),
  soft: rm.softDecoder(),
};
/** Valid arguments, so that junk also reaches the checks of the later ones. */
const VALID = [
  F,
  R,
  P,
  code,
  rm,
  f,
  M,
  SUBJECTS.p,
  points,
  1,
  3,
  "x",
  "X",
  [0, 1, 1],
  [0, 1, 1, 0],
  [1, 0],
  ["x"],
];
const JUNK = [null, undefined, [null], {}, "junk"];
const KEYS =
  "modulus form erasures order listSize budget timeout signal onProgress force idealBasis chosen systematic dimensions selfOrthogonal lcd samples seed effort title rate header onNote columnCount primitive firstZero twist hermitian index terms lattice scaling";
const NULL_OPTIONS = [
  ...KEYS.split(" ").map((key) => ({ [key]: null })),
  ..."channel at decoders frames errors seed order signal onProgress"
    .split(" ")
    .map((key) => ({ ...settings, [key]: null })),
];
/** Not in the published types. */
const INTERNAL =
  /^(constructor|adopt|of|collect|blueprint|systematicEncoder|find\w*|correct\w*|search|byFilling|requireSoft)$/;

function methodsOf(subject) {
  const names = new Set();
  for (
    let o = subject;
    o && o !== Object.prototype && o !== Function.prototype;
    o = Object.getPrototypeOf(o)
  )
    for (const name of Object.getOwnPropertyNames(o)) names.add(name);
  return [...names].filter(
    (name) =>
      !INTERNAL.test(name) && !name.endsWith("Error") && typeof subject[name] === "function",
  );
}

test.each(Object.entries(SUBJECTS))("%s refuses junk with its own errors", async (_, subject) => {
  const faults = new Map();
  const calls = [
    ...JUNK.map((junk) => [junk]),
    ...[...JUNK, ...NULL_OPTIONS].flatMap((junk) => [
      [junk],
      ...VALID.map((first) => [first, junk]),
    ]),
    ...VALID.flatMap((valid) =>
      JUNK.flatMap((junk) => [
        [junk, valid],
        [F, valid, junk],
        [R, valid, junk],
      ]),
    ),
  ];
  for (const name of methodsOf(subject)) {
    for (const args of calls) {
      try {
        const result = /^[A-Z][a-z]/.test(name)
          ? new subject[name](...args)
          : await subject[name](...args);
        result?.next?.();
      } catch (error) {
        const isClass = [
          "Matrix",
          "Vector",
          "UnivariatePolynomial",
          "MulticyclicCode",
          "QuasiAbelianCode",
        ].includes(name);
        if (!(error instanceof field.McError) && !isClass)
          faults.set(name, `${name}(${JSON.stringify(args).slice(-50)}): ${error}`);
      }
    }
  }
  expect([...faults.values()]).toEqual([]);
});
