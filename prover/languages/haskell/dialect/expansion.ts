/** Macro expansion in the traditional mode in which GHC runs the C preprocessor: on text, with no `#` or `##`. */
import type { Macro, Meaning } from './macros.ts';

/** Marks where a comment, or the edge of an expansion, separates two words. It is removed from the result. */
export const SEAM = '\0';

/**
 * The pattern of a quoted text as the preprocessor sees it. It runs to the closing quote or to the end of the line, so
 * macros after the prime in `x'` are not expanded.
 */
export const QUOTED = String.raw`"(?:[^"\\\n]|\\.)*"?|'(?:[^'\\\n]|\\.)*'?|\\["'\\]`;
const WORD = /[A-Za-z_]\w*/g;
const PIECE = new RegExp(`${QUOTED}|${WORD.source}`, 'g');
const PUNCTUATION = new RegExp(`${QUOTED}|[(),]`, 'g');

/** Only a macro that calls itself, which is an error, comes near these. */
const MOST_EXPANSIONS = 1000;
const LONGEST_LINE = 100_000;

export interface Expanded {
  readonly text: string;
  /** A macro that was left as it stands, since its expansion is not known. */
  readonly unknown?: string;
}

/**
 * Expands the macros in a line. Where a macro's arguments may go on in the next line that is not blank, `more` consumes
 * and gives that line if it matches the pattern.
 */
export function expand(
  line: string,
  meaningOf: (name: string) => Meaning,
  more: (start: RegExp) => string | undefined = () => undefined,
): Expanded {
  let [text, offset, count] = [line, 0, 0];
  let unknown: string | undefined;

  /** The arguments that start at `start`, and where they end. Nothing if no parenthesis comes next. */
  function call(start: number): { args: string[]; end: number } | 'unclosed' | undefined {
    if (/^[\s\0]*$/.test(text.slice(start))) text += more(/^[\s\0]*\(/)?.replace(/^/, ' ') ?? '';
    if (!/^[\s\0]*\(/.test(text.slice(start))) return undefined;
    const args: string[] = [];
    for (let [depth, from, at] = [0, start, start]; ;) {
      PUNCTUATION.lastIndex = at;
      const found = PUNCTUATION.exec(text);
      if (!found) {
        const next = more(/^(?!#)/);
        if (next === undefined) return 'unclosed';
        [at, text] = [text.length, `${text} ${next}`];
        continue;
      }
      at = PUNCTUATION.lastIndex;
      if (found[0] === '(' && depth++ === 0) from = at;
      const isLast = found[0] === ')' && --depth === 0;
      if (isLast || (found[0] === ',' && depth === 1)) {
        args.push(text.slice(from, found.index));
        from = at;
      }
      if (isLast) return { args, end: at };
    }
  }

  for (;;) {
    PIECE.lastIndex = offset;
    const found = PIECE.exec(text);
    if (!found) return { text, unknown };
    const [name] = found;
    offset = PIECE.lastIndex;
    const meaning = /^["'\\]/.test(name) ? 'undefined' : meaningOf(name);
    if (meaning === 'unknown') unknown ??= name;
    if (typeof meaning === 'string') continue;
    const use = meaning.params ? call(offset) : { args: [], end: offset };
    if (!use) continue;
    const body = use === 'unclosed' ? undefined : instantiated(meaning, use.args);
    if (++count > MOST_EXPANSIONS || text.length > LONGEST_LINE) return { text: line, unknown: name };
    if (use === 'unclosed' || body === undefined) unknown ??= name;
    else [text, offset] = [text.slice(0, found.index) + body + SEAM + text.slice(use.end), found.index];
  }
}

/**
 * A macro's body with the arguments put in. Undefined if their number is wrong, or if preprocessors would treat its
 * quotes differently.
 */
function instantiated({ params = [], body }: Macro, args: readonly string[]): string | undefined {
  const isEmptyCall = params.length === 0 && args.join().trim() === '';
  if (args.length !== params.length && !isEmptyCall) return undefined;
  const quoted = (body.match(PIECE) ?? []).filter((piece) => /^["']/.test(piece)).join(' ');
  const isAwkward = (word: string): boolean => /["'\\]/.test(args[params.indexOf(word)] ?? '');
  if (quoted.match(WORD)?.some(isAwkward)) return undefined;
  // A comment between two words of a macro's body joins them into one.
  return body.replace(WORD, (word) => args[params.indexOf(word)] ?? word).replaceAll(SEAM, '');
}
