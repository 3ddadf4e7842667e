/**
 * Container laws say what each function does with the elements of lists, trees and the like: `count e (sort xs) =
 * count e xs`, `ordered (sort xs)`. With those, a conjecture is proved by looking at single elements.
 */
import { type Conjecture, openUp, statementOf } from '../../../trusted/logic/conjecture.ts';
import { and, implies } from '../../../trusted/logic/formulas.ts';
import { argsOf, type Constant, type Term } from '../../../trusted/logic/terms.ts';
import { type Type, uncurry } from '../../../trusted/logic/types.ts';
import type { Context } from '../../context.ts';
import type { Sequent } from '../../sequent.ts';
import { Terminator } from '../../termination/terminator.ts';
import { CONTAINERS } from '../../tuning.ts';
import { Explorer } from '../explorer.ts';
import { type Proposal, once } from '../generator.ts';
import { reachOf } from './calls.ts';
import { ElementLaws } from './element-laws.ts';
import { ContainerTypes, elementTypes } from './types.ts';

export class ContainerLaws {
  readonly #main: Context;
  readonly #explorer: Explorer;
  readonly #terminator: Terminator;
  readonly #terms: readonly Term[];
  readonly #byElement = new Map<Type, ElementLaws>();
  readonly #tried = new Set<Term>();

  constructor(main: Context, explorer: Explorer, goals: readonly Conjecture[]) {
    this.#main = main;
    this.#explorer = explorer;
    this.#terminator = new Terminator(main, () => false);
    this.#terms = reachOf(main.symbols, and(goals.map(statementOf))).terms;
  }

  /** The laws that bear on a closed statement, and after them the statement itself. */
  for({ conclusion }: Sequent): Iterable<Proposal> {
    return once(this.#tried, conclusion, this.#laws(openUp(conclusion)));
  }

  /** Defines an observer that a stored proof mentions. */
  restore(observer: Constant): void {
    for (const element of elementTypes(this.#main, uncurry(observer.type).from))
      this.#lawsOf(element).observers.restore(observer);
  }

  *#laws(claim: Conjecture): Generator<Proposal> {
    const reach = reachOf(this.#main.symbols, implies(claim.premises, claim.conclusion));
    const types = new Set(reach.terms.flatMap(argsOf).map(({ type }) => type));
    for (const element of elementTypes(this.#main, [...types]).slice(0, CONTAINERS.elementTypes))
      yield* this.#lawsOf(element).for(claim, reach);
  }

  #lawsOf(element: Type): ElementLaws {
    const main = this.#main;
    const laws =
      this.#byElement.get(element) ??
      new ElementLaws(
        main,
        this.#explorer,
        new ContainerTypes(main.symbols, element, this.#terms),
        this.#terminator,
      );
    this.#byElement.set(element, laws);
    return laws;
  }
}
