/** Cabal's versions and version ranges. */
import type { Truth } from './truth.ts';

/** A version such as 4.20.1. Versions are ordered lexicographically, so 1.2.0 comes directly after 1.2. */
export type Version = readonly number[];

/** A union of intervals, each of which holds its start and not its end. */
export type Range = readonly (readonly [from: Version, below: Version])[];

const BEYOND: Version = [Infinity];
export const ANY_VERSION: Range = [[[], BEYOND]];

function isBefore(left: Version, right: Version): boolean {
  const at = right.findIndex((part, i) => part !== left[i]);
  return at >= 0 && (at >= left.length || left[at] < right[at]);
}

export function atLeast(version: Version): Range {
  return [[version, BEYOND]];
}

/** The versions that begin with these numbers. */
export function series(version: Version): Range {
  return [[version, [...version.slice(0, -1), version[version.length - 1] + 1]]];
}

export function intersection(left: Range, right: Range): Range {
  return left.flatMap(([from, below]) =>
    right.flatMap(([start, end]): Range => {
      const [first, last] = [isBefore(from, start) ? start : from, isBefore(below, end) ? below : end];
      return isBefore(first, last) ? [[first, last]] : [];
    }),
  );
}

/** Whether a version, of which only its range is known, is in the range `asked`. */
export function isWithin(known: Range, asked: Range): Truth {
  if (known.length === 0) return undefined;
  if (intersection(known, asked).length === 0) return false;
  const isInside = ([from, below]: Range[number]): boolean =>
    asked.some(([start, end]) => !isBefore(from, start) && !isBefore(end, below));
  return known.every(isInside) || undefined;
}

function compared(operator: string, text: string): Range | undefined {
  if (!/^\d+(\.\d+)*(\.\*)?$/.test(text)) return undefined;
  const version = text.replace('.*', '').split('.').map(Number);
  const next = [...version, 0];
  const ranges = new Map<string, Range>([
    ['==', text.endsWith('*') ? series(version) : [[version, next]]],
    ['>=', atLeast(version)],
    ['>', atLeast(next)],
    ['<', [[[], version]]],
    ['<=', [[[], next]]],
    ['^>=', [[version, [version[0], (version[1] ?? 0) + 1]]]],
  ]);
  return ranges.get(operator);
}

const MOST_INTERVALS = 100;

/** Parses a range such as `>= 4.9 && < 5`. Undefined if the text is not one. */
export function parseRange(text: string): Range | undefined {
  const words: string[] = text.match(/\^>=|[<>=]=?|&&|\|\||[\w.*-]+|\S/g) ?? [];
  const accept = (word: string): boolean => words[0] === word && words.shift() !== undefined;
  let isValid = true;
  const valid = (range: Range | undefined): Range => {
    isValid &&= range !== undefined && range.length <= MOST_INTERVALS;
    return isValid && range ? range : [];
  };

  function union(): Range {
    let range = term();
    while (accept('&&')) range = valid(intersection(range, term()));
    return accept('||') ? [...range, ...union()] : range;
  }

  function term(): Range {
    if (accept('-any')) return ANY_VERSION;
    if (accept('(')) {
      const inner = union();
      return valid(accept(')') ? inner : undefined);
    }
    const operator = words.shift() ?? '';
    if (!accept('{')) return valid(compared(operator, words.shift() ?? ''));
    const members = words.splice(0, words.indexOf('}') + 1).filter((word) => word !== ',' && word !== '}');
    return members.flatMap((member) => valid(compared(operator, member)));
  }

  const range = words.length === 0 ? ANY_VERSION : union();
  return isValid && words.length === 0 ? range : undefined;
}
