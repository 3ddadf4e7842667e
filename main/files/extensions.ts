/** Which files are sources. */
import { extname } from 'node:path';

export const SOURCE_EXTENSIONS: readonly string[] = ['.hs', '.lhs', '.smt2', '.thy'];

/** In lower case, as `.HS` is taken for `.hs`. */
export function extensionOf(path: string): string {
  return extname(path).toLowerCase();
}

export function isSourceFile(path: string): boolean {
  return SOURCE_EXTENSIONS.includes(extensionOf(path));
}
