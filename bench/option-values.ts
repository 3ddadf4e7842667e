/** Reads the values of the benchmarks' options. */
import { InvalidArgumentError } from 'commander';

function positive(pattern: RegExp, expected: string): (text: string) => number {
  return (text) => {
    if (pattern.test(text) && Number(text) > 0) return Number(text);
    throw new InvalidArgumentError(`It must be ${expected} above 0.`);
  };
}

export const seconds = positive(/^\d*\.?\d+$/, 'a number');

export const count = positive(/^\d+$/, 'a whole number');

export function seed(text: string): number {
  if (/^\d{1,15}$/.test(text)) return Number(text);
  throw new InvalidArgumentError('It must be a whole number of at most 15 digits.');
}

/** Reads an option that may be repeated. */
export function someOf<Name extends string>(
  names: readonly Name[],
): (text: string, earlier?: Name[]) => Name[] {
  return (text, earlier = []) => {
    const found = names.find((name) => name === text);
    if (found) return [...earlier, found];
    throw new InvalidArgumentError(`It must be one of ${names.join(', ')}.`);
  };
}
