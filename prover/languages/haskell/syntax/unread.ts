/** What can still be said, from its tokens alone, of a declaration that cannot be read. */
import { span } from '../errors.ts';
import type { Token } from './lexer.ts';
import { type Declaration, type Import, isConstructorName, type Name, written } from './tree.ts';

const isReserved = ({ kind, text }: Token, pattern: RegExp): boolean =>
  kind === 'reserved' && pattern.test(text);
const nameOf = ({ text, place }: Token): Name => ({ text, place });

export function unreadImport(tokens: readonly Token[], doubt: string): Import | undefined {
  const modules = tokens.filter(({ kind }) => kind === 'constructor');
  const isAlone = tokens.slice(1).every((token) => !isReserved(token, /^(;|=|import)$/));
  if (!isReserved(tokens[0], /^import$/) || modules.length === 0 || !isAlone) return undefined;
  const module = { text: written(modules[0]), place: modules[0].place };
  const alias = tokens[tokens.indexOf(modules[0]) + 1]?.text === 'as' ? modules.at(1) : undefined;
  return { module, doubt, qualified: false, alias: alias ? written(alias) : module.text, hiding: false };
}

/** `isOpaque` where the tokens may stand for any declarations, as those of a splice do. */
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
  let isNested = false;
  tokens.forEach((token, i) => {
    const isStray = token.startsLine && !isNested && token.kind === 'variable';
    isNested ||= isReserved(token, /^(where|let|do|of|\{)$/);
    if (i > 0 && !isStray && !isReserved(tokens[i - 1], /^;$/)) return;
    const side = [token];
    for (let next = i + 1; next < tokens.length && !isReserved(tokens[next - 1], /^(=|\||::|;)$/); next++) {
      if (i > 0 && tokens[next].startsLine) break;
      side.push(tokens[next]);
    }
    if (i === 0 || !isStray || isReserved(side[side.length - 1], /^(=|::)$/)) sides.push(side);
  });
  return sides;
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
