/**
 * `nonterminal`, `syntax` and `translations`, as far as they make a new notation stand for terms. A command that does more,
 * such as to change what one of `Main`'s notations means, is left out: see `translations.ts`.
 */
import { Unsupported } from '../../../trusted/statement.ts';
import type { Scope } from '../scope.ts';
import {
  ARGS,
  directivesOf,
  Nonterminal,
  Production,
  SyntaxConstant,
  UPDATE,
  UPDBIND,
  UPDBINDS,
} from '../syntax/categories.ts';
import { arityOf, type Category, type Mixfix } from '../syntax/mixfix.ts';
import type { Reader } from '../syntax/reader.ts';
import { mapParts, type Rule, Rules } from '../syntax/rewriting.ts';
import { placeOf, SourceError, type Span } from '../syntax/source.ts';
import { parsePattern } from '../syntax/terms.ts';
import { contentOf, type Token } from '../syntax/tokens.ts';
import { spineOf, type Syntax, type TypeSyntax } from '../syntax/tree.ts';
import { parseType } from '../syntax/types.ts';
import type { SourceTheory } from './theory.ts';
import { isSyntaxOfMain, PARSE_RULES, PRINT_RULES } from './translations.ts';

const CATEGORIES: ReadonlyMap<string, Category | undefined> = new Map(
  Object.entries({
    logic: undefined,
    any: undefined,
    args: 'args',
    updbind: 'updbind',
    updbinds: 'updbinds',
    id: 'id',
    id_position: 'id',
    idt: 'pttrn',
    pttrn: 'pttrn',
  } as const),
);

function refuse(what: string, span: Span): never {
  throw new Unsupported(`${what} is not supported`, placeOf(span));
}

/** `nonterminal a and b`, and `nonterminals a b` of older releases. */
export function declareNonterminals({ scope }: SourceTheory, reader: Reader): void {
  for (const { text } of reader.separated('and', () => reader.items('a name')).flat())
    scope.directives.add(new Nonterminal(text));
}

/** Undefined for a type of terms. */
function categoryOf(scope: Scope, type: TypeSyntax): Category | undefined {
  if (type.kind !== 'named' || type.args.length > 0) return undefined;
  const own = directivesOf(scope, Nonterminal).findLast(({ label }) => label === type.name);
  if (own && scope.type(type.name)) refuse('a nonterminal with the name of a type', type.span);
  if (own || scope.type(type.name)) return own;
  return CATEGORIES.has(type.name)
    ? CATEGORIES.get(type.name)
    : refuse(`syntax with ${type.name}`, type.span);
}

/** The notation with the category of each operand, and that of the whole. */
function categorised(
  scope: Scope,
  mixfix: Mixfix,
  whole: TypeSyntax,
): readonly [Mixfix, Category | undefined] {
  let type = whole;
  const pieces = mixfix.pieces.map((piece) => {
    if ('delimiter' in piece) return piece;
    if (type.kind !== 'named' || !type.builtin || type.name !== 'fun')
      refuse('a notation with more operands than its type shows', whole.span);
    const category = categoryOf(scope, type.args[0]);
    type = type.args[1];
    return { ...piece, category };
  });
  return [{ ...mixfix, pieces }, categoryOf(scope, type)];
}

export function declareSyntax({ scope }: SourceTheory, reader: Reader): void {
  const isOutput = reader.bracketed('(')?.some(({ text }) => text === 'output');
  const constants = new Map(directivesOf(scope, SyntaxConstant).map((each) => [each.label, each]));
  const additions: (() => unknown)[] = [];
  do {
    const name = readName(reader);
    if (!reader.accept('∷')) reader.expect('::');
    const [type, written] = [reader.item('a type'), reader.mixfix()];
    if (isOutput) continue;
    const isNew =
      /^(?:[_@]|$)/.test(name.text) && !isSyntaxOfMain(name.text) && !scope.ownSyntax.has(name.text);
    if (!isNew) refuse(`syntax for ${name.text}`, name);
    const constant = name.text
      ? (constants.get(name.text) ?? new SyntaxConstant(name.text, name))
      : undefined;
    if (constant) constants.set(name.text, constant);
    if (!written) continue;
    if (written.binds) refuse('a binder in “syntax”', name);
    const [mixfix, result] = categorised(scope, written, parseType(contentOf(type)));
    const [first] = mixfix.pieces;
    if (result instanceof Nonterminal && first && (constant ?? arityOf(mixfix) === 1))
      additions.push(() => scope.directives.add(new Production(result, mixfix, constant?.entity)));
    else if (!result && constant && first && ('delimiter' in first || !first.category))
      additions.push(() => scope.addNotation(constant.entity, mixfix));
    else refuse('this form of syntax', name);
  } while (!reader.atEnd);
  for (const each of constants.values()) scope.directives.add(each);
  for (const add of additions) add();
  if (!isOutput)
    scope.gap ??= new Unsupported('the notation of a “syntax” is read in only one way', placeOf(reader.span));
}

/** Without quotes, `_name` is two tokens. */
function readName(reader: Reader): Token {
  const hasMark = reader.accept('_');
  const name = reader.item('a name');
  return hasMark ? { ...name, text: `_${name.text}` } : name;
}

export function declareTranslations(theory: SourceTheory, reader: Reader): void {
  const rules: Rule[] = [];
  const side = (): readonly [Token, boolean] => {
    const root = reader.bracketed('(');
    return [reader.item('a pattern'), !root || root[0]?.text === 'logic'];
  };
  do {
    const [left, isTerm] = side();
    const isParsed = PARSE_RULES.some((arrow) => reader.accept(arrow));
    if (!isParsed && !PRINT_RULES.some((signs) => signs.every((sign) => reader.accept(sign))))
      reader.fail('“⇌”');
    const [right] = side();
    if (isParsed && !isTerm) refuse('a translation of anything but terms', left);
    if (isParsed) rules.push(ruleOf(theory, left, right));
  } while (!reader.atEnd);
  if (rules.length > 0) theory.scope.directives.add(new Rules(rules));
}

function ruleOf({ scope, isOld }: SourceTheory, left: Token, right: Token): Rule {
  if (scope.unreadable) throw scope.unreadable;
  const own = directivesOf(scope, SyntaxConstant);
  const known = [...own, ARGS, UPDATE, UPDBIND, UPDBINDS];
  const [pattern, result] = [left, right].map((token) => {
    for (const { delimiters, why } of scope.suspects)
      if (delimiters.every((each) => token.text.includes(each))) throw why;
    try {
      return parsePattern(contentOf(token), scope, known);
    } catch (error) {
      throw error instanceof SourceError ? refuse('this side of a translation', token) : error;
    }
  });
  const isAmong = (term: Syntax, constants: readonly SyntaxConstant[]): boolean =>
    term.kind === 'constant' &&
    !term.rivals?.length &&
    constants.some(({ entity }) => entity === term.entity);
  const variables = new Set<string>();
  const check = (term: Syntax): Syntax => {
    // In older releases, a name needed no `CONST` to be a constant.
    const isVariable = term.kind === 'name' && term.name !== '_' && !(isOld && scope.constant(term.name));
    if (isVariable && !variables.has(term.name)) variables.add(term.name);
    else if (term.kind === 'application' ? spineOf(term)[0].kind === 'name' : !isAmong(term, known))
      refuse('a translation of anything but a new notation', left);
    return mapParts(term, check);
  };
  if (!isAmong(spineOf(check(pattern))[0], own)) refuse('a translation of anything but a new notation', left);
  const resolved = (term: Syntax): Syntax => {
    if (term.kind !== 'name') return mapParts(term, resolved);
    if (variables.has(term.name) || /^_$|#$/.test(term.name)) return term;
    const entity =
      scope.constant(term.name) ?? refuse(`a translation that brings in ${term.name}`, term.span);
    return { kind: 'constant', entity, rivals: [], span: term.span };
  };
  return { pattern, result: resolved(result) };
}
