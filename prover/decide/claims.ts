/** The rung whose goal is a statement itself. */
import type { Program } from '../program.ts';
import type { Loop } from '../search/settle.ts';
import type { Technique } from '../search/techniques.ts';
import type { Argument } from '../search/termination/arguments.ts';
import { PLAIN, type Reading } from '../trusted/interpretations.ts';
import { ifSupported, Unsupported } from '../trusted/statement.ts';
import { Rung, theoryFor } from './rung.ts';

export interface Limits {
  /** Polled often. The search stops once it says true. */
  readonly outOfTime: () => boolean;
  /** Techniques that the proof of a property is to do without. */
  readonly without?: readonly Technique[];
}

/** What is unsupported in the plain reading is thrown. Any other reading then has no rung. */
export function claimRung(
  reading: Reading,
  { outOfTime, without = [] }: Limits,
  lent?: readonly Argument[],
): Rung | undefined {
  const { program, statement } = reading;
  const build = (): Rung => {
    const settled = theoryFor(program, statement, outOfTime, lent);
    if (settled.kind === 'loop') throw looping(program, settled);
    const { context } = settled.admission;
    for (const technique of without) context.without.add(technique);
    context.hints.variables.push(...(statement.hints?.variables ?? []));
    context.hints.constants.push(...(statement.hints?.constants ?? []));
    const goal = { variables: statement.variables, premises: [], conclusion: statement.formula };
    return new Rung(reading, settled, [goal]);
  };
  return reading.name === PLAIN ? build() : ifSupported(build);
}

/** A statement reaches a function that was seen not to return. */
export class Endless extends Unsupported {
  readonly looping: string;

  constructor(looping: string, why: string, place: Unsupported['place']) {
    super(why, place);
    this.looping = looping;
  }
}

export function looping(program: Program, { name, args }: Loop): Endless {
  const { label, place } = program.origin(name);
  const input = args.map((arg) => program.notation.term(arg).text).join(', ');
  return new Endless(name, `${label} does not come to an end${input && ` on ${input}`}`, place);
}
