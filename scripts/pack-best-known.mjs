/**
 * Packs a table of bounds for `bestKnown`: node scripts/pack-best-known.mjs TABLE.json DATE SOURCE
 * For q = 2, 3 and 4, the table has `lower[n − 1][k − 1]` and `upper[n − 1][k − 1]`.
 */
import { readFileSync, writeFileSync } from "node:fs";

const [file, date, source] = process.argv.slice(2);
const table = JSON.parse(readFileSync(file, "utf8"));

function pack(rows) {
  const gains = rows.flatMap((row, i) => row.map((bound, j) => bound - (rows[i - 1]?.[j] ?? 0)));
  if (gains.some((gain) => gain >>> 1))
    throw new Error("a bound must grow by 0 or 1 with the length");
  const bytes = Buffer.alloc(Math.ceil(gains.length / 8));
  for (const [bit, gain] of gains.entries()) bytes[bit >> 3] |= gain << (bit & 7);
  return bytes.toString("base64");
}

const bounds = [2, 3, 4].map((q) => ({ lower: pack(table[q].lower), upper: pack(table[q].upper) }));
writeFileSync(
  new URL("../packages/linear/src/tables/best-known.json", import.meta.url),
  `${JSON.stringify({ source, date, bounds }, null, 2)}\n`,
);
