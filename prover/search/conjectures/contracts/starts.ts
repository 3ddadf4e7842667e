/**
 * Generalises the start of a loop or an evaluator: `foldl step initial xs`, `eval [] e`. No induction hypothesis would
 * fit the values that follow it. What any other start has to satisfy is the claim itself, where the recursion ends.
 */
import { operate } from '../../../arithmetic/terms.ts';
import type { FunctionEntry } from '../../../trusted/kernel/index.ts';
import { type Conjecture, conjecture, statementOf } from '../../../trusted/logic/conjecture.ts';
import { and, equals, operands } from '../../../trusted/logic/formulas.ts';
import { substitute } from '../../../trusted/logic/substitution.ts';
import { apply, subterms, type Term, type Variable } from '../../../trusted/logic/terms.ts';
import { isArrow, uncurry } from '../../../trusted/logic/types.ts';
import { isRecursiveCall } from '../../blockers.ts';
import { isQuantified } from '../../conjecture.ts';
import type { Context } from '../../context.ts';
import { Namer } from '../../naming.ts';
import { replaceIn } from '../../occurrences.ts';
import { clauseAt, inlined } from '../../unfolding.ts';
import { survivesNarrowing, tested } from '../plausibility.ts';
import { flattens, passesBounds } from '../trees/tree-words.ts';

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
  return survivesNarrowing(context, general) ? [general] : [];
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
