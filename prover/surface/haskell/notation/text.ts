/** Pieces of Haskell text with their precedences, which decide on parentheses, and their highlighted ranges. */
import type { Fixity } from '../../../languages/haskell/syntax/tree.ts';
import type { Formula } from '../../../report.ts';
import { concatenated, type Part } from '../../formulas.ts';

/**
 * Precedences outside the operators' 0 to 9: for forms that extend as far right as they can, `==>`, an application and
 * an atom.
 */
export const OPEN = -2;
export const IMPLICATION = -1;
export const APPLICATION = 10;
export const ATOM = 11;

export interface Text extends Formula {
  readonly precedence: number;
  readonly associativity?: Fixity['associativity'];
}

export function joined(precedence: number, ...parts: readonly Part[]): Text {
  return { ...concatenated(parts), precedence };
}

export function marked(text: Text): Text {
  return { ...text, marks: [[0, text.text.length]] };
}

export function atLeast(precedence: number, text: Text): Text {
  return text.precedence >= precedence ? text : joined(ATOM, '(', text, ')');
}

export function juxtaposed(fn: Text, args: readonly Text[]): Text {
  if (args.length === 0) return fn;
  return joined(APPLICATION, atLeast(APPLICATION, fn), ...args.flatMap((arg) => [' ', atLeast(ATOM, arg)]));
}

/** An operand on one side of an operator. */
export function operand(text: Text, side: 'left' | 'right', { precedence, associativity }: Fixity): Text {
  const chains = associativity === side && text.associativity === side;
  return atLeast(chains ? precedence : precedence + 1, text);
}

export function infixed(left: Text, symbol: string, right: Text, fixity: Fixity): Text {
  const whole = joined(
    fixity.precedence,
    operand(left, 'left', fixity),
    ` ${symbol} `,
    operand(right, 'right', fixity),
  );
  return { ...whole, associativity: fixity.associativity };
}
