/** Chooses names for a lemma that is to be written into a file. */
import { implies } from '../../trusted/logic/formulas.ts';
import {
  substitute,
  substituteTypes,
  substitution,
  typeVariablesOf,
} from '../../trusted/logic/substitution.ts';
import { type Term, type Variable, variable } from '../../trusted/logic/terms.ts';
import type { TypeVariable } from '../../trusted/logic/types.ts';
import type { Lemma } from './writer.ts';

/** The stem itself if it is free, and otherwise with the first number that makes it so. */
export function freeName(stem: string, isFree: (name: string) => boolean): string {
  let name = stem;
  for (let n = 1; !isFree(name); n++) name = stem.replace(/\d*$/, String(n));
  return name;
}

/** A user's name for a lemma in letters, digits and underscores, which every language takes. It may be empty. */
export function plainName(name: string = ''): string {
  return name
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .replace(/\W+/g, '_')
    .replace(/^_+|_+$/g, '');
}

/** Gives a variable a name like `hint` that is well-formed, means nothing else in the file, and is not among `taken`. */
export type VariableNamer = (hint: string, taken: ReadonlySet<string>) => string;

export function variableNamer(
  stemOf: (hint: string) => string,
  isFree: (name: string) => boolean,
): VariableNamer {
  return (hint, taken) => freeName(stemOf(hint), (name) => !taken.has(name) && isFree(name));
}

/** Renames the lemma's own variables. A bound one has no name until it is printed. */
export function withVariableNames({ variables, premises, conclusion }: Lemma, namer: VariableNamer): Lemma {
  const taken = new Set<string>();
  const own = variables.map(({ name: hint, type }) => {
    const name = namer(hint, taken);
    taken.add(name);
    return variable(name, type);
  });
  const renamed = (term: Term): Term => substitute(term, substitution(variables, own));
  return { variables: own, premises: premises.map(renamed), conclusion: renamed(conclusion) };
}

/** Replaces each type variable. They are numbered in the order in which the lemma's variables have them. */
export function withTypeVariables(
  { variables, premises, conclusion }: Lemma,
  replacement: (old: TypeVariable, index: number) => TypeVariable,
): Lemma {
  const all = new Set([...variables, implies(premises, conclusion)].flatMap(typeVariablesOf));
  const types = new Map([...all].map((old, i) => [old, replacement(old, i)]));
  const retyped = (term: Term): Term => substituteTypes(term, types);
  return {
    variables: variables.map(retyped) as Variable[],
    premises: premises.map(retyped),
    conclusion: retyped(conclusion),
  };
}
