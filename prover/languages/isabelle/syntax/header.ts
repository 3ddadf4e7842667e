/** `theory A imports B C keywords … begin`, or as in 2000, `theory A = B + C:`. */
import { beginsCommand } from './keywords.ts';
import { SourceError, type Source } from './source.ts';
import type { Token } from './tokens.ts';

export interface Header {
  readonly name: Token;
  readonly isOld: boolean;
  readonly imports: readonly Token[];
  /** The commands that the theory's ML code defines, each with its kind, such as `thy_decl` or `diag`. */
  readonly keywords: ReadonlyMap<string, string>;
  /** The `uses` or `files` with which older headers load ML code. */
  readonly loads: Token | undefined;
  /** An error in the header that does not stop the rest of the theory from being read. */
  readonly mistake: SourceError | undefined;
  /** All that follows the header. */
  readonly body: readonly Token[];
}

export function headerOf(source: Source, tokens: readonly Token[]): Header {
  const isWord = (token: Token, ...words: readonly string[]): boolean =>
    token.kind !== 'quoted' && words.includes(token.text);
  const start = tokens.findIndex((token) => isWord(token, 'theory'));
  const [name, mark, ...rest] =
    start < 0 ? [] : tokens.slice(start + (tokens[start + 1]?.text === '%' ? 3 : 1));
  if (!mark || !isWord(mark, 'imports', '='))
    throw (
      tokens.find(({ unclosed }) => unclosed)?.unclosed ??
      new SourceError(
        'expected “theory NAME imports Main begin”',
        name ?? tokens[0] ?? { source, start: 0, end: 0 },
      )
    );
  const isOld = mark.text === '=';
  const closer = rest.findIndex((token) => isWord(token, isOld ? ':' : 'begin'));
  const command = isOld ? -1 : rest.findIndex(({ kind, text }) => kind === 'name' && beginsCommand(text));
  const isClosed = closer >= 0 && (command < 0 || closer < command);
  const own = rest.slice(0, isClosed ? closer : command < 0 ? undefined : command);
  const end = own.findIndex((token) => isWord(token, 'uses', 'files', 'keywords', 'abbrevs'));
  const imports = own.slice(0, end < 0 ? undefined : end).filter((token) => !(isOld && isWord(token, '+')));
  if (imports.length === 0) throw new SourceError('expected the theories to import', mark);
  return {
    name,
    isOld,
    imports: joinedIn(imports),
    keywords: keywordsIn(own.slice(imports.length)),
    loads: own.find((token) => isWord(token, 'uses', 'files')),
    mistake: isClosed
      ? undefined
      : new SourceError('expected “begin” after the imports', own.at(-1) as Token),
    body: rest.slice(own.length + Number(isClosed)),
  };
}

/**
 * Joins adjacent tokens. `HOL-Library.Tree` needs quotes, and without them is several tokens, none of which is a theory
 * to look for.
 */
function joinedIn(tokens: readonly Token[]): readonly Token[] {
  const joined: Token[] = [];
  for (const token of tokens) {
    const last = joined.at(-1);
    if (last?.end !== token.start || token.kind === 'quoted' || last.kind === 'quoted') joined.push(token);
    else joined[joined.length - 1] = { ...last, text: last.text + token.text, end: token.end };
  }
  return joined;
}

/** `"a" "b" :: kind and "c"`, where `c` is a word of some command's, and begins none. */
function keywordsIn(tokens: readonly Token[]): ReadonlyMap<string, string> {
  const keywords = new Map<string, string>();
  let waiting: string[] = [];
  for (const [i, { kind, text }] of tokens.entries()) {
    if (kind === 'quoted') waiting.push(text);
    else if (text === '::' && tokens[i + 1]?.text !== 'quasi_command')
      for (const word of waiting) keywords.set(word, tokens[i + 1]?.text ?? '');
    else waiting = [];
  }
  return keywords;
}
