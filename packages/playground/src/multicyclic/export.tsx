/** Taking a code elsewhere: as a file, a command or a program. */
import { type CodeDescription, MATRIX_FORMATS, type MatrixFormat } from "@mc/multicyclic";
import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { Snippet, shellWord } from "../components/snippet";
import { Status } from "../components/status";
import { useJob } from "../components/use-job";
import type { CodeInput } from "../worker/multicyclic";

const EXTENSIONS: Partial<Record<MatrixFormat, string>> = {
  rows: "txt",
  latex: "tex",
  gap: "g",
  magma: "m",
};

function commandFor(
  { q, rho, twist, generators, zeros = [] }: CodeDescription,
  format: MatrixFormat,
  parity: boolean,
): string {
  const source = generators
    ? generators.map((f) => `--gen ${shellWord(f)}`)
    : zeros.map((h) => `--zero ${h}`);
  // No generators give the zero code, and no zeros the whole ring.
  const code = source.length > 0 ? source.join(" ") : `--gen ${generators ? 0 : 1}`;
  return `mcodes matrix --q ${q} --rho ${rho}${twist ? ` --twist ${twist}` : ""} ${code}${parity ? " --parity" : ""} --format ${format}`;
}

function programFor({ q, rho, twist, generators, zeros }: CodeDescription): string {
  return `import { GF } from "@mc/field";
import { MulticyclicCode } from "@mc/multicyclic";
import { quotientRing } from "@mc/ring";

const ring = quotientRing(GF(${q}), ${JSON.stringify(rho)}${twist ? `, { twist: ${JSON.stringify(twist)} }` : ""});
const code = MulticyclicCode.${generators ? "fromGenerators" : "fromZeros"}(ring, ${JSON.stringify(generators ?? zeros)});
console.log(code, code.idealBasis());`;
}

function download(file: Blob, name: string): void {
  const link = Object.assign(document.createElement("a"), {
    href: URL.createObjectURL(file),
    download: name,
  });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

export function Export({
  input,
  description,
}: {
  input: CodeInput;
  description: CodeDescription;
}): JSX.Element {
  const [format, setFormat] = useState<MatrixFormat>("rows");
  const [parity, setParity] = useState(false);
  const [name, setName] = useState("");
  const job = useJob("exportMatrix");
  const { file } = job.result;
  useEffect(() => file && download(file, name), [file]);
  function start(): void {
    setName(`${parity ? "parity-check" : "generator"}.${EXTENSIONS[format] ?? format}`);
    job.start({ ...input, format, parity });
  }
  return (
    <section class="wide">
      <h3>Take it with you</h3>
      <div class="row">
        <select
          aria-label="Matrix"
          onChange={(event) => setParity(event.currentTarget.selectedIndex === 1)}
        >
          <option>Generator matrix</option>
          <option>Parity-check matrix</option>
        </select>
        <select
          aria-label="Format"
          value={format}
          onChange={(event) => setFormat(event.currentTarget.value as MatrixFormat)}
        >
          {MATRIX_FORMATS.map((option) => (
            <option key={option}>{option}</option>
          ))}
        </select>
        <button type="button" class="primary" onClick={start}>
          Download matrix
        </button>
        <button
          type="button"
          onClick={() => download(new Blob([`${JSON.stringify(description)}\n`]), "code.json")}
        >
          Download code file
        </button>
        <Status job={job} />
      </div>
      <Snippet id="command" name="command" text={commandFor(description, format, parity)} />
      <Snippet id="program" name="TypeScript" text={programFor(description)} />
    </section>
  );
}
