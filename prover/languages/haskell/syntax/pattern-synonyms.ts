/** The grammar of pattern synonyms. */
import { SourceError } from '../errors.ts';
import { parseExpression, parseLocalDeclaration } from './expressions.ts';
import type { Tokens } from './layout.ts';
import { parseName, parseOperator } from './names.ts';
import type { Clause, Declaration, Expression, Name } from './tree.ts';
import { parseType } from './types.ts';

/** A synonym or its signature. Gives nothing, and takes no token, for a synonym with record fields. */
export function parsePatternSynonym(tokens: Tokens): Declaration | undefined {
  if (tokens.at('{', 2)) return undefined;
  const start = tokens.next().place;
  const params: Name[] = [];
  const isInfix = tokens.peek().kind === 'variable';
  if (isInfix) params.push(parseName(tokens));
  const name = isInfix ? parseOperator(tokens) : parseName(tokens);
  if (tokens.at(',') || tokens.at('::')) {
    const names = [name];
    while (tokens.accept(',')) names.push(parseName(tokens));
    tokens.expect('::');
    return { kind: 'patternSignature', names, type: parseType(tokens), place: tokens.since(start) };
  }
  while (tokens.peek().kind === 'variable') params.push(parseName(tokens));
  const isTwoWay = tokens.accept('=');
  if (!isTwoWay) tokens.expect('<-');
  const pattern = parseExpression(tokens);
  const builder =
    !isTwoWay && tokens.accept('where') ? tokens.block(() => builderClause(tokens, name)) : undefined;
  return { kind: 'patternSynonym', name, params, pattern, isTwoWay, builder, place: tokens.since(start) };
}

/** An equation for the synonym as an expression. It is parsed as a pattern binding, whose pattern starts with the name. */
function builderClause(tokens: Tokens, name: Name): Clause {
  const equation = parseLocalDeclaration(tokens);
  const patterns = equation.kind === 'pattern' ? argumentsOf(equation.pattern, name) : undefined;
  if (equation.kind !== 'pattern' || !patterns)
    throw new SourceError(`Expected an equation for ${name.text}`, equation.place);
  return { ...equation.clause, patterns };
}

function argumentsOf(left: Expression, { text }: Name): readonly Expression[] | undefined {
  const isName = (part: Expression): boolean => part.kind === 'name' && part.name.text === text;
  if (isName(left)) return [];
  if (left.kind === 'application') return isName(left.fn) ? left.args : undefined;
  if (left.kind !== 'operators' || left.items.length !== 3) return undefined;
  const [first, operator, second] = left.items;
  const isOwn = operator.kind === 'operator' && operator.name.text === text;
  return isOwn && first.kind === 'operand' && second.kind === 'operand'
    ? [first.operand, second.operand]
    : undefined;
}
