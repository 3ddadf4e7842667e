/** Recursive functions that walk a syntax tree with an environment: evaluators, type checkers, compilers, substitutions. */
import type { FunctionEntry } from '../../../trusted/kernel/index.ts';
import { conjecture, type Conjecture } from '../../../trusted/logic/conjecture.ts';
import { Names, substituteTypes } from '../../../trusted/logic/substitution.ts';
import {
  apply,
  argsOf,
  type Constant,
  headName,
  headOf,
  lambda,
  subterms,
  type Term,
  type Variable,
} from '../../../trusted/logic/terms.ts';
import { isArrow, type Type, typeSubstitution } from '../../../trusted/logic/types.ts';
import { isRecursiveCall } from '../../blockers.ts';
import type { Context } from '../../context.ts';
import type { Namer } from '../../naming.ts';
import { replaceIn } from '../../occurrences.ts';
import type { ENode } from '../../smt/egraph.ts';
import { isLogical } from '../../smt/triggers.ts';
import { bodyOf } from '../../unfolding.ts';
import { isName, isSyntax } from './syntax.ts';

/** A call of a recursive function, with the roles of its arguments by position. */
export interface Traversal {
  readonly call: Term;
  readonly entry: FunctionEntry;
  /** The one that is taken apart. */
  readonly subject: number;
  /** The others that change on the way down. */
  readonly changing: readonly number[];
}

/** One that is stuck in an open branch. */
export interface StuckTraversal extends Traversal {
  readonly node: ENode;
  /** The class of its subject. */
  readonly source: ENode;
}

/** One of the changing arguments of a traversal. */
export interface Environment {
  readonly traversal: Traversal;
  readonly index: number;
  readonly value: Term;
}

/** A recursive call whose environment is not the caller's, as in the clause for a binder. */
export interface Extension {
  readonly outer: Variable;
  /** In terms of the outer one: `a : context`, `depth + 1`. */
  readonly inner: Term;
  /** Where in the syntax that happens. */
  readonly field: string | undefined;
}

/** By default, the subject has to be syntax. */
export function traversalOf(
  context: Context,
  call: Term,
  isSubject = (arg: Term): boolean => isSyntax(context, arg.type),
): Traversal | undefined {
  if (call.loose > 0 || !isRecursiveCall(context, call)) return undefined;
  const [entry, args] = [context.symbols.headEntry(call) as FunctionEntry, argsOf(call)];
  if (args.length < entry.definition.params.length) return undefined;
  const { matched, inspected, constant } = context.recursion.shape(entry);
  const subject = args.findIndex((arg, i) => (matched[i] || i === inspected) && isSubject(arg));
  const changing = [...args.keys()].filter((i) => i !== subject && !constant[i]);
  return subject < 0 ? undefined : { call, entry, subject, changing };
}

export function traversalsIn(
  context: Context,
  term: Term,
  isSubject?: (arg: Term) => boolean,
): readonly Traversal[] {
  return [...subterms(term)].flatMap((part) => traversalOf(context, part, isSubject) ?? []);
}

export function subjectOf({ call, subject }: Traversal): Term {
  return argsOf(call)[subject];
}

export function environmentsOf(
  context: Context,
  term: Term,
  isSubject: (arg: Term) => boolean,
): readonly Environment[] {
  return traversalsIn(context, term, isSubject).flatMap((traversal) =>
    traversal.changing.map((index) => ({ traversal, index, value: argsOf(traversal.call)[index] })),
  );
}

export function withEnvironments(
  { premises, conclusion }: Conjecture,
  values: ReadonlyMap<Environment, Term>,
): Conjecture {
  // The outer calls come first, as they are no longer found once an inner one has been replaced.
  const calls = [...new Set([...values.keys()].map(({ traversal }) => traversal.call))].sort(
    (a, b) => b.size - a.size,
  );
  const [last, ...others] = calls.reduce<readonly Term[]>(
    (formulas, call) => {
      const own = [...values].filter(([{ traversal }]) => traversal.call === call);
      const args = own.reduce((some, [{ index }, value]) => some.with(index, value), argsOf(call));
      return replaceIn(formulas, call, apply(headOf(call), args));
    },
    [conclusion, ...premises],
  );
  return conjecture(others, last);
}

export function isAsked(context: Context, { traversal, index }: Environment): boolean {
  return lookupsOf(context, traversal.call, index).length > 0;
}

/** For each recursive call, the constructor and the field that it goes into. */
export function enteredFields({ recursion }: Context, { entry, subject }: Traversal): (string | undefined)[] {
  return recursion.shape(entry).calls.map(({ patterns, args }) => {
    const parts = patterns[subject] ? [...subterms(patterns[subject])] : [];
    const parent = parts.find((part) => argsOf(part).includes(args[subject]));
    return parent && `${headName(parent)} ${argsOf(parent).indexOf(args[subject])}`;
  });
}

export function extensionsOf(context: Context, traversal: Traversal, index: number): readonly Extension[] {
  const { call, entry } = traversal;
  const fields = enteredFields(context, traversal);
  return context.recursion.shape(entry).calls.flatMap(({ caller, callee, patterns, args }, i) => {
    if (caller !== callee || patterns[index]?.kind !== 'variable' || args[index] === patterns[index])
      return [];
    const [outer, inner] = [patterns[index], args[index]].map((each) => atTypesOf(entry, call, each));
    return outer.type === argsOf(call)[index].type
      ? { outer: outer as Variable, inner, field: fields[i] }
      : [];
  });
}

function atTypesOf({ definition }: FunctionEntry, call: Term, term: Term): Term {
  return substituteTypes(term, typeSubstitution(definition.typeParams, (headOf(call) as Constant).typeArgs));
}

/**
 * What a call asks of one of its arguments, itself or by the functions that it passes that on to. Each is a function
 * of the environment and a name, such as `\env x -> lookup x env`.
 */
export function lookupsOf(context: Context, call: Term, index: number): readonly Term[] {
  const { symbols, recursion, effort } = context;
  const [names, entered, found] = [new Names([call]), new Set<Term>(), new Set<Term>()];
  const environment = names.fresh('env', argsOf(call)[index].type);
  const holdsEnvironment = (type: Type): boolean =>
    type === environment.type || isArrow(type) || recursion.partsOf(type).has(environment.type);

  const isTerm = (arg: Term): boolean => arg.type !== environment.type && isSyntax(context, arg.type);

  function enter(whole: Term): void {
    entered.add(headOf(whole));
    const args = argsOf(whole).map((arg) =>
      arg === environment || isArrow(arg.type) ? arg : names.fresh('x', arg.type),
    );
    visit(bodyOf(symbols, apply(headOf(whole), args)) as Term);
  }

  function visit(term: Term): void {
    if (term === environment || !term.variables.includes(environment)) return;
    effort.spend(1);
    if (isArrow(term.type)) return visit(apply(term, [names.fresh('x', term.type.args[0])]));
    const [key, other] = term.variables.filter((each) => each !== environment);
    const isLookup = key && !other && isName(context, key.type) && !holdsEnvironment(term.type);
    if (isLookup && traversalsIn(context, term, isTerm).length === 0)
      return void found.add(lambda([environment, key], term));
    const [entry, args] = [symbols.headEntry(term), argsOf(term)];
    const isPassedOn = args.includes(environment) && args.some(isTerm);
    if (entry?.kind === 'function' && !isLogical(entry) && isPassedOn && !entered.has(headOf(term)))
      enter(term);
    args.forEach(visit);
  }

  enter(apply(headOf(call), argsOf(call).with(index, environment)));
  return [...found];
}

/** The argument that a recursive function looks at first, or else the call itself. */
export function firstInspected({ symbols, recursion }: Context, call: Term): Term {
  const entry = symbols.headEntry(call) as FunctionEntry;
  const { tree, definition } = entry;
  const index =
    tree.kind === 'split' ? definition.params.indexOf(tree.subject) : recursion.shape(entry).inspected;
  return (index !== undefined && !isArrow(call.type) && argsOf(call)[index]) || call;
}

/** A new variable for each argument. */
export function paramsOf({ call, entry }: Traversal, namer: Namer): readonly Variable[] {
  return argsOf(call).map(({ type }, i) => namer.fresh(entry.definition.params[i]?.name, type));
}
