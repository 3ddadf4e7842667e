/** 128 bits of a text, in hex. It need not resist forgery: a collision can only make the kernel reject a stored proof. */

const FACTORS = [0x9e3779b1, 0x85ebca77, 0xc2b2ae3d, 0x27d4eb2f];

export function digest(text: string): string {
  const lanes = Int32Array.from(FACTORS);
  const absorb = (code: number): void => {
    for (let i = 0, carry = lanes[3]; i < 4; i++) {
      const product = Math.imul(lanes[i] ^ code, FACTORS[i]);
      carry = lanes[i] = ((product << 13) | (product >>> 19)) + carry;
    }
  };
  for (let i = 0; i < text.length; i++) absorb(text.charCodeAt(i));
  for (let round = 0; round < 6; round++) absorb(text.length);
  return Array.from(lanes, (lane) => (lane >>> 0).toString(16).padStart(8, '0')).join('');
}
