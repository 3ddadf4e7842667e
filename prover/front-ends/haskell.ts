/** The front end for Haskell. */
import { translateHaskell } from '../languages/haskell/index.ts';
import type { Sources } from '../languages/sources.ts';
import type { Program } from '../program.ts';
import { HASKELL_PRINTER, haskellSurface } from '../surface/haskell/index.ts';

export function readHaskell(path: string, sources: Sources): Program {
  const file = translateHaskell(path, sources, HASKELL_PRINTER);
  return { ...haskellSurface(file, path, sources), ...file.translation };
}
