/** A goal that begins by taking a record apart, as `prop (k, v) t = …` does, is the same as one about the fields. */
import { caseAnalysis, fieldsFor } from '../../trusted/kernel/index.ts';
import { type Conjecture, conjecture, openUp } from '../../trusted/logic/conjecture.ts';
import { caseOf, implies } from '../../trusted/logic/formulas.ts';
import { Names, substitute } from '../../trusted/logic/substitution.ts';
import { apply, lambda, type Term, type Variable } from '../../trusted/logic/terms.ts';
import { uncurry } from '../../trusted/logic/types.ts';
import type { Context } from '../context.ts';
import type { Reduction } from './reduction.ts';

export function byFields({ symbols, recursion }: Context, goal: Conjecture): Reduction | undefined {
  const values = new Map<Variable, Term>();
  const names = new Names(goal.variables);
  let lemma = goal;
  for (;;) {
    const analysis = caseAnalysis(symbols, lemma.conclusion);
    const { subject } = analysis ?? {};
    if (!analysis || subject?.kind !== 'variable' || !recursion.isRecord(subject.type)) break;
    const [constructor] = symbols.constructors(subject.type);
    const fields = fieldsFor(analysis.branches[0], uncurry(constructor.type).from, names);
    const whole = values.get(subject) ?? subject;
    for (const field of fields) values.set(field, caseOf(whole, [lambda(fields, field)], field.type));
    const formula = implies(lemma.premises, analysis.branch(0, fields));
    const { premises, conclusion } = openUp(
      substitute(formula, new Map([[subject, apply(constructor, fields)]])),
    );
    lemma = conjecture(premises, conclusion);
  }
  return lemma === goal ? undefined : { lemmas: [{ conjecture: lemma }], main: { lemma, values } };
}
