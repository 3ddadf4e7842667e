/** When and how a call is replaced by the body of a clause. */
import {
  caseAnalysis,
  compute,
  type FunctionEntry,
  type Step,
  type Symbols,
} from '../trusted/kernel/index.ts';
import { TRUE } from '../trusted/logic/formulas.ts';
import { substituteTypes } from '../trusted/logic/substitution.ts';
import {
  apply,
  argsOf,
  type Constant,
  headName,
  headOf,
  lambda,
  subterms,
  type Term,
} from '../trusted/logic/terms.ts';
import { isArrow, typeSubstitution } from '../trusted/logic/types.ts';
import type { Context } from './context.ts';
import type { Rewritten } from './proofs.ts';
import { select, type Selection } from './recursion.ts';

export const CONNECTIVES = ['and', 'or', 'implies'];

export type Normalise = (term: Term) => Rewritten;

/** For each function at given types, its clauses as functions of their variables. */
const clauseBodies = new WeakMap<FunctionEntry, Map<Term, Term[]>>();

/** One unfolding of a call whose arguments select a clause. */
export function unfold(context: Context, call: Term): Rewritten | undefined {
  const { symbols, theory, opaque } = context;
  const entry = symbols.headEntry(call);
  const args = argsOf(call);
  const selection = entry?.kind === 'function' ? select(symbols, entry, args) : undefined;
  const constant = headOf(call) as Constant;
  if (entry?.kind !== 'function' || selection?.kind !== 'clause') return undefined;
  if (opaque.has(constant) || !theory.terminates(constant.name)) return undefined;
  return isPremature(context, entry, selection.index, args) ? undefined : clauseAt(symbols, call, selection);
}

/** The body of the clause that a call's arguments select, if they select one. */
export function clauseAt(
  symbols: Symbols,
  call: Term,
  selection: Selection | undefined = select(symbols, symbols.headEntry(call) as FunctionEntry, argsOf(call)),
): Rewritten | undefined {
  if (selection?.kind !== 'clause') return undefined;
  const [entry, constant, args] = [
    symbols.headEntry(call) as FunctionEntry,
    headOf(call) as Constant,
    argsOf(call),
  ];
  const count = entry.definition.params.length;
  const { index, values } = selection;
  const terms = entry.clauses[index].variables.map((v) => values.get(v) as Term);
  const step: Step = { kind: 'equation', instance: { fact: { kind: 'equation', constant, index }, terms } };
  const term = apply(clauseBody(entry, constant, index), [...terms, ...args.slice(count)]);
  return { term, steps: [args.length > count ? { kind: 'function', count, steps: [step] } : step] };
}

/** The whole definition of a function at a call's arguments, with its clauses as case analyses. */
export function bodyOf(symbols: Symbols, call: Term): Term | undefined {
  const entry = symbols.headEntry(call);
  if (entry?.kind !== 'function') return undefined;
  const { typeParams, params, body } = entry.definition;
  const types = typeSubstitution(typeParams, (headOf(call) as Constant).typeArgs);
  return apply(substituteTypes(lambda(params, body), types), argsOf(call));
}

/**
 * Some functions build the arguments of their own recursive calls with other functions. If those calls were unfolded
 * whenever they began with a constructor, as `sort (x : filter p xs)` does, each case split would invite another.
 */
function isPremature(
  { symbols, recursion }: Context,
  entry: FunctionEntry,
  clause: number,
  args: readonly Term[],
): boolean {
  if (entry.group.length === 0) return false;
  const { structural, computesArguments } = recursion.shape(entry);
  const { patterns, body } = entry.clauses[clause];
  if (structural || !computesArguments || !mentionsAny(body, entry.group)) return false;
  const isPattern = (term: Term): boolean =>
    term.kind === 'variable' ||
    (symbols.headEntry(term)?.kind === 'constructor' &&
      argsOf(term).every((field) => field.type !== term.type || isPattern(field)));
  return patterns.some((pattern, i) => pattern.kind !== 'variable' && !isPattern(args[i]));
}

function mentionsAny(term: Term, names: readonly string[]): boolean {
  return [...subterms(term)].some((part) => names.includes(headName(part) as string));
}

/**
 * The first undecided condition that stands between a call and the recursive calls in `body`, its unfolding. A
 * function whose recursion is not structural is unfolded only when there is none, or unfolding would not end.
 */
export function guardIn(
  { symbols, recursion }: Context,
  call: Term,
  body: Term,
  normalise: Normalise,
): Term | undefined {
  const entry = symbols.headEntry(call) as FunctionEntry;
  if (entry.group.length === 0 || recursion.shape(entry).structural) return undefined;
  const recurs = (part: Term): boolean => mentionsAny(part, entry.group);
  // The arguments of the call are normal already, whatever calls they hold.
  const given = new Set(argsOf(call).flatMap((arg) => [...subterms(arg)]));

  /** The list that `map` or the like waits for, where the recursive calls are in the function that it is given. */
  function awaited(term: Term): Term | undefined {
    const [callee, args] = [symbols.headEntry(term), argsOf(term)];
    if (callee?.kind !== 'function' || !args.some((arg) => arg.kind === 'lambda' && recurs(arg)))
      return undefined;
    const selection = select(
      symbols,
      callee,
      args.map((arg) => (recurs(arg) ? arg : normalise(arg).term)),
    );
    return selection?.kind === 'blocked' && !recurs(selection.subject) ? selection.subject : undefined;
  }

  function visit(term: Term): Term | undefined {
    if (term.kind !== 'application' || given.has(term) || !recurs(term)) return undefined;
    const [first, ...rest] = term.args;
    if (headName(term) === 'let' && rest.length > 0) return visit(apply(rest[0], [first, ...rest.slice(1)]));
    const analysis = caseAnalysis(symbols, term);
    if (!analysis && !CONNECTIVES.includes(headName(term) as string))
      return (
        term.args.reduce<Term | undefined>((found, arg) => found ?? visit(arg), undefined) ?? awaited(term)
      );
    const inner = visit(first);
    if (inner || !rest.some(recurs)) return inner;
    const subject = normalise(first).term;
    const head = symbols.headEntry(subject);
    if (head?.kind !== 'constructor') return subject;
    if (analysis) return visit(analysis.branch(head.index, argsOf(subject)));
    return (headName(term) === 'or') === (subject === TRUE) ? undefined : visit(rest[0]);
  }
  return visit(body);
}

function clauseBody(entry: FunctionEntry, constant: Constant, index: number): Term {
  const byType = clauseBodies.get(entry) ?? new Map<Term, Term[]>();
  const bodies = byType.get(constant) ?? [];
  clauseBodies.set(entry, byType.set(constant, bodies));
  const { variables, body } = entry.clauses[index];
  const types = typeSubstitution(entry.definition.typeParams, constant.typeArgs);
  return (bodies[index] ??= substituteTypes(lambda(variables, body), types));
}

/** No call is inlined whose body would be larger. */
const LARGEST_INLINED = 150;

/** With the calls unfolded that are mere abbreviations or, if `alsoCases`, all that are not recursive. */
export function inlined(symbols: Symbols, term: Term, alsoCases = false): Term {
  if (term.kind !== 'application' && term.kind !== 'constant') return term;
  const args = argsOf(term).map((arg) => inlined(symbols, arg, alsoCases));
  const call = apply(headOf(term), args);
  const entry = symbols.headEntry(call);
  const branch = entry?.kind === 'case' && compute(symbols, call);
  if (branch) return inlined(symbols, branch, alsoCases);
  if (
    entry?.kind !== 'function' ||
    entry.group.length > 0 ||
    CONNECTIVES.includes(entry.name) ||
    entry.name === 'not'
  )
    return call;
  const body = clauseAt(symbols, call)?.term;
  if (
    !body ||
    body.size > LARGEST_INLINED + call.size ||
    (!alsoCases && caseAnalysis(symbols, body) && !compute(symbols, body))
  )
    return call;
  return inlined(symbols, body, alsoCases);
}

/** Likewise with the abbreviations that recur only in a function which they pass on: `render env = concatMap (piece env)`. */
export function inlinedFully(symbols: Symbols, term: Term): Term {
  const passedOn = (part: Term): Term => {
    if (part.kind !== 'application') return part;
    const call = apply(part.head, part.args.map(passedOn));
    const entry = symbols.headEntry(call);
    if (entry?.kind !== 'function' || entry.group.length < 2 || entry.tree.kind === 'split') return call;
    const body = clauseAt(symbols, call)?.term;
    const isPassing = body && !caseAnalysis(symbols, body) && argsOf(body).some(({ type }) => isArrow(type));
    return isPassing && !entry.group.includes(headName(body) as string) ? body : call;
  };
  return inlined(symbols, passedOn(inlined(symbols, term)));
}
