/**
 * Chooses the goal among a script's assertions. A solver asks whether the assertions have a model. The prover instead
 * proves that all the others imply the negation of one, the goal. Any choice means the same, but a proof by induction
 * needs the right one.
 */
import { Unsupported } from '../../trusted/statement.ts';
import type { Assertion } from './assertions.ts';
import type { Environment } from './environment.ts';
import type { Context } from './stack.ts';

/** The statement of a goal shows so many of its premises. */
const MOST_SHOWN = 8;

/**
 * The goal comes from the innermost `push` level that has an assertion other than a `forall`. Undefined if no level has
 * one.
 */
export function goalOf({ levels }: Context): Assertion | undefined {
  const candidates = levels
    .map((level) => level.filter(({ quantifier }) => quantifier !== 'forall'))
    .findLast(({ length }) => length > 0);
  return (
    candidates?.findLast(({ isExplicit }) => isExplicit) ??
    candidates?.findLast(({ quantifier }) => quantifier === 'exists') ??
    candidates?.findLast(({ isNegative }) => isNegative) ??
    candidates?.at(-1)
  );
}

/** The claim in the script's own words. What only defines a function or states a law is left out. */
export function goalText(context: Context, environment: Environment): string {
  const goal = goalOf(context);
  const isConstant = (name: string): boolean => {
    const operator = environment.operatorNamed(name);
    return operator?.role.kind === 'declared' && operator.arity === 0;
  };
  const isPremise = (assertion: Assertion): boolean =>
    assertion !== goal &&
    !(assertion.claim instanceof Unsupported) &&
    (assertion.isExplicit || (assertion.quantifier !== 'forall' && assertion.mentions.some(isConstant)));
  const premises = context.levels.flat().filter(isPremise);
  const shown = [
    ...(premises.length > MOST_SHOWN ? ['…'] : []),
    ...premises.slice(-MOST_SHOWN).map(({ text }) => text),
  ];
  const conclusion = goal?.opposite ?? 'false';
  return shown.length > 0 ? `(=> ${shown.join(' ')} ${conclusion})` : conclusion;
}
