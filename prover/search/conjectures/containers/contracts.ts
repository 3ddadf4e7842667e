/** Lemmas that are used where a goal holds a certain term, at the elements that it counts. */
import { type Conjecture, statementOf } from '../../../trusted/logic/conjecture.ts';
import { implies, operands } from '../../../trusted/logic/formulas.ts';
import { substitute, substitution } from '../../../trusted/logic/substitution.ts';
import { headOf, type Term, type Variable } from '../../../trusted/logic/terms.ts';
import { denied } from '../../conjecture.ts';
import { cite } from '../../lemmas.ts';
import { match } from '../../matching.ts';
import type { Sequent } from '../../sequent.ts';
import type { Specialisation } from '../../tactics/instances.ts';

/**
 * Where a term calls for a lemma: `anywhere`, as a hypothesis, as something to be proved or that is denied, or as a
 * call that a hypothesis takes apart.
 */
export type Place = 'anywhere' | 'given' | 'wanted' | 'named';

export interface Trigger {
  readonly place: Place;
  readonly term: Term;
}

/** A lemma with the terms that call for it. A variable that a trigger lacks is taken at each element that the goal counts. */
export interface Contract extends Conjecture {
  readonly triggers: readonly Trigger[];
}

export interface Use extends Specialisation {
  readonly place: Place;
  readonly premises: readonly Term[];
  readonly conclusion: Term;
}

/** The instances of contracts whose triggers occur in a sequent, whose subterms are `present`. */
export function usesIn(
  contracts: readonly Contract[],
  { facts, conclusion }: Sequent,
  present: readonly Term[],
  elements: readonly Term[],
): readonly Use[] {
  const given = facts.map(({ formula }) => formula);
  const targets: Record<Place, readonly Term[]> = {
    anywhere: present,
    given,
    wanted: [conclusion, ...given.flatMap((formula) => denied(formula) ?? [])],
    named: facts.flatMap(({ formula, left }) => (operands('=', formula) ? [left] : [])),
  };
  return contracts.flatMap((contract) =>
    contract.triggers.flatMap(({ place, term }) =>
      targets[place].flatMap((target) => {
        const found = { terms: new Map<Variable, Term>() };
        if (headOf(target) !== headOf(term) || !match(term, target, contract.variables, found)) return [];
        const isOpen = contract.variables.some((v) => !found.terms.has(v));
        return (isOpen ? elements : [target]).map((element) =>
          useOf(
            contract,
            place,
            contract.variables.map((v) => found.terms.get(v) ?? element),
          ),
        );
      }),
    ),
  );
}

export function useOf(lemma: Conjecture, place: Place, terms: readonly Term[]): Use {
  const values = substitution(lemma.variables, terms);
  const [conclusion, ...premises] = [lemma.conclusion, ...lemma.premises].map((each) =>
    substitute(each, values),
  );
  return {
    place,
    premises,
    conclusion,
    formula: implies(premises, conclusion),
    instance: cite(statementOf(lemma), terms),
  };
}
