/** The declarations under a stored proof, from which it can be checked when its project is gone. */
import type { Program } from '../program.ts';
import type { Declaration } from '../trusted/dependencies.ts';
import type { ConstantDeclaration, TypeDeclaration } from '../trusted/logic/declarations.ts';
import { Unsupported } from '../trusted/statement.ts';
import { decode, encode } from './encoding.ts';

/** A few rows of a text can stand for an enormous term. */
export const LARGEST_TERM = 1e7;

export function writeBasis(declarations: readonly Declaration[]): string {
  return encode(declarations, true);
}

/** A program that has just these declarations, none of which has been checked. Throws if the text is damaged. */
export function readBasis(text: string): Program {
  const [types, constants] = [new Map<string, TypeDeclaration>(), new Map<string, ConstantDeclaration>()];
  for (const each of decode(text, LARGEST_TERM) as readonly Declaration[]) {
    if (each.kind === 'integers' && each.range) {
      const { min, max } = each.range;
      types.set(each.name, {
        ...each,
        range: { min: BigInt(min), ...(max !== undefined && { max: BigInt(max) }) },
      });
    } else if (each.kind === 'integers' || each.kind === 'datatype') types.set(each.name, each);
    else constants.set(each.name, each);
  }
  const lacks = (what: string): never => {
    throw new Unsupported(`it lacks ${what}`);
  };
  return {
    diagnostics: [],
    properties: [],
    lemmasFor: () => [],
    notation: { term: () => ({ text: '', marks: [] }), type: ({ name }) => name },
    type: (name) => types.get(name) ?? lacks(`the type ${name}`),
    constant: (name) => constants.get(name) ?? lacks(`the definition of ${name}`),
    origin: (label) => ({ label, place: undefined }),
    writer: () => lacks('a source'),
    inventory: () => lacks('a source'),
    mention: () => undefined,
    value: () => lacks('a source'),
  };
}
