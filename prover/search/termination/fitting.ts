/** Guesses, from observations, how one number depends on a few others. */
import { comparison, equals } from '../../trusted/logic/formulas.ts';
import { apply, type Term } from '../../trusted/logic/terms.ts';
import { INTEGER } from '../../trusted/logic/types.ts';
import { operate } from '../../arithmetic/terms.ts';
import { number, maximum, positivePart } from './sizes.ts';

export interface Observation {
  readonly inputs: readonly number[];
  readonly result: number | boolean;
}

/** The kinds of law that are looked for. */
export interface Fitting {
  readonly mostInputs: number;
  readonly exactly: typeof fitExactly;
  readonly bounds: typeof fitBounds;
}

export const LINEAR_LAWS: Fitting = { mostInputs: 3, exactly: fitExactly, bounds: fitBounds };

/** An expression in the inputs, to compute with and to write down. */
interface Guess {
  readonly at: (inputs: readonly number[]) => number;
  readonly term: (inputs: readonly Term[]) => Term;
}

const COEFFICIENTS = [0, 1, -1, 2];
const OFFSETS = [0, 1, -1, 2, -2];
const DIVISORS = [2, 3];
const FEWEST_TIES = 3;

export function atMost(a: Term, b: Term): Term {
  return apply(comparison('atMost', INTEGER), [a, b]);
}

/** An equation for `result` that agrees with every observation. */
export function fitExactly(
  observations: readonly Observation[],
  inputs: readonly Term[],
  result: Term,
): Term | undefined {
  const linear = linearGuesses(inputs.length);
  if (typeof observations[0].result === 'boolean') {
    const guess = linear.find(({ at }) => observations.every((o) => at(o.inputs) >= 0 === o.result));
    return guess && equals(result, atMost(number(0), guess.term(inputs)));
  }
  const plain = inputs.map((_, i) =>
    combination(
      inputs.map((_, j) => Number(i === j)),
      0,
    ),
  );
  const pairs = plain.flatMap((a) => plain.flatMap((b) => (a === b ? [] : [[a, b]])));
  const guesses = [
    ...linear,
    ...linear.map(positive),
    ...DIVISORS.flatMap((divisor) =>
      [...linear, ...linear.map(positive)].map((guess) => quotient(guess, divisor)),
    ),
    ...pairs.flatMap(([a, b]) => [
      least(a, b),
      least(positive(a), b),
      greatest(a, b),
      positive(difference(a, positive(b))),
    ]),
  ];
  const guess = guesses.find(({ at }) => observations.every((o) => at(o.inputs) === o.result));
  return guess && equals(result, guess.term(inputs));
}

/** Bounds on `result` by one input or by their sum, each with the best constant that the observations allow. */
function fitBounds(
  observations: readonly Observation[],
  inputs: readonly Term[],
  result: Term,
): readonly Term[] {
  const choices = [
    ...inputs.map((_, i) => inputs.map((_, j) => Number(i === j))),
    ...(inputs.length > 1 ? [inputs.map(() => 1)] : []),
  ];
  return [1, -1].flatMap((sign) =>
    choices.flatMap((coefficients) => {
      const excesses = observations.map(
        (o) => sign * (Number(o.result) - combination(coefficients, 0).at(o.inputs)),
      );
      const best = Math.max(...excesses);
      // A true bound is met again and again, where a mere record is met once.
      if (excesses.filter((excess) => excess === best).length < FEWEST_TIES) return [];
      const limit = combination(coefficients, sign * best).term(inputs);
      return [sign > 0 ? atMost(result, limit) : atMost(limit, result)];
    }),
  );
}

/** The candidate expressions, the simplest first. */
function linearGuesses(count: number): readonly Guess[] {
  let vectors: number[][] = [[]];
  for (let i = 0; i < count; i++)
    vectors = COEFFICIENTS.flatMap((c) => vectors.map((vector) => [...vector, c]));
  return OFFSETS.flatMap((offset) => vectors.map((vector) => combination(vector, offset)));
}

function combination(coefficients: readonly number[], offset: number): Guess {
  return {
    at: (inputs) => coefficients.reduce((sum, c, i) => sum + c * inputs[i], offset),
    term(inputs) {
      const parts = coefficients.flatMap((c, i) =>
        c === 0 ? [] : [c === 1 ? inputs[i] : operate('multiply', number(c), inputs[i])],
      );
      return [...parts, ...(offset !== 0 || parts.length === 0 ? [number(offset)] : [])].reduce((a, b) =>
        operate('add', a, b),
      );
    },
  };
}

function positive(a: Guess): Guess {
  return { at: (xs) => Math.max(0, a.at(xs)), term: (xs) => positivePart(a.term(xs)) };
}

function quotient(a: Guess, by: number): Guess {
  return { at: (xs) => Math.floor(a.at(xs) / by), term: (xs) => operate('divide', a.term(xs), number(by)) };
}

function difference(a: Guess, b: Guess): Guess {
  return { at: (xs) => a.at(xs) - b.at(xs), term: (xs) => operate('subtract', a.term(xs), b.term(xs)) };
}

function least(a: Guess, b: Guess): Guess {
  return difference(a, positive(difference(a, b)));
}

function greatest(a: Guess, b: Guess): Guess {
  return { at: (xs) => Math.max(a.at(xs), b.at(xs)), term: (xs) => maximum(a.term(xs), b.term(xs)) };
}
