/**
 * Terms of the simply typed lambda calculus. Three invariants hold by construction: a term is well typed, it is
 * beta-normal, and it is interned, so that alpha-equivalent terms are the same object. Bound variables are de
 * Bruijn indices; `lambda` and `apply` convert to and from named variables, and so nothing is ever captured.
 */
import { arrow, insist, isArrow, sameItems, type Type } from './types.ts';

export type Term = Variable | Bound | Constant | Literal | Application | Lambda;

interface Common {
  readonly id: number;
  readonly type: Type;
  /** The free variables, in order of first occurrence. */
  readonly variables: readonly Variable[];
  /** How many enclosing binders the term refers to: 0 for any term that stands alone. */
  readonly loose: number;
  readonly size: number;
}

/** Two variables are the same if both name and type agree. */
export interface Variable extends Common {
  readonly kind: 'variable';
  readonly name: string;
}

export interface Bound extends Common {
  readonly kind: 'bound';
  readonly index: number;
}

export interface Constant extends Common {
  readonly kind: 'constant';
  readonly name: string;
  /** One for each type parameter of the constant's declaration. */
  readonly typeArgs: readonly Type[];
}

/** A value of an integer sort. */
export interface Literal extends Common {
  readonly kind: 'literal';
  readonly value: bigint;
}

export interface Application extends Common {
  readonly kind: 'application';
  readonly head: Variable | Bound | Constant;
  readonly args: readonly Term[];
}

export interface Lambda extends Common {
  readonly kind: 'lambda';
  /** A name to print the bound variable with. It is no part of the term's identity. */
  readonly hint: string;
  readonly domain: Type;
  readonly body: Term;
}

const NONE: readonly never[] = [];
const variablesAt = new Map<Type, Map<string, Variable>>();
const boundsAt = new Map<Type, Map<number, Bound>>();
const literalsAt = new Map<Type, Map<bigint, Literal>>();
/** A name seldom has several lists of type arguments at one type. */
const constantsAt = new Map<Type, Map<string, Constant[]>>();
const lambdasAt = new Map<Type, Map<Term, Lambda>>();
const applications = new Map<number, Application[]>();
const terms: Term[] = [];

/** Whether this is a term made here, rather than data that looks like one. */
export function isInterned(term: Term): boolean {
  return terms[term.id] === term;
}

function tableAt<K, T>(tables: Map<Type, Map<K, T>>, type: Type): Map<K, T> {
  let table = tables.get(type);
  if (!table) tables.set(type, (table = new Map()));
  return table;
}

/** `term` has the next `id`. */
function intern<K, T extends Term>(table: Map<K, T>, key: K, term: T): T {
  table.set(key, term);
  terms.push(term);
  return term;
}

export function variable(name: string, type: Type): Variable {
  const table = tableAt(variablesAt, type);
  const known = table.get(name);
  if (known) return known;
  const variables: Variable[] = [];
  variables.push({ kind: 'variable', id: terms.length, type, variables, loose: 0, size: 1, name });
  return intern(table, name, variables[0]);
}

export function bound(index: number, type: Type): Bound {
  insist(Number.isInteger(index) && index >= 0, 'a bound variable is a natural number');
  const table = tableAt(boundsAt, type);
  const id = terms.length;
  return (
    table.get(index) ??
    intern(table, index, { kind: 'bound', id, type, variables: NONE, loose: index + 1, size: 1, index })
  );
}

export function constant(name: string, typeArgs: readonly Type[], type: Type): Constant {
  const table = tableAt(constantsAt, type);
  const namesakes: readonly Constant[] = table.get(name) ?? NONE;
  for (const known of namesakes) if (sameItems(known.typeArgs, typeArgs)) return known;
  const id = terms.length;
  const term: Constant = {
    kind: 'constant',
    id,
    type,
    variables: NONE,
    loose: 0,
    size: 1,
    name,
    typeArgs: [...typeArgs],
  };
  table.set(name, [...namesakes, term]);
  terms.push(term);
  return term;
}

export function literal(value: bigint, type: Type): Literal {
  insist(typeof value === 'bigint', 'a literal is an integer');
  const table = tableAt(literalsAt, type);
  const id = terms.length;
  return (
    table.get(value) ??
    intern(table, value, { kind: 'literal', id, type, variables: NONE, loose: 0, size: 1, value })
  );
}

/** A lambda over a body that already refers to its variable by index. */
export function binder(hint: string, domain: Type, body: Term): Lambda {
  const table = tableAt(lambdasAt, domain);
  const known = table.get(body);
  if (known) return known;
  const [type, loose] = [arrow([domain], body.type), Math.max(0, body.loose - 1)];
  const { variables, size } = body;
  return intern(table, body, {
    kind: 'lambda',
    id: terms.length,
    type,
    variables,
    loose,
    size: size + 1,
    hint,
    domain,
    body,
  });
}

/** `λ variables. body` */
export function lambda(variables: readonly Variable[], body: Term): Term {
  const close = transformer(
    (term) => !term.variables.some((v) => variables.includes(v)),
    (leaf, depth) => bound(depth + variables.length - 1 - variables.lastIndexOf(leaf as Variable), leaf.type),
  );
  return variables.reduceRight((inner, v) => binder(v.name, v.type, inner), close(body));
}

/** `fn args`, beta-reduced. */
export function apply(fn: Term, args: readonly Term[]): Term {
  if (args.length === 0) return fn;
  if (fn.kind === 'lambda') return reduce(fn, args);
  if (fn.kind === 'application') return apply(fn.head, [...fn.args, ...args]);
  insist(fn.kind !== 'literal', 'a number is applied to an argument');

  let hash = fn.id;
  for (let i = 0; i < args.length; i++) hash = (Math.imul(hash, 0x01000193) + args[i].id) & 0x3fffffff;
  const bucket = applications.get(hash);
  for (let i = 0; bucket && i < bucket.length; i++) {
    if (bucket[i].head === fn && sameItems(bucket[i].args, args)) return bucket[i];
  }

  let { type, variables, loose, size } = fn;
  for (const arg of args) {
    insist(isArrow(type) && type.args[0] === arg.type, 'an argument has the wrong type');
    type = type.args[1];
    variables = union(variables, arg.variables);
    loose = Math.max(loose, arg.loose);
    size += arg.size;
  }
  const term: Application = {
    kind: 'application',
    id: terms.length,
    type,
    variables,
    loose,
    size,
    head: fn,
    args: [...args],
  };
  terms.push(term);
  if (bucket) bucket.push(term);
  else applications.set(hash, [term]);
  return term;
}

function reduce(fn: Lambda, args: readonly Term[]): Term {
  let body: Term = fn;
  let taken = 0;
  for (; taken < args.length && body.kind === 'lambda'; body = body.body) {
    insist(body.domain === args[taken++].type, 'an argument has the wrong type');
  }
  const open = transformer(
    (term, depth) => term.loose <= depth,
    (leaf, depth) => {
      const { index, type } = leaf as Bound;
      return index - depth < taken
        ? lift(args[taken - 1 - index + depth], depth)
        : bound(index - taken, type);
    },
  );
  return apply(open(body), args.slice(taken));
}

/** The same term, as seen from under `by` more binders. */
function lift(term: Term, by: number): Term {
  if (by === 0 || term.loose === 0) return term;
  return transformer(
    (inner, depth) => inner.loose <= depth,
    (leaf) => bound((leaf as Bound).index + by, leaf.type),
  )(term);
}

/** Replaces the leaves of a term, but for those inside `untouched` parts. `depth` counts the binders passed. */
export function transformer(
  untouched: (term: Term, depth: number) => boolean,
  replace: (leaf: Term, depth: number) => Term,
  retype: (type: Type) => Type = (type): Type => type,
): (term: Term) => Term {
  // Shared subterms are visited once; small ones are cheaper to visit again than to remember.
  const seen: Map<Term, Term>[] = [];
  function visit(term: Term, depth: number): Term {
    if (untouched(term, depth)) return term;
    if (term.kind === 'lambda') return binder(term.hint, retype(term.domain), visit(term.body, depth + 1));
    if (term.kind !== 'application') return replace(term, depth);
    const memory = term.size > 32 ? (seen[depth] ??= new Map()) : undefined;
    const result =
      memory?.get(term) ??
      apply(
        visit(term.head, depth),
        term.args.map((arg) => visit(arg, depth)),
      );
    memory?.set(term, result);
    return result;
  }
  return (term) => visit(term, 0);
}

export function headOf(term: Term): Term {
  return term.kind === 'application' ? term.head : term;
}

export function argsOf(term: Term): readonly Term[] {
  return term.kind === 'application' ? term.args : NONE;
}

/** The name of the constant at the head of a term, if there is one. */
export function headName(term: Term): string | undefined {
  const head = headOf(term);
  return head.kind === 'constant' ? head.name : undefined;
}

/** Every distinct subterm, heads included, each before its parts. Those under a binder may be loose. */
export function subterms(term: Term, found: Set<Term> = new Set()): Set<Term> {
  if (found.has(term)) return found;
  found.add(term);
  if (term.kind === 'lambda') subterms(term.body, found);
  if (term.kind !== 'application') return found;
  found.add(term.head);
  for (let i = 0; i < term.args.length; i++) subterms(term.args[i], found);
  return found;
}

function union(left: readonly Variable[], right: readonly Variable[]): readonly Variable[] {
  if (left.length === 0) return right;
  let all = left;
  for (const v of right) if (!left.includes(v)) all = [...all, v];
  return all;
}
