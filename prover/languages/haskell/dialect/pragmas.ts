/** The `LANGUAGE` and `OPTIONS_GHC` pragmas, which count only before a module's first token. */
import { optionsIn, type BuildSetting } from './build.ts';
import type { Line } from './code.ts';

const SKIPPED = /\s+|--+(?![!#$%&*+./<=>?@\\^|~:-])[^\n]*|(?<=^|\n)#(!| *(line|pragma|\d)).*/y;
const BRACKET = /\{-|-\}/g;
const BRACKET_OR_STRING = /\{-|-\}|"(?:[^"\\\n]|\\.)*"/g;

const CODE_PRAGMA =
  /\{-#\s*((NO)?INLINE|INLINE?ABLE|OPAQUE|RULES|SPECIALI[SZ]E|ANN|COMPLETE|MINIMAL|DEPRECATED|WARNING|SCC)\b/iy;

/**
 * Whether a pragma starts here that GHC reads as code: it ends the header, counts for layout, and may hold strings. GHC
 * takes any pragma that it does not know for a comment.
 */
export function isCodePragma(text: string, start: number): boolean {
  CODE_PRAGMA.lastIndex = start;
  return CODE_PRAGMA.test(text);
}

/** Where the comment that starts at `start` ends, if it does. */
export function commentEnd(text: string, start: number): number | undefined {
  const pattern = isCodePragma(text, start) ? BRACKET_OR_STRING : BRACKET;
  pattern.lastIndex = start;
  for (let depth = 0, found; (found = pattern.exec(text));) {
    depth += Number(found[0] === '{-') - Number(found[0] === '-}');
    if (depth === 0) return pattern.lastIndex;
  }
  return undefined;
}

/** The pragmas at the head of a module, as options of GHC: `LANGUAGE CPP` gives `-XCPP`. */
export function headerOptions(lines: readonly Line[]): BuildSetting[] {
  const text = lines.map((line) => line.text).join('\n');
  const options: BuildSetting[] = [];
  for (let offset = 0, row = 0; ;) {
    SKIPPED.lastIndex = offset;
    const isComment = text.startsWith('{-', offset);
    const end = isComment ? commentEnd(text, offset) : SKIPPED.test(text) ? SKIPPED.lastIndex : undefined;
    if (end === undefined || isCodePragma(text, offset)) return options;
    const piece = text.slice(offset, end);
    const [, word = '', body = ''] = /^\{-#\s*(\w+)([^]*)#-\}$/.exec(piece) ?? [];
    const last = row + piece.split('\n').length - 1;
    const sure = lines.slice(row, last + 1).every(({ branch, doubt }) => !branch && !doubt);
    for (const option of optionsOf(word.toUpperCase(), body)) options.push({ text: option, sure });
    [offset, row] = [end, last];
  }
}

function optionsOf(pragma: string, body: string): string[] {
  if (pragma === 'OPTIONS_GHC' || pragma === 'OPTIONS') return optionsIn(body);
  if (pragma !== 'LANGUAGE') return [];
  const names = body.replace(/\{-[^]*?-\}|--.*/g, ' ').match(/[^\s,]+/g) ?? [];
  return names.map((name) => `-X${name}`);
}
