import type { JSX } from "preact";
import { useState } from "preact/hooks";

export interface Cell {
  readonly text: string;
  readonly label: string;
  readonly on: boolean;
  readonly marked?: boolean;
}

interface Props {
  readonly label: string;
  readonly columns: number;
  readonly cells: readonly Cell[];
  /** Without it, the grid is only to look at. */
  readonly onToggle?: (index: number) => void;
}

/** A grid of switches that is one stop for the Tab key. The arrow keys move within it. */
export function CellGrid({ label, columns, cells, onToggle }: Props): JSX.Element {
  const [current, setCurrent] = useState(0);
  function move(event: KeyboardEvent, index: number): void {
    const step = { ArrowLeft: -1, ArrowRight: 1, ArrowUp: -columns, ArrowDown: columns }[event.key];
    if (step === undefined) return;
    event.preventDefault();
    (
      (event.target as HTMLElement).parentElement?.children[index + step] as HTMLElement | undefined
    )?.focus();
  }
  return (
    <div class="scroll">
      <fieldset class="cells" aria-label={label} style={{ "--columns": columns }}>
        {cells.map(({ text, label: name, on, marked }, i) => (
          <button
            key={name}
            type="button"
            class={marked ? "marked" : undefined}
            title={name}
            aria-label={name}
            aria-pressed={on}
            disabled={!onToggle}
            tabIndex={i === Math.min(current, cells.length - 1) ? 0 : -1}
            onFocus={() => setCurrent(i)}
            onKeyDown={(event) => move(event, i)}
            onClick={() => onToggle?.(i)}
          >
            {text}
          </button>
        ))}
      </fieldset>
    </div>
  );
}
