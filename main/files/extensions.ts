/** Which files are sources. The prover has the same list, but to ask it would load it into every host. */
import { extname } from 'node:path';

export const SOURCE_EXTENSIONS: readonly string[] = ['.hs', '.lhs', '.smt2', '.thy'];

export function isSourceFile(path: string): boolean {
  return SOURCE_EXTENSIONS.includes(extname(path));
}
