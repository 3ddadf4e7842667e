/** Fractional literals, and the expressions that compute with fractions. */
import { Unsupported } from '../../../trusted/statement.ts';
import { preludeName } from '../builtins.ts';
import { applied, type Expression, reference } from '../core.ts';
import type * as syntax from '../syntax/tree.ts';
import { valuesIn } from './labels.ts';
import { PRELUDE, type Scope } from './scope.ts';

const DECIMAL = /^(\d+)(?:\.(\d+))?(?:e([-+]?\d+))?$/i;
/** A literal beyond this power of ten is not worked out. */
const LARGEST_EXPONENT = 1000;

const FRACTIONAL = new Set(
  '/ recip fromRational properFraction truncate round ceiling floor realToFrac ^^'
    .split(' ')
    .map(preludeName),
);

/** A literal such as `2.5e-1` is `fromRational` of its value in lowest terms. */
export function fractionalLiteral(
  { written, place }: syntax.ExpressionOf<'fraction'>,
  scope: Scope,
): Expression {
  scope.module.dialect.insistOff('NumDecimals', place);
  const [, whole, decimals = '', exponent = '0'] = DECIMAL.exec(written.replaceAll('_', '')) ?? [];
  const shift = Number(exponent) - decimals.length;
  if (whole === undefined || Math.abs(shift) > LARGEST_EXPONENT)
    throw new Unsupported(`the fractional number ${written} is not covered`, place);
  const scale = 10n ** BigInt(Math.abs(shift));
  const digits = BigInt(whole + decimals);
  const terms = shift < 0 ? [digits, scale] : [digits * scale, 1n];
  const divisor = gcd(terms[0], terms[1]);
  const type = scope.module.preludeType('Integer');
  const call = (text: string, args: readonly Expression[]): Expression =>
    applied(reference(scope.value({ text, qualifier: PRELUDE, place }), place), args, place);
  const fields = terms.map((term): Expression => ({ kind: 'literal', value: term / divisor, type, place }));
  return call('fromRational', [call(':%', fields)]);
}

/** Of numbers that are not negative. */
export function gcd(a: bigint, b: bigint): bigint {
  return b === 0n ? a : gcd(b, a % b);
}

/** Whether an expression has a fractional literal or operation. Nearly always, a label that has one computes with `Double`. */
export function usesFractions(source: syntax.Expression, scope: Scope): boolean {
  return hasLiteral(source) || valuesIn(source, scope).some(({ name }) => FRACTIONAL.has(name));
}

function hasLiteral(tree: unknown): boolean {
  if (typeof tree !== 'object' || tree === null) return false;
  return ('kind' in tree && tree.kind === 'fraction') || Object.values(tree).some(hasLiteral);
}
