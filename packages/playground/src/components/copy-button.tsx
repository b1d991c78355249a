import type { JSX } from "preact";
import { useState } from "preact/hooks";

export function CopyButton({ label, text }: { label: string; text: () => string }): JSX.Element {
  const [outcome, setOutcome] = useState<string>();
  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(text());
      setOutcome("Copied");
    } catch {
      setOutcome("Could not copy");
    }
    setTimeout(() => setOutcome(undefined), 1500);
  }
  return (
    <button type="button" class="copy" aria-live="polite" onClick={copy}>
      {outcome ?? label}
    </button>
  );
}
