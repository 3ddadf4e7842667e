/** The words of a theory's commands. Terms and types stay quoted here. */
import { beginsCommand, PROOF_STEPS } from './keywords.ts';
import { SourceError, type Source, type Span } from './source.ts';
import { NAME } from './symbols.ts';

export interface Token extends Span {
  /** `quoted` is a string or a cartouche, and `verbatim` is `{* … *}` or in back quotes. */
  readonly kind: 'name' | 'variable' | 'number' | 'quoted' | 'verbatim' | 'symbol';
  /** Without its quotes. */
  readonly text: string;
  /** It lacks its closing mark, and is taken to end where the next command seems to begin. */
  readonly unclosed?: SourceError;
}

const WORDS: readonly (readonly [Token['kind'], RegExp])[] = [
  ['name', new RegExp(String.raw`${NAME}(?:\.${NAME})*`, 'y')],
  ['variable', new RegExp(`'${NAME}`, 'y')],
  ['number', /\d+/y],
  ['symbol', /::|==|=>|--|\.\.|\\<\^?[\w']+>|[^]/uy],
];

/** What begins a marginal comment. */
const REMARKS = ['--', '―', '\\<^marker>', '\\<^cancel>', '\\<^latex>'];

/** A quote, with what is around it, that seems to open a string and not to close one. */
const OPENING = /^(?:[^]{2}"[^\s);|,\]]|(?:\S[ \t]|[^]:)"[ \t])/;

/** Where the first line begins that has the keyword of a command, other than a step of a proof, at its start. */
function nextCommandIn(text: string): number | undefined {
  const lines = [...text.matchAll(/[\n\r][ \t]*(\w+)(?![^\s"‹])/g)];
  return lines.find(([, word]) => beginsCommand(word) && !PROOF_STEPS.has(word))?.index;
}

/** Cuts a theory into tokens, and drops comments, including marginal ones. */
export function tokenise(source: Source): readonly Token[] {
  const { text } = source;
  const tokens: Token[] = [];
  let at = 0;

  /** The end of something that opens here, past its closing mark. */
  function endOf(open: string, close: string, nests: boolean): number | undefined {
    for (let [i, depth] = [at + open.length, 1]; i < text.length; i++) {
      if (open === close && text[i] === '\\') i++;
      else if (text.startsWith(close, i) && --depth === 0) return i + close.length;
      else if (nests && text.startsWith(open, i)) [depth, i] = [depth + 1, i + open.length - 1];
    }
    return undefined;
  }

  function pushUnclosed(open: string, what: string, end: number): void {
    const start = at + open.length;
    const unclosed = new SourceError(`this ${what} is never closed`, { source, start: at, end: start });
    tokens.push({ kind: 'quoted', text: text.slice(start, end), source, start, end, unclosed });
    at = end;
  }

  /**
   * Reads a string or a cartouche. A string that lacks its closing quote seems to end at the opening quote of a later
   * command, and is cut off before that command.
   */
  function enclosed(kind: Token['kind'], open: string, close: string, what: string): void {
    const end = endOf(open, close, open === '‹');
    const isClosed = end !== undefined && !(open === '"' && OPENING.test(text.slice(end - 3, end + 1)));
    const next = isClosed ? undefined : nextCommandIn(text.slice(at, end));
    if (next === undefined && end !== undefined) push(kind, end, open.length);
    else pushUnclosed(open, what, next === undefined ? text.length : at + next);
  }

  function skipComment(): void {
    const end = endOf('(*', '*)', true);
    if (end === undefined) pushUnclosed('(*', 'comment', text.length);
    else at = end;
  }

  function push(kind: Token['kind'], end: number, quotes = 0): void {
    const previous = tokens.at(-1);
    const isRemark = quotes > 0 && previous?.kind === 'symbol' && REMARKS.includes(previous.text);
    if (isRemark) tokens.pop();
    else tokens.push({ kind, text: text.slice(at + quotes, end - quotes), source, start: at, end });
    at = end;
  }

  while (at < text.length) {
    if (/\s/.test(text[at])) at++;
    else if (text.startsWith('(*', at)) skipComment();
    else if (text.startsWith('{*', at)) enclosed('verbatim', '{*', '*}', 'text');
    else if (text[at] === '"') enclosed('quoted', '"', '"', 'string');
    else if (text[at] === '`') enclosed('verbatim', '`', '`', 'quotation');
    else if (text[at] === '‹') enclosed('quoted', '‹', '›', 'cartouche');
    else
      for (const [kind, pattern] of WORDS) {
        pattern.lastIndex = at;
        if (!pattern.test(text)) continue;
        push(kind, pattern.lastIndex);
        break;
      }
  }
  return tokens;
}

/** The text of a token, without its quotes. */
export function contentOf(token: Token): Span {
  const quotes = (token.end - token.start - token.text.length) / 2;
  return { source: token.source, start: token.start + quotes, end: token.end - quotes };
}
