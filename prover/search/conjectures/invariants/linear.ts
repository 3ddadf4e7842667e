/** The linear equations that some numbers satisfy in all the observed states, found by Gaussian elimination. */
import { operate } from '../../../arithmetic/terms.ts';
import type { Symbols } from '../../../trusted/kernel/index.ts';
import { equals } from '../../../trusted/logic/formulas.ts';
import { literal, type Term } from '../../../trusted/logic/terms.ts';
import type { Type } from '../../../trusted/logic/types.ts';
import { INVARIANTS } from '../../tuning.ts';

type Vector = readonly bigint[];

/** Whether a sort has room for a length or a sum, as characters and bytes have not. */
export function canCount(symbols: Symbols, sort: Type): boolean {
  return (symbols.sort(sort)?.range?.max ?? INVARIANTS.countable) >= INVARIANTS.countable;
}

/** The terms are of one sort, and each row has their values. Each equation gives a term by earlier ones. */
export function equationsAmong(terms: readonly Term[], rows: readonly Vector[]): readonly Term[] {
  const width = terms.length + 1;
  let basis: Vector[] = Array.from({ length: width }, (_, i) => Array<bigint>(width).fill(0n).with(i, 1n));
  for (const row of rows) {
    const errors = basis.map((vector) =>
      row.reduce((sum, value, i) => sum + value * vector[i + 1], vector[0]),
    );
    const pivot = errors.findIndex((error) => error !== 0n);
    if (pivot < 0) continue;
    const used = basis[pivot];
    basis = basis
      .map((vector, n) => reduced(vector.map((each, i) => each * errors[pivot] - used[i] * errors[n])))
      .toSpliced(pivot, 1);
  }
  const { type } = terms[0];
  const side = (vector: Vector): Term => {
    const parts = terms.flatMap((term, i) => {
      const factor = vector[i + 1];
      return factor <= 0n ? [] : factor === 1n ? term : operate('multiply', literal(factor, type), term);
    });
    if (vector[0] > 0n || parts.length === 0) parts.push(literal(vector[0] > 0n ? vector[0] : 0n, type));
    return parts.reduce((a, b) => operate('add', a, b));
  };
  return basis
    .filter((vector) => vector.every((each) => each * each <= INVARIANTS.coefficient ** 2n))
    .map((vector) => equals(side(vector), side(vector.map((each) => -each))));
}

function reduced(vector: Vector): Vector {
  const gcd = (a: bigint, b: bigint): bigint => (b === 0n ? a : gcd(b, a % b));
  const divisor = vector.reduce(gcd);
  return divisor === 0n ? vector : vector.map((each) => each / divisor);
}
