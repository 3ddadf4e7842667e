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
  return isUtf8(bytes) ? 'utf8' : 'latin1';
}

/** Throws on a binary file. */
export function decode(bytes: Buffer): Decoded {
  const encoding = encodingOf(bytes);
  const raw =
    encoding === 'utf16be' ? Buffer.from(bytes).swap16().toString('utf16le') : bytes.toString(encoding);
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
  const bytes = encoding === 'utf16be' ? Buffer.from(raw, 'utf16le').swap16() : Buffer.from(raw, encoding);
  const faithful =
    encodingOf(bytes) === encoding && (encoding !== 'latin1' || bytes.toString('latin1') === raw);
  return faithful ? bytes : Buffer.from(raw, 'utf8');
}
