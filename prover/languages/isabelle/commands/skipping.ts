/** A command that is left out takes with it the meaning of whatever it may have defined. */
import { unknown } from '../../inference/types.ts';
import { Unsupported } from '../../program.ts';
import type { Entity } from '../scope.ts';
import type { Command } from '../syntax/commands.ts';
import type { Mixfix } from '../syntax/mixfix.ts';
import { Reader } from '../syntax/reader.ts';
import { Mistake } from '../syntax/source.ts';
import { NAME } from '../syntax/symbols.ts';
import type { Token } from '../syntax/tokens.ts';
import { spineOf } from '../syntax/tree.ts';
import type { Theory } from './theory.ts';

/** The names after their first are not global. */
const SCOPED = /^(?:locale|context|experiment|\w*interpretation|sublocale|instan\w+)$/;
const OF_TYPES = /^(?:\w*datatype|typedef|typedecl|type_synonym|type_alias|types|record|quotient_type)$/;
const AFTER_NEW_NAMES = ['::', '∷', 'where', 'is', 'and', 'for', '('];
/** Their words name what exists already. */
const REFERRING = /^(?:termination|\w*notation|hide_\w+|\w*class)$/;
const OF_RECORDS = ['more', 'make', 'fields', 'extend', 'truncate'];
const PARSE_RULES = ['==', '=>', '⇌', '⇀'];
const REVOKING = ['no_syntax', 'no_translations', 'no_type_notation'];
const WHOLE_NAME = new RegExp(`^${NAME}$`);
/** The name that a text begins with, unless it is the operand of an infix. */
const HEAD = new RegExp(String.raw`^[\s(]*(${NAME})(?:\s+${NAME}|\s*(?:[(_=≡⟷∷]|::|<->|$))`);

/** Any name in the command may now be a constant, and one that stands where a new name would certainly is. */
export function skip(theory: Theory, command: Command, why: Unsupported): void {
  const { scope } = theory;
  const word = command.keyword.text;
  if (opensForeignLocale(theory, command)) scope.rewritten ??= why;
  const tokens = SCOPED.test(word) ? command.tokens.slice(0, 1) : command.tokens;
  for (const { kind, text } of tokens)
    if (kind === 'name' && !scope.constant(text)) scope.doubtful.set(text, why);
  for (const name of newConstants(command)) scope.obscure('constants', name, why);
  for (const name of OF_TYPES.test(word) ? newTypes(tokens) : []) scope.obscure('types', name, why);
  for (const mixfix of notationsIn(command, tokens)) scope.addNotation(placeholder(command, why), mixfix);
  if (word.endsWith('class') && word !== 'subclass') scope.ownClasses.add(tokens[0]?.text);
  if (REVOKING.includes(word) || patternsOf(command).some((pattern) => isKnownNotation(theory, pattern)))
    scope.rewritten ??= why;
}

/** Each `(infixl "…" 65)` or `("…")` that can be written in a term. */
function notationsIn(command: Command, tokens: readonly Token[]): readonly Mixfix[] {
  if (/type_notation$|^no_|^typedecl$/.test(command.keyword.text)) return [];
  if (tokens.some(({ kind, text }) => kind === 'name' && text === 'output')) return [];
  return tokens.flatMap(({ text }, i) => {
    if (text !== '(') return [];
    const reader = new Reader({ ...command, tokens: tokens.slice(i) });
    try {
      return reader.mixfix() ?? [];
    } catch (error) {
      if (error instanceof Mistake) return [];
      throw error;
    }
  });
}

/** It has every type, so that it is a rival of whatever else is written like it. */
function placeholder({ keyword }: Command, why: Unsupported): Entity {
  const meaning = { kind: 'unsupported', why } as const;
  return {
    name: '',
    label: '',
    span: keyword,
    type: unknown(0),
    meaning,
    mixfix: undefined,
    classes: new Set(),
  };
}

/** Without a prefix, the constants of a locale from elsewhere take the place of any that have their names. */
function opensForeignLocale({ scope }: Theory, { keyword, tokens }: Command): boolean {
  if (!keyword.text.endsWith('interpretation') || tokens[1]?.text === ':') return false;
  const locale = tokens[tokens[1]?.text === '?' ? 3 : 0]?.text;
  return !scope.doubtful.has(locale) || scope.main.doubtful.get(locale) === scope.doubtful.get(locale);
}

function newConstants(command: Command): readonly string[] {
  const { keyword, tokens } = command;
  if (keyword.text.startsWith('time_')) return tokens.map(({ text }) => `T_${text.replace(/^.*\./, '')}`);
  if (keyword.text === 'locale') return tokens.slice(0, 1).map(({ text }) => text);
  const isDefining = ['alias', 'global_interpretation'].includes(keyword.text);
  if (!isDefining && (SCOPED.test(keyword.text) || keyword.text === 'notation')) return [];
  const named = tokens.filter(({ kind, text }, i) => {
    const [before, after] = [tokens[i - 1]?.text, tokens[i + 1]?.text];
    if (!WHOLE_NAME.test(text) || before === '::') return false;
    if (keyword.text.endsWith('datatype')) return ['=', '|', ':'].includes(before) || after === ':';
    if (isDefining) return ['=', '::', '('].includes(after);
    // Unless the command is known to do otherwise, any bare name but a label may be declared.
    if (kind === 'name' && !OF_TYPES.test(keyword.text) && !REFERRING.test(keyword.text))
      return ![':', '['].includes(after);
    return AFTER_NEW_NAMES.includes(after) || [before, tokens[i - 2]?.text].includes('morphisms');
  });
  const isHeadless =
    /definition$|^abbreviation$/.test(keyword.text) && !tokens.some(({ text }) => text === 'where');
  const texts = isHeadless ? tokens.filter(({ kind }) => kind === 'quoted') : patternsOf(command);
  return [
    ...named.map(({ text }) => text),
    ...(keyword.text === 'record' ? OF_RECORDS : []),
    ...texts.flatMap(({ text }) => HEAD.exec(text.replace(/^.*(?:⟹|==>)/s, ''))?.[1] ?? []),
  ];
}

/** The first name after the parameters, and each before an equals sign. */
function newTypes(tokens: readonly Token[]): readonly string[] {
  const start = tokens[0]?.text === '(' ? tokens.findIndex(({ text }) => text === ')') : 0;
  const first = tokens.find(({ kind }, i) => kind === 'name' && i >= start && tokens[i - 1]?.text !== '::');
  return tokens.filter((token, i) => token === first || tokens[i + 1]?.text === '=').map(({ text }) => text);
}

/** What the rules of `translations` replace in the terms that follow. */
function patternsOf({ keyword, tokens }: Command): readonly Token[] {
  if (keyword.text !== 'translations') return [];
  return tokens.filter(({ kind }, i) => kind === 'quoted' && PARSE_RULES.includes(tokens[i + 1]?.text));
}

function isKnownNotation(theory: Theory, pattern: Token): boolean {
  try {
    return spineOf(theory.parse(pattern))[0].kind !== 'name';
  } catch (error) {
    if (error instanceof Mistake || error instanceof Unsupported) return false;
    throw error;
  }
}
