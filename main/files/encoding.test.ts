import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { decode, encode } from './encoding.ts';

const TEXT = 'f x = x\n-- café\n';
const latin1 = (text) => Buffer.from(text, 'latin1');

describe('decoding', () => {
  it.each([
    ['UTF-8', (text) => Buffer.from(text)],
    ['UTF-8 with a mark', (text) => Buffer.from(`\ufeff${text}`)],
    ['CRLF', (text) => Buffer.from(text.replaceAll('\n', '\r\n'))],
    ['UTF-16LE', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['UTF-16BE', (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
  ])('reads %s as the same text, and saves an edit in the same way', (_, saved) => {
    expect(decode(saved(TEXT))).toBe(TEXT);
    expect(encode(`λ😀\n${TEXT}`, saved(TEXT))).toEqual(saved(`λ😀\n${TEXT}`));
  });

  it('reads the UTF-8 of a file that has a comment in Windows-1252', () => {
    const bytes = Buffer.concat([Buffer.from('s = "é" -- '), latin1('caf\xe9\n')]);
    expect(decode(bytes)).toBe('s = "é" -- caf\ufffd\n');
  });

  it.each([
    ['a binary file', Buffer.from([0x7f, 0x45, 0x4c, 0x46, 2, 1, 0, 0])],
    ['UTF-32', Buffer.from('fffe000061000000', 'hex')],
    ['UTF-16 without a mark', Buffer.from(TEXT, 'utf16le')],
  ])('refuses %s', (_, bytes) => {
    expect(() => decode(bytes)).toThrow(/binary file.*save it as UTF-8/);
  });
});

describe('saving', () => {
  it('keeps the Windows-1252 of a line that was edited elsewhere', () => {
    const bytes = latin1('f x = x -- \x93gr\xf6\xdfe\x94\r\n-- caf\xe9\r\n');
    expect(encode(decode(bytes).replace('x = x', 'y = y\ng = f'), bytes)).toEqual(
      latin1('f y = y\r\ng = f -- \x93gr\xf6\xdfe\x94\r\n-- caf\xe9\r\n'),
    );
  });

  it('keeps each of mixed line ends', () => {
    expect(encode('a\nB\nc\nd\ne\n', latin1('a\r\nb\nc\r\nd\re\n'))).toEqual(latin1('a\r\nB\nc\r\nd\re\n'));
  });

  const piece = fc.constantFrom(...'ab\n\r\xe9\x93\xc3\xa9\xe2\xf0\x9f', '\r\n', '\xef\xbf\xbd');
  const file = fc
    .tuple(fc.constantFrom('', '\xef\xbb\xbf', '\xff\xfe', '\xfe\xff'), fc.string({ unit: piece }))
    .map(([mark, rest]) => latin1(mark + rest));

  it('changes no byte of a file that was not edited', () => {
    const unchanged = fc.property(file, (bytes) => encode(decode(bytes), bytes).equals(bytes));
    fc.assert(unchanged, { seed: 1, numRuns: 3000 });
  });

  it('writes what reads back as the edited text', () => {
    const typed = fc.string({ unit: fc.constantFrom(...'a\né∀😀\ufffd'), maxLength: 3 });
    const faithful = fc.property(file, fc.nat(8), fc.nat(3), typed, (bytes, at, cut, added) => {
      const text = [...decode(bytes)].toSpliced(at, cut, added).join('');
      return decode(encode(text, bytes)) === text;
    });
    fc.assert(faithful, { seed: 2, numRuns: 3000 });
  });
});
