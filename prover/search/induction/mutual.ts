/** Claims for mutually recursive types, functions or predicates, whose induction needs one for each of them. */
import { domainOf, type FunctionEntry } from '../../trusted/kernel/index.ts';
import { type Conjecture, openUp } from '../../trusted/logic/conjecture.ts';
import { constantOf } from '../../trusted/logic/declarations.ts';
import { and, forall, implies, not } from '../../trusted/logic/formulas.ts';
import { Names } from '../../trusted/logic/substitution.ts';
import {
  apply,
  argsOf,
  type Constant,
  headOf,
  lambda,
  subterms,
  type Term,
  type Variable,
} from '../../trusted/logic/terms.ts';
import { BOOL } from '../../trusted/logic/types.ts';
import type { Context } from '../context.ts';
import { replaceIn } from '../occurrences.ts';
import { groupOf, isAtom, recursiveAtoms, rulesOf } from '../predicates/atoms.ts';
import { sequentOf } from '../sequent.ts';
import { type Claim, groupAt, memberOf, membersOf, predicateOf, type Scheme } from './principle.ts';
import { canFollow, following } from './recursion.ts';
import { onDerivation } from './rules.ts';
import { schemes } from './schemes.ts';
import { mutualTypes, onTypes } from './structural.ts';

/** The inductions along the calls in some formulas whose functions are mutually recursive. */
export function mutualCalls(context: Context, formulas: readonly Term[]): readonly Scheme[] {
  const parts = new Set(formulas.flatMap((formula) => [...subterms(formula)]));
  return [...parts]
    .filter((call) => canFollow(context, call))
    .filter((call) => (context.symbols.headEntry(call) as FunctionEntry).group.length > 1)
    .map((call) => following(context, call, new Names(formulas)))
    .filter(({ params, pinned }) => pinned.length < params.length);
}

/** The ways to give each of some conjuncts a scheme, so that they are about different members of one principle. */
export function schemesForConjuncts(
  context: Context,
  hypotheses: readonly Term[],
  parts: readonly Conjecture[],
): readonly (readonly Scheme[])[] {
  const { symbols, recursion } = context;
  const choosers: readonly ((part: Conjecture) => Scheme | undefined)[] = [
    ({ premises, conclusion }): Scheme | undefined => {
      const atom = premises.find((each) => isAtom(symbols, each) && groupOf(symbols, each).length > 1);
      return atom && onDerivation(context, atom, [conclusion, ...hypotheses, ...premises]);
    },
    ({ premises, conclusion }): Scheme | undefined => {
      const [first] = schemes(context, sequentOf(implies(premises, conclusion)));
      const v = first?.params.find(({ type }) => recursion.isRecursive(type));
      return v && onTypes(v, mutualTypes(context, v.type));
    },
    ({ premises, conclusion }): Scheme | undefined =>
      mutualCalls(context, [conclusion, ...premises, ...hypotheses])[0],
  ];
  return choosers
    .map((choose) => parts.flatMap((part) => choose(part) ?? []))
    .filter((found) => {
      const members = new Set(found.map(({ fact }) => memberOf(fact)));
      return (
        members.size === parts.length &&
        found.every(({ fact }) => membersOf(symbols, found[0].fact).includes(memberOf(fact)))
      );
    });
}

/** Claims for the other functions or predicates of a group, where the goal speaks of only one. */
export function companionsOf(context: Context, claim: Claim): readonly Claim[] {
  const { fact } = claim.scheme;
  if (!('constant' in fact)) return [];
  return groupAt(context.symbols, fact.constant)
    .filter((other) => other !== fact.constant)
    .flatMap(
      (other) =>
        (fact.kind === 'recursion-induction' ? analogous(context, claim, fact.constant, other) : undefined) ??
        needed(context, claim, fact.constant, other) ??
        [],
    );
}

/**
 * The same claim of another function, if tests confirm it: `term` consumes input as `expression` does. For Boolean
 * functions such as `even` and `odd`, it may be the claim of the negation.
 */
function analogous(context: Context, claim: Claim, own: Constant, other: Constant): Claim | undefined {
  if (other.type !== own.type) return undefined;
  const [call, analogue] = [own, other].map((head) => apply(head, claim.scheme.args));
  const formulas = [claim.conclusion, ...claim.hypotheses];
  const found = (call.type === BOOL ? [analogue, not(analogue)] : [analogue])
    .map((term) => replaceIn(formulas, call, term))
    .find(([conclusion, ...hypotheses]) => context.tester.test(hypotheses, conclusion) === 'holds');
  if (!found) return undefined;
  const [conclusion, ...hypotheses] = found;
  return { scheme: following(context, analogue, new Names(formulas)), hypotheses, conclusion };
}

/**
 * The weakest claim of another member with which the rules that lead from it alone keep this claim. To prove `P` of
 * `even`, where `odd n ⟹ even (n + 1)`, the claim of `odd n` is `P (n + 1)`. A function's rules are its domain's.
 */
function needed(
  { symbols, theory }: Context,
  claim: Claim,
  own: Constant,
  other: Constant,
): Claim | undefined {
  const [target, source] = [own, other].map((member) => {
    const entry = symbols.entry(member.name);
    return entry?.kind === 'function' ? constantOf(domainOf(entry.definition), member.typeArgs) : member;
  });
  const predicate = predicateOf(claim);
  const names = new Names([predicate]);
  let params: readonly Variable[] | undefined;
  const needs = rulesOf(symbols, target).flatMap((_, index) => {
    const fact = { kind: 'introduction', constant: target, index } as const;
    const rule = openUp(theory.rules([]).instance({ fact }, [], []), names);
    const [premise, ...more] = recursiveAtoms(symbols, rule);
    if (headOf(rule.conclusion) !== target || !rule.premises.includes(premise)) return [];
    const args = argsOf(premise).filter((arg) => arg.kind === 'variable');
    if (headOf(premise) !== source || more.length > 0 || new Set(args).size < argsOf(premise).length)
      return [];
    const conditions = rule.premises.filter((each) => each !== premise);
    const others = rule.variables.filter((v) => !args.includes(v));
    const need = forall(others, implies(conditions, apply(predicate, argsOf(rule.conclusion))));
    return [apply(lambda(args, need), (params ??= args))];
  });
  if (!params) return undefined;
  const fact = { ...claim.scheme.fact, constant: other };
  const scheme = { fact, params, args: params, pinned: [], fixed: predicate.variables, names: [] };
  return { scheme, hypotheses: [], conclusion: and(needs) };
}
