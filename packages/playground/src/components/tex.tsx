import katex from "katex";
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";

/** Typeset mathematics. The source is always ours or the printer's, never what a user typed. */
export function Tex({ children }: { children: string }): JSX.Element {
  const target = useRef<HTMLSpanElement>(null);
  useLayoutEffect(
    () => katex.render(children, target.current as HTMLElement, { throwOnError: false }),
    [children],
  );
  return <span ref={target} />;
}
