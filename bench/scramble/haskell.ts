/** Scrambles a Haskell module, and the user's modules that it imports. */
import { STANDALONE } from '../../prover/languages/haskell/dialect/build.ts';
import { EXTENSIONS } from '../../prover/languages/haskell/dialect/extensions.ts';
import { prepare } from '../../prover/languages/haskell/dialect/prepare.ts';
import { loadModules } from '../../prover/languages/haskell/modules/loader.ts';
import type { Module } from '../../prover/languages/haskell/modules/module.ts';
import type { Token } from '../../prover/languages/haskell/syntax/lexer.ts';
import { isConstructorName, isOperatorName, written } from '../../prover/languages/haskell/syntax/tree.ts';
import type { Sources } from '../../prover/languages/sources.ts';
import { Chance, NAME_LENGTH } from './chance.ts';
import { indexAt, usersNames } from './haskell-names.ts';

/** A file that defines Zeno's property language itself is known to do so by these. */
const MEANINGFUL = new Set([':=:', 'Given', 'Prove', 'proveBool', 'main']);
const BEFORE_BLOCKS = new Set(['where', 'let', 'do', 'of', 'case', 'if']);

export function scrambleHaskell(path: string, sources: Sources, chance: Chance): Scrambled {
  // One spelling gets one new spelling, so that shadowing, punning and imports stay as they are.
  const names = new Map<string, string>();
  const nameOf = (text: string): string => {
    if (!names.has(text)) names.set(text, newName(text, chance));
    return names.get(text) as string;
  };
  const { modules } = loadModules(path, sources);
  const texts = modules.map((module): [string, string] => {
    const { file } = module.tree.name.place;
    const literate = /\.lhs$/i.test(file);
    const { tokens } = module.tree;
    const code = rewritten(module, tokens.slice(0, -1), usersNames(module, tokens, modules), nameOf, chance);
    return [file, literate ? `\\begin{code}\n${code}\\end{code}\n` : code];
  });
  return { texts: new Map(texts), nameOf };
}

function newName(text: string, chance: Chance): string {
  if (MEANINGFUL.has(text)) return text;
  if (isOperatorName(text)) return (isConstructorName(text) ? ':' : '') + chance.operator();
  const word = chance.word();
  if (isConstructorName(text)) return word[0].toUpperCase() + word.slice(1);
  return text.startsWith('prop') ? `prop${word}` : word;
}

function rewritten(
  { tree }: Module,
  tokens: readonly Token[],
  renamed: ReadonlySet<Token>,
  nameOf: (text: string) => string,
  chance: Chance,
): string {
  if (tree.dialect.may('CPP')) throw new Error('it uses the C preprocessor');
  const plain = prepare('', '', [STANDALONE]).dialect;
  const starts = tree.declarations.map(({ place }) => indexAt(tokens, place));
  const heading = tokens.slice(0, starts[0]);
  if (heading.some(({ text }) => text === '{')) throw new Error('its declarations are between braces');
  const declarations = starts.map((start, i) => tokens.slice(start, starts[i + 1]));
  const spelling = (token: Token): string =>
    written(renamed.has(token) ? { ...token, text: nameOf(token.text) } : token);
  return [
    ...EXTENSIONS.filter((name) => tree.dialect.state(name) !== plain.state(name)).map(
      (name) => `{-# LANGUAGE ${tree.dialect.may(name) ? '' : 'No'}${name} #-}`,
    ),
    laidOut(heading, spelling),
    ...chance
      .shuffled(declarations)
      .map((each) => laidOut(each, spelling, (each[0].startsLine ? each : declarations[0])[0].indent)),
    '',
  ].join('\n');
}

/** The columns that layout depends on are spread in proportion, far enough to leave room for any new name. */
function laidOut(tokens: readonly Token[], spelling: (token: Token) => string, margin?: number): string {
  let text = '';
  tokens.forEach((token, i) => {
    const previous = tokens.at(i - 1) as Token;
    const column = ((i === 0 && margin ? margin : token.indent) - 1) * NAME_LENGTH;
    if (i > 0 && token.startsLine) text += '\n';
    const width = text.length - text.lastIndexOf('\n') - 1;
    if (width === 0) text += ' '.repeat(column);
    else if (BEFORE_BLOCKS.has(previous.text)) text += ' '.repeat(Math.max(1, column - width));
    else if (previous.place.end.column !== token.place.column) text += ' ';
    text += spelling(token);
  });
  return text;
}

export interface Scrambled {
  /** The file and the user's modules that it imports, by path. */
  readonly texts: ReadonlyMap<string, string>;
  /** What a property is now called. */
  readonly nameOf: (property: string) => string;
}
