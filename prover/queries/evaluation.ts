/** The value of an expression: a program is run lazily, and a specification is unfolded as far as it goes. */
import type { Program } from '../program.ts';
import type { Reply } from '../replies.ts';
import { subterms, type Term } from '../trusted/logic/terms.ts';
import { isArrow } from '../trusted/logic/types.ts';
import { ifSupported, Unsupported } from '../trusted/statement.ts';
import { Execution } from './execution.ts';
import { PartialEvaluator } from './partial-evaluation.ts';

/** What a term of a specification may take. */
const STEPS = 10_000_000;

export function evaluate(program: Program, expression: string, outOfTime: () => boolean): Reply {
  if (expression.trim() === '') throw new Unsupported('there is no expression to evaluate');
  const remarks: string[] = [];
  const { value, type, notes } = program.value(expression, (term) => {
    if (!program.isSpecification) {
      const execution = new Execution(program, outOfTime);
      const result = execution.valueOf(term);
      if (execution.isCut) remarks.push('The value goes on, and only its beginning is shown.');
      return result;
    }
    const result = new PartialEvaluator(program, STEPS, outOfTime).normalise(term);
    if (isStuck(program, result)) remarks.push('The definitions take it no further.');
    return result;
  });
  return { kind: 'value', value: value ?? null, type, notes: notes.length > 0 ? notes : remarks };
}

/** Whether a call is left in a value. A program declares every constant but the constructors and the logic's own. */
function isStuck(program: Program, value: Term): boolean {
  const isCall = (part: Term): boolean =>
    part.kind === 'constant' && ifSupported(() => program.constant(part.name)) !== undefined;
  return !isArrow(value.type) && [...subterms(value)].some(isCall);
}
