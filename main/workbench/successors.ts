/**
 * Matches the properties of a file before and after an edit, so that a proof by hand can follow a renamed or changed
 * property.
 */
import type { PropertySummary } from '../api.ts';

export type Named = Pick<PropertySummary, 'name' | 'statement'>;

export function isSame(a: Named, b: Named): boolean {
  return a.name === b.name && a.statement === b.statement;
}

/**
 * For each of `followed` that the file no longer has, the property that it has become, if there is one. That is a
 * property which the edit has brought in: with the same statement, or else with the same name, or else in the same
 * place. One that has been gone for several edits is still found by its statement or its name.
 */
export function successors<T extends Named>(
  followed: readonly T[],
  before: readonly Named[],
  now: readonly Named[],
): Map<T, Named> {
  const isIn = (all: readonly Named[], one: Named): boolean => all.some((each) => isSame(each, one));
  const gone = before.filter((each) => !isIn(now, each));
  const free = new Set(now.filter((each) => !isIn(before, each) && !isIn(followed, each)));
  // A lemma without a name is called after its place, and so may take over the name of another.
  const isRenamed = (property: Named): boolean =>
    gone.some(({ statement }) => statement === property.statement);
  const rules: readonly ((old: Named, property: Named) => boolean)[] = [
    (old, property): boolean => old.statement === property.statement,
    (old, property): boolean => old.name === property.name && !isRenamed(property),
    (old, property): boolean =>
      before.length === now.length && isSame(old, before[now.indexOf(property)]) && !isRenamed(property),
  ];
  const missing = followed.filter((each) => !isIn(now, each));
  const found = new Map<T, Named>();
  const pair = (candidates: readonly T[]): void => {
    for (const rule of rules)
      for (const old of candidates.filter((each) => !found.has(each))) {
        const property = [...free].find((each) => rule(old, each));
        if (property && free.delete(property)) found.set(old, property);
      }
  };
  // Properties that this edit has removed are matched first.
  pair(missing.filter((each) => isIn(gone, each)));
  pair(missing);
  return found;
}
