/** Lemmas that need each other are proved as one conjunction, so that each is among the others' induction hypotheses. */
import { type Conjecture, conjecture, statementOf } from '../../trusted/logic/conjecture.ts';
import { and, conjuncts, implies } from '../../trusted/logic/formulas.ts';
import { Names, substitute, substitution } from '../../trusted/logic/substitution.ts';
import { argsOf } from '../../trusted/logic/terms.ts';
import type { Context } from '../context.ts';
import { conjunctOf, FIRST, law } from '../laws.ts';
import { cite } from '../lemmas.ts';
import { after, assume, by, fix, hypothesis, type Proved } from '../proofs.ts';
import { LEMMAS } from '../tuning.ts';
import type { Pending } from './explorer.ts';
import { type Proposal, type Method, propose } from './generator.ts';

/**
 * If `fruit (grow t) == evens t` needs the lemma `fruit (rest t) == odds t`, whose proof needs the first again,
 * this gives their conjunction. The nth variable of a type is the same in each conjunct.
 */
export function withPartners({ conjecture: first, partners }: Pending): readonly Proposal[] {
  if (partners.length === 0 || partners.length > LEMMAS.partners) return [];
  const names = new Names(first.variables);
  const renamed = partners.map(({ variables, premises, conclusion }) => {
    const shared = variables.map((v) => {
      const nth = variables.filter(({ type }) => type === v.type).indexOf(v);
      return first.variables.filter(({ type }) => type === v.type)[nth] ?? names.fresh(v.name, v.type);
    });
    return substitute(implies(premises, conclusion), substitution(variables, shared));
  });
  const joint = conjecture([], and([implies(first.premises, first.conclusion), ...renamed]));
  const use = (): Proved => {
    const whole = by(cite(statementOf(joint), joint.variables));
    return after(first.variables.map(fix), by(law(FIRST, argsOf(joint.conclusion)), [whole]));
  };
  return [{ conjecture: joint, use }];
}

/** Conjectures with the same premises: together, or failing that one by one. Says whether all are lemmas afterwards. */
export function* proposeAll(
  conjectures: readonly Conjecture[],
  method: Method & { readonly context: Context },
): Generator<Proposal, boolean> {
  if (conjectures.length > 1) {
    const whole = conjecture(conjectures[0].premises, and(conjectures.map(({ conclusion }) => conclusion)));
    if (yield* propose(whole, method)) {
      addConjuncts(method.context, whole);
      return true;
    }
  }
  let all = true;
  for (const each of conjectures) all = (yield* propose(each, method)) && all;
  return all;
}

/** Makes a lemma of each conjunct of a lemma. */
export function addConjuncts({ lemmas }: Context, whole: Conjecture): void {
  const { variables, premises, conclusion } = whole;
  const instance = {
    ...cite(statementOf(whole), variables),
    proofs: premises.map((premise) => by(hypothesis(premise)).proof),
  };
  for (const part of conjuncts(conclusion).filter((each) => each !== conclusion)) {
    const proved = by(conjunctOf(conclusion, part, instance));
    lemmas.add(
      statementOf({ ...whole, conclusion: part }),
      after([...variables.map(fix), ...premises.map(assume)], proved).proof,
    );
  }
}
