/** The choices that a backward search has made on its way, and the plan that they come to. */
import { substitute } from '../../../trusted/logic/substitution.ts';
import type { Term } from '../../../trusted/logic/terms.ts';
import { isUnknown } from '../../chaining/unification.ts';
import type { Facts } from './facts.ts';
import type { Literal, Specialisation } from './literals.ts';
import { hasSkolem, type Next, type Unifier } from './unifier.ts';

export interface Plan {
  readonly instances: readonly Specialisation[];
  readonly conditions: readonly Literal[];
  /** If it is only a first stage, the instances that give the witnesses which the rest needs. */
  readonly witnessing: readonly Specialisation[] | undefined;
}

/** The use of a clause. Its instances are made only if the plan is completed. */
interface Use {
  readonly instances: () => readonly Specialisation[];
  /** How many new unknowns it takes. */
  readonly unknowns: number;
  readonly givesWitness?: boolean;
}

export class Choices {
  /** The index of the next unknown. */
  unused = 0;
  readonly #uses: Use[] = [];
  /** One is open unless evaluation has shown it. */
  readonly #conditions: { readonly literal: Literal; readonly isOpen: boolean }[] = [];

  get open(): readonly Literal[] {
    return this.#conditions.flatMap(({ literal, isOpen }) => (isOpen ? literal : []));
  }

  isAssumed({ formula, truth }: Literal): boolean {
    return this.#conditions.some(({ literal }) => literal.formula === formula && literal.truth === truth);
  }

  using(use: Use, next: Next): boolean {
    this.#uses.push(use);
    this.unused += use.unknowns;
    const isDone = next();
    this.unused -= use.unknowns;
    this.#uses.pop();
    return isDone;
  }

  assuming({ formula, truth }: Literal, isOpen: boolean, next: Next): boolean {
    this.#conditions.push({ literal: { formula, truth }, isOpen });
    const isDone = next();
    this.#conditions.pop();
    return isDone;
  }

  /** An unknown that nothing has determined may have any value. What speaks of a Skolem function is left for later. */
  plan(unifier: Unifier, facts: Facts): Plan {
    const final = (term: Term): Term => {
      const resolved = unifier.resolved(term);
      const open = resolved.variables.filter(isUnknown);
      return substitute(resolved, new Map(open.map((v) => [v, facts.guesses(v.type)[0]])));
    };
    const instancesOf = (uses: readonly Use[]): readonly Specialisation[] =>
      uses
        .flatMap(({ instances }) => instances())
        .map(({ fact, universal, terms }) => ({ fact, universal: final(universal), terms: terms.map(final) }))
        .filter(({ universal, terms }) => ![universal, ...terms].some(hasSkolem));
    const witnessing = this.#uses.filter(({ givesWitness }) => givesWitness);
    return {
      instances: instancesOf(this.#uses),
      conditions: this.#conditions.map(({ literal }) => literal).filter(({ formula }) => !hasSkolem(formula)),
      witnessing: witnessing.length > 0 ? instancesOf(witnessing) : undefined,
    };
  }
}
