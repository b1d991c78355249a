/** The torus of a bicycle code. Each monomial has a cell, with its X check, its left qubit and its right qubit. */
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { QuantumResult } from "../worker/quantum";

const CELL = 20;

interface Props {
  readonly torus: NonNullable<QuantumResult["torus"]>;
  readonly operator?: readonly number[];
}

/** The first variable runs to the right. A torus that is one long cycle is cut into lines. */
function layoutOf(
  sides: readonly number[],
  size: number,
): { columns: number; rows: number; cellOf(g: number): number[] } {
  const rows = size / sides[0];
  if (Math.min(sides[0], rows) > 1 && rows <= 4 * sides[0])
    return { columns: sides[0], rows, cellOf: (g) => [Math.floor(g / rows), g % rows] };
  const columns = Math.min(size, Math.ceil(Math.sqrt(2 * size)));
  return {
    columns,
    rows: Math.ceil(size / columns),
    cellOf: (g) => [g % columns, Math.floor(g / columns)],
  };
}

export function Torus({ torus: { sides, checks }, operator = [] }: Props): JSX.Element {
  const size = checks.length;
  const [choice, choose] = useState(0);
  const chosen = Math.min(choice, size - 1);
  const { columns, rows, cellOf } = layoutOf(sides, size);
  const pointOf = (g: number, right: number, up: number): { x: number; y: number } => {
    const [i, j] = cellOf(g);
    return { x: (i + 0.25 + right / 2) * CELL, y: (rows - j - 0.25 - up / 2) * CELL };
  };
  const qubitAt = (qubit: number): { x: number; y: number } =>
    pointOf(qubit % size, Number(qubit < size), Number(qubit >= size));
  const centre = pointOf(chosen, 0, 0);
  return (
    <>
      <svg
        class="torus"
        role="img"
        viewBox={`-2 -2 ${columns * CELL + 4} ${rows * CELL + 4}`}
        style={{ maxWidth: `${3.4 * columns}rem` }}
      >
        <title>The qubits on the torus, with one check and a logical operator</title>
        {checks[chosen].map((qubit) => (
          <line
            key={qubit}
            x1={centre.x}
            y1={centre.y}
            x2={qubitAt(qubit).x}
            y2={qubitAt(qubit).y}
          />
        ))}
        {checks.map((_, g) => {
          const { x, y } = pointOf(g, 0, 0);
          return (
            <rect
              key={g}
              class={g === chosen ? "lit" : undefined}
              x={x - 2.5}
              y={y - 2.5}
              width={5}
              height={5}
              onPointerDown={() => choose(g)}
            />
          );
        })}
        {Array.from({ length: 2 * size }, (_, qubit) => (
          <circle
            key={qubit}
            class={`${checks[chosen].includes(qubit) ? "lit" : ""} ${operator.includes(qubit) ? "logical" : ""}`}
            cx={qubitAt(qubit).x}
            cy={qubitAt(qubit).y}
            r={3}
          />
        ))}
      </svg>
      <label class="check">
        X check
        <input
          type="range"
          min={0}
          max={size - 1}
          value={chosen}
          onInput={(event) => choose(Number(event.currentTarget.value))}
        />
        {chosen}
      </label>
      <p class="hint">
        Squares are X checks: click one. The first half of the qubits stands beside them, and the
        second above them. <span class="key lit" /> marks the qubits of the chosen check
        {operator.length > 0 && (
          <>
            , and <span class="key logical" /> the {operator.length} of the lightest logical X
            operator found
          </>
        )}
        .
      </p>
    </>
  );
}
