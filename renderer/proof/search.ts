/** Finding text in a proof. Case and the amount of white space do not count. */
import type { Proof } from '../../main/api.ts';
import type { Range } from './elision.ts';
import { stepsOf, type Step } from './steps.ts';

/** A step of a proof: the index of its lemma, or -1 for the property, and its own in reading order. */
export interface Spot {
  readonly lemma: number;
  readonly step: number;
}

export function compareSpots(a: Spot, b: Spot): number {
  return a.lemma - b.lemma || a.step - b.step;
}

/** Those of one tree's steps that are among the spots. */
export function stepsAt(spots: readonly Spot[], lemma: number, steps: readonly Step[]): ReadonlySet<Step> {
  return new Set(spots.flatMap((spot) => (spot.lemma === lemma ? steps[spot.step] : [])));
}

/** Null for a query with nothing in it. */
export function patternOf(query: string): RegExp | null {
  const words = query.match(/\S+/g)?.map((word) => word.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'));
  return words ? new RegExp(words.join('\\s+'), 'gi') : null;
}

export function occurrences(pattern: RegExp | null, text: string): Range[] {
  return pattern
    ? [...text.matchAll(pattern)].map(({ 0: found, index }) => [index, index + found.length])
    : [];
}

/** The steps that have the text on their cards, elided or not, in order. */
export function search(pattern: RegExp, { root, lemmas }: Proof): Spot[] {
  const hasIt = ({ node }: Step): boolean =>
    [
      node.label ?? '',
      node.goal,
      node.title,
      ...node.hypotheses.map(({ name, text }) => `${name} ${text}`),
      ...node.lemmas.map((index) => lemmas[index].statement),
    ].some((text) => text.search(pattern) >= 0);
  return [root, ...lemmas.map((lemma) => lemma.root)].flatMap((tree, number) =>
    stepsOf(tree).flatMap((step, index) => (hasIt(step) ? { lemma: number - 1, step: index } : [])),
  );
}
