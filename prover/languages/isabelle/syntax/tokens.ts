/** The words of a theory's commands. Terms and types stay quoted here. */
import { Mistake, type Source, type Span } from './source.ts';
import { NAME } from './symbols.ts';

export interface Token extends Span {
  /** `quoted` is a string or a cartouche, and `verbatim` is `{* … *}` or in back quotes. */
  readonly kind: 'name' | 'variable' | 'number' | 'quoted' | 'verbatim' | 'symbol';
  /** Without its quotes. */
  readonly text: string;
}

const WORDS: readonly (readonly [Token['kind'], RegExp])[] = [
  ['name', new RegExp(String.raw`${NAME}(?:\.${NAME})*`, 'y')],
  ['variable', new RegExp(`'${NAME}`, 'y')],
  ['number', /\d+/y],
  ['symbol', /::|==|=>|--|\.\.|\\<\^?[\w']+>|[^]/uy],
];

/** Comments are left out, and so are the marginal ones that `--` and `―` begin. */
export function tokenise(source: Source): readonly Token[] {
  const { text } = source;
  const tokens: Token[] = [];
  let at = 0;

  /** The end of something that opens here, past its closing mark. */
  function closed(open: string, close: string, what: string, nests: boolean): number {
    for (let [i, depth] = [at + open.length, 1]; i < text.length; i++) {
      if (open === close && text[i] === '\\') i++;
      else if (text.startsWith(close, i) && --depth === 0) return i + close.length;
      else if (nests && text.startsWith(open, i)) [depth, i] = [depth + 1, i + open.length - 1];
    }
    throw new Mistake(`this ${what} is never closed`, { source, start: at, end: at + open.length });
  }

  function push(kind: Token['kind'], end: number, quotes = 0): void {
    const previous = tokens.at(-1);
    const isRemark =
      quotes > 0 && previous?.kind === 'symbol' && ['--', '―', '\\<^marker>'].includes(previous.text);
    if (isRemark) tokens.pop();
    else tokens.push({ kind, text: text.slice(at + quotes, end - quotes), source, start: at, end });
    at = end;
  }

  while (at < text.length) {
    if (/\s/.test(text[at])) at++;
    else if (text.startsWith('(*', at)) at = closed('(*', '*)', 'comment', true);
    else if (text.startsWith('{*', at)) push('verbatim', closed('{*', '*}', 'text', false), 2);
    else if (text[at] === '"') push('quoted', closed('"', '"', 'string', false), 1);
    else if (text[at] === '`') push('verbatim', closed('`', '`', 'quotation', false), 1);
    else if (text[at] === '‹') push('quoted', closed('‹', '›', 'cartouche', true), 1);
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
