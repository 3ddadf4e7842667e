/** What writes the equations of a derived method, as Haskell with `C0`, `C1` … for the constructors. */
import type { DataType } from '../core.ts';

export type Writer = (datatype: DataType) => string[];
