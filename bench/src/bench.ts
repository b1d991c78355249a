/** `pnpm bench`: runs the chosen cases one after another, each beside its peers. */

import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { availableParallelism, cpus } from "node:os";
import { fileURLToPath } from "node:url";
import { Command, Option } from "commander";
import type { Case, Measurement, Outcome, Report } from "./case";
import { CASES, QUICK } from "./cases";
import { table } from "./table";

/** Seconds to wait for a peer that may never finish. */
const PATIENCE = { quick: 3, full: 20 };

const command = new Command("pnpm bench")
  .description("Checks and times the quick suite, or the cases that the flags choose.")
  .option("--full", "every case, with more patience for the peers: most of an hour")
  .addOption(
    new Option("--layer <name>", "all the cases of one layer").choices([
      ...new Set(CASES.map(({ layer }) => layer)),
    ]),
  )
  .option("--case <pattern>", "the cases whose names match this regular expression")
  .option("--list", "only name the cases")
  .option("--no-peers", "time only our side")
  .option("--patience <seconds>", "how long to wait for a peer that may never finish", Number)
  .option("--json <file>", "also save the results")
  .option("--compare <file>", "show the speed against saved results")
  .option("--load <file>", "show saved results, and run nothing")
  .option("--docs", "rewrite docs/performance.md; alone, it runs just the cases of that page")
  .parse();
const flags = command.opts();

const load = (path: string): Report => JSON.parse(readFileSync(path, "utf8"));

function runCase(subject: Case, patience: number): Outcome {
  const { name, layer, target, unit, scaling } = subject;
  console.error(name);
  const script = fileURLToPath(new URL("measure.js", import.meta.url));
  const measurement: Measurement = JSON.parse(
    execFileSync(process.execPath, [script, name], { encoding: "utf8" }),
  );
  const peers = (flags.peers && subject.peers?.(patience)) || [];
  for (const peer of peers) {
    if ("missing" in peer) console.error(`  ${peer.name} is not installed, and is skipped`);
    else if (
      peer.answer !== undefined &&
      measurement.answer !== undefined &&
      peer.answer !== measurement.answer
    ) {
      throw new Error(
        `${name}: ${peer.name} answers ${peer.answer}, and we answer ${measurement.answer}`,
      );
    }
  }
  return { name, layer, target, unit, scaling, ...measurement, peers };
}

/** The file is written after every case, so that a long run loses nothing if it is stopped. */
function runAll(cases: readonly Case[], patience: number): Report {
  const machine = `${cpus()[0].model}, ${availableParallelism()} cores, ${process.platform} ${process.arch}, Node ${process.versions.node}`;
  const outcomes: Outcome[] = [];
  for (const subject of cases) {
    outcomes.push(runCase(subject, patience));
    if (flags.json)
      writeFileSync(flags.json, `${JSON.stringify({ machine, outcomes }, null, 2)}\n`);
  }
  return { machine, outcomes };
}

const isChosen = flags.full || flags.layer || flags.case;
const quick = !isChosen && !flags.docs;
const pattern = new RegExp(flags.case ?? "");
const chosen = isChosen
  ? CASES.filter(({ layer, name }) => (flags.layer ?? layer) === layer && pattern.test(name))
  : flags.docs
    ? (await import("./docs")).shownCases()
    : CASES.filter(({ name }) => QUICK.includes(name));
if (chosen.length === 0) command.error("no case matches; see --full --list");

if (flags.list)
  console.log(chosen.map(({ name, layer }) => `${layer.padEnd(12)} ${name}`).join("\n"));
else {
  const saved = flags.compare ? load(flags.compare).outcomes : [];
  const report = flags.load
    ? load(flags.load)
    : runAll(chosen, flags.patience ?? (quick ? PATIENCE.quick : PATIENCE.full));
  console.log(`${report.machine}\n`);
  for (const layer of new Set(report.outcomes.map((outcome) => outcome.layer))) {
    console.log(
      table(
        report.outcomes.filter((outcome) => outcome.layer === layer),
        saved,
      ),
    );
  }
  if (flags.docs) await (await import("./docs")).writeDocs(report);
}
