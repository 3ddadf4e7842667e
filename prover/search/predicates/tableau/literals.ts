/** Formulas as the tableau reads them: literals, clauses, and the instances of quantifiers on the way to those. */
import type { Fact, Symbols } from '../../../trusted/kernel/index.ts';
import { bodyAt } from '../../../trusted/logic/conjecture.ts';
import { FALSE, operands, TRUE } from '../../../trusted/logic/formulas.ts';
import { argsOf, headName, headOf, type Term, type Variable } from '../../../trusted/logic/terms.ts';
import { BOOL, uncurry } from '../../../trusted/logic/types.ts';
import { unknown } from '../../chaining/unification.ts';
import { denied, isQuantified } from '../../conjecture.ts';
import { clauseAt } from '../../unfolding.ts';
import { isAtom } from '../atoms.ts';
import { TABLEAU } from './tuning.ts';

/** That a formula is true, or false. */
export interface Literal {
  readonly formula: Term;
  readonly truth: boolean;
}

/** A formula at some terms for its leading quantifiers. Without a `fact` that states it, it is a part of a hypothesis. */
export interface Specialisation {
  readonly fact: Fact | undefined;
  readonly universal: Term;
  readonly terms: readonly Term[];
}

export function opposite({ formula, truth }: Literal): Literal {
  return { formula, truth: !truth };
}

/** The same literal, without a leading negation. That something exists is the denial of a universal formula. */
export function literalOf(symbols: Symbols, formula: Term, truth: boolean): Literal {
  const negated = operands('not', formula)?.[0] ?? denied(formula);
  if (negated) return literalOf(symbols, negated, !truth);
  const isSugar = ['exists', 'let'].includes(headName(formula) as string);
  const body = isSugar ? clauseAt(symbols, formula)?.term : undefined;
  return body ? literalOf(symbols, body, truth) : { formula, truth };
}

/** The operands of a connective, and whether all of them have to hold or only one. */
export function partsOf(
  symbols: Symbols,
  { formula, truth }: Literal,
): { readonly parts: readonly Literal[]; readonly needsAll: boolean } | undefined {
  const name = headName(formula) as string;
  if (!['and', 'or', 'implies'].includes(name)) return undefined;
  const [a, b] = argsOf(formula);
  return {
    parts: [literalOf(symbols, a, truth !== (name === 'implies')), literalOf(symbols, b, truth)],
    needsAll: truth === (name === 'and'),
  };
}

/** The conjunctive normal form, down to the quantifiers. In each clause, the premises come first. */
export function clausesOf(symbols: Symbols, literal: Literal): readonly (readonly Literal[])[] {
  const { formula, truth } = literal;
  if (formula === TRUE || formula === FALSE) return truth === (formula === TRUE) ? [] : [[]];
  const either = (a: Literal, b: Literal): readonly (readonly Literal[])[] =>
    clausesOf(symbols, a).flatMap((first) => clausesOf(symbols, b).map((rest) => [...first, ...rest]));
  const implication = (a: Term, b: Term): readonly (readonly Literal[])[] =>
    either(literalOf(symbols, a, false), literalOf(symbols, b, true));
  const [sides, junction] = [operands('=', formula), partsOf(symbols, literal)];
  const clauses = junction
    ? junction.needsAll
      ? junction.parts.flatMap((part) => clausesOf(symbols, part))
      : either(junction.parts[0], junction.parts[1])
    : truth && sides?.[0].type === BOOL
      ? [...implication(sides[0], sides[1]), ...implication(sides[1], sides[0])]
      : undefined;
  return clauses && clauses.length <= TABLEAU.clauses ? clauses : [[literal]];
}

/** The body of a formula, with unknowns from the given index on for its leading quantifiers. */
export function withUnknowns(
  formula: Term,
  unused: number,
): { readonly unknowns: readonly Variable[]; readonly body: Term } {
  const unknowns: Variable[] = [];
  let body = formula;
  while (isQuantified(body)) {
    unknowns.push(unknown(unused + unknowns.length, uncurry(argsOf(body)[0].type).from[0]));
    body = bodyAt(body, unknowns[unknowns.length - 1]);
  }
  return { unknowns, body };
}

/** Whether only rules and hypotheses can show a formula: its predicate is inductive, or a variable. */
export function isRelational(symbols: Symbols, formula: Term): boolean {
  return isAtom(symbols, formula) || (formula.kind === 'application' && headOf(formula).kind === 'variable');
}

/** Whether a universal formula says that nothing has some property, as the denial of a claim that something exists does. */
export function isDenial(symbols: Symbols, universal: Term): boolean {
  let { body } = withUnknowns(universal, 0);
  for (let parts = operands('implies', body); parts; parts = operands('implies', body)) body = parts[1];
  const { formula, truth } = literalOf(symbols, body, true);
  return truth
    ? formula === FALSE || (isQuantified(formula) && isDenial(symbols, formula))
    : !isQuantified(formula);
}
