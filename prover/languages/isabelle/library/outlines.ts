/**
 * The two theories of `HOL-Library` that courses import most, as far as is needed to read what does not use them. Each adds
 * these names to `Main`, and notation that has no other reading. Neither changes anything of `Main`'s.
 */
import { Unsupported } from '../../../trusted/statement.ts';
import { Scope } from '../scope.ts';

interface Outline {
  readonly constants: string;
  readonly types: string;
  /** Its ML code would cost every lemma, so its file is of no use. */
  readonly hasCode: boolean;
}

export const OUTLINES: ReadonlyMap<string, Outline> = new Map([]);

export function outlined(theory: string, main: Scope): Scope | undefined {
  const outline = OUTLINES.get(theory);
  if (!outline) return undefined;
  const scope = new Scope([main]);
  for (const space of ['constants', 'types'] as const)
    for (const name of outline[space].split(/\s+/))
      scope.obscure(space, name, new Unsupported(`${name} belongs to ${theory}, which is not read`));
  scope.gap = new Unsupported(`the notation of ${theory} is not known`);
  return scope;
}
