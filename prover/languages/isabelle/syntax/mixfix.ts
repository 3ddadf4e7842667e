/** Notation that a theory declares for a constant: `(infixr "@" 65)`, `("IF _ THEN _" [0, 61] 61)`. */
import { SourceError, type Span } from './source.ts';
import { CARTOUCHE } from './symbols.ts';
import type { Token } from './tokens.ts';

export const HIGHEST = 1000;

const PART = new RegExp(String.raw`\((?:\d+|${CARTOUCHE})?|//|[)/_]|\s+|'\s|(?:'\S|[^\s()/_'])+|'`, 'gu');

/**
 * A part of a notation: a delimiter, or an operand with its least priority. It is `spaced` if a blank is printed before
 * it.
 */
export type Piece = { readonly spaced: boolean } & (
  { readonly delimiter: string } | { readonly operand: number; readonly category?: Category }
);

/** What an operand is, if it is no term: one of Isabelle's own kinds of phrase, or a nonterminal of the theory's. */
export type Category = 'args' | 'updbind' | 'updbinds' | 'id' | 'pttrn' | { readonly label: string };

export interface Mixfix {
  readonly pieces: readonly Piece[];
  readonly priority: number;
  /** As it is written, with its layout. */
  readonly template?: string;
  /** Its one delimiter binds variables, and the constant is applied to the function, whose `body` has at least that priority. */
  readonly binds?: { readonly body: number };
  /** It is declared with `infix`, `infixl` or `infixr`, which alone make a section such as `(+)`. */
  readonly hasSection?: true;
}

export function delimitersOf({ pieces }: Pick<Mixfix, 'pieces'>): readonly string[] {
  return pieces.flatMap((piece) => ('delimiter' in piece ? [piece.delimiter] : []));
}

/**
 * The texts starting with `(*` that this notation makes legal, and that would otherwise open a comment. The section
 * `(*)` is not among them, as it is never taken for one.
 */
export function starredOf(mixfix: Mixfix): readonly string[] {
  return delimitersOf(mixfix)
    .filter((each) => each !== '*' || 'delimiter' in mixfix.pieces[0])
    .flatMap((each) => [each, `(${each}`])
    .filter((each) => each.startsWith('(*'));
}

export function arityOf({ pieces }: Mixfix): number {
  return pieces.filter((piece) => 'operand' in piece).length;
}

/** Parses a mixfix annotation. `tokens` are what stands between its parentheses. */
export function mixfixOf(tokens: readonly Token[], span: Span): Mixfix {
  const numbers = tokens.filter(({ kind }) => kind === 'number').map(({ text }) => Number(text));
  const template = tokens.find(({ kind }) => kind === 'quoted')?.text;
  const word = tokens[0].kind === 'name' ? tokens[0].text : undefined;
  if (template === undefined) throw new SourceError('expected the notation, in quotes', span);
  if (word === 'binder')
    return {
      pieces: piecesOf(template, []),
      template,
      priority: numbers.at(-1) ?? 10,
      binds: { body: numbers[0] ?? 10 },
    };
  if (word) {
    const [priority] = numbers;
    if (priority === undefined) throw new SourceError('expected a priority after the operator', span);
    return infix(template, word, priority);
  }
  const hasOwn = tokens.at(-1)?.kind === 'number';
  return {
    pieces: piecesOf(template, hasOwn ? numbers.slice(0, -1) : numbers),
    template,
    priority: hasOwn ? (numbers.at(-1) as number) : HIGHEST,
  };
}

/** The notation of an infix operator. `word` is `infix`, `infixl` or `infixr`. */
export function infix(operator: string, word: string, priority: number): Mixfix {
  const sides = [priority + Number(word !== 'infixl'), priority + Number(word !== 'infixr')];
  const template = `(_ ${operator}/ _)`;
  return { pieces: piecesOf(template, sides), template, priority, hasSection: true };
}

/** Parentheses, with their indentation or properties, and slashes only guide the layout. A quote protects a character. */
function piecesOf(template: string, priorities: readonly number[]): readonly Piece[] {
  const pieces: Piece[] = [];
  const left = [...priorities];
  let spaced = false;
  for (const [part] of template.matchAll(PART)) {
    spaced ||= /^(?:\s|\/\/)/.test(part);
    if (/^(?:'?\s|[()/])/.test(part)) continue;
    pieces.push(
      part === '_'
        ? { operand: left.shift() ?? 0, spaced }
        : { delimiter: part.replace(/'(.)/gu, '$1'), spaced },
    );
    spaced = false;
  }
  return pieces;
}
