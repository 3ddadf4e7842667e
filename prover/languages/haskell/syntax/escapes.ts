/** The escapes of character and string literals, in both directions. */
const LETTERS = 'abtnvfr';
const FIRST_LETTER = 7;
const CONTROLS = (
  'NUL SOH STX ETX EOT ENQ ACK BEL BS HT LF VT FF CR SO SI ' +
  'DLE DC1 DC2 DC3 DC4 NAK SYN ETB CAN EM SUB ESC FS GS RS US SP'
).split(' ');

export const LAST_CHARACTER = 0x10ffff;

/** Matches one escape. `SOH` comes before `SO`, as the longer one wins. */
export const ESCAPE = String.raw`\\(?:[${LETTERS}\\"'&]|\d+|x[\da-fA-F]+|o[0-7]+|\^[@-_]|DEL|${CONTROLS.join('|')}|\s+\\)`;

const PIECE = new RegExp(`${ESCAPE}|[^]`, 'gu');

/** The code points of a literal's text. */
export function unescape(text: string): number[] {
  return (text.match(PIECE) ?? []).flatMap((piece) =>
    piece.startsWith('\\') ? escaped(piece.slice(1)) : [piece.codePointAt(0) ?? 0],
  );
}

function escaped(text: string): number[] {
  if (/^[&\s]/.test(text)) return [];
  if (/^\d/.test(text)) return [Number(text)];
  if (/^[xo]/.test(text)) return [Number(`0${text}`)];
  if (text.startsWith('^')) return [text.charCodeAt(1) - 64];
  if (text.length > 1) return [text === 'DEL' ? 127 : CONTROLS.indexOf(text)];
  return [LETTERS.includes(text) ? FIRST_LETTER + LETTERS.indexOf(text) : text.charCodeAt(0)];
}

/** A literal with these code points between two `quote`s. */
export function quoted(codes: readonly number[], quote: '"' | "'"): string {
  const pieces = codes.map((code, i) => {
    const character = String.fromCodePoint(code);
    if (character === quote || character === '\\') return `\\${character}`;
    if (code >= 32 && code < 127) return character;
    const digitFollows = codes[i + 1] >= 48 && codes[i + 1] <= 57;
    return `\\${LETTERS[code - FIRST_LETTER] ?? (digitFollows ? `${code}\\&` : code)}`;
  });
  return quote + pieces.join('') + quote;
}
