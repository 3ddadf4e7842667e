/** What can still be said, from its tokens alone, of a declaration that cannot be read. */
import { span } from '../errors.ts';
import { continues, opensBlock } from './layout.ts';
import type { Token } from './lexer.ts';
import { type Declaration, type Import, isConstructorName, type Name, written } from './tree.ts';

const isReserved = ({ kind, text }: Token, pattern: RegExp): boolean =>
  kind === 'reserved' && pattern.test(text);
const nameOf = ({ text, place }: Token): Name => ({ text, place });

/**
 * The modules that an unreadable declaration may import. There may be several, as an import that is indented by mistake
 * runs into the one before it.
 */
export function unreadImports(tokens: readonly Token[], doubt: string): Import[] {
  return tokens.flatMap((token, i): Import[] => {
    if (!isReserved(token, /^import$/) || tokens[i - 1]?.text === 'foreign') return [];
    let at = i + 1;
    while (at < tokens.length && tokens[at].kind !== 'constructor' && tokens[at].text !== 'import') at++;
    if (tokens[at]?.kind !== 'constructor') return [];
    const module = { text: written(tokens[at]), place: tokens[at].place };
    const [word, other] = tokens.slice(at + 1, at + 4).filter(({ text }) => text !== 'qualified');
    const alias = word?.text === 'as' && other ? written(other) : module.text;
    return [{ module, doubt, qualified: false, alias, hiding: false }];
  });
}

export function hasOnlyImports(tokens: readonly Token[]): boolean {
  return isReserved(tokens[0], /^import$/) && !tokens.some((token) => isReserved(token, /^(;|=|::)$/));
}

/**
 * Works out from its tokens what an unreadable declaration may define or affect. It `isOpaque` if it may stand for any
 * declarations, as a splice does.
 */
export function unreadDeclaration(tokens: readonly Token[], reason: string, isOpaque: boolean): Declaration {
  const sides = leftSides(tokens);
  const words = new Set(
    tokens.flatMap(({ kind, text }) => (kind === 'string' ? [] : (text.match(/\w+/g) ?? []))),
  );
  const hasInstance = isOpaque || ['instance', 'deriving', 'import'].some((word) => words.has(word));
  const overlaps = tokens.some(({ pragma, text }) => /OVERLAP(PING|S)|INCOHERENT/.test(pragma ?? text));
  const classes = tokens.filter(({ kind }) => kind === 'constructor').map(({ text }) => text);
  return {
    kind: 'unread',
    reason,
    defines: sides.flatMap((side) => headsOf(side).map(nameOf)),
    names: sides.flatMap((side) => mentionedBy(side).map(nameOf)),
    mayDefault: sides.some(([first]) => first.text === 'default') || (isOpaque && words.has('default')),
    isOpaque,
    instances: hasInstance ? { classes: isOpaque ? undefined : classes, overlaps } : undefined,
    place: span(tokens[0].place, tokens[tokens.length - 1].place),
  };
}

/**
 * The left side of each declaration that may be among the tokens, with the sign that ends it. A declaration that is
 * indented by mistake runs into the one before it.
 */
function leftSides(tokens: readonly Token[]): Token[][] {
  const sides: Token[][] = [];
  /** The lines from this column on are inside a block. */
  let margin = Infinity;
  tokens.forEach((token, i) => {
    if (token.startsLine && token.indent < margin) margin = Infinity;
    const isStray = token.startsLine && margin === Infinity && !continues(token);
    if (isReserved(token, /^\{$/)) margin = 0;
    else if (opensBlock(token)) margin = Math.min(margin, tokens[i + 1]?.indent ?? 0);
    if (i > 0 && !isStray && !isReserved(tokens[i - 1], /^;$/)) return;
    const side = [token];
    for (let next = i + 1; next < tokens.length && !isReserved(tokens[next - 1], /^(=|\||::|;)$/); next++) {
      if (i > 0 && tokens[next].startsLine) break;
      side.push(tokens[next]);
    }
    if (i === 0 || !isStray || looksLikeDeclaration(side)) sides.push(side);
  });
  return sides;
}

function looksLikeDeclaration(side: readonly Token[]): boolean {
  const sign = side[0].kind === 'variable' ? /^(=|::|\|)$/ : /^=$/;
  return isReserved(side[0], /^(infix[lr]?|default)$/) || isReserved(side[side.length - 1], sign);
}

function mentionedBy(side: readonly Token[]): Token[] {
  const isName = ({ kind }: Token): boolean => ['variable', 'operator', 'constructor'].includes(kind);
  if (isReserved(side[0], /^infix[lr]?$/)) return side.filter(isName);
  if (isReserved(side[0], /^[a-z]+$/)) return [];
  const heads = headsOf(side);
  return heads.length > 0 ? heads : side.filter((token) => isName(token) && !isConstructorName(token.text));
}

/** The function that an equation defines, or the names of a signature. None for a pattern binding. */
function headsOf(side: readonly Token[]): Token[] {
  const [first, second] = side;
  if (isReserved(first, /^[a-z]+$/)) return [];
  const isFunction = ({ kind, text, qualifier }: Token): boolean =>
    (kind === 'variable' || kind === 'operator') && !isConstructorName(text) && !qualifier;
  if (
    isReserved(side[side.length - 1], /^::$/) &&
    side.every((each) => isFunction(each) || /^[(),]|::/.test(each.text))
  )
    return side.filter(isFunction);
  let depth = 0;
  const infix = side.find((token, i) => {
    depth += Number(isReserved(token, /^[([{]$/)) - Number(isReserved(token, /^[)\]}]$/));
    return (
      i > 0 &&
      depth === 0 &&
      (token.kind === 'operator' || (side[i - 1].text === '`' && side[i + 1]?.text === '`'))
    );
  });
  const head = infix ?? (first.text === '(' && side[2]?.text === ')' ? second : first);
  return isFunction(head) && second?.text !== '@' ? [head] : [];
}
