/** A command that is left out takes with it the meaning of whatever it may have defined. */
import { Unsupported } from '../../program.ts';
import type { Command } from '../syntax/commands.ts';
import { Mistake } from '../syntax/source.ts';
import { NAME } from '../syntax/symbols.ts';
import type { Token } from '../syntax/tokens.ts';
import { spineOf } from '../syntax/tree.ts';
import type { Theory } from './theory.ts';

/** The names after their first are not global. */
const SCOPED = /^(?:locale|context|experiment|\w*interpretation|sublocale|instan\w+)$/;
const OF_TYPES = /^(?:\w*datatype|typedef|typedecl|type_synonym|type_alias|types|record|quotient_type)$/;
const AFTER_NEW_NAMES = ['::', '∷', 'where', 'is', 'and', 'for', '('];
const PARSE_RULES = ['==', '=>', '⇌', '⇀'];
const REVOKING = ['no_syntax', 'no_translations', 'no_type_notation'];
const WHOLE_NAME = new RegExp(`^${NAME}$`);
/** The name that a text begins with, unless it is the operand of an infix. */
const HEAD = new RegExp(String.raw`^[\s(]*(${NAME})(?:\s+${NAME}|\s*(?:[(_=≡⟷∷]|::|<->|$))`);

/** Any name in the command may now be a constant, and one that stands where a new name would certainly is. */
export function skip(theory: Theory, command: Command, why: Unsupported): void {
  const { scope } = theory;
  const word = command.keyword.text;
  const tokens = SCOPED.test(word) ? command.tokens.slice(0, 1) : command.tokens;
  for (const { kind, text } of tokens)
    if (kind === 'name' && !scope.constant(text)) scope.doubtful.set(text, why);
  for (const name of newConstants(command)) scope.obscure('constants', name, why);
  for (const name of OF_TYPES.test(word) ? newTypes(tokens) : []) scope.obscure('types', name, why);
  if (word.endsWith('class') && word !== 'subclass') scope.ownClasses.add(tokens[0]?.text);
  if (REVOKING.includes(word) || patternsOf(command).some((pattern) => isKnownNotation(theory, pattern)))
    scope.rewritten ??= why;
}

function newConstants(command: Command): readonly string[] {
  const { keyword, tokens } = command;
  if (keyword.text === 'locale') return tokens.slice(0, 1).map(({ text }) => text);
  const isDefining = ['alias', 'global_interpretation'].includes(keyword.text);
  if (!isDefining && (SCOPED.test(keyword.text) || keyword.text === 'notation')) return [];
  const named = tokens.filter(({ text }, i) => {
    const [before, after] = [tokens[i - 1]?.text, tokens[i + 1]?.text];
    if (!WHOLE_NAME.test(text) || before === '::') return false;
    if (keyword.text.endsWith('datatype')) return ['=', '|', ':'].includes(before) || after === ':';
    if (isDefining) return ['=', '::', '('].includes(after);
    return AFTER_NEW_NAMES.includes(after) || [before, tokens[i - 2]?.text].includes('morphisms');
  });
  const isHeadless =
    ['definition', 'abbreviation'].includes(keyword.text) && !tokens.some(({ text }) => text === 'where');
  const texts = isHeadless ? tokens.filter(({ kind }) => kind === 'quoted') : patternsOf(command);
  return [
    ...named.map(({ text }) => text),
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
