/** Finds the polynomial that agrees with some observations, by solving for its coefficients. */
import type { Observation } from '../../termination/fitting.ts';
import { NUMBERS } from '../../tuning.ts';

/** The positions of the inputs that are multiplied. */
type Product = readonly number[];

/** The sum of the parts is `denominator` times the result. No coefficient is zero. */
export interface Interpolation {
  readonly denominator: number;
  readonly parts: readonly { readonly coefficient: number; readonly product: Product }[];
}

/** A polynomial of degree three with whole values has sixths for coefficients. */
const DENOMINATORS = [1, 2, 3, 6];
/** Any few points lie on some polynomial, so there must be this many more of them than coefficients. */
const SPARE_POINTS = 3;
const NEGLIGIBLE = 1e-7;

/** The polynomial of least degree that gives each observation's result, if there is one. */
export function interpolate(observations: readonly Observation[]): Interpolation | undefined {
  const points = [...new Map(observations.map((each) => [each.inputs.join(), each])).values()];
  const valueOf = (product: Product, { inputs }: Observation): number =>
    product.reduce((value, i) => value * inputs[i], 1);
  for (let degree = 1; degree <= NUMBERS.degree; degree++) {
    const products = productsOf(observations[0].inputs.length, degree);
    if (points.length < products.length + SPARE_POINTS) break;
    const solution = solve(points.map((o) => [...products.map((p) => valueOf(p, o)), Number(o.result)]));
    for (const denominator of DENOMINATORS) {
      const parts = products
        .map((product, i) => ({ product, coefficient: Math.round(solution[i] * denominator) }))
        .filter(({ coefficient }) => coefficient !== 0);
      const agrees = (o: Observation): boolean =>
        parts.reduce((sum, { coefficient, product }) => sum + coefficient * valueOf(product, o), 0) ===
        denominator * Number(o.result);
      if (observations.every(agrees)) return { denominator, parts };
    }
  }
  return undefined;
}

/** Of at most `degree` inputs, the shortest first. */
function productsOf(count: number, degree: number): readonly Product[] {
  const products: Product[] = [[]];
  for (const product of products)
    for (let i = product.at(-1) ?? 0; i < count && product.length < degree; i++)
      products.push([...product, i]);
  return products;
}

/** Gauss–Jordan elimination, in place. It is approximate, and meaningless if the rows have no common solution. */
function solve(rows: readonly number[][]): readonly number[] {
  const count = rows[0].length - 1;
  const unused = new Set(rows);
  const pivots = Array.from({ length: count }, (_, column) => {
    const pivot = [...unused].reduce((a, b) => (Math.abs(b[column]) > Math.abs(a[column]) ? b : a));
    if (Math.abs(pivot[column]) < NEGLIGIBLE) return undefined;
    unused.delete(pivot);
    for (const row of rows) {
      const factor = row === pivot ? 0 : row[column] / pivot[column];
      for (let i = column; i <= count && factor !== 0; i++) row[i] -= factor * pivot[i];
    }
    return pivot;
  });
  return pivots.map((pivot, column) => (pivot ? pivot[count] / pivot[column] : 0));
}
