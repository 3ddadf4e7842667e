/** The declarations of the standard library that differ only in a name or a width, each as whole lines of Haskell. */
import { SIZED_TYPES } from '../builtins.ts';
import arithmetic from '../library/Arithmetic.template.hs?raw';
import bits from '../library/Bits.template.hs?raw';
import division from '../library/Division.template.hs?raw';
import floating from '../library/Floating.template.hs?raw';
import index from '../library/Index.template.hs?raw';
import number from '../library/Number.template.hs?raw';
import order from '../library/Order.template.hs?raw';
import single from '../library/Single.template.hs?raw';
import sized from '../library/Sized.template.hs?raw';
import wrapper from '../library/Wrapper.template.hs?raw';

/** How far base's instances for tuples go. */
const WIDEST_TUPLE = 15;
const WIDEST_MONOID = 5;

/** The types of wrapping integers that belong to a module. */
export function sizedTypes(module: string): string {
  return SIZED_TYPES.filter((type) => type.module === module)
    .map(
      ({ label, min, max }) =>
        sized
          .replaceAll('SHOWS', label === 'Word' ? 'showsUnsigned' : 'showsPrec')
          .replaceAll('SIZED', label)
          .replaceAll('LEAST', String(min))
          .replaceAll('MOST', String(max)) + arithmetic.replaceAll('NUMBER', label),
    )
    .join('\n');
}

export function bitInstances(): string {
  return [{ label: 'Int', min: -(2n ** 63n), max: 2n ** 63n - 1n }, ...SIZED_TYPES]
    .map(({ label, min, max }, i) =>
      bits
        .replaceAll('SIZED', label)
        .replaceAll('WIDTH', String((max - min).toString(2).length))
        .replaceAll('MODULUS', String(max - min + 1n))
        .replaceAll('TAG', String(i + 1)),
    )
    .join('');
}

export function indexInstances(): string {
  const labels = ['Integer', 'Int', 'Natural', ...SIZED_TYPES.map(({ label }) => label)];
  return labels.map((label) => index.replaceAll('NUMBER', label)).join('');
}

export function orders(...labels: string[]): string {
  return labels.map((label) => order.replaceAll('ORDERED', label)).join('');
}

/** The numeric instances of `Integer` and `Int`. */
export function integerInstances(): string {
  const unbounded = division.replace(/^.*\bminBound\b.*\r?\n/gm, '');
  return (
    (arithmetic + unbounded).replaceAll('NUMBER', 'Integer') +
    (arithmetic + division).replaceAll('NUMBER', 'Int')
  );
}

export function floatingTypes(): string {
  return ['Double', 'Float'].map((label) => floating.replaceAll('FLOATING', label)).join('');
}

export function wrappers(...labels: string[]): string {
  return labels.map((label) => wrapper.replaceAll('WRAPPER', label)).join('');
}

export function singles(...labels: string[]): string {
  return labels.map((label) => single.replaceAll('WRAPPER', label)).join('');
}

export function numbers(...labels: string[]): string {
  return labels.map((label) => number.replaceAll('WRAPPER', label)).join('');
}

export function tupleInstances(): string {
  return Array.from({ length: WIDEST_TUPLE - 1 }, (_, i) => `${instancesAt(i + 2).join('\n')}\n`).join('');
}

function instancesAt(width: number): string[] {
  const indices = Array.from({ length: width }, (_, i) => i);
  const tuple = (part: (index: number) => string): string => `(${indices.map(part).join(', ')})`;
  const [xs, ys] = ['x', 'y'].map((letter) => tuple((i) => letter + i));
  const head = (name: string): string => `instance ${tuple((i) => `${name} x${i}`)} => ${name} ${xs}`;
  const shown = indices.reduceRight(
    (rest, i) => `'${i === 0 ? '(' : ','}' : shows x${i} (${rest})`,
    "')' : rest",
  );
  const monoid = [
    `${head('Semigroup')} where`,
    `  ${xs} <> ${ys} = ${tuple((i) => `x${i} <> y${i}`)}`,
    `  stimes n ${xs} = ${tuple((i) => `stimes n x${i}`)}`,
    `${head('Monoid')} where mempty = ${tuple(() => 'mempty')}`,
  ];
  return [
    ...['Eq', 'Ord', 'Bounded'].map((name) => `deriving ${head(name)}`),
    `${head('Show')} where showsPrec _ ${xs} rest = ${shown}`,
    ...(width <= WIDEST_MONOID ? monoid : []),
  ];
}
