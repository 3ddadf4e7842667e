/** Which of a theory's axioms bear on a lemma, and how they are given to it. */
import { forall, implies } from '../../../trusted/logic/formulas.ts';
import { typeVariablesOf } from '../../../trusted/logic/substitution.ts';
import { type Axiom, ifSupported } from '../../../trusted/statement.ts';
import type { Entity, Typed } from '../entities.ts';
import type { StatedAxiom } from '../structures/frames.ts';
import { type Constants, reachedBy } from './constants.ts';
import { opened } from './predicates.ts';
import { Translator } from './terms.ts';
import { isOpaqueType } from './types.ts';

/** An axiom that has been translated. */
export interface Usable extends Axiom {
  readonly stated: Typed;
  /**
   * It speaks of a type that the logic takes for a type variable. The logic would apply it at every type, so it can only be
   * a premise.
   */
  readonly isAboutOneType: boolean;
}

function unspecifiedIn(formula: Typed): readonly Entity[] {
  return reachedBy(formula).filter(
    ({ name, meaning }) => meaning.kind === 'declared' && !name.startsWith('Main.'),
  );
}

/** The constants that some axioms speak of. */
export function constrainedBy(axioms: readonly StatedAxiom[]): readonly Entity[] {
  return axioms.flatMap(({ formula }) => (formula ? unspecifiedIn(formula) : []));
}

/** Those that have no unspecified constant, or share one with the formula or with another such axiom. */
export function axiomsFor(
  constants: Constants,
  formula: Typed,
  axioms: readonly StatedAxiom[],
): readonly Usable[] {
  if (axioms.length === 0) return [];
  const subjects = axioms.map((axiom) => constrainedBy([axiom]));
  const known = new Set(unspecifiedIn(formula));
  for (const entity of known)
    for (const each of subjects.filter((some) => some.includes(entity)).flat()) known.add(each);
  return axioms.flatMap(({ text, formula: stated }, i) => {
    if (!stated || (subjects[i].length > 0 && !known.has(subjects[i][0]))) return [];
    const term = ifSupported(() => new Translator(constants, new Map()).term(stated));
    if (!term) return [];
    const { variables, premises, conclusion } = opened([], term);
    const isAboutOneType = typeVariablesOf(term).some(isOpaqueType);
    return {
      kind: 'axiom',
      text,
      formula: forall(variables, implies(premises, conclusion)),
      stated,
      isAboutOneType,
    };
  });
}
