/**
 * A sketch is what a person would note of a derivation: the facts that it uses, at which terms, and its case splits.
 * The rewriting in between is left to Isabelle's automation. An induction within it counts as a lemma.
 */
import type { Symbols, TheoryFact } from '../trusted/kernel/index.ts';
import type { Conjecture } from '../trusted/logic/conjecture.ts';
import { type Constant, type Term, type Variable, variable } from '../trusted/logic/terms.ts';
import type { Type } from '../trusted/logic/types.ts';

export interface Lemma extends Conjecture {
  /** How it is proved. Undefined for an assumption. */
  argument(): Argument | undefined;
  /** The induction that it stands for, if the prover has not stated it as a lemma. */
  readonly induction?: Induction;
}

export interface Argument {
  readonly symbols: Symbols;
  /** With each induction as a lemma. */
  readonly sketch: Sketch;
  /** The induction that the proof begins with, if any, with the terms that the lemma has for its variables. */
  readonly opening?: { readonly induction: Induction; readonly values: Values };
}

export type Values = ReadonlyMap<Variable, Term>;

export interface Induction extends Conjecture {
  readonly principle: TheoryFact & { readonly kind: `${string}-induction` };
  /** The variables that it is on. */
  readonly params: readonly Variable[];
  /** Those that an induction hypothesis holds for all values of. */
  readonly general: readonly Variable[];
  readonly cases: readonly InductionCase[];
  /** Claims about other types, functions or predicates are proved with it. */
  readonly isMutual: boolean;
}

export interface InductionCase {
  readonly variables: readonly Variable[];
  /** One for each of the `params`. None in a case about another type, function or predicate. */
  readonly patterns: readonly Term[];
  readonly sketch: Sketch;
}

export type Use =
  /** `values` may leave variables out. */
  | { readonly kind: 'lemma'; readonly lemma: Lemma; readonly values: Values }
  /** An induction hypothesis. Its values are undefined if they could not be followed. */
  | { readonly kind: 'hypothesis'; readonly values: Values | undefined }
  /** A rule of a predicate, with a term for each of its variables. */
  | {
      readonly kind: 'rule';
      readonly constant: Constant;
      readonly index: number;
      readonly terms: readonly Term[];
    }
  /** An analysis of the last rule that gave the atom. */
  | { readonly kind: 'inversion'; readonly atom: Term }
  | { readonly kind: 'unfolding'; readonly call: Term }
  /** A term at which some other quantified hypothesis is taken, as is a witness for what is to exist. */
  | { readonly kind: 'witness'; readonly term: Term }
  | { readonly kind: 'trait'; readonly trait: Trait };

export type Trait = 'products' | 'division' | 'nonlinear' | 'choice';

export interface Split {
  readonly term: Term;
  /** Some `case` or `if` in the goal is on the term. */
  readonly isAnalysed: boolean;
  /** It is a formula within the conclusion. */
  readonly isConcluded?: boolean;
  /** The calls that wait for it, each by its function and the argument's position. */
  readonly waiting: readonly (readonly [Constant, number])[];
  readonly branches: readonly { readonly fields: readonly Variable[]; readonly sketch: Sketch }[];
}

export interface Sketch {
  readonly uses: Use[];
  readonly splits: Split[];
}

let count = 0;

/** Every variable of a sketch is made here, so that none hides another. It gets its name when it is written. */
export function uniqueVariable(hint: string, type: Type): Variable {
  return variable(`${hintOf(hint)}#${count++}`, type);
}

export function hintOf(name: string): string {
  return name.replace(/#.*/, '');
}

export function emptySketch(): Sketch {
  return { uses: [], splits: [] };
}

export function merged(sketches: readonly Sketch[]): Sketch {
  return { uses: sketches.flatMap(({ uses }) => uses), splits: sketches.flatMap(({ splits }) => splits) };
}

export function sketchesUnder({ branches }: Split): readonly Sketch[] {
  return branches.map(({ sketch }) => sketch);
}

export function allUses({ uses, splits }: Sketch): readonly Use[] {
  return [...uses, ...splits.flatMap(sketchesUnder).flatMap(allUses)];
}

export function allSplits({ splits }: Sketch): readonly Split[] {
  return [...splits, ...splits.flatMap(sketchesUnder).flatMap(allSplits)];
}

function mappedValues(values: Values, map: (term: Term) => Term): Values {
  return new Map([...values].map(([key, value]) => [key, map(value)]));
}

function mappedUse(use: Use, map: (term: Term) => Term): Use {
  switch (use.kind) {
    case 'lemma':
      return { ...use, values: mappedValues(use.values, map) };
    case 'hypothesis':
      return { ...use, values: use.values && mappedValues(use.values, map) };
    case 'rule':
      return { ...use, terms: use.terms.map(map) };
    case 'inversion':
      return { ...use, atom: map(use.atom) };
    case 'unfolding':
      return { ...use, call: map(use.call) };
    case 'witness':
      return { ...use, term: map(use.term) };
    case 'trait':
      return use;
  }
}

/** The sketch with a function applied to all its terms. It has to take each field to a variable. */
export function mapped({ uses, splits }: Sketch, map: (term: Term) => Term): Sketch {
  return {
    uses: uses.map((use) => mappedUse(use, map)),
    splits: splits.map((split) => ({
      ...split,
      term: map(split.term),
      branches: split.branches.map(({ fields, sketch }) => ({
        fields: fields.map(map) as Variable[],
        sketch: mapped(sketch, map),
      })),
    })),
  };
}
