import type { JSX } from "preact";
import { CopyButton } from "./copy-button";

/** Within single quotes, a shell expands nothing. */
export const shellWord = (text: string): string => `'${text.replaceAll("'", "'\\''")}'`;

export function Snippet({
  id,
  name,
  text,
}: {
  id: string;
  name: string;
  text: string;
}): JSX.Element {
  return (
    <div class="snippet">
      <pre id={id}>{text}</pre>
      <CopyButton label={`Copy ${name}`} text={() => text} />
    </div>
  );
}
