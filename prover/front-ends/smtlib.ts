/** The front end for SMT-LIB and TIP. */
import { translateSmtlib } from '../languages/smtlib/index.ts';
import type { Sources } from '../languages/sources.ts';
import type { Program } from '../program.ts';
import { smtlibSurface } from '../surface/smtlib/index.ts';

export function readSmtlib(path: string, sources: Sources): Program {
  const file = translateSmtlib(path, sources);
  return { ...smtlibSurface(file, path, sources), ...file.translation };
}
