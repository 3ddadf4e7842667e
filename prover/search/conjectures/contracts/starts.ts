/**
 * Generalises the start of a loop or an evaluator: `foldl step initial xs`, `eval [] e`. No induction hypothesis would
 * fit the values that follow it. What any other start has to satisfy is the claim itself, where the recursion ends.
 */
import { operate } from '../../../arithmetic/terms.ts';
import { isDeclared } from '../../../trusted/dependencies.ts';
import type { FunctionEntry } from '../../../trusted/kernel/index.ts';
import { type Conjecture, conjecture, statementOf } from '../../../trusted/logic/conjecture.ts';
import { and, caseOf, equals, FALSE, operands } from '../../../trusted/logic/formulas.ts';
import { substitute } from '../../../trusted/logic/substitution.ts';
import {
  apply,
  lambda,
  literal,
  subterms,
  type Term,
  type Variable,
  variable,
} from '../../../trusted/logic/terms.ts';
import { arrow, BOOL, isArrow, uncurry } from '../../../trusted/logic/types.ts';
import { isRecursiveCall } from '../../blockers.ts';
import { isQuantified } from '../../conjecture.ts';
import type { Context } from '../../context.ts';
import { Namer } from '../../naming.ts';
import { replaceIn } from '../../occurrences.ts';
import { reachedBy } from '../../predicates/atoms.ts';
import { clauseAt, inlined } from '../../unfolding.ts';
import { survivesNarrowing, tested } from '../plausibility.ts';
import { flattens, passesBounds } from '../trees/tree-words.ts';
import { compared } from './atoms.ts';

/** A call whose argument `start` has been replaced by the variable `state`, which gives `general`. */
interface Loop {
  readonly call: Term;
  readonly general: Term;
  readonly start: Term;
  readonly state: Variable;
}

export function withAnyStart(context: Context, claim: Conjecture): readonly Conjecture[] {
  const formulas = [claim.conclusion, ...claim.premises].map((formula) => inlined(context.symbols, formula));
  return claim.variables
    .filter(({ type }) => context.recursion.isRecursive(type))
    .flatMap((subject) => {
      const loops = loopsOver(context, and(formulas), subject);
      const [conclusion, ...premises] = loops.reduce<readonly Term[]>(
        (terms, { call, general }) => replaceIn(terms, call, general),
        formulas,
      );
      return loops.length > 0 ? restricted(context, conjecture(premises, conclusion), subject, loops) : [];
    });
}

/** The calls that take the subject apart, and have a constant or a constructor term for an argument that they change. */
function loopsOver(context: Context, formula: Term, subject: Variable): readonly Loop[] {
  const { symbols, recursion } = context;
  const namer = new Namer([formula]);
  const states = new Map<Term, Variable>();
  return [...subterms(formula)].flatMap((call) => {
    if (call.kind !== 'application' || call.loose > 0 || !isRecursiveCall(context, call)) return [];
    // The laws of trees say what these do from any start.
    if (flattens(context, call) || passesBounds(context, call)) return [];
    const entry = symbols.headEntry(call) as FunctionEntry;
    const { matched, inspected, constant } = recursion.shape(entry);
    if (!call.args.some((arg, i) => (matched[i] || i === inspected) && arg.variables.includes(subject)))
      return [];
    const isStart = (arg: Term, i: number): boolean =>
      constant[i] === false &&
      !isArrow(arg.type) &&
      !(
        arg.kind === 'literal' &&
        call.args.some((other) => other.type === call.type && other.variables.includes(subject))
      ) &&
      !arg.variables.includes(subject) &&
      (arg.variables.length === 0 || symbols.headEntry(arg)?.kind === 'constructor');
    const starts = call.args.filter(isStart);
    for (const start of starts)
      if (!states.has(start))
        states.set(start, namer.fresh(entry.definition.params[call.args.indexOf(start)].name, start.type));
    const general = apply(
      call.head,
      call.args.map((arg, i) => (isStart(arg, i) ? (states.get(arg) as Term) : arg)),
    );
    return starts.map((start) => ({ call, general, start, state: states.get(start) as Variable }));
  });
}

function fails(context: Context, premises: readonly Term[], conclusion: Term): boolean {
  return tested(context, premises, conclusion) === 'false';
}

/** The general claim, with the premises about the starts that it needs. */
function restricted(
  context: Context,
  claim: Conjecture,
  subject: Variable,
  loops: readonly Loop[],
): readonly Conjecture[] {
  const { symbols } = context;
  const { premises, conclusion } = claim;
  if (survivesNarrowing(context, claim)) return [claim];
  const fixed = new Set(loops.flatMap(({ call, state }) => [state, ...call.variables]));
  const isOuter = ({ variables }: Term): boolean => variables.every((v) => v !== subject && fixed.has(v));
  const [outer, inner] = [premises.filter(isOuter), premises.filter((each) => !isOuter(each))];
  const ends = symbols.constructors(subject.type).flatMap((constructor) => {
    const { from } = uncurry(constructor.type);
    const namer = new Namer([subject, ...claim.variables]);
    const value = apply(
      constructor,
      from.map((type) => namer.fresh(undefined, type)),
    );
    const [last, ...given] = [conclusion, ...inner].map((each) =>
      oneStep(context, substitute(each, new Map([[subject, value]])), value),
    );
    return !from.includes(subject.type) && fails(context, [...outer, ...given], last)
      ? conjecture(given, last)
      : [];
  });
  const bases = ends.map((end) =>
    statementOf({ ...end, variables: end.variables.filter((v) => !fixed.has(v)) }),
  );
  const general = conjecture([...outer, ...bases, ...inner], conclusion);
  // A premise such as `acc = []` would only bring the old start back.
  const isOld = ({ conclusion: end }: Conjecture): boolean =>
    loops.some(
      ({ state, start }) =>
        !fails(context, [end], equals(state, start)) && !end.variables.some((v) => v !== state),
    );
  if (bases.length === 0) return [];
  // Two numbers that are to be equal may instead keep the distance that they have at the start.
  const [[left, right], [first, second]] = [conclusion, ends[0].conclusion].map(
    (each) => operands('=', each) ?? [],
  );
  const distance =
    left &&
    symbols.sort(left.type) &&
    ends.length === 1 &&
    !isQuantified(bases[0]) &&
    equals(operate('add', left, second), operate('add', right, first));
  if (distance && survivesNarrowing(context, conjecture(premises, distance)))
    return [conjecture(premises, distance)];
  if (ends.some(isOld)) return [];
  if (survivesNarrowing(context, general)) return [general];
  return strengthened(
    context,
    general,
    loops.filter(({ call, state }) => call.type === state.type),
  );
}

/** With the calls on a value unfolded once. */
function oneStep(context: Context, term: Term, value: Term): Term {
  if (term.kind !== 'application') return term;
  const call = apply(
    term.head,
    term.args.map((arg) => oneStep(context, arg, value)),
  );
  return (
    (isRecursiveCall(context, call) && term.args.includes(value) && clauseAt(context.symbols, call)?.term) ||
    call
  );
}

/** Adds invariants that all the states have which tests reach: as few as make the claim hold from any such state. */
function strengthened(context: Context, claim: Conjecture, loops: readonly Loop[]): readonly Conjecture[] {
  const states = [...new Set(loops.map(({ state }) => state))];
  const at = (part: 'call' | 'general', formula: Term): Term =>
    substitute(formula, new Map(loops.map((loop) => [loop.state, loop[part]])));
  const given = claim.premises.filter(({ variables }) => !variables.some((v) => states.includes(v)));
  const failsWith = (some: readonly Term[], formula: Term): boolean =>
    fails(context, [...claim.premises, ...some], formula);
  const broken = (some: readonly Term[]): Term | undefined =>
    some.find((each) => failsWith(some, at('general', each)));
  const params = loops.flatMap(({ start }) => start.variables);
  let kept = states
    .flatMap((state) => invariantsOf(context, state, params, claim.conclusion))
    .filter((each) => !fails(context, given, at('call', each)) && fails(context, [], each));
  for (let weak = broken(kept); weak; weak = broken(kept)) kept = kept.filter((each) => each !== weak);
  const suffice = (some: readonly Term[]): boolean =>
    survivesNarrowing(context, conjecture([...claim.premises, ...some], claim.conclusion));
  if (!suffice(kept)) return [];
  for (const spare of kept.toReversed()) {
    const fewer = kept.filter((each) => each !== spare);
    if (!broken(fewer) && suffice(fewer)) kept = fewer;
  }
  return [
    conjecture(
      [...claim.premises, ...kept],
      and([claim.conclusion, ...kept.map((each) => at('general', each))]),
    ),
  ];
}

/** The program's predicates of a state and its fields, and comparisons of the numbers that they hold or measure. */
function invariantsOf(
  { symbols, recursion }: Context,
  state: Variable,
  params: readonly Variable[],
  goal: Term,
): readonly Term[] {
  const functions = reachedBy(symbols, goal).filter(
    (each) => symbols.headEntry(each)?.kind === 'function' && isDeclared(each.name),
  );
  const fieldsOf = (whole: Term): readonly Term[] => {
    const [only, other] = symbols.datatype(whole.type) ? symbols.constructors(whole.type) : [];
    if (!only || other || recursion.isRecursive(whole.type)) return [];
    const fields = uncurry(only.type).from.map((type, i) => variable(`x${i}`, type));
    return fields.map((field) => {
      const selector = functions.find(
        (f) =>
          f.type === arrow([whole.type], field.type) &&
          inlined(symbols, apply(f, [apply(only, fields)])) === field,
      );
      return selector ? apply(selector, [whole]) : caseOf(whole, [lambda(fields, field)], field.type);
    });
  };
  const parts = [state, ...fieldsOf(state).flatMap((field) => [field, ...fieldsOf(field)])];
  const measures = parts.flatMap((part) =>
    functions.flatMap((f) =>
      isArrow(f.type) && f.type.args[0] === part.type && !isArrow(f.type.args[1]) ? apply(f, [part]) : [],
    ),
  );
  const terms = [...new Set([...parts, ...measures, ...params])];
  const numbers = terms.filter(({ type }) => symbols.sort(type));
  const pairs = numbers.flatMap((a, i) =>
    [literal(0n, a.type), ...numbers.slice(i + 1)]
      .filter((b) => b.type === a.type && (a.variables.includes(state) || b.variables.includes(state)))
      .map((b) => [a, b]),
  );
  return [
    ...terms.filter(({ type }) => type === BOOL).flatMap((each) => [each, equals(each, FALSE)]),
    ...pairs.flatMap(([a, b]) => [compared('atMost', b, a), compared('atMost', a, b)]),
  ];
}
