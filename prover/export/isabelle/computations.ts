/** For each law that the kernel computes with, the fact of Isabelle's that says the same. */
import { caseAnalysis, compute, isPart } from '../../trusted/kernel/index.ts';
import { equals, FALSE, operands, TRUE } from '../../trusted/logic/formulas.ts';
import { argsOf, headOf, type Term } from '../../trusted/logic/terms.ts';
import { BOOL, isArrow } from '../../trusted/logic/types.ts';
import { descentLemma, evaluationLemma, type Generalised } from './arithmetic.ts';
import type { Frame } from './frame.ts';
import { by } from './methods.ts';
import { fact } from './prelude.ts';
import { partFact, unequalFact } from './ranks.ts';
import { type Scene, withAttribute } from './scene.ts';

/** `before` computes to `after`. */
export function computation(scene: Scene, frame: Frame, before: Term, after: Term): string | Generalised {
  const { symbols, types, document } = scene;
  const subject = caseAnalysis(symbols, before)?.subject;
  if (subject)
    return subject.type === BOOL
      ? `if_${subject === TRUE ? 'True' : 'False'}`
      : `${types.get(subject.type.name)}.case`;
  if (operands('forall', before)) return fact(document, 'all_constant');

  const [a, b] = argsOf(before);
  if (operands('=', before)) {
    if (a === b) return fact(document, 'eq_self');
    if (a === TRUE || b === TRUE) return b === TRUE ? 'eq_True' : fact(document, 'True_eq');
    if (isArrow(a.type)) return 'fun_eq_iff';
    if ([a, b].every((side) => symbols.headEntry(side)?.kind === 'constructor'))
      return `${types.get(a.type.name)}.${headOf(a) === headOf(b) ? 'inject' : 'distinct'}`;
    if (after === FALSE && !symbols.sort(a.type)) {
      const unequal = isPart(symbols, a, b) ? unequalFact(scene, a, b, 1) : unequalFact(scene, b, a, 2);
      return frame.have('e', equals(before, FALSE), by([`rule ${unequal}`]));
    }
  }
  if (operands('below', before) && isPart(symbols, a, b))
    return withAttribute(partFact(scene, a, b), 'THEN eqTrueI');
  if (argsOf(before).every(({ kind }) => kind === 'literal')) return evaluationLemma(scene, before, after);
  return descentLemma(scene, before, (general) => compute(symbols, general) as Term);
}
