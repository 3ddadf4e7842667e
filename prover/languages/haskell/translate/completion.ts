/** The last step in translating a property, and the only one that looks at all the definitions under its statement. */
import type { Place } from '../../../report.ts';
import type { Specialised, Statement } from '../../../trusted/statement.ts';
import { abstractDoubt, insistConstructible } from './abstract-values.ts';
import { fusionOf } from './fusion/fusion.ts';
import { inEachReading } from './generators/readings.ts';
import { insistCarried, opaqueDoubt } from './opaque-values.ts';
import type { HaskellTheory } from './theory.ts';

/** The statement as it is decided. May throw `Unsupported`. */
export function completed(statement: Statement, place: Place, theory: HaskellTheory): Statement {
  return inEachReading(statement, (each) => completedReading(each, place, theory));
}

function completedReading(statement: Statement, place: Place, theory: HaskellTheory): Statement {
  const { formula, doubt, instance, variants } = statement;
  insistCarried(formula, theory);
  insistConstructible(formula, theory);
  const atInstance = (found: Specialised | undefined): Specialised | undefined =>
    found && { ...found, statement: completed(found.statement, place, theory) };
  return {
    ...statement,
    formula: fusionOf(theory).formula(formula, place),
    instance: instance && (() => atInstance(instance())),
    doubt: (values) => doubt?.(values) ?? opaqueDoubt(values, theory) ?? abstractDoubt(values, theory),
    variants: variants?.map((each) => completed(each, place, theory)),
  };
}
