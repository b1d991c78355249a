/** Encoding a message, damaging its symbols by hand, and decoding. */
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { CellGrid } from "../components/cell-grid";
import { Status } from "../components/status";
import { useLiveJob } from "../components/use-job";
import type { CodeInput, Transmission } from "../worker/multicyclic";

function Verdict({ sent, found }: Transmission): JSX.Element {
  if (!found)
    return <span class="failure">Decoding failed: no codeword lies within the radius.</span>;
  const { codeword, message, errors } = found;
  const text = `${errors.length === 0 ? "The word is a codeword" : `Changed ${errors.length} symbol${errors.length > 1 ? "s" : ""}`}. The message is ${message.join(" ")}`;
  return `${codeword}` === `${sent}` ? (
    <span>{text}.</span>
  ) : (
    <span class="failure">{text}, which is not the one sent.</span>
  );
}

export function Channel({
  input,
  rho,
  k,
}: {
  input: CodeInput;
  rho: readonly number[];
  k: number;
}): JSX.Element {
  const [message, setMessage] = useState("1 0 1 1".slice(0, 2 * k - 1));
  const [damage, setDamage] = useState<number[]>([]);
  const job = useLiveJob("sendMessage", { ...input, message, damage });
  const result = job.result.sent && !job.problem ? (job.result as Transmission) : undefined;
  const last = rho[rho.length - 1];
  return (
    <section id="channel" class="wide">
      <h3>Encode, damage, decode</h3>
      <div class="field">
        <label for="message">Message of up to {k} symbols</label>
        <input
          id="message"
          value={message}
          autocomplete="off"
          onInput={(event) => setMessage(event.currentTarget.value)}
        />
      </div>
      {result && (
        <>
          <p class="hint">
            Click a symbol of the codeword to change it. The {result.decoder.name} decoder corrects{" "}
            {result.decoder.radius}.
          </p>
          <CellGrid
            label="Received word"
            columns={
              rho.length > 1 && last > 4 && last <= 16 ? last : Math.min(result.sent.length, 16)
            }
            onToggle={(position) => setDamage((old) => [...old, position])}
            cells={result.received.map((symbol, i) => ({
              text: `${symbol}`,
              label: `symbol ${i}`,
              on: symbol !== result.sent[i],
            }))}
          />
          <div class="row">
            <button type="button" disabled={damage.length === 0} onClick={() => setDamage([])}>
              Undo the damage
            </button>
            <p id="verdict" role="status">
              <Verdict {...result} />
            </p>
          </div>
        </>
      )}
      {(job.problem || !result) && <Status job={job} />}
    </section>
  );
}
