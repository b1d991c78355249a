/** For the layers that run long jobs on quantum codes. Not public. */

import type { Search } from "@mc/linear/internal/distance";
import { CssCode } from "../css-code";

export { isQuantum } from "../description";

export const isCssCode = (value: unknown): value is CssCode => value instanceof CssCode;

/** The code has logical qubits. */
export const logicalSearch = (code: CssCode): Search => code.search();
