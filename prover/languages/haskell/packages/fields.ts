/** The fields of a component of a package, once its conditionals are worked out. */
import type { BuildSetting } from '../dialect/build.ts';

/** The values of each field of a component, in the order in which Cabal puts them together. */
export type Fields = ReadonlyMap<string, readonly BuildSetting[]>;

/** The parts of a field between its commas, other than those in brackets. */
export function itemsOf(fields: Fields, name: string): BuildSetting[] {
  return (fields.get(name) ?? []).flatMap(({ text, sure }) =>
    (text.match(/(?:\([^)]*\)|\{[^}]*\}|[^,])+/g) ?? [])
      .map((item) => ({ text: item.trim(), sure }))
      .filter((item) => item.text !== ''),
  );
}
