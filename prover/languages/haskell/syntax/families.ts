/** The grammar of type families and their equations. Each function gives nothing for a form that is not read. */
import type { Tokens } from './layout.ts';
import type { Declaration, Equation } from './tree.ts';
import { parseForall, parseOperatorType, parseType, parseTypeHead, skipKind } from './types.ts';

/** `type family F a`, which may be closed by `where`. In a class, the word `family` may be left out. */
export function parseFamily(tokens: Tokens): Declaration | undefined {
  return tokens.attempt((): Declaration | undefined => {
    const start = tokens.peek().place;
    tokens.expect('type');
    tokens.accept('family', 'variable');
    const head = parseTypeHead(tokens);
    if (tokens.accept('::')) skipKind(tokens);
    const equations = tokens.accept('where') ? tokens.block(() => equation(tokens)) : undefined;
    return tokens.atItemEnd()
      ? { kind: 'family', ...head, equations, place: tokens.since(start) }
      : undefined;
  });
}

/** `type instance F Int = Bool`. In a class or an instance, the word `instance` may be left out. */
export function parseEquation(tokens: Tokens): Declaration | undefined {
  return tokens.attempt((): Declaration | undefined => {
    const start = tokens.peek().place;
    tokens.expect('type');
    tokens.accept('instance');
    const sides = equation(tokens);
    return tokens.atItemEnd() ? { kind: 'equation', ...sides, place: tokens.since(start) } : undefined;
  });
}

function equation(tokens: Tokens): Equation {
  parseForall(tokens);
  const left = parseOperatorType(tokens);
  tokens.expect('=');
  return { left, right: parseType(tokens) };
}
