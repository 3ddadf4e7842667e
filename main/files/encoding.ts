/**
 * Text from bytes, and an edited text back into them. A file is in UTF-8 unless a byte-order mark says UTF-16. A byte
 * that is no part of a character, such as an `é` of Windows-1252, is read as U+FFFD. Like GHC, the front ends allow
 * that in comments alone. Past this point, text has no mark and its lines end in `\n`.
 */
import { getBOMEncoding, legacyHookDecode } from '@exodus/bytes/encoding-lite.js';
import { diffArrays } from 'diff';

const MARK = '\ufeff';
const UNREADABLE = '\ufffd';
/** The parts of a text whose bytes cannot be told from it: line ends, and bytes that could not be decoded. */
const AMBIGUOUS = /(\r\n?|\n|\ufffd)/;

export function normalizeText(text: string): string {
  return (text.startsWith(MARK) ? text.slice(1) : text).replace(/\r\n?/g, '\n');
}

/** Throws on a binary file. */
export function decode(bytes: Buffer): string {
  const text = legacyHookDecode(bytes);
  if (text.includes('\0'))
    throw new Error('this is a binary file, or text in an encoding that is not read: save it as UTF-8');
  return normalizeText(text);
}

/** The bytes of `text`, as an edit of the file `original`. What was not edited keeps its bytes. */
export function encode(text: string, original: Buffer): Buffer {
  const edited = normalizeText(text);
  if (edited.includes('\0')) throw new Error('source text cannot contain a NUL character');
  const [marked, old] = [getBOMEncoding(original), legacyHookDecode(original)];
  const bytesOf = (part: string): Buffer => {
    const bytes = Buffer.from(part, marked?.startsWith('utf-16') ? 'utf16le' : 'utf8');
    return marked === 'utf-16be' ? bytes.swap16() : bytes;
  };
  const mostlyCrlf = (old.split('\r\n').length - 1) * 2 > old.split('\n').length - 1;
  const written = (part: string): Buffer => bytesOf(mostlyCrlf ? part.replaceAll('\n', '\r\n') : part);
  const mark = bytesOf(marked ? MARK : '');
  const whole = (plain: string): Buffer => Buffer.concat([mark, written(plain)]);
  if (whole(normalizeText(old)).equals(original)) return whole(edited);

  const before = piecesOf(old);
  const unreadableSize = (at: number): number =>
    marked?.startsWith('utf-16') ? 2 : unreadableLength(original, at);
  const parts = [mark];
  let [next, at] = [0, mark.length];
  const plain = before.map((piece) => (piece.startsWith('\r') ? '\n' : piece));
  for (const { added, removed, value } of diffArrays(plain, piecesOf(edited))) {
    if (added) {
      parts.push(written(value.join('')));
      continue;
    }
    const start = at;
    for (const piece of before.slice(next, (next += value.length)))
      at += piece === UNREADABLE ? unreadableSize(at) : bytesOf(piece).length;
    if (!removed) parts.push(original.subarray(start, at));
  }
  const spliced = Buffer.concat(parts);
  // Bytes that a deletion has brought together can spell something else, as `\r` and `\n` do.
  return normalizeText(legacyHookDecode(spliced)) === edited ? spliced : whole(edited);
}

function piecesOf(text: string): string[] {
  return text.split(AMBIGUOUS).filter((piece) => piece !== '');
}

/** One U+FFFD stands for up to three bytes of UTF-8. */
function unreadableLength(bytes: Buffer, at: number): number {
  return [3, 2].find((length) => bytes.toString('utf8', at, at + length) === UNREADABLE) ?? 1;
}
