/** NumPy's binary arrays, as the text of their rows. */
import { InputError } from "@mc/field";

export const NPY_MAGIC = "934e554d";

type Getter = (view: DataView, at: number, littleEndian: boolean) => number | bigint;

const GETTERS: Record<string, Getter> = {
  b1: (view, at) => view.getUint8(at),
  u1: (view, at) => view.getUint8(at),
  i1: (view, at) => view.getInt8(at),
  u2: (view, at, little) => view.getUint16(at, little),
  i2: (view, at, little) => view.getInt16(at, little),
  u4: (view, at, little) => view.getUint32(at, little),
  i4: (view, at, little) => view.getInt32(at, little),
  u8: (view, at, little) => view.getBigUint64(at, little),
  i8: (view, at, little) => view.getBigInt64(at, little),
  f4: (view, at, little) => view.getFloat32(at, little),
  f8: (view, at, little) => view.getFloat64(at, little),
};

export function* npyRows(file: Buffer): Generator<string> {
  const damaged = new InputError("the NumPy file is cut short or damaged");
  if (file.length < 12) throw damaged;
  const start = file[6] === 1 ? 10 + file.readUInt16LE(8) : 12 + file.readUInt32LE(8);
  const header = file.toString("latin1", 8, Math.min(start, 2 ** 16));
  const [, order, type] = header.match(/'descr': *'([<>|])(\w\d)'/) ?? [];
  const [, first, second] = header.match(/'shape': *\((\d+), *(\d+)?\)/) ?? [];
  if (!GETTERS[type] || !first)
    throw new InputError("expected a NumPy array of integers or floats, with one or two axes");
  const [rows, columns] = (second ? [first, second] : [1, first]).map(Number);
  const size = Number(type[1]);
  if (file.length !== start + rows * columns * size) throw damaged;
  const [rowStep, columnStep] = /'fortran_order': *True/.test(header) ? [1, rows] : [columns, 1];
  const view = new DataView(file.buffer, file.byteOffset + start, file.length - start);
  for (let i = 0; i < rows && columns > 0; i++) {
    const entries = Array.from({ length: columns }, (_, j) =>
      GETTERS[type](view, (i * rowStep + j * columnStep) * size, order !== ">"),
    );
    yield `[${entries.join(" ")}]\n`;
  }
}
