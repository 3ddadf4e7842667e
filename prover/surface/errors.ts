/**
 * Prepares a file's errors for showing: it caps their number, and points out invisible or look-alike characters on
 * their lines.
 */
import { MOST_ERRORS } from '../languages/limits.ts';
import type { Diagnostic } from '../report.ts';

const STRAYS: readonly (readonly [pattern: RegExp, name: string, remedy: string])[] = [
  [/\ufffd/, 'a byte that is not UTF-8', 'save the file as UTF-8'],
  [/[“”„]/, 'a curly quote', 'write " instead'],
  [/[‘’‚]/, 'a curly quote', "write ' instead"],
  [/[‐‑‒–—−]/, 'a typographic dash', 'write - or -- instead'],
  [/\p{Cf}/u, 'an invisible character', 'delete it'],
  [/(?![\t\f\v\r])\p{Cc}/u, 'a control character', 'delete it'],
];

/** Of the characters in the line, the likeliest to be the cause. */
function strayIn(line: string): string | undefined {
  for (const [pattern, name, remedy] of STRAYS) {
    const found = pattern.exec(line);
    if (!found) continue;
    const code = (found[0].codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0');
    return `Column ${found.index + 1} has ${name} (U+${code}): ${remedy}`;
  }
  return undefined;
}

export function explained(
  diagnostics: readonly Diagnostic[],
  read: (file: string) => string | undefined,
): readonly Diagnostic[] {
  let errors = 0;
  return diagnostics.flatMap((diagnostic) => {
    const { severity, message, file, line } = diagnostic;
    if (severity !== 'error') return diagnostic;
    if (++errors > MOST_ERRORS + 1) return [];
    if (errors > MOST_ERRORS)
      return { ...diagnostic, message: 'this error and the later ones are not shown' };
    const stray = strayIn(read(file)?.split('\n', line)[line - 1] ?? '');
    return stray ? { ...diagnostic, message: `${message}\n${stray}` } : diagnostic;
  });
}
