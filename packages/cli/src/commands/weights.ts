import { LimitError } from "@mc/field";
import type { Command } from "commander";
import { type CodeFlags, withCode } from "../flags/code-flags";
import { command, printing } from "../flags/command";
import { codeOf } from "../flags/read-code";
import { progressBar } from "../system/progress";

async function* run(
  flags: CodeFlags & { json?: boolean; force?: boolean },
): AsyncGenerator<string> {
  const code = await codeOf(flags);
  const bar = await progressBar();
  let distribution: ReadonlyMap<number, bigint>;
  try {
    distribution = code.weightDistribution({
      force: flags.force,
      onProgress: ({ fraction }) => bar?.update(fraction, ""),
    });
  } catch (error) {
    throw error instanceof LimitError
      ? new LimitError(error.message.replace("force it", "use --force"))
      : error;
  } finally {
    bar?.stop();
  }
  if (flags.json) yield '{"weights":{';
  for (const [weight, count] of distribution)
    yield flags.json ? `${weight > 0 ? "," : ""}"${weight}":"${count}"` : `${weight} ${count}\n`;
  if (flags.json) yield "}}\n";
}

export function weights(): Command {
  const base = command(
    "weights",
    "print each weight with its number of codewords",
    "mcodes weights --q 2 --qr 23",
  );
  return printing(
    withCode(base)
      .option("--force", "start a job that would be refused as too long")
      .option("--json", "print one JSON object"),
    run,
  );
}
