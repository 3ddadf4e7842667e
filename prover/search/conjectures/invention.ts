/** Defines functions of the prover's own, in a theory where the proof of another property may have defined some. */
import type { Symbols } from '../../trusted/kernel/index.ts';
import { constantOf, type FunctionDefinition, type Signature } from '../../trusted/logic/declarations.ts';
import { type Constant, lambda } from '../../trusted/logic/terms.ts';
import { Terminator } from '../termination/terminator.ts';

/**
 * Defines mutually recursive functions, whose bodies `build` makes from their constants. One that the theory has with
 * this very definition is reused. A name that means something else there gets an underscore at its end.
 */
export function invent(
  symbols: Symbols,
  terminator: Terminator,
  signatures: readonly Signature[],
  build: (heads: readonly Constant[]) => readonly Pick<FunctionDefinition, 'params' | 'body'>[],
): readonly Constant[] {
  const unavailable = new Set<string>();
  for (;;) {
    const heads: Constant[] = [];
    for (const signature of signatures) {
      const isTaken = (name: string): boolean =>
        unavailable.has(name) ||
        heads.some((head) => head.name === name) ||
        (symbols.entry(name)?.type ?? signature.type) !== signature.type;
      let { name } = signature;
      while (isTaken(name)) name += '_';
      heads.push(constantOf({ ...signature, name }));
    }
    const group = build(heads).map((parts, i): FunctionDefinition => ({
      kind: 'function',
      name: heads[i].name,
      typeParams: signatures[i].typeParams,
      ...parts,
    }));
    const present = group.filter(({ name }) => symbols.entry(name));
    if (present.length === 0) terminator.define(group);
    if (group.every((definition) => isDefinedAs(symbols, definition))) return heads;
    for (const { name } of present) unavailable.add(name);
  }
}

function isDefinedAs(symbols: Symbols, { name, params, body }: FunctionDefinition): boolean {
  const entry = symbols.entry(name);
  return (
    entry?.kind === 'function' &&
    lambda(entry.definition.params, entry.definition.body) === lambda(params, body)
  );
}
