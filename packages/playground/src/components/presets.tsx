import type { JSX } from "preact";
import type { State, ViewProps } from "../url-state";

export function Presets({
  presets,
  state,
  update,
}: ViewProps & { presets: Record<string, Partial<State>> }): JSX.Element {
  const isCurrent = (preset: Partial<State>): boolean =>
    Object.entries(preset).every(([key, value]) => state[key as keyof State] === value);
  return (
    <fieldset class="choices">
      <legend>Examples</legend>
      {Object.entries(presets).map(([name, preset]) => (
        <button
          key={name}
          type="button"
          aria-pressed={isCurrent(preset)}
          onClick={() => update(preset)}
        >
          {name}
        </button>
      ))}
    </fieldset>
  );
}
