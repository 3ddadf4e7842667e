/** Source text to and from bytes. Past this point, text has no byte-order mark and its lines end in `\n`. */
import { isUtf8 } from 'node:buffer';

export interface Format {
  readonly encoding: 'utf8' | 'utf16le' | 'utf16be' | 'latin1';
  readonly byteOrderMark: boolean;
  readonly lineEnd: '\n' | '\r\n';
}

export interface Decoded {
  readonly text: string;
  readonly format: Format;
}

export const PLAIN: Format = { encoding: 'utf8', byteOrderMark: false, lineEnd: '\n' };

const MARK = '\ufeff';

/** What Windows-1252 has at the bytes 0x80 to 0x9f, where Latin-1 has controls. */
const WINDOWS = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** The bytes of a UTF-8 character that Latin-1 prose is unlikely to spell by chance, and those of any. */
const SURELY_UTF8 = /[\xc2\xc3\xce-\xd1][\x80-\xbf]|[\xe2\xef][\x80-\xbf]{2}/;
const UTF8_OR_BYTE =
  /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\x9f]/g;

export function normalizeText(text: string): string {
  return (text.startsWith(MARK) ? text.slice(1) : text).replace(/\r\n?/g, '\n');
}

/** Without a mark, UTF-16 shows in the zero half of each of its first, ASCII, characters. */
function encodingOf(bytes: Buffer): Format['encoding'] {
  const [a, b, c, d] = bytes;
  if (bytes.length % 2 === 0) {
    if ((a === 0xff && b === 0xfe) || (a > 0 && b === 0 && c > 0 && d === 0)) return 'utf16le';
    if ((a === 0xfe && b === 0xff) || (a === 0 && b > 0 && c === 0 && d > 0)) return 'utf16be';
  }
  return isUtf8(bytes) || SURELY_UTF8.test(bytes.toString('latin1')) ? 'utf8' : 'latin1';
}

function fromWindows(byte: string): string {
  return WINDOWS[byte.charCodeAt(0) - 0x80];
}

/** Among UTF-8, a byte that is no part of a character is taken for Latin-1, as in a comment from an older editor. */
function textOf(bytes: Buffer, encoding: Format['encoding']): string {
  if (encoding === 'utf16be') return Buffer.from(bytes).swap16().toString('utf16le');
  if (encoding === 'latin1') return bytes.toString(encoding).replace(/[\x80-\x9f]/g, fromWindows);
  if (encoding === 'utf16le' || isUtf8(bytes)) return bytes.toString(encoding);
  return bytes
    .toString('latin1')
    .replace(UTF8_OR_BYTE, (run) =>
      run.length > 1 ? Buffer.from(run, 'latin1').toString() : fromWindows(run),
    );
}

function bytesOf(text: string, encoding: Format['encoding']): Buffer {
  if (encoding === 'utf16be') return Buffer.from(text, 'utf16le').swap16();
  const toWindows = (character: string): string => String.fromCharCode(0x80 + WINDOWS.indexOf(character));
  return Buffer.from(encoding === 'latin1' ? text.replace(/[\u0100-\uffff]/g, toWindows) : text, encoding);
}

/** Throws on a binary file. */
export function decode(bytes: Buffer): Decoded {
  const encoding = encodingOf(bytes);
  const raw = textOf(bytes, encoding);
  if (['fffe0000', '0000feff'].includes(bytes.toString('hex', 0, 4)))
    throw new Error('this file is in UTF-32: save it as UTF-8');
  if (raw.includes('\0')) throw new Error('this is a binary file, not source text');
  const mostlyCrlf = (raw.split('\r\n').length - 1) * 2 > raw.split('\n').length - 1;
  return {
    text: normalizeText(raw),
    format: { encoding, byteOrderMark: raw.startsWith(MARK), lineEnd: mostlyCrlf ? '\r\n' : '\n' },
  };
}

/** Text that Latin-1 cannot hold, or that would be read back as something else, is written as UTF-8. */
export function encode(text: string, { encoding, byteOrderMark, lineEnd }: Format): Buffer {
  const plain = normalizeText(text);
  if (plain.includes('\0')) throw new Error('source text cannot contain a NUL character');
  const raw = (byteOrderMark ? MARK : '') + plain.replaceAll('\n', lineEnd);
  const bytes = bytesOf(raw, encoding);
  const faithful =
    encodingOf(bytes) === encoding && (encoding !== 'latin1' || textOf(bytes, encoding) === raw);
  return faithful ? bytes : Buffer.from(raw, 'utf8');
}
