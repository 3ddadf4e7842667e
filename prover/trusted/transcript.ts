/** All that a kernel was told on the way to some theorems, so that another can be told the same. */
import {
  type Assumed,
  type Congruence,
  type Derivation,
  domainOf,
  type Theorem,
  type Theory,
} from './kernel/index.ts';
import type {
  Datatype,
  FunctionDefinition,
  IntegerSort,
  Rule,
  Signature,
  Unspecified,
} from './logic/declarations.ts';
import { caseName } from './logic/formulas.ts';
import type { Term } from './logic/terms.ts';
import { insist } from './logic/types.ts';

/** One call of the kernel. A theorem is referred to by the index of the move that made it. */
export type Move =
  | { readonly kind: 'integers'; readonly sort: IntegerSort }
  | { readonly kind: 'datatypes'; readonly group: readonly Datatype[] }
  | { readonly kind: 'constant'; readonly constant: Unspecified }
  | { readonly kind: 'functions'; readonly group: readonly FunctionDefinition[] }
  | { readonly kind: 'predicates'; readonly group: readonly Signature[]; readonly rules: readonly Rule[] }
  | { readonly kind: 'assume'; readonly assumed: Assumed }
  | {
      readonly kind: 'prove';
      readonly statement: Term;
      readonly proof: Derivation;
      readonly uses: readonly number[];
    }
  | { readonly kind: 'termination'; readonly name: string; readonly uses: readonly number[] }
  | {
      readonly kind: 'congruence';
      readonly name: string;
      readonly congruence: Congruence;
      readonly uses: readonly number[];
    };

export interface Transcript {
  readonly moves: readonly Move[];
  /** The moves that make the theorems which it is about. */
  readonly goals: readonly number[];
  /** The declarations that it is about, beside those under the goals. */
  readonly roots: readonly string[];
}

/** Makes one move, given the theorems of those before it. Throws a `Rejection` if the kernel refuses. */
export function play(
  theory: Theory,
  move: Move,
  made: readonly (Theorem | undefined)[],
): Theorem | undefined {
  const used = 'uses' in move ? move.uses.flatMap((index) => made[index] ?? []) : [];
  switch (move.kind) {
    case 'integers':
      return void theory.declareIntegers(move.sort);
    case 'datatypes':
      return void theory.declareDatatypes(move.group);
    case 'constant':
      return void theory.declareConstant(move.constant);
    case 'functions':
      return void theory.defineFunctions(move.group);
    case 'predicates':
      return void theory.definePredicates(move.group, move.rules);
    case 'assume':
      return theory.assume(move.assumed);
    case 'prove':
      return theory.prove(move.statement, move.proof, used);
    case 'termination':
      return void theory.establishTermination(move.name, used);
    case 'congruence':
      insist(used.length > 0, 'a congruence rule has no theorem');
      return void theory.addCongruence(move.name, move.congruence, used[0]);
  }
}

/** The names that a move declares. Those of types begin with `type `. */
export function declaredBy(move: Move): readonly string[] {
  switch (move.kind) {
    case 'integers':
      return [`type ${move.sort.name}`];
    case 'datatypes':
      return move.group.flatMap(({ name, constructors }) => [
        `type ${name}`,
        caseName(name),
        ...constructors.map((constructor) => constructor.name),
      ]);
    case 'constant':
      return [move.constant.name];
    case 'functions':
      return move.group.flatMap((definition) => [definition.name, domainOf(definition).name]);
    case 'predicates':
      return move.group.map(({ name }) => name);
    default:
      return [];
  }
}
