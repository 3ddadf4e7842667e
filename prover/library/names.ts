/** The names that the kernel and the prover make from a program's own. */
import { inventedIn, wordFor } from '../search/termination/sizes.ts';
import type { Constant } from '../trusted/logic/terms.ts';
import { type NamedType, namedType, type Type, uncurry } from '../trusted/logic/types.ts';

const DERIVED = /^((?:case |domain |safe[/\d]* )*)(.*?)((?: #outside)?)$/s;
const INVENTED = /^(size|value|count|all|ordered|append|occursIn)(.*)$/s;

/** A constant's name with the program's part in the middle, which for a case analysis is a type's. */
export function partsOfName(name: string): readonly [before: string, own: string, after: string] {
  const [, before, own, after] = DERIVED.exec(name) as RegExpExecArray;
  return [before, own, after];
}

/** The prover names a function of its own after the type that it takes apart. This puts another word for that. */
export function renamedInvention(invented: Constant, word: (type: Type) => string): string {
  const { name, type } = invented;
  const subject = uncurry(type).from.at(-1);
  const [, kind, rest] = INVENTED.exec(name) ?? [];
  if (!kind || !subject || (kind !== 'occursIn' && inventedIn(invented).length === 0)) return name;
  const after = [subject, namedType((subject as NamedType).name)].find((each) =>
    rest.startsWith(wordFor(each)),
  );
  return after ? kind + word(after) + rest.slice(wordFor(after).length) : name;
}
