/**
 * The code of a suite is mostly `IO` that cannot be resolved or typed as a whole. So it is followed as syntax: an
 * expression goes with an environment, which says what its local names stand for.
 */
import type { Place } from '../../../report.ts';
import { Unsupported } from '../../../trusted/statement.ts';
import type { Value } from '../core.ts';
import { builtInConstructor } from '../builtins.ts';
import { SourceError } from '../errors.ts';
import type { Module } from '../modules/module.ts';
import { attachSignatures, type Source, sourcesOf } from '../scope/bindings.ts';
import { patternVariables } from '../scope/expressions.ts';
import { PRELUDE } from '../scope/scope.ts';
import { namesIn, nodesIn } from '../syntax/traversal.ts';
import * as syntax from '../syntax/tree.ts';

/** An expression in its environment, applied to arguments. */
export interface Closure {
  readonly source: syntax.Expression;
  readonly environment: Environment;
  readonly args: readonly Closure[];
  /** The types that signatures gave the whole on its way here. */
  readonly stated: readonly Stated[];
  /** Code that is not followed may say more about its type, so that no default can be chosen for it. */
  readonly isShared?: boolean;
  /** The element of a list that it is, or is a part of. If that is a tuple, `first` may be its name. */
  readonly element?: { readonly place: Place; readonly first?: Closure };
}

/** A type as it is written, with the environment that has its variables. */
export interface Stated {
  readonly type: syntax.Type;
  readonly environment: Environment;
}

export interface Environment {
  readonly module: Module;
  /** The module whose suite is being followed. */
  readonly root: Module;
  readonly parent?: Environment;
  /** Environments are numbered as they are made, and each depends only on earlier ones. */
  readonly index: number;
  /** The calls that led here, the outermost first. */
  readonly calls: readonly Call[];
  readonly slots: ReadonlyMap<string, Slot>;
  /** All the code that can see the slots. */
  readonly region?: unknown;
  readonly binders?: readonly Binder[];
  readonly declarations?: readonly syntax.Declaration[];
  readonly signature?: SignatureUse;
  /** Why it is not known what the code here means. */
  readonly doubt?: string;
}

export interface Call {
  readonly callee: Source;
  readonly place: Place;
  readonly args: readonly Closure[];
}

/** A local name: a variable of a pattern, or a binding of a `let` or `where`. */
export interface Slot {
  readonly label: string;
  readonly environment: Environment;
  readonly binder?: Binder;
  readonly source?: Source;
}

/** A pattern and what it is matched against. That is not known if it comes from `IO`, for instance. */
export interface Binder {
  readonly pattern: syntax.Expression;
  readonly value?: Closure;
}

/** The type variables of a signature at one call. */
export interface SignatureUse {
  readonly variables: readonly string[];
  readonly context: readonly syntax.Type[];
  readonly typeArgs: readonly Stated[];
  /** The last stated type of each is the one that this signature gives it. */
  readonly args: Closure[];
  /** What is left of the type after those arguments. */
  result: syntax.Type;
  /** What the caller states of the result, if the signature has an arrow for each argument. */
  expected: readonly Stated[];
}

let made = 0;

export function topOf(module: Module, root: Module = module): Environment {
  return {
    module,
    root,
    index: made++,
    calls: [],
    slots: new Map(),
    doubt: module.tree.dialect.refusalOfEquations,
  };
}

export function extended(parent: Environment, parts: Partial<Environment>): Environment {
  const { module, root, calls, doubt } = parent;
  return {
    module,
    root,
    parent,
    index: made++,
    calls,
    slots: new Map(),
    ...parts,
    doubt: doubt ?? parts.doubt,
  };
}

export function closure(
  source: syntax.Expression,
  environment: Environment,
  args: readonly Closure[] = [],
): Closure {
  return { source, environment, args, stated: [] };
}

export function withBinders(parent: Environment, binders: readonly Binder[], region: unknown): Environment {
  const found = binders.map(({ pattern }) => variablesOf(pattern, parent.module));
  const slots = new Map<string, Slot>();
  const doubt = found.find((each) => each.doubt)?.doubt;
  const environment = extended(parent, { slots, binders, region, doubt });
  binders.forEach((binder, i) => {
    for (const { text } of found[i].names) slots.set(text, { label: text, environment, binder });
  });
  return environment;
}

export function withLocals(
  parent: Environment,
  declarations: readonly syntax.Declaration[],
  region: unknown,
): Environment {
  if (declarations.length === 0) return parent;
  const unread = declarations.find(({ kind }) => kind === 'unread' || kind === 'beyond');
  let doubt = unread && `the declaration on line ${unread.place.line} was not read`;
  const sources = sourcesOf(declarations, (pattern) => {
    const found = variablesOf(pattern, parent.module);
    doubt ??= found.doubt;
    return found.names;
  });
  attachSignatures(declarations, sources, ({ message }) => void (doubt ??= message));
  const slots = new Map<string, Slot>();
  for (const { name } of sources)
    if (sources.filter((each) => syntax.written(each.name) === syntax.written(name)).length > 1)
      doubt ??= `${name.text} is defined twice`;
  const environment = extended(parent, { slots, declarations, region, doubt });
  for (const source of sources)
    slots.set(syntax.written(source.name), { label: source.name.text, environment, source });
  return environment;
}

/** The variables that a pattern binds. If it cannot be resolved, they are all that it might bind by name. */
function variablesOf(
  pattern: syntax.Expression,
  module: Module,
): { names: readonly syntax.Name[]; doubt?: string } {
  try {
    return { names: patternVariables(pattern, module.top) };
  } catch (error) {
    if (!(error instanceof Unsupported || error instanceof SourceError)) throw error;
    const hidesNames = nodesIn(pattern).some((node) => node.rest === true);
    return {
      names: namesIn(pattern).filter(({ text }) => !syntax.isConstructorName(text)),
      doubt: hidesNames ? `it is not known what the pattern on line ${pattern.place.line} binds` : undefined,
    };
  }
}

export function slotOf(text: string, start: Environment): Slot | undefined {
  for (let at: Environment | undefined = start; at; at = at.parent) {
    const slot = at.slots.get(text);
    if (slot) return slot;
  }
  return undefined;
}

/** The environment whose signature or patterns bind a type variable. */
export function typeBinderOf(text: string, start: Environment): Environment | undefined {
  let outermost: Environment | undefined;
  for (let at: Environment | undefined = start; at; at = at.parent) {
    if (at.signature?.variables.includes(text)) return at;
    // A pattern binds a type variable only if it is not yet in scope.
    if (at.binders?.some(({ pattern }) => mentionsTypeVariable(pattern, text))) outermost = at;
  }
  return outermost;
}

export function mentionsTypeVariable(tree: unknown, text: string): boolean {
  return typeVariablesIn(tree).includes(text);
}

export function typeVariablesIn(tree: unknown): string[] {
  const variables = nodesIn(tree).filter(({ kind }) => kind === 'variable');
  return [...new Set(variables.map(({ name }) => (name as syntax.Name).text))];
}

/** The top-level value that a name stands for, unless it is local, unknown or ambiguous. */
export function globalOf(name: syntax.Name, environment: Environment): Value | undefined {
  if (slotOf(syntax.written(name), environment)) return undefined;
  const { scope, top } = environment.module;
  if (name.qualifier === PRELUDE) return scope.prelude().values.candidates({ text: name.text })[0];
  const special = top.values.get(syntax.written(name)) ?? builtInConstructor(name.text);
  if (special) return special;
  const all = scope.values.candidates(name);
  const known = all.filter(({ kind }) => kind !== 'missing');
  return known.length > 1 ? undefined : (known[0] ?? all[0]);
}

/** The top-level value at the head of a closure. */
export function headOf({ source, environment }: Closure): Value | undefined {
  return source.kind === 'name' ? globalOf(source.name, environment) : undefined;
}
