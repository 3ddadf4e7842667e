/** The bundled examples, as the welcome screen lists them. */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Example } from '../api.ts';
import { isSourceFile } from '../files/extensions.ts';

/** The first sentence of the first comment, in any of the languages. */
const SUMMARY = /^(?:-- |; |text ‹)(.*?\.)(?:[\s›]|$)/m;

/** An installation that has lost its examples has none to offer. */
export function listExamples(folder: string): Example[] {
  try {
    return readdirSync(folder)
      .filter(isSourceFile)
      .sort()
      .map((path) => ({ path, summary: SUMMARY.exec(readFileSync(join(folder, path), 'utf8'))?.[1] ?? '' }));
  } catch {
    return [];
  }
}
