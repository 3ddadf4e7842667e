/** What a language has to say for terms to be printed in it without a source file. */
import type { Formula } from '../../report.ts';
import { concatenated, type Part, separated } from '../../surface/formulas.ts';

/** A text, and how tightly it holds together. */
export interface Phrase extends Formula {
  readonly priority: number;
}

/** Beyond the operators' priorities: what extends as far right as it can, an application, and an atom. */
export const [OPEN, APPLICATION, ATOM] = [-2, 999, 1000];

/** The characters of operators. None looks like a sign of the logic. */
export const SIGN = String.raw`[!#$%&*+./<=>?@\\^|~:\-∘∙∩∪×⊑⊓⊔⊕⊖⊗⊘⊙⊞⊠⊢⊨⋅⋆]`;
const OPERATOR = new RegExp(`^${SIGN}+$`, 'u');

export type Fixity = readonly [priority: number, associativity: 'left' | 'right' | 'none'];

export interface Typed {
  readonly word: string;
  readonly type: Phrase;
}

export interface Syntax {
  /** The words for the logic's constants. Those that are left out go by their own names. */
  readonly logic: ReadonlyMap<string, string>;
  /** Keywords and signs, which no type, constant or variable may be called. */
  readonly keywords: readonly string[];
  /** What a word may consist of, apart from letters. */
  readonly word: RegExp;
  /** The name that the user wrote, from the one that the front end gave to the kernel. */
  label(name: string): string;
  /** The implication between a statement's premises and its conclusion. */
  readonly entails: string;
  readonly unequal: string;
  /** Membership, in a language that has sets. */
  readonly member?: string;
  /** `>` for `less`, and `>=` for `atMost`. */
  readonly converses: ReadonlyMap<string, string>;
  /** The conversion to the sort with this word. */
  conversion(sort: string): string;
  /** A constant or variable with its arguments, of which there may be none. */
  call(word: string, args: readonly Phrase[]): Phrase;
  apply(fn: Phrase, args: readonly Phrase[]): Phrase;
  binder(kind: 'lambda' | 'forall' | 'exists', variables: readonly Typed[], body: Phrase): Phrase;
  conditional(test: Phrase, yes: Phrase, no: Phrase): Phrase;
  match(subject: Phrase, arms: readonly (readonly [pattern: Phrase, body: Phrase])[]): Phrase;
  binding(word: string, value: Phrase, body: Phrase): Phrase;
  number(value: bigint): Phrase;
  /** Undefined for what has no literal. */
  characters(codes: readonly number[], isString: boolean): Phrase | undefined;
  /** The constructor that puts an element before a list. */
  readonly cons: string;
  typeVariable(letters: string): string;
  /** The word for a list is `[]`, for a tuple `(,)`, and for a function `->`. */
  type(word: string, args: readonly Phrase[]): Phrase;
  annotated(term: Phrase, type: Phrase): Phrase;
  datatype(type: Phrase, constructors: readonly Phrase[]): string;
  equation(left: Phrase, right: Phrase): string;
  readonly comment: (text: string) => string;
}

export function phrase(priority: number, ...parts: readonly Part[]): Phrase {
  return { ...concatenated(parts), priority };
}

export function atLeast(priority: number, inner: Phrase): Phrase {
  return inner.priority < priority ? phrase(ATOM, '(', inner, ')') : inner;
}

export function juxtaposed(fn: Phrase, args: readonly Phrase[]): Phrase {
  const parts = [atLeast(APPLICATION, fn), ...args.map((arg) => atLeast(ATOM, arg))];
  return args.length === 0 ? fn : phrase(APPLICATION, separated(parts, ' '));
}

/** Operators of one priority are chained without parentheses only if they lean the same way. */
const leanings = new WeakMap<Phrase, Fixity[1]>();

export function infixed(left: Phrase, sign: string, right: Phrase, [priority, leaning]: Fixity): Phrase {
  const operand = (inner: Phrase, side: Fixity[1]): Phrase =>
    atLeast(leaning === side && leanings.get(inner) === side ? priority : priority + 1, inner);
  const whole = phrase(priority, operand(left, 'left'), ` ${sign} `, operand(right, 'right'));
  leanings.set(whole, leaning);
  return whole;
}

/** A call of a word. An operator without a known fixity gets parentheses, and so do its operands. */
export function called(word: string, args: readonly Phrase[], known: ReadonlyMap<string, Fixity>): Phrase {
  const sign = word.replace(/'\d*$/, '');
  const fixity = known.get(sign);
  if (!fixity && !OPERATOR.test(sign)) return juxtaposed(phrase(ATOM, word), args);
  if (args.length < 2) return juxtaposed(phrase(ATOM, `(${word})`), args);
  const call = infixed(args[0], word, args[1], fixity ?? [APPLICATION - 1, 'none']);
  return juxtaposed(fixity ? call : phrase(OPEN, call), args.slice(2));
}

export function fixities(
  rows: readonly (readonly [...Fixity, signs: string])[],
): ReadonlyMap<string, Fixity> {
  return new Map(
    rows.flatMap(([priority, leaning, signs]) => signs.split(' ').map((sign) => [sign, [priority, leaning]])),
  );
}
