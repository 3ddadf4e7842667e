/** Induction: structural on a variable that blocks evaluation, or along the recursion of a call. */
import type { Fact, FunctionEntry, Instance, Obligation } from '../../trusted/kernel/index.ts';
import { bodyAt, openUp } from '../../trusted/logic/conjecture.ts';
import { equals, forall, implies } from '../../trusted/logic/formulas.ts';
import { Names, substitute, substitution } from '../../trusted/logic/substitution.ts';
import {
  argsOf,
  type Constant,
  headOf,
  lambda,
  subterms,
  type Term,
  type Variable,
} from '../../trusted/logic/terms.ts';
import { uncurry } from '../../trusted/logic/types.ts';
import type { Context } from '../context.ts';
import { Namer } from '../naming.ts';
import { by, DONE, hypothesis, type Proved, rewrite } from '../proofs.ts';
import { formulasOf, normalise, type Continuation, type Sequent, sequentOf } from '../sequent.ts';
import { Simplifier } from '../simplifier.ts';
import { isQuantified, specialise, withInstances } from './instances.ts';
import { type Blocker, blockerOf, criticalOf, isRecursiveCall } from './splitting.ts';

export interface Scheme {
  readonly fact: Fact;
  /** The parameters of the induction predicate, and the terms of the goal that they stand for. */
  readonly params: readonly Variable[];
  readonly args: readonly Term[];
  /** Parameters that are held to their terms by a premise. */
  readonly pinned: readonly number[];
  /** For each case, names for its variables. */
  readonly hints: readonly (readonly string[])[];
}

/** The inductions that a goal suggests, the most promising first. */
export function schemes(context: Context, sequent: Sequent): readonly Scheme[] {
  const formulas = formulasOf(sequent);
  const parts = [...new Set(formulas.flatMap((formula) => [...subterms(formula)]))];
  const calls = parts.filter((term) => term.kind === 'application' && isRecursiveCall(context, term));
  const wanted = new Map<Term, { readonly blocker: Blocker; score: number }>();
  for (const call of calls) {
    const blocker = criticalOf(context, call);
    if (blocker?.subject.kind !== 'variable') continue;
    const tally = wanted.get(blocker.subject) ?? { blocker, score: 0 };
    tally.score += subterms(sequent.conclusion).has(call) ? 1 : 0.75;
    wanted.set(blocker.subject, tally);
  }
  // An occurrence that no call is waiting for will be left with a constructor in the way.
  for (const call of calls) {
    const { matched } = context.recursion.shape(context.symbols.headEntry(call) as FunctionEntry);
    for (const [i, arg] of argsOf(call).entries()) {
      const tally = wanted.get(arg);
      if (tally && !matched[i] && blockerOf(context, call)?.subject !== arg) tally.score -= 0.6;
    }
  }
  const scoreOf = (term: Term): number => wanted.get(term)?.score ?? 0;
  const ranked = [
    ...[...wanted.values()].flatMap(({ blocker, score }) =>
      structural(context, blocker).map((s) => [s, score] as const),
    ),
    ...calls.flatMap((call) =>
      alongRecursion(context, call, formulas).map((scheme) => {
        const entry = context.symbols.headEntry(call) as FunctionEntry;
        const bonus = context.recursion.shape(entry).structural ? -0.1 : 10;
        return [scheme, Math.max(...scheme.args.map(scoreOf)) + bonus] as const;
      }),
    ),
  ];
  return [
    ...ranked.sort((a, b) => b[1] - a[1]).map(([scheme]) => scheme),
    ...onNumber(context, sequent, calls),
  ];
}

/** The same inductions, with those first that the user's own proof makes. */
export function hinted<S extends Scheme>({ hints }: Context, options: readonly S[]): readonly S[] {
  const isHinted = ({ fact, params }: Scheme): boolean =>
    'constant' in fact
      ? hints.constants.includes(fact.constant.name)
      : hints.constants.length === 0 && params.every((v) => hints.variables.includes(v));
  return [...options.filter(isHinted), ...options.filter((scheme) => !isHinted(scheme))];
}

/** Where no call is on variables alone, or its function is one of several, all smaller numbers may be needed. */
function onNumber(context: Context, sequent: Sequent, calls: readonly Term[]): readonly Scheme[] {
  const simplifier = new Simplifier(context, sequent.facts);
  const unfollowed = calls.filter(
    (call) => call.loose === 0 && alongRecursion(context, call, formulasOf(sequent)).length === 0,
  );
  const n = unfollowed
    .flatMap((call) => simplifier.guardOf(call)?.variables ?? [])
    .find(({ type }) => context.symbols.sort(type));
  if (!n) return [];
  const measures = [{ domain: [n.type], components: [lambda([n], n)] }];
  return [
    { fact: { kind: 'measure-induction', measures }, params: [n], args: [n], pinned: [], hints: [[n.name]] },
  ];
}

export function structural({ symbols, recursion }: Context, { subject, hints }: Blocker): readonly Scheme[] {
  const { type, name } = subject as Variable;
  if (!recursion.isRecursive(type)) return [];
  const common = { params: [subject as Variable], args: [subject], pinned: [] };
  const cycle = [...recursion.partsOf(type)].filter(
    (part) => part !== type && recursion.partsOf(part).has(type),
  );
  // Where the type recurs by way of others, the hypothesis may have to hold of all its smaller values.
  const measures = [{ domain: [type], components: [lambda(common.params, subject)] }];
  const strong: Scheme[] =
    cycle.length > 0 ? [{ ...common, fact: { kind: 'measure-induction', measures }, hints: [[name]] }] : [];
  if (
    !symbols.constructors(type).some((c) => uncurry(c.type).from.some((field) => uncurry(field).to === type))
  )
    return strong;
  const names = symbols.constructors(type).map((constructor, i) => {
    const { from } = uncurry(constructor.type);
    const alone = from.filter((field) => field === type).length === 1;
    return from.map((field, j) => (field === type && alone ? name : hints[i][j]));
  });
  return [{ ...common, fact: { kind: 'datatype-induction', types: [type] }, hints: names }, ...strong];
}

/** Offered where a function's recursion is more than structural induction on one argument gives. */
function alongRecursion(context: Context, call: Term, formulas: readonly Term[]): readonly Scheme[] {
  const entry = context.symbols.headEntry(call) as FunctionEntry;
  const { structural, constant, matched, calls } = context.recursion.shape(entry);
  const args = argsOf(call).slice(0, matched.length);
  if (
    context.without.has('recursion') ||
    entry.group.length > 1 ||
    call.loose > 0 ||
    args.length < matched.length
  )
    return [];
  const deep = entry.clauses.some(({ patterns }) =>
    patterns.flatMap(argsOf).some((field) => field.kind !== 'variable'),
  );
  const swaps = calls.some((each) =>
    matched.some((isMatched, i) => isMatched && !subterms(each.patterns[i]).has(each.args[i])),
  );
  if (structural && !deep && !swaps && matched.filter(Boolean).length === 1) return [];
  if (!context.theory.terminates(entry.definition.name)) return [];

  const isOwnVariable = (i: number): boolean => args[i].kind === 'variable' && args.indexOf(args[i]) === i;
  const tested = (i: number): boolean =>
    calls.some(({ patterns, conditions }) =>
      conditions.some((c) => patterns[i].variables.some((v) => c.variables.includes(v))),
    );
  if (args.some((_, i) => !isOwnVariable(i) && !constant[i] && (matched[i] || tested(i)))) return [];
  const names = new Names(formulas);
  const params = args.map((arg, i) => (isOwnVariable(i) ? (arg as Variable) : names.fresh('a', arg.type)));
  const steers = (i: number): boolean =>
    tested(i) ||
    calls.some(({ patterns, args }) =>
      args.some((arg, j) => j !== i && patterns[i].variables.some((v) => arg.variables.includes(v))),
    );
  const pinned = [...args.keys()].filter((i) => !isOwnVariable(i) && constant[i] && steers(i));
  const hints = entry.clauses.map(({ variables, patterns }) =>
    variables.map((v) => (patterns.includes(v) ? params[patterns.indexOf(v)].name : v.name)),
  );
  return [
    {
      fact: { kind: 'recursion-induction', constant: headOf(call) as Constant },
      params,
      args,
      pinned,
      hints,
    },
  ];
}

/** Proves each case of an induction. The goal's other variables are general in the hypotheses. */
export function induct(
  context: Context,
  sequent: Sequent,
  scheme: Scheme,
  next: Continuation,
): Proved | undefined {
  const { fact, params, args, pinned, hints } = scheme;
  const facts = sequent.facts.map(({ formula }) => formula);
  const claim = implies([...pinned.map((i) => equals(params[i], args[i])), ...facts], sequent.conclusion);
  const others = claim.variables.filter(
    (v) => !params.includes(v) && !pinned.some((i) => args[i].variables.includes(v)),
  );
  const instance: Instance = { fact, terms: [lambda(params, forall(others, claim))] };

  const cases: Obligation[] = [];
  context.theory.rules([]).instance({ ...instance, proofs: hints.map(() => DONE.proof) }, [], cases);
  const shapes = openUp(context.theory.rules([]).instance({ fact }, [], [])).premises;
  const steady = others.every((v) => !changes(context, v, params, claim));
  const proofs: Proved[] = [];
  for (const [i, { conclusion }] of cases.entries()) {
    const names = new Namer(claim.variables.filter((v) => !params.includes(v)));
    const own = openUp(conclusion).variables.slice(0, hints[i].length);
    // The induction variables keep their names, and the new fields take what is left.
    const isKept = (j: number): boolean => params.some(({ name }) => name === hints[i][j]);
    const witnesses = [...own, ...others];
    for (const j of [...own.keys()].sort((a, b) => Number(isKept(b)) - Number(isKept(a)))) {
      witnesses[j] = names.fresh(hints[i][j], own[j].type);
    }
    const proceed: Continuation = steady
      ? (goal): Proved | undefined => atSameValues(context, goal, others, next)
      : next;
    const patterns = argsOf(openUp(witnesses.slice(0, own.length).reduce(bodyAt, shapes[i])).conclusion);
    const inputs = sequent.inputs.map((input) => substitute(input, substitution(params, patterns)));
    const proved = normalise(context, sequentOf(conclusion, inputs), [], proceed, witnesses);
    if (!proved) return undefined;
    proofs.push(proved);
  }
  const premises = [
    ...pinned.map(() => rewrite([{ kind: 'compute' }])(DONE)),
    ...facts.map((f) => by(hypothesis(f))),
  ];
  return by({ fact, terms: [...(instance.terms ?? []), ...args, ...others] }, [...proofs, ...premises]);
}

/** Whether a recursive call on an induction variable passes something else in place of this variable. */
function changes(context: Context, v: Variable, params: readonly Variable[], claim: Term): boolean {
  return [...subterms(claim)].some((call) => {
    if (!isRecursiveCall(context, call) || !params.some((param) => call.variables.includes(param)))
      return false;
    const { constant } = context.recursion.shape(context.symbols.headEntry(call) as FunctionEntry);
    return argsOf(call).some((arg, i) => arg === v && !constant[i]);
  });
}

/** Adds each hypothesis at the present values of its variables, which is how it will most likely be needed. */
function atSameValues(
  context: Context,
  sequent: Sequent,
  others: readonly Variable[],
  next: Continuation,
): Proved | undefined {
  const found = sequent.facts.flatMap(({ formula }) => {
    if (!isQuantified(formula)) return [];
    const { variables } = openUp(formula);
    const fits = variables.length === others.length && variables.every((v, i) => v.type === others[i].type);
    return fits ? [specialise(formula, others)] : [];
  });
  return found.length > 0 ? withInstances(context, sequent, found, next) : next(sequent);
}
