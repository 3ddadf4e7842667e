/** The grammar of expressions, patterns and the declarations that can be local. */
import type { Place } from '../../../report.ts';
import { SourceError } from '../errors.ts';
import { equation, joinClauses } from './equations.ts';
import { unescape } from './escapes.ts';
import type { Tokens } from './layout.ts';
import { atBracketedOperator, atOperator, parseName, parseOperator } from './names.ts';
import { atSelection, selected } from './selections.ts';
import {
  type Alternative,
  type Clause,
  type Declaration,
  type Expression,
  type Field,
  type Fixity,
  type Name,
  type OperatorItem,
  type Statement,
  tupleName,
  unboxedTupleName,
} from './tree.ts';
import { parseAtomicType, parseType } from './types.ts';

const ASSOCIATIVITIES = new Map<string, Fixity['associativity']>([
  ['infixl', 'left'],
  ['infixr', 'right'],
  ['infix', 'none'],
]);
export const SPLICE = 'Template Haskell';
const OPENERS = ['(', '(#', '[', '_'];

export function parseExpression(tokens: Tokens): Expression {
  return annotation(tokens, operators(tokens));
}

function annotation(tokens: Tokens, inner: Expression): Expression {
  if (!tokens.accept('::')) return inner;
  return { kind: 'annotated', inner, type: parseType(tokens), place: tokens.since(inner.place) };
}

/** Stops before the operator of a left section. */
function operators(tokens: Tokens): Expression {
  const start = tokens.peek().place;
  const items: OperatorItem[] = [];
  for (;;) {
    if (tokens.is('operator', '-')) items.push({ kind: 'minus', place: tokens.next().place });
    const last = operand(tokens);
    items.push({ kind: 'operand', operand: last });
    if (!atOperator(tokens) || tokens.at(')', tokens.at('`') ? 3 : 1)) {
      return items.length === 1 ? last : { kind: 'operators', items, place: tokens.since(start) };
    }
    items.push({ kind: 'operator', name: parseOperator(tokens) });
  }
}

function operand(tokens: Tokens): Expression {
  const start = tokens.peek().place;
  const takesBlocks = tokens.dialect.may('BlockArguments');
  const first = block(tokens);
  if (first && !takesBlocks) return first;
  const fn = first ?? atom(tokens);
  const args = atoms(tokens);
  for (let next; takesBlocks && (next = block(tokens));) args.push(next, ...atoms(tokens));
  return args.length === 0 ? fn : { kind: 'application', fn, args, place: tokens.since(start) };
}

/** A lambda, `let`, `if`, `case` or `do`, if one comes next. */
function block(tokens: Tokens): Expression | undefined {
  const start = tokens.peek().place;
  if (tokens.accept('\\')) {
    const hasCases = tokens.dialect.state('LambdaCase') && tokens.accept('cases', 'variable');
    const clauses = hasCases
      ? tokens.block(() => casesClause(tokens))
      : tokens.accept('case')
        ? caseClauses(tokens)
        : [lambdaClause(tokens)];
    return { kind: 'lambda', clauses, place: tokens.since(start) };
  }
  if (tokens.accept('let')) return letBody(tokens, parseLocalDeclarations(tokens), start);
  if (tokens.accept('if')) return conditional(tokens, start);
  if (tokens.accept('case')) {
    const subject = parseExpression(tokens);
    tokens.expect('of');
    return { kind: 'case', subject, clauses: caseClauses(tokens), place: tokens.since(start) };
  }
  if (tokens.accept('do')) {
    const steps = tokens.block(() => statement(tokens), tokens.dialect.may('NondecreasingIndentation'));
    return { kind: 'do', statements: steps, place: tokens.since(start) };
  }
  return undefined;
}

function letBody(tokens: Tokens, declarations: readonly Declaration[], start: Place): Expression {
  tokens.expect('in');
  return { kind: 'let', declarations, body: parseExpression(tokens), place: tokens.since(start) };
}

function conditional(tokens: Tokens, start: Place): Expression {
  if (tokens.at('|', Number(tokens.at('{')))) {
    const parse = (): Alternative[] => guarded(tokens, '->');
    const alternatives = tokens.at('{')
      ? tokens.braces(parse)
      : tokens.withMargin(tokens.peek().indent - 1, parse);
    return { kind: 'multiWayIf', alternatives, place: tokens.since(start) };
  }
  const condition = parseExpression(tokens);
  tokens.expectContinuation('then');
  const yes = parseExpression(tokens);
  tokens.expectContinuation('else');
  return { kind: 'if', condition, yes, no: parseExpression(tokens), place: tokens.since(start) };
}

function lambdaClause(tokens: Tokens): Clause {
  const patterns = [atom(tokens), ...atoms(tokens)];
  tokens.expect('->');
  const alternatives = [{ guards: [], body: parseExpression(tokens) }];
  return { patterns, alternatives, where: [], place: tokens.since(patterns[0].place) };
}

function casesClause(tokens: Tokens): Clause {
  const { place } = tokens.peek();
  const patterns = atoms(tokens);
  return { ...rightSide(tokens, '->', place), patterns };
}

function caseClauses(tokens: Tokens): Clause[] {
  const braces = tokens.at('{');
  const clauses = tokens.block(() => {
    const pattern = operators(tokens);
    return { ...rightSide(tokens, '->', pattern.place), patterns: [pattern] };
  });
  if (clauses.length === 0 && !braces && !tokens.dialect.may('EmptyCase')) tokens.fail('a pattern');
  return clauses;
}

function rightSide(tokens: Tokens, sign: string, start: Place): Clause {
  const alternatives = tokens.at('|') ? guarded(tokens, sign) : [alternative(tokens, [], sign)];
  const where = tokens.accept('where') ? parseLocalDeclarations(tokens) : [];
  return { patterns: [], alternatives, where, place: tokens.since(start) };
}

function guarded(tokens: Tokens, sign: string): Alternative[] {
  const alternatives: Alternative[] = [];
  while (tokens.accept('|')) alternatives.push(alternative(tokens, statements(tokens), sign));
  return alternatives;
}

function alternative(tokens: Tokens, guards: readonly Statement[], sign: string): Alternative {
  tokens.expect(sign);
  return { guards, body: parseExpression(tokens) };
}

function statements(tokens: Tokens): Statement[] {
  return tokens.separated(',', () => statement(tokens));
}

function statement(tokens: Tokens): Statement {
  const start = tokens.peek().place;
  if (tokens.accept('let')) {
    const declarations = parseLocalDeclarations(tokens);
    if (!tokens.at('in')) return { kind: 'let', declarations };
    return { kind: 'expression', value: letBody(tokens, declarations, start) };
  }
  const value = parseExpression(tokens);
  if (!tokens.accept('<-')) return { kind: 'expression', value };
  return { kind: 'bind', pattern: value, value: parseExpression(tokens) };
}

function atoms(tokens: Tokens): Expression[] {
  const found: Expression[] = [];
  for (;;) {
    const { kind, text } = tokens.peek();
    if (kind === 'end' || kind === 'operator' || (kind === 'reserved' && !OPENERS.includes(text)))
      return found;
    found.push(atom(tokens));
  }
}

function atom(tokens: Tokens): Expression {
  let subject = selected(tokens, plainAtom(tokens));
  while (tokens.at('{')) {
    const entries = tokens.braces(() => (tokens.at('}') ? [] : tokens.separated(',', () => field(tokens))));
    const fields = entries.filter((entry) => entry !== undefined);
    const rest = fields.length < entries.length;
    subject = selected(tokens, { kind: 'record', subject, fields, rest, place: tokens.since(subject.place) });
  }
  return subject;
}

/** Nothing for `..`. A pun stands for `name = name`. */
function field(tokens: Tokens): Field | undefined {
  if (tokens.accept('..')) return undefined;
  const name = parseName(tokens);
  return {
    name,
    value: tokens.accept('=') ? viewable(tokens) : named({ text: name.text, place: name.place }),
  };
}

function named(name: Name): Expression {
  return { kind: 'name', name, place: name.place };
}

function plainAtom(tokens: Tokens): Expression {
  const { kind, text, place } = tokens.peek();
  if (kind === 'variable' || kind === 'constructor' || atBracketedOperator(tokens)) {
    const name = parseName(tokens);
    if (!tokens.accept('@')) return named(name);
    return { kind: 'as', name, inner: atom(tokens), place: tokens.since(place) };
  }
  if (tokens.accept('_')) return { kind: 'wildcard', place };
  if (tokens.accept('(')) return parenthesised(tokens, place);
  if (tokens.accept('[')) return bracketed(tokens, place);
  if (tokens.accept('(#')) {
    const args = tokens.separated(',', () => viewable(tokens));
    tokens.expect('#)');
    const fn = named({ text: unboxedTupleName(args.length), place });
    return {
      kind: 'parentheses',
      inner: { kind: 'application', fn, args, place },
      place: tokens.since(place),
    };
  }
  if (kind === 'reserved' || kind === 'operator' || kind === 'end' || kind === 'invalid')
    tokens.fail('an expression');
  tokens.next();
  switch (kind) {
    case 'integer':
      return { kind, value: integerOf(text), place };
    case 'character':
      return { kind, value: BigInt(unescape(text.slice(1, -1))[0]), place };
    case 'string':
      return { kind, codes: unescape(text.slice(1, -1)), place };
    case 'fraction':
      return { kind, written: text, place };
    case 'quotation':
      return { kind: 'beyond', what: 'a quotation', place };
    case 'prefix': {
      if (text === '@')
        return { kind: 'typeArgument', type: parseAtomicType(tokens), place: tokens.since(place) };
      const inner = atom(tokens);
      if (text.startsWith('$')) return { kind: 'beyond', what: SPLICE, place };
      return { kind: text === '!' ? 'bang' : 'lazy', inner, place: tokens.since(place) };
    }
  }
}

function integerOf(text: string): bigint {
  return BigInt(text.replaceAll('_', ''));
}

function viewable(tokens: Tokens, first: Expression = parseExpression(tokens)): Expression {
  if (!tokens.accept('->')) return first;
  return { kind: 'view', view: first, inner: viewable(tokens), place: tokens.since(first.place) };
}

function parenthesised(tokens: Tokens, start: Place): Expression {
  const close = (): Place => {
    tokens.expect(')');
    return tokens.since(start);
  };
  if (atSelection(tokens)) {
    const record = named({ text: 'record', place: start });
    const alternatives = [{ guards: [], body: selected(tokens, record, true) }];
    const place = close();
    return { kind: 'lambda', clauses: [{ patterns: [record], alternatives, where: [], place }], place };
  }
  if (atOperator(tokens) && !tokens.is('operator', '-')) {
    return {
      kind: 'rightSection',
      operator: parseOperator(tokens),
      operand: operators(tokens),
      place: close(),
    };
  }
  const item = (): Expression | undefined =>
    tokens.at(',') || tokens.at(')') ? undefined : viewable(tokens);
  const items = tokens.separated(',', item);
  const only = items.length === 1 ? items[0] : undefined;
  if (only && atOperator(tokens)) {
    return { kind: 'leftSection', operand: only, operator: parseOperator(tokens), place: close() };
  }
  if (only) return { kind: 'parentheses', inner: only, place: close() };
  if (items.every((each) => !each)) return named({ text: tupleName(items.length), place: close() });
  return { kind: 'tuple', items, place: close() };
}

function bracketed(tokens: Tokens, start: Place): Expression {
  const close = (): Place => {
    tokens.expect(']');
    return tokens.since(start);
  };
  const items = tokens.at(']') ? [] : tokens.separated(',', () => viewable(tokens));
  if (items.length === 1 && tokens.accept('|')) {
    const branches = tokens.separated('|', () => statements(tokens));
    if (branches.length > 1) return { kind: 'beyond', what: 'a parallel comprehension', place: close() };
    return { kind: 'comprehension', item: items[0], statements: branches[0], place: close() };
  }
  if ((items.length === 1 || items.length === 2) && tokens.accept('..')) {
    const to = tokens.at(']') ? undefined : parseExpression(tokens);
    return { kind: 'range', from: items[0], next: items[1], to, place: close() };
  }
  return { kind: 'list', items, place: close() };
}

function parseLocalDeclarations(tokens: Tokens): Declaration[] {
  return joinClauses(tokens.block(() => parseLocalDeclaration(tokens)));
}

/** A fixity, a signature or one equation; with `splices`, also a bare expression of Template Haskell. */
export function parseLocalDeclaration(tokens: Tokens, splices: boolean = false): Declaration {
  const { text, place } = tokens.peek();
  const associativity = ASSOCIATIVITIES.get(text);
  if (associativity && tokens.accept(text)) {
    const precedence = tokens.peek().kind === 'integer' ? Number(integerOf(tokens.next().text)) : 9;
    if (!(precedence <= 9)) throw new SourceError('A precedence is between 0 and 9', tokens.since(place));
    const isOfValues = !tokens.accept('type');
    const isOfTypes = !tokens.accept('data');
    const listed = tokens.separated(',', () => parseOperator(tokens));
    const [names, types] = [isOfValues ? listed : [], isOfTypes ? listed : []];
    return {
      kind: 'fixity',
      names,
      types,
      fixity: { associativity, precedence },
      place: tokens.since(place),
    };
  }
  let left = operators(tokens);
  if (left.kind === 'name' && (tokens.at(',') || tokens.at('::'))) {
    const names = [left.name];
    while (tokens.accept(',')) names.push(parseName(tokens));
    tokens.expect('::');
    const type = parseType(tokens);
    if (names.length > 1 || !tokens.at('='))
      return { kind: 'signature', names, type, place: tokens.since(place) };
    left = { kind: 'annotated', inner: left, type, place: tokens.since(place) };
  }
  if (splices && tokens.atItemEnd()) return { kind: 'beyond', what: SPLICE, place: left.place };
  return equation(annotation(tokens, left), rightSide(tokens, '=', place));
}
