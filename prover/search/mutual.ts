/** Several conjectures as one, about the same variables, so that each is among the hypotheses of the others. */
import { and, implies } from '../logic/formulas.ts';
import { Names, substitute, substitution } from '../logic/substitution.ts';
import { argsOf, type Term } from '../logic/terms.ts';
import { type Conjecture, conjecture, statementOf } from './conjecture.ts';
import { FIRST, law } from './laws.ts';
import { cite } from './lemmas.ts';
import { after, by, fix, type Proved } from './proofs.ts';

const MOST_PARTNERS = 2;

/** The nth variable of a type is the same in each. Undefined if there are no partners, or too many. */
export function jointly(first: Conjecture, partners: readonly Conjecture[]): Conjecture | undefined {
  if (partners.length === 0 || partners.length > MOST_PARTNERS) return undefined;
  const names = new Names(first.variables);
  const renamed = partners.map((partner) => {
    const shared = partner.variables.map((v) => {
      const nth = partner.variables.filter(({ type }) => type === v.type).indexOf(v);
      return first.variables.filter(({ type }) => type === v.type)[nth] ?? names.fresh(v.name, v.type);
    });
    return substitute(formulaOf(partner), substitution(partner.variables, shared));
  });
  return conjecture([], and([formulaOf(first), ...renamed]));
}

/** The proof of the first conjecture, once the joint one is a lemma. */
export function firstOf(joint: Conjecture, first: Conjecture): Proved {
  const whole = by(cite(statementOf(joint), joint.variables));
  return after(first.variables.map(fix), by(law(FIRST, argsOf(joint.conclusion)), [whole]));
}

function formulaOf({ premises, conclusion }: Conjecture): Term {
  return implies(premises, conclusion);
}
