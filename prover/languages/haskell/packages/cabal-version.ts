/** A description states the version of its format, and Cabal ignores, with a warning, what later versions added. */
import { atLeast, isWithin, series, type Version } from '../dialect/versions.ts';
import type { Entry } from './cabal-syntax.ts';
import { valueOf } from './stanzas.ts';

const ADDED_IN = new Map<string, Version>([
  ['default-language', [1, 10]],
  ['default-extensions', [1, 10]],
  ['import', [2, 2]],
  ['elif', [2, 2]],
]);
const CONDITIONAL_IMPORTS: Version = [3, 0];

export function isFormatAtLeast(top: readonly Entry[], version: Version): boolean {
  const stated = /\d+(\.\d+)*/.exec(valueOf(top, 'cabal-version') ?? '')?.[0] ?? '1.0';
  return isWithin(series([...stated.split('.').map(Number), 0]), atLeast(version)) === true;
}

/**
 * Drops the entries that Cabal ignores: those that are newer than the file's `cabal-version`, and an `else` that does
 * not come straight after its `if`.
 */
export function withoutIgnored(top: readonly Entry[]): Entry[] {
  const ignored = [...ADDED_IN].flatMap(([name, version]) => (isFormatAtLeast(top, version) ? [] : name));
  const ignoredInBranches = isFormatAtLeast(top, CONDITIONAL_IMPORTS) ? ignored : [...ignored, 'import'];

  function without(names: readonly string[], entries: readonly Entry[]): Entry[] {
    let isInChain = false;
    return entries.flatMap((each): Entry[] => {
      const isAlternative = each.name === 'elif' || each.name === 'else';
      const isKept = !names.includes(each.name) && (isInChain || !isAlternative);
      isInChain = isKept && (each.name === 'if' || each.name === 'elif');
      if (!isKept) return [];
      if (each.kind === 'field') return [each];
      const isBranch = isInChain || isAlternative;
      return [{ ...each, entries: without(isBranch ? ignoredInBranches : ignored, each.entries) }];
    });
  }

  return without(ignored, top);
}
