/** The names that a command may define, as far as can be told without understanding it. It may be ill-formed, too. */
import { beginsLine, type Command } from '../syntax/commands.ts';
import { isCommand, PARTS } from '../syntax/keywords.ts';
import { CARTOUCHE, NAME } from '../syntax/symbols.ts';
import type { Token } from '../syntax/tokens.ts';

export interface NewNames {
  readonly constants: readonly string[];
  readonly types: readonly string[];
}

/** Commands that have a heading: `name :: type and name … where …`. */
const HEADED =
  /^(?:\w*definition|abbreviation|fun|function|primrec|(?:co)?inductive(?:_set)?|partial_function|(?:prim)?corec(?:ursive)?|axiomatization)$/;
const OF_TYPES =
  /^(?:\w*datatype(?:_new)?|typedef|typedecl|type_synonym|type_alias|types|record|quotient_type|bnf_axiomatization)$/;
/** Commands whose words name things that exist already, though they may derive further names from those. */
const REFERRING =
  /^(?:termination|\w*notation|hide_\w+|default_?sort|\w*translations|syntax_\w+|nonterminals?|axioms|defs|(?:defer_)?recdef|setup_lifting|datatype_compat|quickcheck_generator|instantiation|context|notepad|experiment|\w*bundle)$/;
const AFTER_NEW_NAMES = ['::', '∷', 'where', 'is', 'and', 'for', '('];
const OF_RECORDS = ['more', 'make', 'fields', 'extend', 'truncate'];
const WITH_TYPES = ['map', 'set', 'rel', 'pred', 'case', 'rec', 'size', 'Rep', 'Abs'];
const WHOLE_NAME = new RegExp(`^${NAME}$`);
/** The name that an equation begins with, after its binders. */
const HEAD = new RegExp(String.raw`^[\s(]*(?:(?:[⋀!∀λ%]|ALL\b)[^.]*\.[\s(]*)*(${NAME})`);
const COMMENT = new RegExp(String.raw`(?:―|\\<\^\w+>)\s*${CARTOUCHE}`, 'g');

export function newNamesOf(command: Command): NewNames {
  const { keyword, tokens } = command;
  const types = OF_TYPES.test(keyword.text) ? newTypes(tokens) : [];
  const own = newConstants(command);
  const isSynonym = /^type(?:s|_\w+|decl)$/.test(keyword.text);
  const predicates = own.map((name) => (keyword.text.endsWith('_set') ? `${name}p` : name));
  const constants = [
    ...own,
    ...strayHeadings(command),
    ...(isSynonym ? [] : types.flatMap((type) => WITH_TYPES.map((prefix) => `${prefix}_${type}`))),
    ...(/datatype$|^free_constructors$/.test(keyword.text) ? own.map((name) => `is_${name}`) : []),
    ...(keyword.text === 'record' ? [...OF_RECORDS, ...own.map((field) => `${field}_update`)] : []),
    ...(/inductive(?:_set)?$/.test(keyword.text) ? [...predicates, predicates.join('_')] : []),
    ...(keyword.text.startsWith('fun') ? own.map((name) => `${name}_dom`) : []),
  ];
  return { constants, types };
}

/** The names of definitions whose keyword is missing, so that they have run into the command before them. */
function strayHeadings({ keyword, tokens }: Command): readonly string[] {
  if (
    isCommand(keyword.text) &&
    !HEADED.test(keyword.text) &&
    !/^(?:datatype|type_synonym)$/.test(keyword.text)
  )
    return [];
  const all = [keyword, ...tokens];
  const isHeading = (token: Token, i: number): boolean =>
    WHOLE_NAME.test(token.text) && all[i + 1]?.text === '::' && (i === 0 || beginsLine(token, all[i - 1]));
  return all.filter(isHeading).map(({ text }) => text);
}

function newConstants(command: Command): readonly string[] {
  const { keyword, tokens } = command;
  const word = keyword.text;
  const where = (test: (before: string, after: string, i: number) => boolean): readonly string[] =>
    tokens
      .filter(({ text }, i) => WHOLE_NAME.test(text) && test(tokens[i - 1]?.text, tokens[i + 1]?.text, i))
      .filter(({ kind, text }) => kind === 'quoted' || !PARTS.has(text))
      .map(({ text }) => text);
  const position = (text: string): number =>
    tokens.findIndex((each) => each.kind === 'name' && each.text === text);
  if (word.startsWith('time_')) return tokens.map(({ text }) => `T_${text.replace(/^.*\./, '')}`);
  if (REFERRING.test(word)) return [];
  if (word === 'locale') return where((_, __, i) => i === 0);
  if (/interpretation$|^sublocale$/.test(word))
    return position('defines') < 0
      ? []
      : where((_, after, i) => i > position('defines') && ['=', '::', '('].includes(after));
  if (word === 'code_pred') return where((before) => before === 'as');
  if (word === 'alias') return where((_, after) => after === '=');
  if (HEADED.test(word)) return headingsOf(command);
  if (/datatype(?:_new)?$/.test(word))
    return where((before, after) => ['=', '|', ':'].includes(before) || after === ':');
  if (word === 'class' && position('fixes') >= 0)
    return where(
      (before, after, i) => i > position('fixes') && before !== '::' && ![':', '['].includes(after),
    );
  if (OF_TYPES.test(word) || word.endsWith('class'))
    return where(
      (before, after, i) =>
        (before !== '::' && AFTER_NEW_NAMES.includes(after)) ||
        [before, tokens[i - 2]?.text].includes('morphisms'),
    );
  // Of any other command, each name but a label or a type may be declared. So may the one that an equation begins with.
  // A label names a constant too if it is that of a constructor, or of a type variable as in `(elements: 'a) t`.
  const isConstant = (i: number): boolean =>
    word === 'free_constructors' || tokens[i + 2]?.kind === 'variable';
  const named = where(
    (before, after, i) => before !== '::' && (after === ':' ? isConstant(i) : after !== '['),
  );
  return named.length > 0 ? named : headsIn(tokens);
}

/** Without a heading, a definition is of the name that its equation begins with. */
function headingsOf({ tokens }: Command): readonly string[] {
  const names: string[] = [];
  let [depth, isDue] = [0, true];
  for (const [i, { kind, text }] of tokens.entries()) {
    if (kind === 'name' && ['where', 'is', 'for'].includes(text) && depth === 0) break;
    if (kind === 'symbol') depth += Number('(['.includes(text)) - Number(')]'.includes(text));
    if (depth > 0 || (kind === 'symbol' && ')]'.includes(text))) continue;
    const isLabel = [':', '['].includes(tokens[i + 1]?.text);
    const isName = WHOLE_NAME.test(text) && text !== 'and' && !isLabel;
    if (isName && (isDue || tokens[i + 1]?.text === '::')) names.push(text);
    isDue = text === 'and' || (isDue && isName);
  }
  return names.length > 0 ? names : headsIn(tokens);
}

function headsIn(tokens: readonly Token[]): readonly string[] {
  return tokens.flatMap(({ kind, text }) =>
    kind === 'quoted' ? conclusionsOf(text).flatMap((each) => HEAD.exec(each)?.[1] ?? []) : [],
  );
}

/** What follows the last `⟹` that no parentheses enclose, and each such `⟶` from there up to a `≡` or a `⟷`. */
function conclusionsOf(formula: string): readonly string[] {
  const text = formula.replace(COMMENT, ' ');
  let [starts, depth, isRight] = [[0], 0, false];
  for (const { 0: sign, index } of text.matchAll(/''[^]*?''(?![\w'])|[\w']+|[()⟹⟶≡⟷]|==>?|-->/g)) {
    depth += Number(sign === '(') - Number(sign === ')');
    if (depth !== 0) continue;
    if (['⟹', '==>'].includes(sign)) [starts, isRight] = [[index + sign.length], false];
    if (['⟶', '-->'].includes(sign) && !isRight) starts.push(index + sign.length);
    isRight ||= ['≡', '==', '⟷'].includes(sign);
  }
  return starts.map((start) => text.slice(start));
}

/** The first name after the parameters, and each before an equals sign. */
function newTypes(tokens: readonly Token[]): readonly string[] {
  const start = tokens[0]?.text === '(' ? tokens.findIndex(({ text }) => text === ')') : 0;
  const first = tokens.find(({ kind }, i) => kind === 'name' && i >= start && tokens[i - 1]?.text !== '::');
  return tokens.filter((token, i) => token === first || tokens[i + 1]?.text === '=').map(({ text }) => text);
}
