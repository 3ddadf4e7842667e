/** Lempel–Ziv–Welch compression of ASCII text. Derivations are repetitive, and a smaller program starts sooner. */

/** A code is three characters, from `?` on. */
const [FIRST, BITS, WIDTH] = [63, 6, 3];
const MOST_CODES = 2 ** (BITS * WIDTH);
const ASCII = Array.from({ length: 128 }, (_, code) => String.fromCharCode(code));

export function compress(text: string): string {
  const codes = new Map(ASCII.map((character, code) => [character, code]));
  const output: string[] = [];
  for (let start = 0, end = 1; start < text.length; start = end++) {
    while (end < text.length && codes.has(text.slice(start, end + 1))) end++;
    const code = codes.get(text.slice(start, end));
    if (code === undefined) throw new Error('the text is not ASCII');
    for (let i = WIDTH - 1; i >= 0; i--)
      output.push(String.fromCharCode(FIRST + ((code >> (BITS * i)) % 2 ** BITS)));
    if (codes.size < MOST_CODES) codes.set(text.slice(start, end + 1), codes.size);
  }
  return output.join('');
}

export function decompress(packed: string): string {
  const phrases = [...ASCII];
  const output: string[] = [];
  for (let at = 0; at + WIDTH <= packed.length; at += WIDTH) {
    let code = 0;
    for (let i = 0; i < WIDTH; i++) code = (code << BITS) + packed.charCodeAt(at + i) - FIRST;
    const previous = output.at(-1);
    // A code may be used by the very step that defines it.
    const phrase = phrases[code] ?? `${previous}${previous?.[0]}`;
    if (previous !== undefined) phrases.push(previous + phrase[0]);
    output.push(phrase);
  }
  return output.join('');
}
