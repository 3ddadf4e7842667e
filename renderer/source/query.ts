/** What a search matches in a text, and what replaces each match. It goes by what the user sees, and by the language's words. */
import type { Lexicon } from './lexicon.ts';
import { show, type ShownText, shownText } from './shown-text.ts';

export interface Wanted {
  search: string;
  caseSensitive: boolean;
  wholeWord: boolean;
  regexp: boolean;
}

/** In the text as it is written. */
export interface Match {
  readonly from: number;
  readonly to: number;
  /** The whole match, and then each group of a regular expression. */
  readonly groups: readonly string[];
}

/** Gives `\w`, `\W`, `\b` and `\B` the language's meaning, so that `\brev\b` does not match in `rev'`. */
function withWords(pattern: string, characters: string): string {
  const word = `[${characters}]`;
  const meanings: Readonly<Record<string, string>> = {
    '\\w': word,
    '\\W': `[^${characters}]`,
    '\\b': `(?:(?<=${word})(?!${word})|(?<!${word})(?=${word}))`,
    '\\B': `(?:(?<=${word})(?=${word})|(?<!${word})(?!${word}))`,
  };
  const inClass = (escape: string): string => (escape === '\\w' ? characters : escape);
  return pattern.replace(/\\.|\[(?:\\.|[^\]\\])*\]/g, (part) =>
    part.startsWith('[') ? part.replace(/\\./g, inClass) : (meanings[part] ?? part),
  );
}

/** Null if the regular expression is malformed. */
function patternFor(wanted: Wanted, { hasSymbols, wordCharacters }: Lexicon): RegExp | null {
  const { search, caseSensitive, wholeWord, regexp } = wanted;
  const source = regexp
    ? withWords(
        hasSymbols ? show(search, (name) => `\\\\<${name.replace('^', '\\^')}>`) : search,
        wordCharacters,
      )
    : (hasSymbols ? show(search) : search).replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
  try {
    const plain = new RegExp(source, caseSensitive ? 'dgmu' : 'dgimu');
    // Of `rev|rev'`, the alternative is to be taken that ends with the word.
    const word = `[${wordCharacters}]`;
    return wholeWord && regexp ? new RegExp(`(?:${source})(?!(?<=${word})${word})`, plain.flags) : plain;
  } catch {
    return null;
  }
}

/** Marks with 1 each offset that lies inside a word. */
function insideWords(text: string, { word }: Lexicon): Uint8Array {
  const inside = new Uint8Array(text.length + 1);
  for (const { indices } of text.matchAll(word)) {
    const [from, to] = indices?.[1] ?? indices?.[0] ?? [0, 0];
    inside.fill(1, from + 1, to);
  }
  return inside;
}

/** In order, and without overlaps. Null if the regular expression is malformed. */
export function findAll(source: string, wanted: Wanted, lexicon: Lexicon): readonly Match[] | null {
  if (wanted.search === '') return [];
  const pattern = patternFor(wanted, lexicon);
  if (pattern === null) return null;
  const { text, written }: ShownText = lexicon.hasSymbols
    ? shownText(source)
    : { text: source, written: (offset) => offset };
  const inside = wanted.wholeWord ? insideWords(text, lexicon) : null;
  const textOf = ([start, end]: readonly number[] = [0, 0]): string => {
    const [from, to] = [written(start), written(end)];
    return from === null || to === null ? text.slice(start, end) : source.slice(from, to);
  };
  const matches: Match[] = [];
  for (let found; (found = pattern.exec(text));) {
    const [start, end] = [found.index, pattern.lastIndex];
    const [from, to] = [written(start), written(end)];
    const isMatch = from !== null && to !== null && !inside?.[start] && !inside?.[end];
    if (isMatch) matches.push({ from, to, groups: found.indices?.map((range) => textOf(range)) ?? [] });
    if (!isMatch || start === end)
      pattern.lastIndex = start + ((text.codePointAt(start) ?? 0) > 0xffff ? 2 : 1);
  }
  return matches;
}

const ESCAPES: Readonly<Record<string, string>> = { '\\n': '\n', '\\t': '\t', '\\\\': '\\', $$: '$' };

/** The replacement for a match of a regular expression. It may hold `$1`, `$&`, `$$`, `\n`, `\t` and `\\`. */
export function substitute(template: string, { groups }: Match): string {
  return template.replace(
    /\\[nt\\]|\$[$&]|\$([1-9])(\d?)/g,
    (whole, first: string | undefined, second: string) => {
      if (first === undefined) return ESCAPES[whole] ?? groups[0];
      // With fewer than ten groups, `$10` is the first and a zero.
      return groups[Number(first + second)] ?? groups[Number(first)]?.concat(second) ?? whole;
    },
  );
}
