/** Haskell's lexer: it cuts a module's text into tokens. `layout.ts` applies the layout rule to them. */
import type { Place } from '../../../report.ts';
import { UNREADABLE } from '../../sources.ts';
import { LONG_NUMERAL, MOST_DIGITS } from '../../limits.ts';
import type { Doubt } from '../dialect/code.ts';
import { undecided } from '../dialect/dialect.ts';
import { READ_UNDER, STOLEN_SYNTAX } from '../dialect/extensions.ts';
import { commentEnd, isCodePragma } from '../dialect/pragmas.ts';
import { type Code, DIRECTIVE } from '../dialect/prepare.ts';
import { SourceError } from '../errors.ts';
import { ESCAPE, LAST_CHARACTER, unescape } from './escapes.ts';

export interface Token {
  /**
   * `reserved` covers keywords and punctuation. `prefix` is `!`, `~`, `@` or a splice's `$` with space before it and
   * none after. `end` is the end of the file or of an item of a layout block. `invalid` is text that is no token, and
   * its `text` says why.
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
    | 'invalid'
    | 'end';
  readonly text: string;
  readonly qualifier?: string;
  readonly place: Place;
  /** The column for layout, with tab stops every eight. After a pragma such as `INLINE` on its line, that of the pragma. */
  readonly indent: number;
  /** A line break inside a comment does not count. */
  readonly startsLine: boolean;
  /** Why GHC may see something else here. */
  readonly doubt?: Doubt;
  /** The undecided branch of the preprocessor that it is in. */
  readonly branch?: Doubt;
  /** The name of the pragma that comes just before it, such as `OVERLAPPING`. */
  readonly pragma?: string;
  /** The text of the pragmas just before it that GHC type-checks, such as `RULES`. */
  readonly checkedPragmas?: string;
}

export interface Lexed {
  /** The last one is `end`. */
  readonly tokens: readonly Token[];
  /** Why none of them can be relied on. */
  readonly refusal?: string;
  /** The errors that cost more than the declaration that they are in. */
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
/** No bracket or quotation mark of any script is a symbol, so that one may come straight after a comment's dashes. */
const SYMBOL = String.raw`(?:(?![,;\x60_"'${UNREADABLE}])[\p{S}\p{Pc}\p{Pd}\p{Po}])+`;
const NAME = new RegExp(String.raw`((?:\p{Lu}[\p{L}\p{N}_']*\.)*)(${WORD}|${SYMBOL})`, 'uy');
const INTEGER = /0x[\da-f_]*[\da-f]|0o[0-7_]*[0-7]|0b[01_]*[01]|\d(?:[\d_]*\d)?/iy;
const FRACTION = /\d[\d_]*(?:\.\d[\d_]*(?:e[+-]?\d[\d_]*)?|e[+-]?\d[\d_]*)/iy;
const CHARACTER = new RegExp(String.raw`'(?:[^'\\\n]|${ESCAPE})'`, 'uy');
const STRING_PIECE = new RegExp(String.raw`[^"\\\n]+|${ESCAPE}`, 'y');
const QUOTED_NAME = new RegExp(
  String.raw`''?(?:${WORD}(?:\.${WORD})*|\((?:${SYMBOL}|,*)\)|\[\])|\[[\w.']*\|[^]*?\|\]`,
  'uy',
);
const SPACE = /\s+/y;
const REST_OF_LINE = /[^\n]*/y;
const HASHES = /#+/y;
/** What GHC passes over at the start of a line, with or without the preprocessor. */
const LINE_MARK = /#(!| *(line|pragma|\d))/y;
/** By GHC's rule, an operator is a prefix after anything but a closing token and before an opening one. */
const PREFIX_OCCURRENCE = /(?<![\p{L}\p{N}\p{Mn}_)\]"']|(?<!-)\})(?:\$\$|.)(?=[\p{L}\p{N}_(["']|\{(?!-))/uy;

const NO_PRAGMAS = {};

/** Whether the word is a keyword, or becomes one under some extension. */
export function isReserved(word: string): boolean {
  return RESERVED.has(word) || /^(?:forall|mdo|rec|proc|static|pattern|group|by|using)$/.test(word);
}

/** What can be told of a name from its letters alone. */
const UNBOXED_BRACKET = /\(#|#\)/y;

interface Spelling {
  readonly kind: 'variable' | 'constructor' | 'operator';
  readonly qualifier: string | undefined;
  readonly text: string;
  readonly isWord: boolean;
  readonly startsComment: boolean;
}

function spellingOf([whole, modules, text]: RegExpExecArray): Spelling {
  const isWord = /^[\p{L}_]/u.test(text);
  const kind = /^[\p{Lu}\p{Lt}]/u.test(text) ? 'constructor' : isWord ? 'variable' : 'operator';
  return {
    kind,
    qualifier: modules.slice(0, -1) || undefined,
    text,
    isWord,
    startsComment: /^--+$/.test(whole),
  };
}

export function lex({ file, lines, dialect }: Code): Lexed {
  const source = lines.map(({ text }) => text).join('\n');
  const claims = [...STOLEN_SYNTAX].filter(
    ([extension]) => dialect.may(extension) && !dialect.state(READ_UNDER.get(extension) ?? ''),
  );
  const [hasQuasiQuotes, hasQuotes, hasHashes] = ['QuasiQuotes', 'TemplateHaskellQuotes', 'MagicHash'].map(
    (each) => dialect.may(each),
  );
  const hasTicks = hasQuotes || dialect.may('DataKinds');
  const hasUnboxedTuples = dialect.state('UnboxedTuples');
  const spellings = new Map<string, Spelling>();
  const tokens: Token[] = [];
  const errors: SourceError[] = [];
  let refusal: string | undefined;
  let [offset, row, column, indent] = [0, 0, 1, 1];
  let startsLine = true;
  /** The column of a pragma that counts for layout, if one comes before the next token on its line. */
  let pragmaIndent: number | undefined;
  /** What follows a comment that is never closed may be meant as code, or not. */
  let unclosed: Doubt | undefined;
  /** What the pragmas since the last token say of the next. */
  let before: Pick<Token, 'pragma' | 'checkedPragmas' | 'doubt'> = NO_PRAGMAS;

  function look(pattern: RegExp, at: number = offset): RegExpExecArray | null {
    pattern.lastIndex = at;
    return pattern.exec(source);
  }

  /** The length of the pattern's match here, or 0. Unlike `look`, it allocates nothing. */
  function lengthOf(pattern: RegExp): number {
    pattern.lastIndex = offset;
    return pattern.test(source) ? pattern.lastIndex - offset : 0;
  }

  function skip(length: number): void {
    for (const end = offset + length; offset < end; offset++) {
      const code = source.charCodeAt(offset);
      if (code === 10) row++;
      column = code === 10 ? 1 : column + 1;
      // The second half of a surrogate pair takes no column of its own.
      const width = code === 9 ? 8 - ((indent - 1) % 8) : Number(code < 0xdc00 || code > 0xdfff);
      indent = code === 10 ? 1 : indent + width;
    }
  }

  function advance(length: number): Place {
    const line = lines[row]?.number ?? 1;
    const firstColumn = column;
    skip(length);
    return { file, line, column: firstColumn, end: { line: lines[row]?.number ?? 1, column } };
  }

  /** The doubts of the lines from `first` to the present one. */
  function doubtSince(first: number): Doubt | undefined {
    for (let each = first; each <= row; each++) {
      const { doubt, branch } = lines[each];
      if (doubt ?? branch) return doubt ?? branch;
    }
    return undefined;
  }

  /** `needs` is an extension without which the text would be other tokens. */
  function emit(
    kind: Token['kind'],
    text: string,
    length: number = text.length,
    qualifier?: string,
    needs?: string,
  ): void {
    const claimed = claims.find(isClaimed)?.[0];
    const reason = claimed ? dialect.uncovered(claimed) : needs && !dialect.state(needs) && undecided(needs);
    const first = row;
    const start = pragmaIndent ?? indent;
    const place = advance(length);
    tokens.push({
      kind,
      text,
      qualifier,
      indent: start,
      startsLine,
      place,
      doubt: unclosed ?? doubtSince(first) ?? before.doubt ?? (reason ? { reason } : undefined),
      branch: lines[first].branch,
      pragma: before.pragma,
      checkedPragmas: before.checkedPragmas,
    });
    startsLine = false;
    pragmaIndent = undefined;
    before = NO_PRAGMAS;
  }

  function isClaimed([, pattern]: readonly [string, RegExp]): boolean {
    return lengthOf(pattern) > 0;
  }

  function restOfLine(): string {
    return look(REST_OF_LINE)?.[0] ?? '';
  }

  function reject(message: string): void {
    emit('invalid', message, restOfLine().length);
  }

  function whitespace(length: number): void {
    const first = row;
    skip(length);
    if (row > first) [startsLine, pragmaIndent] = [true, undefined];
  }

  function unclosedComment(): void {
    const message = 'This comment is never closed';
    const isFirst = !unclosed;
    unclosed ??= { reason: `there is an error on line ${lines[row].number}: ${message}` };
    reject(message);
    if (isFirst) errors.push(new SourceError(message, tokens[tokens.length - 1].place));
  }

  function comment(): void {
    const end = unclosed ? undefined : commentEnd(source, offset);
    if (end === undefined) return unclosedComment();
    const [first, text] = [row, source.slice(offset, end)];
    if (isCodePragma(source, offset)) pragmaIndent ??= indent;
    advance(text.length);
    // Brackets that the preprocessor may leave out, but not together, move the ends of the comment.
    const spanned = lines.slice(first, row + 1);
    const { branch } = lines[first];
    const stray = spanned.find((line) => line.branch !== branch && /\{-|-\}/.test(line.text));
    if (stray) refusal ??= (stray.branch ?? branch)?.reason;
    const pragma = /^\{-#\s*(OVERLAP\w+|INCOHERENT|SOURCE|COLUMN)\b/i.exec(text)?.[1].toUpperCase();
    if (/^\{-#\s*(RULES|SPECIALI[SZ]E)\b/i.test(text))
      before = { ...before, checkedPragmas: (before.checkedPragmas ?? '') + text };
    if (pragma === 'COLUMN') before = { ...before, doubt: { reason: 'the pragma COLUMN is not covered' } };
    else if (pragma) before = { pragma, doubt: doubtSince(first) ?? before.doubt };
  }

  /**
   * Matches a string literal piece by piece. A single pattern would backtrack exponentially over the digits of its
   * escapes if it is never closed.
   */
  function string(): string | undefined {
    let end = offset + 1;
    for (STRING_PIECE.lastIndex = end; STRING_PIECE.test(source);) end = STRING_PIECE.lastIndex;
    return source[end] === '"' ? source.slice(offset, end + 1) : undefined;
  }

  /** The hashes that `MagicHash` makes a part of the name or literal before them. */
  function hashesAfter(text: string): string {
    return (hasHashes && look(HASHES, offset + text.length)?.[0]) || '';
  }

  function literal(kind: Token['kind'], text: string): void {
    const hashes = hashesAfter(text);
    if (hashes) emit('invalid', 'This literal is unboxed', text.length + hashes.length);
    else emit(kind, text);
  }

  function quotedLiteral(kind: 'character' | 'string', text: string | undefined): void {
    const codes = unescape(text?.slice(1, -1) ?? '');
    const sound = codes.every((code) => code <= LAST_CHARACTER) && (kind === 'string' || codes.length === 1);
    if (text?.includes(UNREADABLE)) emit('invalid', `This ${kind} literal cannot be read`, text.length);
    else if (text && sound) literal(kind, text);
    else reject(`This ${kind} literal is not closed, or has a bad escape`);
  }

  function number(): void {
    const fraction = look(FRACTION);
    const text = (fraction ?? look(INTEGER))?.[0] ?? '';
    if (text.length > MOST_DIGITS) return reject(LONG_NUMERAL);
    // Without the extension, `0b1` is two tokens.
    const isSplit = /^0b/i.test(text) && !dialect.may('BinaryLiterals');
    literal(fraction ? 'fraction' : 'integer', isSplit ? '0' : text);
  }

  function name(whole: string): void {
    let spelling = spellings.get(whole);
    if (!spelling) spellings.set(whole, (spelling = spellingOf(look(NAME) as RegExpExecArray)));
    const { kind, qualifier, isWord } = spelling;
    const hashes = isWord ? hashesAfter(whole) : '';
    const ascii = !isWord && dialect.may('UnicodeSyntax') ? UNICODE_SYNTAX[spelling.text] : undefined;
    const text = ascii ?? spelling.text + hashes;
    const needs = hashes ? 'MagicHash' : ascii && 'UnicodeSyntax';
    const length = whole.length + hashes.length;
    if (spelling.startsComment) skip(lengthOf(REST_OF_LINE));
    else if (!isWord && isPrefix(whole))
      emit('prefix', text, length, undefined, text.startsWith('$') ? 'TemplateHaskellQuotes' : undefined);
    else if (!qualifier && isReserved(text)) emit('reserved', text, length, undefined, needs);
    else emit(kind, text, length, qualifier, needs);
  }

  function isReserved(text: string): boolean {
    return RESERVED.has(text) && (text !== 'foreign' || dialect.may('ForeignFunctionInterface'));
  }

  function isPrefix(text: string): boolean {
    return (hasQuotes ? /^([!~@]|\$\$?)$/ : /^[!~@]$/).test(text) && look(PREFIX_OCCURRENCE) !== null;
  }

  function quotation(): string | undefined {
    const text = (hasQuotes || hasQuasiQuotes) && !look(CHARACTER) ? look(QUOTED_NAME)?.[0] : undefined;
    return hasQuasiQuotes || /^('|\[[edtp]?\|)/.test(text ?? '') ? text : undefined;
  }

  while (offset < source.length) {
    const next = source[offset];
    const space = next > ' ' && next <= '~' ? 0 : lengthOf(SPACE);
    const quote = next === "'" || next === '[' ? quotation() : undefined;
    const isMarked = next === '#' && column === 1;
    if (space) whitespace(space);
    else if (quote) emit('quotation', quote);
    else if (next === '{' && source[offset + 1] === '-') comment();
    else if (isMarked && look(LINE_MARK)) advance(restOfLine().length);
    else if (isMarked && DIRECTIVE.test(restOfLine())) {
      const place = advance(restOfLine().length);
      errors[0] ??= new SourceError(
        'This directive needs {-# LANGUAGE CPP #-} at the top of the file',
        place,
      );
      refusal ??= `the directive on line ${place.line} needs the extension CPP`;
    } else if (hasUnboxedTuples && look(UNBOXED_BRACKET)) emit('reserved', source.slice(offset, offset + 2));
    else if ('(),;[]`{}'.includes(next)) emit('reserved', next);
    else if (next === '"') quotedLiteral('string', string());
    else if (next === "'" && hasTicks && !look(CHARACTER)) emit('invalid', 'This quote starts no literal', 1);
    else if (next === "'") quotedLiteral('character', look(CHARACTER)?.[0]);
    else if (next >= '0' && next <= '9') number();
    else {
      const length = lengthOf(NAME);
      if (length > 0) name(source.slice(offset, offset + length));
      else reject(`Unexpected character ${JSON.stringify(next)}`);
    }
  }
  tokens.push({
    kind: 'end',
    text: '',
    place: advance(0),
    indent: 0,
    startsLine: true,
    checkedPragmas: before.checkedPragmas,
  });
  return { tokens, refusal, errors };
}
