/** The types and constants of a theory, and the check that a term uses them as declared. */
import {
  constantOf,
  type Datatype,
  fit,
  type FunctionDefinition,
  type IntegerSort,
  type Rule,
  type Signature,
  type TypeDeclaration,
  type Unspecified,
} from '../logic/declarations.ts';
import { type Constant, headName, isInterned, type Term, type Variable } from '../logic/terms.ts';
import { ARROW, insist, isInternedType, type Type, type TypeVariable } from '../logic/types.ts';

export type Entry = Signature &
  (
    | { readonly kind: 'primitive' }
    | { readonly kind: 'constructor'; readonly datatype: Datatype; readonly index: number }
    | { readonly kind: 'case'; readonly datatype: Datatype }
    | FunctionEntry
    | PredicateEntry
    | Unspecified
  );

export interface FunctionEntry {
  readonly kind: 'function';
  readonly definition: FunctionDefinition;
  readonly clauses: readonly Clause[];
  readonly tree: CaseTree;
  /** The functions defined together with it, itself included. Empty unless they are recursive. */
  readonly group: readonly string[];
}

export interface PredicateEntry {
  readonly kind: 'predicate';
  /** The predicates defined together with it, and the rules of them all. */
  readonly group: readonly Signature[];
  readonly rules: readonly Rule[];
  /** The recursive function that it is the domain of, if any. */
  readonly domainOf?: string;
}

/** `f patterns = body` */
export interface Clause {
  readonly variables: readonly Variable[];
  readonly patterns: readonly Term[];
  readonly body: Term;
}

/** The way from a function's parameters to the one clause that applies. */
export type CaseTree =
  | { readonly kind: 'clause'; readonly index: number }
  | {
      readonly kind: 'split';
      readonly subject: Variable;
      readonly branches: readonly { readonly fields: readonly Variable[]; readonly tree: CaseTree }[];
    };

export type { Rule };

/** The vocabulary as seen from outside the kernel. */
export type Symbols = Pick<Vocabulary, 'type' | 'entry' | 'headEntry' | 'datatype' | 'sort' | 'constructors'>;

/** It only grows, and a name never changes its meaning. */
export class Vocabulary {
  readonly #types = new Map<string, TypeDeclaration>();
  readonly #entries = new Map<string, Entry>();
  readonly #constructors = new Map<Type, readonly Constant[]>();
  readonly #checked = new Set<Term>();
  readonly #checkedTypes = new Set<Type>();

  /** Declarations are frozen, so the two share nothing that can change. */
  copy(): Vocabulary {
    const copy = new Vocabulary();
    for (const [name, type] of this.#types) copy.#types.set(name, type);
    for (const [name, entry] of this.#entries) copy.#entries.set(name, entry);
    return copy;
  }

  type(name: string): TypeDeclaration | undefined {
    return this.#types.get(name);
  }

  entry(name: string): Entry | undefined {
    return this.#entries.get(name);
  }

  headEntry(term: Term): Entry | undefined {
    const name = headName(term);
    return name === undefined ? undefined : this.#entries.get(name);
  }

  datatype(type: Type): Datatype | undefined {
    const declaration = type.kind === 'named' ? this.#types.get(type.name) : undefined;
    return declaration?.kind === 'datatype' ? declaration : undefined;
  }

  sort(type: Type): IntegerSort | undefined {
    const declaration = type.kind === 'named' ? this.#types.get(type.name) : undefined;
    return declaration?.kind === 'integers' ? declaration : undefined;
  }

  /** A datatype's constructors, at the given instance of it. */
  constructors(type: Type): readonly Constant[] {
    let all = this.#constructors.get(type);
    if (!all) {
      const datatype = this.datatype(type);
      insist(datatype && type.kind === 'named', 'only a datatype has constructors');
      all = datatype.constructors.map(({ name }) => constantOf(this.#entries.get(name) as Entry, type.args));
      this.#constructors.set(type, all);
    }
    return all;
  }

  /** Adds all of the declarations, or none. */
  extend(types: readonly TypeDeclaration[], entries: readonly Entry[]): void {
    insistNew([ARROW, ...types.map((type) => type.name)], this.#types);
    insistNew(
      entries.map((entry) => entry.name),
      this.#entries,
    );
    for (const { typeParams, type } of entries) {
      insistWithin(type.variables, typeParams);
      this.checkType(type, types);
    }
    for (const type of types) this.#types.set(type.name, frozen(type));
    for (const entry of entries) this.#entries.set(entry.name, frozen(entry));
  }

  /** `pending` are the types being declared. */
  checkType(type: Type, pending: readonly TypeDeclaration[] = []): void {
    if (this.#checkedTypes.has(type)) return;
    insist(isInternedType(type), 'this is not a type');
    if (type.kind === 'variable') return;
    const declared = this.#types.get(type.name) ?? pending.find(({ name }) => name === type.name);
    insist(declared || type.name === ARROW, `the type ${type.name} is not declared`);
    const arity = !declared ? 2 : declared.kind === 'datatype' ? declared.typeParams.length : 0;
    insist(type.args.length === arity, `the type ${type.name} has the wrong number of arguments`);
    for (const arg of type.args) this.checkType(arg, pending);
    if (pending.length === 0) this.#checkedTypes.add(type);
  }

  /** `pending` are the constants being defined, which may occur only at their own type parameters. */
  checkTerm(whole: Term, pending: readonly Signature[] = []): void {
    const checked = pending.length > 0 ? new Set<Term>() : this.#checked;
    const visit = (term: Term, binders: readonly Type[]): void => {
      if (checked.has(term)) return;
      insist(isInterned(term), 'this is not a term');
      if (term.kind === 'application') for (const part of [term.head, ...term.args]) visit(part, binders);
      else if (term.kind === 'lambda') {
        this.checkType(term.domain);
        visit(term.body, [term.domain, ...binders]);
      } else if (term.kind === 'bound') insist(binders[term.index] === term.type, 'a variable has no binder');
      else this.#checkLeaf(term, pending);
      if (term.loose === 0) checked.add(term);
    };
    visit(whole, []);
  }

  #checkLeaf(term: Term, pending: readonly Signature[]): void {
    this.checkType(term.type);
    if (term.kind === 'literal') {
      const sort = this.sort(term.type);
      insist(sort && fit(term.value, sort) === term.value, 'a number lies outside its type');
    } else if (term.kind === 'constant') {
      for (const type of term.typeArgs) this.checkType(type);
      const defined = pending.find(({ name }) => name === term.name);
      const declared = defined ?? this.#entries.get(term.name);
      insist(declared, `${term.name} is not declared`);
      insist(!defined || term === constantOf(defined), 'it calls itself at another type');
      insist(term === constantOf(declared, term.typeArgs), `${term.name} is used at the wrong type`);
    }
  }
}

/** What has been admitted cannot be changed afterwards. Terms and types, which have an `id`, are shared by all. */
function frozen<T>(data: T): T {
  if (typeof data !== 'object' || data === null || 'id' in data || Object.isFrozen(data)) return data;
  Object.values(Object.freeze(data)).forEach(frozen);
  return data;
}

function insistNew(names: readonly string[], known: ReadonlyMap<string, unknown>): void {
  const seen = new Set<string>();
  for (const name of names) {
    insist(typeof name === 'string', 'a name is a text');
    insist(!known.has(name) && !seen.has(name), `${name} is declared twice`);
    seen.add(name);
  }
}

export function insistVariables(variables: readonly Variable[]): void {
  for (const v of variables) insist(isInterned(v) && v.kind === 'variable', 'only a variable can be bound');
}

/** A declaration whose meaning varied with a type that its uses cannot name would be ambiguous. */
export function insistWithin(used: readonly TypeVariable[], params: readonly TypeVariable[]): void {
  for (const param of params)
    insist(isInternedType(param) && param.kind === 'variable', 'a type parameter is no variable');
  insist(new Set(params).size === params.length, 'a type parameter is repeated');
  insist(
    used.every((type) => params.includes(type)),
    'a type variable is not among the parameters',
  );
}
