/** The meaning of the integer primitives on numbers. */
import { fit } from '../logic/declarations.ts';
import type { Constant } from '../logic/terms.ts';
import type { Symbols } from './vocabulary.ts';

/** Undefined for other constants, at types that are not integer sorts, and at a zero divisor. */
export function calculate(
  symbols: Pick<Symbols, 'sort'>,
  { name, typeArgs }: Constant,
  operands: readonly bigint[],
): bigint | boolean | undefined {
  // Destructuring a single operand into two has been seen to throw in code that Node 24 has optimised.
  const a = operands[0];
  const b = operands[1];
  const sorts = typeArgs.map((type) => symbols.sort(type));
  const sort = sorts.at(-1);
  if (!sort || sorts.includes(undefined)) return undefined;
  switch (name) {
    case 'convert':
      return fit(a, sort);
    case 'add':
      return fit(a + b, sort);
    case 'subtract':
      return fit(a - b, sort);
    case 'multiply':
      return fit(a * b, sort);
    case 'divide':
      return b === 0n ? undefined : fit((a - remainder(a, b)) / b, sort);
    case 'modulo':
      return b === 0n ? undefined : fit(remainder(a, b), sort);
    case 'less':
      return a < b;
    case 'atMost':
      return a <= b;
    case 'below':
      return a < b && b > 0n;
    default:
      return undefined;
  }
}

function remainder(a: bigint, b: bigint): bigint {
  const r = a % b;
  return r >= 0n ? r : r + (b < 0n ? -b : b);
}
