/** The grammar of names and operators. */
import type { Tokens } from './layout.ts';
import { isConstructorName, type Name } from './tree.ts';

export function atBracketedOperator(tokens: Tokens): boolean {
  return tokens.at('(') && tokens.peek(1).kind === 'operator' && tokens.at(')', 2);
}

/** An identifier, or an operator in parentheses. */
export function parseName(tokens: Tokens): Name {
  const { kind, place } = tokens.peek();
  if (!atBracketedOperator(tokens)) return tokens.name(kind === 'constructor' ? kind : 'variable', 'a name');
  tokens.next();
  const name = tokens.name('operator', 'an operator');
  tokens.next();
  return { ...name, place: tokens.since(place) };
}

export function atOperator(tokens: Tokens): boolean {
  return tokens.peek().kind === 'operator' || tokens.at('`');
}

export function atConstructorOperator(tokens: Tokens): boolean {
  return atOperator(tokens) && isConstructorName(tokens.peek(tokens.at('`') ? 1 : 0).text);
}

/** An operator, or an identifier in backticks. */
export function parseOperator(tokens: Tokens): Name {
  if (!tokens.accept('`')) return tokens.name('operator', 'an operator');
  const name = parseName(tokens);
  tokens.expect('`');
  return name;
}
