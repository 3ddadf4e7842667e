/**
 * Finds the loops of a goal over a list of commands, and what one command does to their state. A loop is any function
 * that goes down the list and changes other arguments as it goes: `foldl`, `foldM`, `scanl`, or one written by hand.
 */
import { caseAnalysis, compute, fieldsFor, type FunctionEntry } from '../../../trusted/kernel/index.ts';
import { caseOf, FALSE, TRUE } from '../../../trusted/logic/formulas.ts';
import { Names, substitute } from '../../../trusted/logic/substitution.ts';
import {
  apply,
  argsOf,
  binder,
  headName,
  headOf,
  lambda,
  subterms,
  type Term,
  type Variable,
} from '../../../trusted/logic/terms.ts';
import { BOOL, isArrow, type Type, uncurry } from '../../../trusted/logic/types.ts';
import { isRecursiveCall } from '../../blockers.ts';
import type { Context } from '../../context.ts';
import { simplified } from '../../simplifier.ts';
import { bodyOf, clauseAt, CONNECTIVES } from '../../unfolding.ts';

export interface Loop {
  readonly call: Term;
  /** The position of the commands among its arguments. */
  readonly list: number;
  /** Those of the arguments that it changes. */
  readonly states: readonly number[];
}

export interface Transition {
  /** That the loop goes on after the command. `foldM` does not if the command fails. */
  readonly continues: Term;
  /** The new value of each argument that changes. */
  readonly next: readonly Term[];
}

function isPlainCall({ symbols }: Context, term: Term): boolean {
  const entry = symbols.headEntry(term);
  return (
    entry?.kind === 'function' && entry.group.length === 0 && !['not', ...CONNECTIVES].includes(entry.name)
  );
}

/** With the plain functions unfolded that the commands are passed to, so that the loops can be seen. */
export function exposed(context: Context, term: Term, commands: Variable): Term {
  if (!term.variables.includes(commands)) return term;
  if (term.kind === 'lambda') return binder(term.hint, term.domain, exposed(context, term.body, commands));
  const isPassed = (arg: Term): boolean =>
    arg.variables.includes(commands) &&
    (isArrow(arg.type) || context.recursion.isRecursive(arg.type) || headName(term) === 'let');
  const args = argsOf(term);
  const isWrapper = args.some(isPassed) || args.some(({ type }) => isArrow(type));
  // `[] ++ commands` is left over from a run that has come before.
  const isJoin =
    isRecursiveCall(context, term) &&
    args.includes(commands) &&
    args[0].variables.length === 0 &&
    args[0].type === term.type &&
    term.type === commands.type;
  const body = (isJoin || (isPlainCall(context, term) && isWrapper)) && clauseAt(context.symbols, term)?.term;
  if (body) return exposed(context, body, commands);
  return apply(
    headOf(term),
    args.map((arg) => exposed(context, arg, commands)),
  );
}

export function loopsIn(context: Context, formula: Term, commands: Variable): readonly Loop[] {
  return [...subterms(formula)].flatMap((call) => {
    if (call.kind !== 'application' || call.loose > 0 || isArrow(call.type)) return [];
    const [action, ...starts] = call.args;
    const isAction = isRecursiveCall(context, action) && action.variables.includes(commands);
    if (isAction && starts.length > 0 && isRunner(context, call))
      return { call, list: 0, states: starts.map((_, i) => i + 1) };
    if (!isRecursiveCall(context, call)) return [];
    const { matched, inspected, constant } = context.recursion.shape(
      context.symbols.headEntry(call) as FunctionEntry,
    );
    const [list, another] = [...call.args.keys()].filter((i) => call.args[i].variables.includes(commands));
    if (list === undefined || another !== undefined || !(matched[list] || list === inspected)) return [];
    const states = [...call.args.keys()].filter((i) => i !== list && constant[i] === false);
    const isFirstOrder = call.args.length === constant.length;
    return states.length > 0 && isFirstOrder ? { call, list, states } : [];
  });
}

/** Whether a call takes a function out of its first argument and applies that, as `runState action s` does. */
function isRunner(context: Context, call: Term): boolean {
  const entry = context.symbols.headEntry(call) as FunctionEntry;
  return isPlainCall(context, call) && entry.definition.params.length === 1;
}

/** With the recursive calls on a value unfolded once, from the inside out. */
export function oneStep(context: Context, term: Term, value: Term): Term {
  if (term.kind !== 'application' || term === value || !subterms(term).has(value)) return term;
  const call = apply(
    term.head,
    term.args.map((arg) => oneStep(context, arg, value)),
  );
  return (isRecursiveCall(context, call) && clauseAt(context.symbols, call)?.term) || call;
}

/** What a loop does on `longer`, which is a command and then `commands`. Undefined if it does not go on with those. */
export function transitionOf(
  context: Context,
  { call, list, states }: Loop,
  commands: Variable,
  longer: Term,
): Transition | undefined {
  const { symbols } = context;
  const args = argsOf(call);
  const first = oneStep(context, substitute(args[list], new Map([[commands, longer]])), longer);
  const unrolled = apply(headOf(call), args.with(list, first));
  const body = isRunner(context, call) ? simplified(context, unrolled) : (bodyOf(symbols, unrolled) as Term);
  const recurs = (term: Term): boolean =>
    term.variables.includes(commands) && subterms(term).has(headOf(call));
  const isNext = (term: Term): boolean => headOf(term) === headOf(call) && argsOf(term)[list] === args[list];

  /** The case analyses on the way to the recursive call, with `leaf` of that call's arguments at their ends. */
  function along(term: Term, type: Type, leaf: (next: readonly Term[] | undefined) => Term): Term {
    context.effort.spend(1);
    if (!recurs(term)) return leaf(undefined);
    if (isNext(term)) return leaf(argsOf(term));
    const analysis = caseAnalysis(symbols, term);
    if (analysis && !recurs(analysis.subject)) {
      const taken = compute(symbols, term);
      if (taken) return along(taken, type, leaf);
      const branches = symbols.constructors(analysis.subject.type).map((constructor, i) => {
        const names = new Names([term, call]);
        const fields = fieldsFor(analysis.branches[i], uncurry(constructor.type).from, names);
        return [fields, along(analysis.branch(i, fields), type, leaf)] as const;
      });
      const [[own, result]] = branches;
      if (branches.every(([, each]) => each === result) && !own.some((v) => result.variables.includes(v)))
        return result;
      return caseOf(
        analysis.subject,
        branches.map(([fields, each]) => lambda(fields, each)),
        type,
      );
    }
    const inner = argsOf(term).find(recurs);
    const unfolded = inner && isArrow(inner.type) && isPlainCall(context, term) && bodyOf(symbols, term);
    return inner && !isArrow((unfolded || inner).type)
      ? along(unfolded || inner, type, leaf)
      : leaf(undefined);
  }

  const continues = along(body, BOOL, (next) => (next ? TRUE : FALSE));
  if (continues === FALSE) return undefined;
  const next = states.map((i) => along(body, args[i].type, (each) => (each ?? args)[i]));
  return [continues, ...next].some(({ variables }) => variables.includes(commands))
    ? undefined
    : { continues, next };
}
