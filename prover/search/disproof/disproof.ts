/** Confirms a counterexample that the kernel cannot evaluate, by a proof of the negated instance. */
import type { Refutation } from '../../evaluate/counterexample.ts';
import { admitModel, negationAt } from '../../trusted/instances.ts';
import { Rejection } from '../../trusted/logic/types.ts';
import { reachedFrom } from '../../trusted/obligations.ts';
import { ifSupported, type Statement } from '../../trusted/statement.ts';
import type { Transcript } from '../../trusted/transcript.ts';
import { type Context, createContext } from '../context.ts';
import { asWritten } from '../formulations.ts';
import type { Admitted } from '../growing-theory.ts';
import type { ModuleTheory } from '../module-theory.ts';
import { Diverged } from '../simplifier.ts';
import { opening } from './derivations.ts';
import { Tableau } from './tableau.ts';

const EFFORT = 60_000;

export class Disproof {
  readonly #theory: ModuleTheory;
  readonly #statement: Statement;
  readonly #outOfTime: () => boolean;
  /** Made when it is first needed, and null if there is none. */
  #setting: { readonly admitted: Admitted; readonly context: Context } | null | undefined;

  constructor(theory: ModuleTheory, statement: Statement, outOfTime: () => boolean) {
    this.#theory = theory;
    this.#statement = statement;
    this.#outOfTime = outOfTime;
  }

  /** A proof of `negationAt` the input that assumes nothing, if one is found. */
  readonly of = ({ terms, values }: Refutation): Transcript | undefined => {
    if (this.#setting === undefined) this.#setting = this.#admit();
    if (!this.#setting) return undefined;
    const { admitted, context } = this.#setting;
    const { theory, tester } = admitted;
    const model = admitModel(admitted.admission, this.#statement.model);
    tester.choose(values.slice(this.#statement.variables.length));
    try {
      const { meanings, conclusion, formula } = negationAt(theory, { ...this.#statement, model }, terms);
      const rest = context.effort.within(EFFORT, this.#outOfTime, () =>
        new Tableau(context, meanings).prove(conclusion),
      );
      if (!rest) return undefined;
      const proof = opening([], meanings.size, rest);
      const theorem = theory.prove(formula, proof, context.lemmas.cited(proof));
      return theorem.assumptions.length === 0 ? theory.transcript([theorem]) : undefined;
    } catch (error) {
      if (error instanceof Rejection || error instanceof Diverged || error instanceof RangeError)
        return undefined;
      throw error;
    }
  };

  /** A theory in which a function had to be restricted, as it was seen to loop, is not that of the program. */
  #admit(): { readonly admitted: Admitted; readonly context: Context } | null {
    const statement = this.#statement;
    const admitted = ifSupported(() =>
      this.#theory.forProving(asWritten(statement), { outOfTime: this.#outOfTime }),
    );
    if (!admitted) return null;
    const reached = reachedFrom(admitted.theory.symbols, statement.formula);
    const isRestricted = admitted.restrictions.some(({ name }) => reached.some((each) => each.name === name));
    return isRestricted ? null : { admitted, context: createContext(admitted.theory, admitted.tester) };
  }
}
