/**
 * What happens when a command is skipped or has failed: every name and notation that it may have changed becomes
 * unsupported.
 */
import type { Unsupported } from '../../../trusted/statement.ts';
import { unknown } from '../../inference/types.ts';
import type { Entity } from '../entities.ts';
import type { Command } from '../syntax/commands.ts';
import { isCommand } from '../syntax/keywords.ts';
import { delimitersOf, type Mixfix, mixfixOf } from '../syntax/mixfix.ts';
import { Reader } from '../syntax/reader.ts';
import { SourceError, type Span } from '../syntax/source.ts';
import { NAME } from '../syntax/symbols.ts';
import type { Token } from '../syntax/tokens.ts';
import { noteSkippedAxioms } from './axioms.ts';
import { newNamesOf } from './new-names.ts';
import { declareIn, interpret, unbundled } from './targets.ts';
import type { Scope } from '../scope.ts';
import type { Locale } from '../structures/frames.ts';
import { declareSyntax, noteRules } from './translations.ts';

/**
 * Commands whose effects cannot be bounded: they change how types are written, or define constants under names that
 * they do not mention.
 */
const BOUNDLESS = /^(?:no_type_notation|parse_(?:ast_)?translation|extract|judgment)$/;
/** Commands whose headings declare only local variables and notations. */
const SCOPED = /^(?:locale|context|experiment|\w*interpretation|sublocale|instantiation|notepad)$/;
export const INTERPRETING = /interpretation$|^sublocale$/;
const NAMES = new RegExp(NAME, 'g');

/**
 * Makes unsupported what the command may have changed. Returns false if it could have changed anything. `target` is the
 * locale that the command stands in.
 */
export function skip(scope: Scope, command: Command, target: Locale | undefined, why: Unsupported): boolean {
  const word = command.keyword.text;
  if (word.endsWith('adhoc_overloading')) return withdrawOverloaded(scope, command, why);
  const { constants, types } = newNamesOf(command);
  declareIn(scope, target, constants, why);
  scope.addStems(types, why);
  for (const name of types) {
    scope.obscure('types', name, why);
    scope.prefixes.set(name, why);
  }
  if (word === 'syntax') declareSyntax(scope, command);
  if (!SCOPED.test(word)) {
    doubtNames(scope, command, target, why);
    doubtNotations(scope, command, why);
  }
  const name = command.tokens[0]?.text;
  if (word.endsWith('class')) scope.structures.classKeys.set(name, `skipped.${name}`);
  noteSkippedAxioms(scope, command);
  if (word.endsWith('translations')) return noteRules(scope, command, why);
  if (INTERPRETING.test(word)) {
    const defines = command.tokens.findIndex(({ kind, text }) => kind === 'name' && text === 'defines');
    if (defines >= 0) doubtNotations(scope, { ...command, tokens: command.tokens.slice(defines) }, why);
    return interpret(scope, command, target, why);
  }
  if (word === 'unbundle')
    return unbundled(scope, command)?.every((each) => skip(scope, each, target, why)) ?? false;
  if (/^(?:defs|\w*recdef|primrec|inductive)$/.test(word)) withdrawDeclared(scope, command, why);
  if (/^(?:hide_(?:const|type)|default_?sort)$/.test(word)) return false;
  return !BOUNDLESS.test(word) && (isCommand(word) || !scope.keywords.has(word));
}

/**
 * Marks the names that a skipped command may have defined: those that it derives from the names in it and, if it is too
 * ill-formed to tell where its new names are, every name in it.
 */
function doubtNames(
  scope: Scope,
  { keyword, tokens }: Command,
  target: Locale | undefined,
  why: Unsupported,
): void {
  const bare = tokens.filter(({ kind }) => kind === 'name').map(({ text }) => text);
  const isDeriving = /^(?:code_pred|setup_lifting|datatype_compat|\w*bnf|free_constructors|\w*class)$/.test(
    keyword.text,
  );
  if (isDeriving)
    scope.addStems(
      bare.map((name) => name.replace(/^.*\./, '')),
      why,
    );
  if (target || tokens.some(({ unclosed }) => unclosed) || /notation$|syntax$/.test(keyword.text)) return;
  const labels = tokens.filter((_, i) => [':', '['].includes(tokens[i + 1]?.text)).map(({ text }) => text);
  for (const name of bare) if (!scope.constant(name) && !labels.includes(name)) scope.doubtful.set(name, why);
}

/** Marks as unsupported each notation `(infixl "…" 65)` or `("…")` that a skipped command declares for terms. */
function doubtNotations(scope: Scope, command: Command, why: Unsupported): void {
  const { keyword, tokens } = command;
  if (keyword.text.endsWith('translations')) return;
  const mode = tokens[0]?.text === '(' ? tokens.slice(1, 3) : [];
  if (mode.some(({ text }) => text === 'output')) return;
  for (const [i, { kind, text }] of tokens.entries()) {
    if (kind !== 'symbol' || text !== '(') continue;
    for (const mixfix of notationAt({ ...command, tokens: tokens.slice(i) })) {
      for (const word of delimitersOf(mixfix)) if (scope.types.has(word)) scope.obscure('types', word, why);
      if (/type_notation$|^typedecl$/.test(keyword.text)) continue;
      const name = tokens[tokens[i - 2]?.text === '::' ? i - 3 : i - 1]?.text ?? '';
      const isNew = keyword.text.endsWith('syntax')
        ? scope.ownSyntax.has(name)
        : !keyword.text.endsWith('notation') || (scope.constants.has(name) && !scope.constant(name));
      // One without a constant, as in `syntax "" :: …`, stands for its operand, which may be any term.
      addPlaceholder(scope, isNew ? '' : name || '_', mixfix, why, keyword);
      // What has been removed may be one of the forms, which no notation here stands for.
      if (keyword.text.startsWith('no_')) scope.suspects.add({ delimiters: delimitersOf(mixfix), why });
    }
  }
}

/** The mixfix annotation at the start of the tokens. Of an ill-formed one, at least the delimiters are taken. */
function notationAt(command: Command): readonly Mixfix[] {
  const reader = new Reader(command);
  try {
    return [reader.mixfix() ?? []].flat();
  } catch (error) {
    if (!(error instanceof SourceError)) throw error;
    const template = command.tokens.slice(1, 3).find(({ kind }) => kind === 'quoted');
    return template ? [mixfixOf([template], template)] : [];
  }
}

/**
 * Adds a notation whose constant is unsupported. The constant has every type, so any term that could be parsed with the
 * notation becomes unsupported too. `label` is empty unless the constant can also be written in other ways.
 */
export function addPlaceholder(
  scope: Scope,
  label: string,
  mixfix: Mixfix,
  why: Unsupported,
  span: Span,
): void {
  const meaning = { kind: 'unsupported', why } as const;
  const entity: Entity = {
    name: '',
    label,
    span,
    type: unknown(0),
    meaning,
    mixfix: undefined,
    classes: new Set(),
  };
  scope.addNotation(entity, mixfix);
}

/**
 * `adhoc_overloading f ⇌ g h and …` makes `f` unsupported. Returns false unless each such constant is one that the user
 * has declared, as one of `Main`'s may also lie behind other syntax.
 */
function withdrawOverloaded(scope: Scope, { tokens }: Command, why: Unsupported): boolean {
  const overloaded = tokens.filter((_, i) => i === 0 || tokens[i - 1].text === 'and');
  return overloaded.every(({ text }) => {
    const entity = scope.constant(text);
    if (entity) scope.withdrawn.set(entity, why);
    return entity?.meaning.kind === 'declared' && !entity.name.startsWith('Main.');
  });
}

/** An older command gives a meaning to constants that `consts` has declared. */
function withdrawDeclared(scope: Scope, { tokens }: Command, why: Unsupported): void {
  if (tokens.some(({ kind, text }) => kind === 'name' && text === 'where')) return;
  const named = (token: Token): readonly Entity[] => [
    ...(token.text.match(NAMES) ?? []).flatMap((name) => scope.constant(name) ?? []),
    ...scope.notations
      .filter(({ mixfix }) => delimitersOf(mixfix).every((each) => token.text.includes(each)))
      .map(({ entity }) => entity),
  ];
  for (const entity of tokens.flatMap(named))
    if (entity.meaning.kind === 'declared' && !entity.name.startsWith('Main.'))
      scope.withdrawn.set(entity, why);
}
