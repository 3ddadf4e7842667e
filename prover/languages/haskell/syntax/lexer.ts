import type { Place } from '../../../report.ts';
import { LONG_NUMERAL, MOST_DIGITS, MOST_ERRORS } from '../../limits.ts';
import { SourceError } from '../errors.ts';
import { ESCAPE, LAST_CHARACTER, unescape } from './escapes.ts';
import { extensionsIn, foreignExtension } from './extensions.ts';
import { DIRECTIVE, Preprocessor } from './preprocessor.ts';

export interface Token {
  /**
   * `reserved` covers keywords and punctuation. `prefix` is `!`, `~`, `@` or a splice's `$` with space before it and
   * none after. `end` is the end of the file or of an item of a layout block.
   */
  readonly kind:
    | 'variable'
    | 'constructor'
    | 'operator'
    | 'reserved'
    | 'prefix'
    | 'integer'
    | 'fraction'
    | 'character'
    | 'string'
    | 'quotation'
    | 'end';
  readonly text: string;
  readonly qualifier?: string;
  readonly place: Place;
  /** The column for layout, with tab stops every eight. */
  readonly indent: number;
  readonly startsLine: boolean;
  /** The preprocessor may leave it out or replace it. */
  readonly doubtful?: boolean;
}

export interface Lexed {
  /** The last one is `end`. */
  readonly tokens: readonly Token[];
  readonly extensions: ReadonlySet<string>;
  readonly errors: readonly SourceError[];
}

const RESERVED = new Set(
  (
    'case class data default deriving do else foreign if import in infix infixl infixr instance let module ' +
    'newtype of then type where _ .. :: = \\ | <- -> @ =>'
  ).split(' '),
);
const UNICODE_SYNTAX: Readonly<Record<string, string>> = { '∷': '::', '⇒': '=>', '→': '->', '←': '<-' };

const WORD = String.raw`[\p{L}_][\p{L}\p{N}\p{Mn}_']*`;
const SYMBOL = String.raw`(?:(?![(),;[\]\x60{}_"'])[\p{S}\p{P}])+`;
const NAME = new RegExp(String.raw`((?:\p{Lu}[\p{L}\p{N}_']*\.)*)(${WORD}|${SYMBOL})`, 'uy');
const INTEGER = /0[xX][\da-fA-F]+(?:_+[\da-fA-F]+)*|0[oO][0-7]+|0[bB][01]+(?:_+[01]+)*|\d+(?:_+\d+)*/y;
const FRACTION = /\d[\d_]*(?:\.\d+(?:[eE][+-]?\d+)?|[eE][+-]?\d+)/y;
const CHARACTER = new RegExp(String.raw`'(?:[^'\\\n]|${ESCAPE})'`, 'uy');
const STRING_PIECE = new RegExp(String.raw`[^"\\\n]+|${ESCAPE}`, 'y');
const QUOTED_NAME = new RegExp(
  String.raw`''?(?:${WORD}(?:\.${WORD})*|\((?:${SYMBOL}|,*)\)|\[\])|\[\w*\|[^]*?\|\]`,
  'uy',
);
const SPACE = /\s+/y;
const REST_OF_LINE = /[^\n]*/y;
const COMMENT_BRACKET = /\{-|-\}/g;

export function lex(file: string, source: string): Lexed {
  const tokens: Token[] = [];
  const extensions = new Set<string>();
  const errors: SourceError[] = [];
  const preprocessor = new Preprocessor();
  let offset = source.startsWith('\uFEFF') ? 1 : 0;
  let line = 1;
  let column = 1;
  let indent = 1;
  let lastLine = 0;

  function look(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = offset;
    return pattern.exec(source);
  }

  function advance(length: number): Place {
    const [firstLine, firstColumn] = [line, column];
    for (const end = offset + length; offset < end; offset++) {
      const code = source.charCodeAt(offset);
      if (code === 10) line++;
      column = code === 10 ? 1 : column + 1;
      indent = code === 10 ? 1 : code === 9 ? indent + 8 - ((indent - 1) % 8) : indent + 1;
    }
    return { file, line: firstLine, column: firstColumn, end: { line, column } };
  }

  function emit(kind: Token['kind'], text: string, length: number = text.length, qualifier?: string): void {
    const doubtful = preprocessor.doubts(text);
    tokens.push({
      kind,
      text,
      qualifier,
      indent,
      doubtful,
      startsLine: line > lastLine,
      place: advance(length),
    });
    lastLine = line;
  }

  function skipLine(): Place {
    return advance(look(REST_OF_LINE)?.[0].length ?? 0);
  }

  /** Gives up on the rest of the line. */
  function reject(message: string): void {
    if (foreignExtension(extensions)) emit('quotation', look(REST_OF_LINE)?.[0] ?? '');
    else errors.push(new SourceError(message, skipLine()));
  }

  function comment(): void {
    let depth = 0;
    COMMENT_BRACKET.lastIndex = offset;
    do {
      const bracket = COMMENT_BRACKET.exec(source);
      if (!bracket) {
        errors.push(new SourceError('This comment is never closed', advance(source.length - offset)));
        return;
      }
      depth += bracket[0] === '{-' ? 1 : -1;
    } while (depth > 0);
    const text = source.slice(offset, COMMENT_BRACKET.lastIndex);
    if (tokens.length === 0) for (const extension of extensionsIn(text)) extensions.add(extension);
    advance(text.length);
  }

  /** One pattern for the whole would try every way to split the digits of its escapes, if it is never closed. */
  function string(): string | undefined {
    let end = offset + 1;
    for (STRING_PIECE.lastIndex = end; STRING_PIECE.test(source);) end = STRING_PIECE.lastIndex;
    return source[end] === '"' ? source.slice(offset, end + 1) : undefined;
  }

  function quotedLiteral(kind: 'character' | 'string', text: string | undefined): void {
    const codes = unescape(text?.slice(1, -1) ?? '');
    const sound = codes.every((code) => code <= LAST_CHARACTER) && (kind === 'string' || codes.length === 1);
    if (text && sound) emit(kind, text);
    else reject(`This ${kind} literal is not closed, or has a bad escape`);
  }

  function name([whole, modules, spelling]: RegExpExecArray): void {
    const text = extensions.has('UnicodeSyntax') ? (UNICODE_SYNTAX[spelling] ?? spelling) : spelling;
    if (/^--+$/.test(whole)) skipLine();
    else if (isPrefix(whole)) emit('prefix', text);
    else if (!modules && RESERVED.has(text)) emit('reserved', text, whole.length);
    else {
      const kind = /^[\p{Lu}\p{Lt}]/u.test(text)
        ? 'constructor'
        : /^[\p{L}_]/u.test(text)
          ? 'variable'
          : 'operator';
      emit(kind, text, whole.length, modules.slice(0, -1) || undefined);
    }
  }

  function isPrefix(text: string): boolean {
    if (text.length > 1 || !(extensions.has('TemplateHaskell') ? '!~@$' : '!~@').includes(text)) return false;
    return /[\s([,;{\\]/.test(source[offset - 1] ?? ' ') && /[\p{L}\d_(["']/u.test(source[offset + 1] ?? ' ');
  }

  function quotation(): string | undefined {
    const enabled = extensions.has('TemplateHaskell') || extensions.has('QuasiQuotes');
    const text = enabled && !look(CHARACTER) ? look(QUOTED_NAME)?.[0] : undefined;
    return extensions.has('QuasiQuotes') || /^('|\[[edtp]?\|)/.test(text ?? '') ? text : undefined;
  }

  while (offset < source.length && errors.length <= MOST_ERRORS) {
    const next = source[offset];
    const space = look(SPACE);
    const quote = next === "'" || next === '[' ? quotation() : undefined;
    const directive = next === '#' && column === 1 ? look(DIRECTIVE) : null;
    if (space) advance(space[0].length);
    else if (quote) emit('quotation', quote);
    else if (next === '{' && source[offset + 1] === '-') comment();
    else if (next === '#' && column === 1 && source[offset + 1] === '!') skipLine();
    else if (directive) {
      extensions.add('CPP');
      preprocessor.read(directive);
      advance(directive[0].length);
    } else if ('(),;[]`{}'.includes(next)) emit('reserved', next);
    else if (next === '"') quotedLiteral('string', string());
    else if (next === "'") quotedLiteral('character', look(CHARACTER)?.[0]);
    else if (next >= '0' && next <= '9') {
      const fraction = look(FRACTION);
      const text = (fraction ?? look(INTEGER))?.[0] ?? next;
      if (text.length > MOST_DIGITS) reject(LONG_NUMERAL);
      else emit(fraction ? 'fraction' : 'integer', text);
    } else {
      const found = look(NAME);
      if (found) name(found);
      else reject(`Unexpected character ${JSON.stringify(next)}`);
    }
  }
  tokens.push({ kind: 'end', text: '', place: advance(0), indent: 0, startsLine: true });
  return { tokens, extensions, errors };
}
