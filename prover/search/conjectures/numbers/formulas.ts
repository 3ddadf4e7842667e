/** The exact laws that are looked for when a property is proved by arithmetic. */
import { equals } from '../../../trusted/logic/formulas.ts';
import { argsOf, headName, literal, type Term } from '../../../trusted/logic/terms.ts';
import { BOOL, INTEGER, type Type } from '../../../trusted/logic/types.ts';
import { converted, operate } from '../../../arithmetic/terms.ts';
import { type Fitting, fitExactly, type Observation } from '../../termination/fitting.ts';
import { number, SIZE } from '../../termination/sizes.ts';
import { type Interpolation, interpolate } from './interpolation.ts';

const MODULI = [2, 3];

export const EXACT_LAWS: Fitting = {
  mostInputs: 4,
  exactly: (observations, inputs, result) =>
    result.type === BOOL
      ? (fitExactly(observations, inputs, result) ?? fitTest(observations, inputs, result))
      : (fitPolynomial(observations, inputs, result) ?? fitExactly(observations, inputs, result)),
  bounds: () => [],
};

/** Where nothing is subtracted, the law is stated of sizes: it is then a rewrite rule, and products multiply out. */
function fitPolynomial(
  observations: readonly Observation[],
  inputs: readonly Term[],
  result: Term,
): Term | undefined {
  const found = interpolate(observations);
  if (!found) return undefined;
  const [size, ...sizes] = [result, ...inputs].map((term) =>
    headName(term) === 'convert' ? argsOf(term)[0] : term,
  );
  if (found.denominator > 1)
    return equals(operate('multiply', number(found.denominator), result), sumOf(found, inputs, INTEGER));
  const isNatural =
    found.parts.every(({ coefficient }) => coefficient > 0) &&
    [size, ...sizes].every(({ type }) => type === SIZE);
  return isNatural ? equals(size, sumOf(found, sizes, SIZE)) : equals(result, sumOf(found, inputs, INTEGER));
}

function sumOf({ parts }: Interpolation, inputs: readonly Term[], type: Type): Term {
  const terms = parts.map(({ coefficient, product }) =>
    [
      ...(coefficient === 1 && product.length > 0 ? [] : [literal(BigInt(coefficient), type)]),
      ...product.map((i) => converted(inputs[i], type)),
    ].reduce((a, b) => operate('multiply', a, b)),
  );
  return terms.length === 0 ? literal(0n, type) : terms.reduce((a, b) => operate('add', a, b));
}

/** That two inputs are equal, or that one leaves a certain remainder. */
function fitTest(
  observations: readonly Observation[],
  inputs: readonly Term[],
  result: Term,
): Term | undefined {
  const agrees = (holds: (values: readonly number[]) => boolean): boolean =>
    observations.every((o) => holds(o.inputs) === o.result);
  for (const [i, input] of inputs.entries()) {
    for (let j = 0; j < i; j++)
      if (agrees((values) => values[j] === values[i])) return equals(result, equals(inputs[j], input));
    for (const modulus of MODULI)
      for (let rest = 0; rest < modulus; rest++)
        if (agrees((values) => values[i] % modulus === rest))
          return equals(result, equals(operate('modulo', input, number(modulus)), number(rest)));
  }
  return undefined;
}
