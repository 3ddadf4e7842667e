/** Detects a run with no property to work on, which must not pass for one that proved them all. */
import { extensionOf } from '../../main/files/extensions.ts';
import { hasErrors } from '../../main/proving.ts';
import type { FileResult } from './file-results.ts';
import type { ProveOptions } from './options.ts';
import { type EmptyRun, wantsVerdicts } from './results.ts';

const WHAT_COUNTS: readonly (readonly [extensions: readonly string[], hint: string])[] = [
  [
    ['.hs', '.lhs'],
    'In Haskell, a property is a top-level binding that gives a Property or a Prop, or a Bool if its name starts with prop.',
  ],
  [['.thy'], 'In a theory, a property is a lemma or a theorem.'],
  [['.smt2'], 'In SMT-LIB, a property is a check-sat, a prove or an assert-not.'],
];

/** Null unless the run is empty. `matched` counts the properties that `--match` let through, in all shards. */
export function detectEmptyRun(
  options: ProveOptions,
  files: readonly FileResult[],
  matched: number,
): EmptyRun | null {
  // Such a file might have held a property, and fails the run by itself.
  if (matched > 0 || files.some((file) => file.skipped || hasErrors(file))) return null;
  if (options.match.length > 0) {
    const texts = options.match.map((text) => `"${text}"`).join(' or ');
    return { kind: 'match', message: `No property has ${texts} in its name.`, hints: [] };
  }
  if (!wantsVerdicts(options)) return null;
  const present = new Set(files.map(({ path }) => extensionOf(path)));
  const hints = [
    ...WHAT_COUNTS.filter(([extensions]) => extensions.some((each) => present.has(each))).map(
      ([, hint]) => hint,
    ),
    'Properties of imported files do not count. To check only that the files load, use -CS.',
  ];
  return { kind: 'properties', message: 'No property was found, so nothing was checked.', hints };
}
