import type { JSX } from "preact";

/** As an image, an SVG can run nothing. */
export function Picture({ svg, alt }: { svg: string; alt: string }): JSX.Element {
  return <img class="picture" alt={alt} src={`data:image/svg+xml,${encodeURIComponent(svg)}`} />;
}
