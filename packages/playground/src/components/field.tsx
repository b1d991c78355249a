import type { JSX } from "preact";
import type { State, ViewProps } from "../url-state";
import type { Problem } from "../worker";

interface Props extends ViewProps {
  readonly name: keyof State;
  readonly label: string;
  readonly problem?: Problem;
  readonly multiline?: boolean;
}

/** A text field of the state, with its error right under it. */
export function Field({ name, label, problem, multiline, state, update }: Props): JSX.Element {
  const error = problem?.field === name ? problem.message : undefined;
  const props = {
    id: name,
    value: state[name],
    spellcheck: false,
    autocapitalize: "off",
    autocomplete: "off",
    "aria-invalid": error !== undefined,
    "aria-describedby": `${name}-error`,
    onInput: (event: Event) => update({ [name]: (event.target as HTMLInputElement).value }),
  } as const;
  return (
    <div class="field">
      <label for={name}>{label}</label>
      {multiline ? <textarea rows={4} {...props} /> : <input {...props} />}
      <p id={`${name}-error`} class="error" role="alert">
        {error}
      </p>
    </div>
  );
}
