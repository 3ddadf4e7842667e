/**
 * Terms as the user wrote them, without their types. The rules that `thm` shows are built from these, and are only
 * displayed, never used in a proof.
 */
import type { Entity } from '../../../languages/isabelle/entities.ts';
import type { Mixfix } from '../../../languages/isabelle/syntax/mixfix.ts';

/**
 * A variable, identified by the object and not by its name. One that `isMade` by us is renamed if it clashes with a
 * name of the user's.
 */
export interface Name {
  readonly name: string;
  readonly isMade?: true;
}

export type Operator = Pick<Entity, 'name' | 'label' | 'mixfix'> & Partial<Pick<Entity, 'meaning'>>;

export interface Branch {
  readonly pattern: Phrase;
  readonly body: Phrase;
}

/** An untyped term. Every `Typed` term is also a `Phrase`. */
export type Phrase =
  | Variable
  | { readonly kind: 'constant'; readonly entity: Operator }
  | { readonly kind: 'number'; readonly value: bigint }
  | { readonly kind: 'character'; readonly code: number }
  | { readonly kind: 'application'; readonly fn: Phrase; readonly arg: Phrase }
  | { readonly kind: 'lambda'; readonly local: Name; readonly body: Phrase }
  | { readonly kind: 'case'; readonly subject: Phrase; readonly branches: readonly Branch[] };

export interface Variable {
  readonly kind: 'variable';
  readonly local: Name;
}

export type Substitution = ReadonlyMap<Name, Phrase>;

export function made(name: string): Variable {
  return { kind: 'variable', local: { name, isMade: true } };
}

/** `x` if there is one, else `x1`, `x2` and so on. */
export function numbered(name: string, count: number): readonly Variable[] {
  return Array.from({ length: count }, (_, i) => made(count === 1 ? name : `${name}${i + 1}`));
}

export function applied(fn: Phrase, args: readonly Phrase[]): Phrase {
  return args.reduce((head, arg) => ({ kind: 'application', fn: head, arg }), fn);
}

export function call(entity: Operator, args: readonly Phrase[]): Phrase {
  return applied({ kind: 'constant', entity }, args);
}

/** Applies a constant of the real `Main`, which our `Main` may lack. */
export function builtin(label: string, args: readonly Phrase[], mixfix?: Mixfix): Phrase {
  return call({ name: `Main.${label}`, label, mixfix }, args);
}

function infix(label: string, delimiter: string, priority: number, right: number) {
  const pieces = [{ operand: priority + 1 }, { delimiter }, { operand: right }];
  const mixfix = { pieces: pieces.map((piece) => ({ ...piece, spaced: true })), priority };
  return (first: Phrase, second: Phrase): Phrase => builtin(label, [first, second], mixfix);
}

export const equal = infix('eq', '=', 50, 51);
export const member = infix('member', '∈', 50, 51);
export const both = infix('conj', '∧', 35, 35);
export const arrow = infix('implies', '⟶', 25, 25);
export const intersection = infix('inter', '∩', 70, 71);

export function negated(formula: Phrase): Phrase {
  return builtin('Not', [formula]);
}

export function tuple(parts: readonly Phrase[]): Phrase {
  return parts.reduceRight((rest, first) => builtin('Pair', [first, rest]));
}

export function abstracted(locals: readonly Name[], body: Phrase): Phrase {
  return locals.reduceRight((inner, local): Phrase => ({ kind: 'lambda', local, body: inner }), body);
}

/** `⋀variables. premises ⟹ conclusion` */
export interface Rule {
  readonly variables: readonly Name[];
  readonly premises: readonly Phrase[];
  readonly conclusion: Phrase;
}

export function rule(
  premises: readonly Phrase[],
  conclusion: Phrase,
  variables: readonly Name[] = [],
): Phrase {
  return variables.reduceRight(
    (body, local) => builtin('all', [abstracted([local], body)]),
    premises.reduceRight((rest, premise) => builtin('imp', [premise, rest]), conclusion),
  );
}

export function asRule(phrase: Phrase): Rule {
  const [[range], [premise, rest]] = [operandsOf('all', phrase, 1), operandsOf('imp', phrase, 2)];
  if (range?.kind === 'lambda') {
    const inner = asRule(range.body);
    return { ...inner, variables: [range.local, ...inner.variables] };
  }
  if (!premise) return { variables: [], premises: [], conclusion: phrase };
  const inner = asRule(rest);
  return { ...inner, premises: [premise, ...inner.premises] };
}

export function spineOf(phrase: Phrase): readonly [Phrase, readonly Phrase[]] {
  const args: Phrase[] = [];
  for (; phrase.kind === 'application'; phrase = phrase.fn) args.unshift(phrase.arg);
  return [phrase, args];
}

/**
 * The operands of a call of this constant of `Main`. Empty unless the phrase is such a call, with exactly `count`
 * arguments.
 */
export function operandsOf(label: string, phrase: Phrase, count: number): readonly Phrase[] {
  const [head, args] = spineOf(phrase);
  return isBuiltin(label, head) && args.length === count ? args : [];
}

export function isBuiltin(label: string, phrase: Phrase): boolean {
  return phrase.kind === 'constant' && phrase.entity.name === `Main.${label}`;
}

/** Flattens an operator of `Main` that nests to the right: `a ∧ b ∧ c` gives `a`, `b` and `c`. */
export function chainOf(label: string, phrase: Phrase): readonly Phrase[] {
  const items: Phrase[] = [];
  for (let pair = operandsOf(label, phrase, 2); pair.length > 0; pair = operandsOf(label, phrase, 2)) {
    items.push(pair[0]);
    phrase = pair[1];
  }
  return [...items, phrase];
}

/** Maps over the direct subterms of a phrase, other than patterns. */
export function mapParts(phrase: Phrase, change: (part: Phrase) => Phrase): Phrase {
  if (phrase.kind === 'application') return applied(change(phrase.fn), [change(phrase.arg)]);
  if (phrase.kind === 'lambda') return abstracted([phrase.local], change(phrase.body));
  if (phrase.kind !== 'case') return phrase;
  const branches = phrase.branches.map(({ pattern, body }) => ({ pattern, body: change(body) }));
  return { kind: 'case', subject: change(phrase.subject), branches };
}

export function substitute(phrase: Phrase, values: Substitution): Phrase {
  if (phrase.kind === 'variable') return values.get(phrase.local) ?? phrase;
  return mapParts(phrase, (part) => substitute(part, values));
}

export function partsOf(phrase: Phrase): readonly Phrase[] {
  if (phrase.kind === 'application') return [phrase.fn, phrase.arg];
  if (phrase.kind === 'lambda') return [phrase.body];
  if (phrase.kind !== 'case') return [];
  return [phrase.subject, ...phrase.branches.flatMap(({ pattern, body }) => [pattern, body])];
}

/** The free variables, in order of appearance. */
export function freeIn(phrases: readonly Phrase[]): readonly Name[] {
  const found = phrases.flatMap((phrase): readonly Name[] => {
    if (phrase.kind === 'variable') return [phrase.local];
    const patterns = phrase.kind === 'case' ? phrase.branches.map(({ pattern }) => pattern) : [];
    const bound = phrase.kind === 'lambda' ? [phrase.local] : freeIn(patterns);
    return freeIn(partsOf(phrase)).filter((local) => !bound.includes(local));
  });
  return [...new Set(found)];
}
