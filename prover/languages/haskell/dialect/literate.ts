/** Literate scripts, in Bird or LaTeX style, by the rules of GHC's `unlit`. */
import { SourceError } from '../errors.ts';
import { type Line, placeOf } from './code.ts';

const NEXT_TO_PROSE = 'A line of code needs a blank line between it and the prose';

export function isLiterate(file: string): boolean {
  return /\.lhs$/i.test(file);
}

/** Blanks the prose, and leaves the code and the preprocessor's directives where they stand. */
export function unlit(file: string, script: readonly Line[], errors: SourceError[]): Line[] {
  let block: Line | undefined;
  const kinds = script.map((line) => {
    const { text } = line;
    if (block && !text.startsWith('\\end{code}')) return 'verbatim';
    const isMark = block !== undefined || /^[ \t\r]*\\begin\{code\}\s*$/.test(text);
    if (isMark) block = block ? undefined : line;
    if (isMark || /^#!|^[ \t\r]*$/.test(text)) return 'blank';
    return text.startsWith('>') ? 'bird' : text.startsWith('#') ? 'verbatim' : 'prose';
  });
  if (block) errors.push(new SourceError('This \\begin{code} has no \\end{code}', placeOf(file, block)));
  return script.map((line, i) => {
    if (kinds[i] !== 'bird') return kinds[i] === 'verbatim' ? line : { ...line, text: '' };
    const code = ` ${line.text.slice(1)}`;
    // Tabs can be told from the spaces that `unlit` puts for them only in a literal, or as it counts bytes for columns.
    const text = /["'\P{ASCII}]/u.test(code) ? withoutTabs(code) : code;
    if (kinds[i - 1] !== 'prose' && kinds[i + 1] !== 'prose') return { ...line, text };
    // The prose may be code that has lost its mark.
    errors.push(new SourceError(NEXT_TO_PROSE, placeOf(file, line)));
    return { ...line, text, doubt: { reason: NEXT_TO_PROSE } };
  });
}

function withoutTabs(text: string): string {
  const bytes = (part: string): number => new TextEncoder().encode(part).length;
  return text.split('\t').reduce((done, next) => done + ' '.repeat(8 - (bytes(done) % 8)) + next);
}
