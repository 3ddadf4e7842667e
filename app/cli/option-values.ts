/** Readers for the values of options. */
import { InvalidArgumentError } from 'commander';
import { expandHome } from '../../main/files/paths.ts';

export function number(expected: string, accepts: (value: number) => boolean): (text: string) => number {
  return (text) => {
    if (/^(\d+\.?\d*|\.\d+)$/.test(text) && accepts(Number(text))) return Number(text);
    throw new InvalidArgumentError(`It must be ${expected}.`);
  };
}

export function wholeNumber(least: number, most: number): (text: string) => number {
  return number(
    `a whole number from ${least} to ${most}`,
    (n) => Number.isInteger(n) && least <= n && n <= most,
  );
}

/** A shell leaves the `~` in `--markdown=~/proofs` as it is. */
export function nameOf(what: 'file' | 'folder'): (text: string) => string {
  return (text) => {
    if (text === '') throw new InvalidArgumentError(`It must name a ${what}.`);
    return expandHome(text);
  };
}

export const budgetSeconds = number('a number of seconds above 0', (n) => n > 0);
