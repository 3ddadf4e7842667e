/** Induction along the recursion of a function: a case for each clause, and a hypothesis for each recursive call. */
import { type Derivation, domainOf, type FunctionEntry, type Step } from '../../trusted/kernel/index.ts';
import { bodyAt, openUp } from '../../trusted/logic/conjecture.ts';
import { constantOf } from '../../trusted/logic/declarations.ts';
import { Names } from '../../trusted/logic/substitution.ts';
import {
  argsOf,
  type Constant,
  headOf,
  subterms,
  type Term,
  type Variable,
} from '../../trusted/logic/terms.ts';
import type { Context } from '../context.ts';
import { replaceIn, stepsAt } from '../occurrences.ts';
import { after, assume, by, fix, hypothesis, rewrite } from '../proofs.ts';
import { type Continuation, normalise, sequentOf } from '../sequent.ts';
import { type CaseProver, groupAt, pinning, type Scheme } from './principle.ts';

/** The induction that follows a call. Each argument that is not a variable is pinned. */
export function following({ symbols }: Context, call: Term, names: Names): Scheme {
  const { definition, clauses } = symbols.headEntry(call) as FunctionEntry;
  const { params, args, pinned } = pinning(argsOf(call).slice(0, definition.params.length), names);
  return {
    fact: { kind: 'recursion-induction', constant: headOf(call) as Constant },
    params,
    args,
    pinned,
    fixed: [],
    names: clauses.map(({ variables, patterns }) =>
      variables.map((v) => (patterns.includes(v) ? params[patterns.indexOf(v)].name : v.name)),
    ),
  };
}

/** Whether a call has all its arguments, and its function is recursive and known to terminate. */
export function canFollow({ symbols, theory, without }: Context, call: Term): boolean {
  const entry = symbols.headEntry(call);
  return (
    !without.has('recursion') &&
    entry?.kind === 'function' &&
    entry.group.length > 0 &&
    call.loose === 0 &&
    argsOf(call).length >= entry.definition.params.length &&
    theory.terminates(entry.name)
  );
}

/**
 * For a function that calls only itself. It is offered where the recursion is more than structural induction on one
 * argument gives, and the arguments that steer it are variables.
 */
export function alongRecursion(context: Context, call: Term, formulas: readonly Term[]): readonly Scheme[] {
  const entry = context.symbols.headEntry(call) as FunctionEntry;
  if (!canFollow(context, call) || entry.group.length > 1) return [];
  const { structural, constant, matched, calls } = context.recursion.shape(entry);
  const deep = entry.clauses.some(({ patterns }) =>
    patterns.flatMap(argsOf).some((field) => field.kind !== 'variable'),
  );
  const swaps = calls.some((each) =>
    matched.some((isMatched, i) => isMatched && !subterms(each.patterns[i]).has(each.args[i])),
  );
  if (structural && !deep && !swaps && matched.filter(Boolean).length === 1) return [];

  const mentions = (term: Term, pattern: Term): boolean =>
    pattern.variables.some((v: Variable) => term.variables.includes(v));
  const isTested = (i: number): boolean =>
    calls.some(({ patterns, conditions }) => conditions.some((each) => mentions(each, patterns[i])));
  const feedsAnother = (i: number): boolean =>
    calls.some(({ patterns, args }) => args.some((arg, j) => j !== i && mentions(arg, patterns[i])));
  const scheme = following(context, call, new Names(formulas));
  if (scheme.pinned.some((i) => !constant[i] && (matched[i] || isTested(i)))) return [];
  const pinned = scheme.pinned.filter((i) => constant[i] && (isTested(i) || feedsAnother(i)));
  return [{ ...scheme, pinned, fixed: pinned.flatMap((i) => scheme.args[i].variables) }];
}

/**
 * Begins each case of an induction along a function by unfolding the call that it is about, and no other. It serves
 * where the simplifier would not: the call waits for a guard, is kept folded, or is not yet known to terminate. In the
 * last case the induction is over its domain, whose rule gives the guard of the equation.
 */
export function unfoldingCall(context: Context, constant: Constant, next: Continuation): CaseProver {
  const { symbols, theory, recursion } = context;
  const entryOf = (head: Constant): FunctionEntry => symbols.entry(head.name) as FunctionEntry;
  const clauses = groupAt(symbols, constant).flatMap((head) =>
    entryOf(head).clauses.map((_, index) => ({ kind: 'equation', constant: head, index }) as const),
  );
  const isGuarded = !theory.terminates(constant.name);
  return ({ formula, variables: terms, index }) => {
    const fact = clauses[index];
    const entry = entryOf(fact.constant);
    let conclusion = terms.reduce(bodyAt, formula);
    const inDomain = (isGuarded ? recursion.rules(entry)[index].premises : []).map(() => {
      const [premise, rest] = argsOf(conclusion);
      conclusion = rest;
      return premise;
    });
    const domain = constantOf(domainOf(entry.definition), fact.constant.typeArgs);
    const rule = { fact: { kind: 'introduction', constant: domain, index }, terms } as const;
    const premises = inDomain.map((premise) => by(hypothesis(premise)));
    const proofs: readonly Derivation[] = isGuarded ? [by(rule, premises).proof] : [];
    const unfolding: Step = { kind: 'equation', instance: { fact, terms, proofs } };
    const [call, body] = argsOf(openUp(theory.rules([]).instance({ fact, terms }, [], [])).conclusion);
    const [unfolded] = replaceIn([conclusion], call, body);
    const proved = normalise(context, sequentOf(unfolded), [], next);
    const moves = [...terms.map(fix), ...inDomain.map(assume), rewrite(stepsAt(conclusion, call, unfolding))];
    return proved && after(moves, proved);
  };
}
