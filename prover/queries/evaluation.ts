/** The value of an expression: a program is run lazily, and a specification is unfolded as far as it goes. */
import type { Program } from '../program.ts';
import type { Reply } from '../replies.ts';
import { subterms, type Term } from '../trusted/logic/terms.ts';
import { isArrow } from '../trusted/logic/types.ts';
import { ifSupported, Unsupported } from '../trusted/statement.ts';
import { Machine } from './machine.ts';
import { Normaliser } from './normalisation.ts';

/** Each attempt at a specification has four times the steps of the one before. */
const STEPS = [500_000, 2_000_000, 8_000_000];

export function evaluate(program: Program, expression: string, outOfTime: () => boolean): Reply {
  if (expression.trim() === '') throw new Unsupported('there is no expression to evaluate');
  const remarks: string[] = [];
  const { value, type, notes } = program.value(expression, (term) => {
    if (!program.isSpecification) {
      const machine = new Machine(program, outOfTime);
      const result = machine.valueOf(term);
      if (machine.isCut) remarks.push('The value goes on, and only its beginning is shown.');
      return result;
    }
    const result = unfold(program, term, outOfTime);
    if (isStuck(program, result)) remarks.push('The definitions take it no further.');
    return result;
  });
  return { kind: 'value', value: value ?? null, type, notes: notes.length > 0 ? notes : remarks };
}

/** The normaliser counts steps and knows no clock, so the time is looked at between attempts. */
function unfold(program: Program, term: Term, outOfTime: () => boolean, attempt = 0): Term {
  const normaliser = new Normaliser(program, STEPS[attempt]);
  try {
    return normaliser.normalise(term);
  } catch (error) {
    if (normaliser.steps >= 0 || attempt + 1 === STEPS.length || outOfTime()) throw error;
    return unfold(program, term, outOfTime, attempt + 1);
  }
}

/** Whether a call is left in a value. A program declares every constant but the constructors and the logic's own. */
function isStuck(program: Program, value: Term): boolean {
  const isCall = (part: Term): boolean =>
    part.kind === 'constant' && ifSupported(() => program.constant(part.name)) !== undefined;
  return !isArrow(value.type) && [...subterms(value)].some(isCall);
}
