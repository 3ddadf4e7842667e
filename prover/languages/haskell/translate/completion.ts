/** The last step in translating a property, and the only one that looks at all the definitions under its statement. */
import type { Statement } from '../../../trusted/statement.ts';
import { insistCarried, opaqueDoubt } from './opaque-values.ts';
import type { HaskellTheory } from './theory.ts';

/** The statement as it is decided. May throw `Unsupported`. */
export function completed(statement: Statement, theory: HaskellTheory): Statement {
  const { formula, doubt, variants } = statement;
  insistCarried(formula, theory);
  return {
    ...statement,
    doubt: (values) => doubt?.(values) ?? opaqueDoubt(values, theory),
    variants: variants?.map((each) => completed(each, theory)),
  };
}
