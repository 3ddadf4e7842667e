/** The grammar of types. */
import type { Place } from '../../../report.ts';
import type { Tokens } from './layout.ts';
import { atBracketedOperator, atOperator, parseName, parseOperator } from './names.ts';
import { type Name, tupleName, type Type, type TypeHead, unboxedTupleName } from './tree.ts';

export function parseType(tokens: Tokens): Type {
  const start = tokens.peek().place;
  if (tokens.is('variable', 'forall') && skipInferredVariables(tokens)) {
    parseType(tokens);
    return { kind: 'beyond', what: 'a type variable in braces', place: tokens.since(start) };
  }
  const variables = parseForall(tokens);
  if (variables) return { kind: 'forall', variables, body: parseType(tokens), place: tokens.since(start) };
  const left = parseOperatorType(tokens);
  if (tokens.accept('->')) return builtIn('->', [left, parseType(tokens)], tokens.since(start));
  if (!tokens.accept('=>')) return left;
  return { kind: 'context', context: untuple(left), body: parseType(tokens), place: tokens.since(start) };
}

/**
 * Skips a `forall` that has an inferred variable, as in `forall {a}.`, which a visible type application cannot fill.
 * Returns whether there was one.
 */
function skipInferredVariables(tokens: Tokens): boolean {
  const isEnd = (ahead: number): boolean =>
    tokens.is('operator', '.', ahead) || tokens.peek(ahead).kind === 'end';
  let ahead = 1;
  while (!isEnd(ahead) && !tokens.at('{', ahead)) ahead++;
  if (isEnd(ahead)) return false;
  while (!isEnd(0)) tokens.next();
  return tokens.accept('.', 'operator');
}

export function parseForall(tokens: Tokens): Name[] | undefined {
  if (!tokens.accept('forall', 'variable') && !tokens.accept('∀', 'operator')) return undefined;
  const variables = parseTypeParams(tokens);
  if (!tokens.accept('.', 'operator')) tokens.fail('`.`');
  return variables;
}

/** Applications with operators between them, which bind more tightly than an arrow. */
export function parseOperatorType(tokens: Tokens): Type {
  const operands = [parseTypeApplication(tokens)];
  const operators: Name[] = [];
  while (atOperator(tokens)) {
    operators.push(parseOperator(tokens));
    operands.push(parseTypeApplication(tokens));
  }
  if (operators.length === 0) return operands[0];
  const place = tokens.since(operands[0].place);
  const unread = operators.find(isUnreadOperator);
  if (unread) return { kind: 'beyond', what: `the type operator ${unread.text}`, place };
  if (operators.length > 1) return { kind: 'operators', operands, operators, place };
  return infixType(operators[0], operands[0], operands[1], place);
}

/** A variable in backticks, and the symbols of kinds, promoted lists and linear arrows. */
function isUnreadOperator({ text }: Name): boolean {
  return /^([\p{Ll}\p{Lo}_]|[*★:%⊸]$)/u.test(text);
}

export function infixType(name: Name, left: Type, right: Type, place: Place): Type {
  const operator: Type = { kind: 'constructor', name, place: name.place };
  return {
    kind: 'application',
    fn: { kind: 'application', fn: operator, arg: left, place },
    arg: right,
    place,
  };
}

/** The name and the parameters with which a type or a class is declared. The name may stand between two of them. */
export function parseTypeHead(tokens: Tokens): TypeHead {
  const left = tokens.attempt(() => {
    const param = parseTypeParam(tokens);
    return atOperator(tokens) ? param : undefined;
  });
  if (left) return { name: parseOperator(tokens), params: [left, parseTypeParam(tokens)] };
  if (atBracketedOperator(tokens)) return { name: parseName(tokens), params: parseTypeParams(tokens) };
  if (!tokens.accept('('))
    return { name: tokens.name('constructor', 'a capitalised name'), params: parseTypeParams(tokens) };
  const { name, params } = parseTypeHead(tokens);
  tokens.expect(')');
  return { name, params: [...params, ...parseTypeParams(tokens)] };
}

/** Type variables, whose kind annotations are dropped. */
export function parseTypeParams(tokens: Tokens): Name[] {
  const params: Name[] = [];
  while (tokens.peek().kind === 'variable' || tokens.at('(')) params.push(parseTypeParam(tokens));
  return params;
}

function parseTypeParam(tokens: Tokens): Name {
  const kinded = tokens.accept('(');
  const name = tokens.name('variable', 'a type variable');
  if (!kinded) return name;
  tokens.expect('::');
  skipKind(tokens);
  tokens.expect(')');
  return name;
}

/** Skips a kind, and returns how many arguments a type of that kind takes. */
export function skipKind(tokens: Tokens): number {
  if (parseForall(tokens)) tokens.mayBindKinds = true;
  const parts = tokens.separated('->', () => {
    if (tokens.accept('(')) {
      skipKind(tokens);
      tokens.expect(')');
    } else if (!tokens.accept('*', 'operator') && !tokens.accept('★', 'operator')) {
      const kind = parseTypeApplication(tokens);
      tokens.mayBindKinds ||= kind.kind !== 'constructor';
    }
  });
  return parts.length - 1;
}

/** `context =>`, if one comes next. */
export function parseContext(tokens: Tokens): readonly Type[] {
  const context = tokens.attempt(() => {
    const type = parseOperatorType(tokens);
    return tokens.accept('=>') ? untuple(type) : undefined;
  });
  return context ?? [];
}

export function parseTypeApplication(tokens: Tokens): Type {
  let type = parseAtomicType(tokens);
  while (atAtomicType(tokens)) {
    type = { kind: 'application', fn: type, arg: parseAtomicType(tokens), place: tokens.since(type.place) };
  }
  return type;
}

export function atAtomicType(tokens: Tokens): boolean {
  const { kind } = tokens.peek();
  if (kind === 'variable') return !tokens.is('variable', 'forall');
  const marked = tokens.is('prefix', '!') || tokens.is('prefix', '~');
  return kind === 'constructor' || marked || ['(', '(#', '[', '_'].some((text) => tokens.at(text));
}

export function parseAtomicType(tokens: Tokens): Type {
  const { kind, text: mark, place } = tokens.peek();
  if (tokens.accept('!', 'prefix') || tokens.accept('!', 'operator') || tokens.accept('~', 'prefix'))
    return { ...parseAtomicType(tokens), mark };
  if (kind === 'variable' || kind === 'constructor')
    return { kind, name: tokens.name(kind, 'a type'), place };
  if (tokens.accept('_')) return { kind: 'variable', name: { text: '_', place }, place };
  if (tokens.accept('[')) {
    const args = tokens.at(']') ? [] : [parseType(tokens)];
    tokens.expect(']');
    return builtIn('[]', args, tokens.since(place));
  }
  if (tokens.accept('(#')) {
    const args = tokens.separated(',', () => parseType(tokens));
    tokens.expect('#)');
    return builtIn(unboxedTupleName(args.length), args, tokens.since(place));
  }
  if (atBracketedOperator(tokens)) {
    const name = parseName(tokens);
    if (!isUnreadOperator(name)) return { kind: 'constructor', name, place: name.place };
    return { kind: 'beyond', what: `the type operator ${name.text}`, place: name.place };
  }
  if (!tokens.accept('(')) tokens.fail('a type');
  let width = 0;
  while (tokens.accept(',')) width = Math.max(2, width + 1);
  const bare = tokens.accept('->') ? '->' : width > 0 || tokens.at(')') ? tupleName(width) : undefined;
  const items = bare ? [] : tokens.separated(',', () => parseType(tokens));
  if (tokens.accept('::')) skipKind(tokens);
  tokens.expect(')');
  if (items.length === 1) return { ...items[0], isBracketed: true };
  return builtIn(bare ?? tupleName(items.length), items, tokens.since(place));
}

export function typeSpine(type: Type): { head: Type; args: Type[] } {
  const args: Type[] = [];
  for (; type.kind === 'application'; type = type.fn) args.unshift(type.arg);
  return { head: type, args };
}

/** Takes every arrow off a type as it is written. */
export function writtenArrows(type: Type): { from: Type[]; to: Type } {
  const { head, args } = typeSpine(type);
  if (head.kind !== 'constructor' || head.name.text !== '->' || args.length !== 2)
    return { from: [], to: type };
  const { from, to } = writtenArrows(args[1]);
  return { from: [args[0], ...from], to };
}

/** The parts of `forall variables. context => body`, where the first two may be absent. */
export function unquantify(type: Type): {
  variables?: readonly Name[];
  context: readonly Type[];
  body: Type;
} {
  if (type.kind === 'forall') {
    const inner = type.body.kind === 'forall' ? { context: [], body: type.body } : unquantify(type.body);
    return { ...inner, variables: type.variables };
  }
  if (type.kind !== 'context') return { context: [], body: type };
  const inner = type.body.kind === 'context' ? unquantify(type.body) : { context: [], body: type.body };
  return { context: [...type.context, ...inner.context], body: inner.body };
}

/** The members of a tuple type; any other type is its only member. */
export function untuple(type: Type): Type[] {
  const { head, args } = typeSpine(type);
  return head.kind === 'constructor' && head.name.text.startsWith('(') ? args.flatMap(untuple) : [type];
}

export function builtIn(text: string, args: readonly Type[], place: Place): Type {
  const head: Type = { kind: 'constructor', name: { text, place }, place };
  return args.reduce((fn, arg) => ({ kind: 'application', fn, arg, place }), head);
}
