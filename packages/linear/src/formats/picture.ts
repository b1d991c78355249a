/** Grids of cells, such as matrices, as SVG pictures. */
import type { MatrixRows } from "@mc/field";
import { entriesOf, forEachNonzero } from "@mc/field/internal/packing";

/** Beyond this many cells on a side, a cell stands for a block, shaded by its share of non-zeros. */
const MOST_CELLS = 256;
const SHADES = 8;
const PIXELS = 512;

/** `paint` reports each entry with its darkness, from 0 to 1. The title must need no escaping. */
export function drawCells(
  title: string,
  rows: number,
  columns: number,
  paint: (mark: (row: number, column: number, darkness: number) => void) => void,
): string {
  const [tall, wide] = [rows, columns].map((size) => Math.max(1, Math.ceil(size / MOST_CELLS)));
  const [height, width] = [Math.ceil(rows / tall), Math.ceil(columns / wide)];
  const cells = new Float64Array(height * width);
  paint((row, column, darkness) => {
    cells[Math.floor(row / tall) * width + Math.floor(column / wide)] += darkness / (tall * wide);
  });
  const shadeAt = (y: number, x: number): number =>
    Math.min(SHADES, Math.ceil(cells[y * width + x] * SHADES - 1e-9));
  const paths = Array.from({ length: SHADES + 1 }, () => "");
  for (let y = 0; y < height; y++) {
    for (let x = 0, run = 1; x < width; x += run, run = 1) {
      while (x + run < width && shadeAt(y, x + run) === shadeAt(y, x)) run++;
      paths[shadeAt(y, x)] += `M${x} ${y}h${run}v1h-${run}z`;
    }
  }
  const side = (size: number): number =>
    Math.max(24, Math.round(size * Math.min(32, PIXELS / Math.max(rows, columns))));
  const frame = `width="${side(columns)}" height="${side(rows)}" viewBox="0 0 ${width || 1} ${height || 1}"`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" ${frame} preserveAspectRatio="none" shape-rendering="crispEdges" role="img">`,
    `<title>${title}</title>`,
    '<rect width="100%" height="100%" fill="#eef2f7"/>',
    ...paths.flatMap((d, shade) =>
      shade > 0 && d ? `<path fill="#1d4e89" fill-opacity="${shade / SHADES}" d="${d}"/>` : [],
    ),
    "</svg>\n",
  ].join("\n");
}

export function drawMatrix(matrix: MatrixRows): string {
  const { field, rowCount, columnCount } = matrix;
  return drawCells(
    `${rowCount} × ${columnCount} matrix over ${field}`,
    rowCount,
    columnCount,
    (mark) => {
      let i = 0;
      for (const row of matrix.rows()) {
        forEachNonzero(field, entriesOf(row), (j, value) =>
          mark(i, j, 0.3 + (0.7 * value) / (field.order - 1)),
        );
        i++;
      }
    },
  );
}
