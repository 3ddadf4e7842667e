/** Which files are sources. */
import { extname } from 'node:path';

export const SOURCE_EXTENSIONS: readonly string[] = ['.hs', '.lhs', '.smt2', '.thy'];

export function isSourceFile(path: string): boolean {
  return SOURCE_EXTENSIONS.includes(extname(path));
}
