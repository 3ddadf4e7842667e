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
import { isConstructed } from '../../predicates/atoms.ts';
import { simplified } from '../../simplifier.ts';
import { bodyOf, clauseAt, CONNECTIVES } from '../../unfolding.ts';

export interface Loop {
  readonly call: Term;
  /** The position of the commands among its arguments. */
  readonly list: number;
  /** Those of the arguments that it changes. */
  readonly states: readonly number[];
  /** One of those is a list or a tree that it takes apart as well. */
  readonly consumes: boolean;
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
  const { symbols } = context;
  if (!term.variables.includes(commands)) return term;
  if (term.kind === 'lambda') return binder(term.hint, term.domain, exposed(context, term.body, commands));
  const isPassed = (arg: Term): boolean =>
    arg.variables.includes(commands) &&
    (isArrow(arg.type) || context.recursion.isRecursive(arg.type) || headName(term) === 'let');
  const args = argsOf(term);
  const isWrapper = args.some(isPassed) || args.some(({ type }) => isArrow(type));
  const body = isPlainCall(context, term) && isWrapper && clauseAt(symbols, term)?.term;
  if (body) return exposed(context, body, commands);
  const call = apply(
    headOf(term),
    args.map((arg) => exposed(context, arg, commands)),
  );
  // A run may begin with known commands, as in `Begin : commands`, or with none, as in `[] ++ commands`.
  const entry = symbols.headEntry(call);
  const isBegun =
    entry?.kind === 'function' && isRecursiveCall(context, call) && context.recursion.shape(entry).structural;
  const next = isBegun ? clauseAt(symbols, call)?.term : entry?.kind === 'case' && compute(symbols, call);
  return next ? exposed(context, next, commands) : call;
}

/** The result of an earlier run, where a loop starts from a part of it: `first` in `first >>= \s -> foldM step s commands`. */
export function earlierRun(context: Context, formula: Term, commands: Variable): Term | undefined {
  const hasLoop = (term: Term): boolean =>
    term.kind === 'lambda' &&
    [...subterms(term)].some((part) => part.loose > 0 && loopAt(context, part, commands));
  const isResult = ({ type, loose, variables }: Term): boolean =>
    loose === 0 &&
    !!context.symbols.datatype(type) &&
    !context.recursion.isRecursive(type) &&
    !variables.includes(commands);
  return [...subterms(formula)]
    .flatMap((part) => (argsOf(part).some(hasLoop) ? argsOf(part).filter(isResult) : []))
    .find((result) => result.variables.length > 0 && !isConstructed(context.symbols, result));
}

export function loopAt(context: Context, call: Term, commands: Variable): Loop | undefined {
  if (call.kind !== 'application' || isArrow(call.type)) return undefined;
  const [list, another] = [...call.args.keys()].filter((i) => call.args[i].variables.includes(commands));
  if (list === undefined || another !== undefined) return undefined;
  const others = [...call.args.keys()].filter((i) => i !== list);
  if (list === 0 && others.length > 0 && isRunner(context, call))
    return { call, list, states: others, consumes: false };
  if (!isRecursiveCall(context, call)) return undefined;
  const { matched, inspected, constant } = context.recursion.shape(
    context.symbols.headEntry(call) as FunctionEntry,
  );
  const states = others.filter((i) => constant[i] === false);
  const isLoop =
    (matched[list] || list === inspected) && states.length > 0 && call.args.length === constant.length;
  const consumes = states.some((i) => matched[i] && context.recursion.isRecursive(call.args[i].type));
  return isLoop ? { call, list, states, consumes } : undefined;
}

/** Whether a call takes a function out of its first argument and applies that, as `runState action s` does. */
function isRunner(context: Context, call: Term): boolean {
  const { symbols } = context;
  const [{ type }] = argsOf(call);
  const [only, other] = symbols.datatype(type) ? symbols.constructors(type) : [];
  return isPlainCall(context, call) && !!only && !other && uncurry(only.type).from.some(isArrow);
}

/** With the recursive calls on a value unfolded once, from the inside out. */
function oneStep(context: Context, term: Term, value: Term): Term {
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
