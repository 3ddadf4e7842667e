/** Proves conjectures about collections, once it has found what their functions do with the elements. */
import { type Conjecture, statementOf } from '../../../trusted/logic/conjecture.ts';
import { and, implies } from '../../../trusted/logic/formulas.ts';
import { argsOf, type Constant, type Term } from '../../../trusted/logic/terms.ts';
import { type Type, uncurry } from '../../../trusted/logic/types.ts';
import type { Context } from '../../context.ts';
import { Terminator } from '../../termination/terminator.ts';
import { reachOf } from './calls.ts';
import { elementTypes, ContainerTypes } from './types.ts';
import { Study } from './element-laws.ts';

const MOST_ELEMENT_TYPES = 2;
const MOST_EFFORT = 400_000;

export class Contents {
  readonly #main: Context;
  readonly #terminator: Terminator;
  readonly #outOfTime: () => boolean;
  readonly #terms: readonly Term[];
  readonly #studies = new Map<Type, Study>();
  readonly #tried = new Set<Term>();

  constructor(main: Context, goals: readonly Conjecture[], outOfTime: () => boolean) {
    this.#main = main;
    this.#outOfTime = outOfTime;
    this.#terminator = new Terminator(main, outOfTime);
    this.#terms = reachOf(main.symbols, and(goals.map(statementOf))).terms;
  }

  /** If it succeeds, the conjecture is a lemma of the main context. That is charged only at the end. */
  prove(claim: Conjecture): void {
    const main = this.#main;
    const statement = statementOf(claim);
    if (this.#tried.has(statement)) return;
    this.#tried.add(statement);
    const reach = reachOf(main.symbols, implies(claim.premises, claim.conclusion));
    const types = reach.terms.flatMap(argsOf).map(({ type }) => type);
    let spent = 0;
    for (const element of elementTypes(main, [...new Set(types)]).slice(0, MOST_ELEMENT_TYPES)) {
      const study = this.#study(element);
      const before = study.context.effort.steps;
      const lemma = study.context.effort.within(MOST_EFFORT, this.#outOfTime, () =>
        study.prove(claim, reach),
      );
      spent += study.context.effort.steps - before;
      if (!lemma) continue;
      main.lemmas.adopt(study.context.lemmas, lemma);
      break;
    }
    main.effort.spend(spent);
  }

  /** Defines an observer that a stored proof mentions. */
  restore(observer: Constant): void {
    for (const element of elementTypes(this.#main, uncurry(observer.type).from))
      this.#study(element).observers.restore(observer);
  }

  #study(element: Type): Study {
    const study =
      this.#studies.get(element) ??
      new Study(
        this.#main,
        new ContainerTypes(this.#main.symbols, element, this.#terms),
        this.#terminator,
        this.#outOfTime,
      );
    this.#studies.set(element, study);
    return study;
  }
}
