/** 128 bits of a text, in hex. It need not resist forgery: a collision can only make the kernel reject a stored proof. */

const FACTORS = [0x9e3779b1, 0x85ebca77, 0xc2b2ae3d, 0x27d4eb2f].map((factor) => factor | 0);
const CLOSING_ROUNDS = 6;

export function digest(text: string): string {
  let [a, b, c, d] = FACTORS;
  for (let i = 0; i < text.length + CLOSING_ROUNDS; i++) {
    const code = i < text.length ? text.charCodeAt(i) : text.length;
    a = mixed(a ^ code, FACTORS[0], d);
    b = mixed(b ^ code, FACTORS[1], a);
    c = mixed(c ^ code, FACTORS[2], b);
    d = mixed(d ^ code, FACTORS[3], c);
  }
  return [a, b, c, d].map((lane) => (lane >>> 0).toString(16).padStart(8, '0')).join('');
}

function mixed(lane: number, factor: number, carry: number): number {
  const product = Math.imul(lane, factor);
  return (((product << 13) | (product >>> 19)) + carry) | 0;
}
