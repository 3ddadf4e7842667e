/** The generator's own syntax of Haskell. It shares nothing with the prover's. */

/** Types are interned, so `===` compares them. */
export interface Type {
  readonly name: string;
  readonly args: readonly Type[];
  readonly text: string;
}

const types = new Map<string, Type>();

export function type(name: string, ...args: readonly Type[]): Type {
  const [first, second] = args.map(({ text }) => text);
  const forms: Record<string, string> = {
    '[]': `[${first}]`,
    '(,)': `(${first}, ${second})`,
    '->': `(${first} -> ${second})`,
    Maybe: `(Maybe ${first})`,
  };
  const text = forms[name] ?? name;
  const found = types.get(text) ?? { name, args, text };
  types.set(text, found);
  return found;
}

export const INTEGER = type('Integer');
export const INT = type('Int');
export const WORD8 = type('Word8');
export const BOOL = type('Bool');
export const ORDERING = type('Ordering');
/** The type variable of a polymorphic function, as its own body sees it. */
export const RIGID = type('t');

export const list = (element: Type): Type => type('[]', element);
export const maybe = (content: Type): Type => type('Maybe', content);
export const pair = (first: Type, second: Type): Type => type('(,)', first, second);
export const arrow = (params: readonly Type[], result: Type): Type =>
  params.reduceRight((rest, param) => type('->', param, rest), result);
export const isNumber = (sort: Type): boolean => sort === INTEGER || sort === INT || sort === WORD8;

export function substitute(whole: Type, replace: (leaf: Type) => Type): Type {
  if (whole.args.length === 0) return replace(whole);
  return type(whole.name, ...whole.args.map((arg) => substitute(arg, replace)));
}

export interface Signature {
  readonly params: readonly Type[];
  readonly result: Type;
}

export function signatureOf(whole: Type): Signature {
  if (whole.name !== '->') return { params: [], result: whole };
  const { params, result } = signatureOf(whole.args[1]);
  return { params: [whole.args[0], ...params], result };
}

export type Pattern =
  | { readonly kind: 'wildcard' }
  | { readonly kind: 'as'; readonly name: string; readonly inner: Pattern }
  | { readonly kind: 'number'; readonly value: bigint }
  | { readonly kind: 'lazy' | 'bang'; readonly inner: Pattern }
  | { readonly kind: 'view'; readonly view: Expression; readonly inner: Pattern }
  | { readonly kind: 'constructor'; readonly name: string; readonly args: readonly Pattern[] }
  | { readonly kind: 'record'; readonly name: string; readonly fields: readonly Labelled<Pattern>[] };

export type Labelled<T> = readonly [label: string, content: T];

export type Expression =
  /** `at` is the result type, where the arguments do not settle that. `of` is the type whose `Eq` and `Ord` it uses. */
  | { readonly kind: 'name'; readonly name: string; readonly at?: Type; readonly of?: Type }
  | { readonly kind: 'number'; readonly value: bigint; readonly sort: Type }
  | { readonly kind: 'apply'; readonly head: Expression; readonly args: readonly Expression[] }
  | { readonly kind: 'lambda'; readonly patterns: readonly Pattern[]; readonly body: Expression }
  | { readonly kind: 'if'; readonly test: Expression; readonly yes: Expression; readonly no: Expression }
  | { readonly kind: 'case'; readonly subject: Expression; readonly clauses: readonly Clause[] }
  | { readonly kind: 'let'; readonly bindings: readonly Binding[]; readonly body: Expression }
  | { readonly kind: 'comprehension'; readonly body: Expression; readonly qualifiers: readonly Qualifier[] }
  | { readonly kind: 'record'; readonly name: string; readonly fields: readonly Labelled<Expression>[] }
  | { readonly kind: 'update'; readonly subject: Expression; readonly field: Labelled<Expression> };

/** A guard, or a step of a comprehension. */
export type Qualifier =
  | { readonly kind: 'test'; readonly test: Expression }
  | { readonly kind: 'draw'; readonly pattern: Pattern; readonly source: Expression }
  | { readonly kind: 'let'; readonly bindings: readonly Binding[] };

export interface Branch {
  readonly guards: readonly Qualifier[];
  readonly body: Expression;
}

export interface Clause {
  readonly patterns: readonly Pattern[];
  readonly branches: readonly Branch[];
  readonly where: readonly Binding[];
}

export interface Definition {
  readonly kind: 'definition';
  readonly name: string;
  readonly type: Type;
  readonly clauses: readonly Clause[];
}

export type Binding =
  Definition | { readonly kind: 'pattern'; readonly pattern: Pattern; readonly source: Expression };

export interface Field {
  readonly type: Type;
  readonly strict?: boolean;
  readonly label?: string;
}

export interface Constructor {
  readonly name: string;
  readonly fields: readonly Field[];
}

export interface Datatype {
  readonly type: Type;
  readonly isNewtype: boolean;
  readonly constructors: readonly Constructor[];
  /** The methods of each instance. One without any is derived. */
  readonly eq: readonly Definition[];
  readonly ord: readonly Definition[];
}

export interface Variable {
  readonly name: string;
  readonly type: Type;
}

export interface Property {
  readonly name: string;
  /** Zeno's equation compares structures, and the others use `Eq`. A `bool` has no premises. */
  readonly language: 'bool' | 'quickcheck' | 'zeno';
  readonly variables: readonly Variable[];
  readonly premises: readonly Expression[];
  /** A condition, or the two sides of an equation. */
  readonly claim: readonly Expression[];
  /** That of the sides. */
  readonly type: Type;
}

export interface Program {
  readonly datatypes: readonly Datatype[];
  readonly functions: readonly Definition[];
  readonly properties: readonly Property[];
}

export const WILDCARD: Pattern = { kind: 'wildcard' };
export const binder = (name: string): Pattern => ({ kind: 'as', name, inner: WILDCARD });
export const named = (name: string, at?: Type, of?: Type): Expression => ({ kind: 'name', name, at, of });
export const number = (value: bigint, sort: Type): Expression => ({ kind: 'number', value, sort });
export const apply = (head: Expression, args: readonly Expression[]): Expression =>
  args.length > 0 ? { kind: 'apply', head, args } : head;
export const call = (name: string, ...args: readonly Expression[]): Expression => apply(named(name), args);
export const clause = (patterns: readonly Pattern[], body: Expression): Clause => ({
  patterns,
  branches: [{ guards: [], body }],
  where: [],
});

/** None for a number, a function or a type variable. */
export function constructorsOf(whole: Type, datatypes: readonly Datatype[]): readonly Constructor[] {
  const make = (name: string, ...fields: readonly Type[]): Constructor => ({
    name,
    fields: fields.map((type) => ({ type })),
  });
  switch (whole.name) {
    case 'Bool':
      return [make('False'), make('True')];
    case 'Ordering':
      return [make('LT'), make('EQ'), make('GT')];
    case '[]':
      return [make('[]'), make(':', whole.args[0], whole)];
    case 'Maybe':
      return [make('Nothing'), make('Just', ...whole.args)];
    case '(,)':
      return [make(',', ...whole.args)];
    default:
      return datatypes.find(({ type }) => type === whole)?.constructors ?? [];
  }
}

/** A constructor with its arguments, annotated if they leave the type open. */
export function construct(name: string, args: readonly Expression[], whole: Type): Expression {
  return apply(named(name, args.length === 0 && whole.args.length > 0 ? whole : undefined), args);
}
