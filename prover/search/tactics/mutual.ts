/** Claims that are proved together, so that each is among the hypotheses of the others. */
import type { Instance, Obligation } from '../../trusted/kernel/index.ts';
import { type Conjecture, conjecture, statementOf } from '../../trusted/logic/conjecture.ts';
import { and, conjuncts, forall, implies, operands, TRUE } from '../../trusted/logic/formulas.ts';
import { Names, substitute, substitution } from '../../trusted/logic/substitution.ts';
import { argsOf, lambda, type Term, type Variable, variable } from '../../trusted/logic/terms.ts';
import type { Type } from '../../trusted/logic/types.ts';
import type { Context } from '../context.ts';
import { BOTH, FIRST, law } from '../laws.ts';
import { cite } from '../lemmas.ts';
import { after, by, DONE, fix, type Proved } from '../proofs.ts';
import { normalise, type Continuation, type Sequent, sequentOf } from '../sequent.ts';
import { schemes } from './induction.ts';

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

/** Proves a conjunction, each of whose parts is about another of some mutually recursive types. */
export function onMutualTypes(context: Context, sequent: Sequent, next: Continuation): Proved | undefined {
  const { recursion, theory, symbols } = context;
  const parts = conjuncts(sequent.conclusion);
  if (parts.length < 2 || sequent.facts.length > 0) return undefined;
  const subjects = parts.flatMap(
    (part) =>
      schemes(context, sequentOf(part))[0]
        ?.params.filter(({ type }) => recursion.isRecursive(type))
        .slice(0, 1) ?? [],
  );
  const own = subjects.map(({ type }) => type);
  if (
    new Set(own).size < parts.length ||
    !own.every((type) => own.every((other) => recursion.partsOf(type).has(other)))
  )
    return undefined;
  const types = [...recursion.partsOf(own[0])].filter((type) => recursion.partsOf(type).has(own[0]));
  const othersOf = (i: number): readonly Variable[] => parts[i].variables.filter((v) => v !== subjects[i]);
  const predicateOf = (type: Type): Term => {
    const i = own.indexOf(type);
    return i < 0 ? lambda([variable('x', type)], TRUE) : lambda([subjects[i]], forall(othersOf(i), parts[i]));
  };
  const cases = new Map<Term, Proved | undefined>();
  const proofs: Proved[] = [];
  for (const [i, first] of own.entries()) {
    const order = [first, ...types.filter((type) => type !== first)];
    const instance: Instance = {
      fact: { kind: 'datatype-induction', types: order },
      terms: order.map(predicateOf),
    };
    const owed: Obligation[] = [];
    theory
      .rules([])
      .instance(
        { ...instance, proofs: order.flatMap((type) => symbols.constructors(type)).map(() => DONE.proof) },
        [],
        owed,
      );
    for (const { conclusion } of owed) {
      if (!cases.has(conclusion)) cases.set(conclusion, normalise(context, sequentOf(conclusion), [], next));
      if (!cases.get(conclusion)) return undefined;
    }
    const terms = [...(instance.terms ?? []), subjects[i], ...othersOf(i)];
    proofs.push(
      by(
        { ...instance, terms },
        owed.map(({ conclusion }) => cases.get(conclusion) as Proved),
      ),
    );
  }
  const assemble = (formula: Term): Proved => {
    const both = operands('and', formula);
    return both ? by(law(BOTH, both), both.map(assemble)) : proofs[parts.indexOf(formula)];
  };
  return assemble(sequent.conclusion);
}

function formulaOf({ premises, conclusion }: Conjecture): Term {
  return implies(premises, conclusion);
}
