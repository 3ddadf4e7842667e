/** Confirms a counterexample that the kernel cannot evaluate, by a proof of the negated instance. */
import type { Refutation } from '../../evaluate/counterexample.ts';
import type { Program } from '../../program.ts';
import { bodyAt } from '../../trusted/logic/conjecture.ts';
import { constantOf } from '../../trusted/logic/declarations.ts';
import { equals, forall, implies, not } from '../../trusted/logic/formulas.ts';
import { substituteTypes, typeVariablesOf } from '../../trusted/logic/substitution.ts';
import type { Term } from '../../trusted/logic/terms.ts';
import { Rejection } from '../../trusted/logic/types.ts';
import { type Statement, Unsupported } from '../../trusted/statement.ts';
import { type Settled, settle } from '../settle.ts';
import { Diverged } from '../simplifier.ts';
import { opening } from './derivations.ts';
import { Tableau } from './tableau.ts';

const EFFORT = 60_000;

export class Disproof {
  readonly #program: Program;
  readonly #statement: Statement;
  readonly #outOfTime: () => boolean;
  /** Made when it is first needed, and null if there is none. */
  #settled: Settled | null | undefined;

  constructor(program: Program, statement: Statement, outOfTime: () => boolean) {
    this.#program = program;
    this.#statement = statement;
    this.#outOfTime = outOfTime;
  }

  /**
   * Whether the kernel accepts `meanings ⟹ ¬ instance` with no assumption. The meanings are equations, one for each
   * class method and free constant, so they hold in the model. Of any other unspecified constant nothing is known.
   */
  confirms({ terms, values }: Refutation): boolean {
    if (this.#settled === undefined) this.#settled = this.#settle();
    if (!this.#settled) return false;
    const { context } = this.#settled.admission;
    const { theory, tester, lemmas, effort } = context;
    const { variables, formula } = this.#statement;
    const general = forall(variables, formula);
    const types = new Map(typeVariablesOf(general).map((type) => [type, tester.inputs.concrete(type)]));
    const negation = not(terms.slice(0, variables.length).reduce(bodyAt, substituteTypes(general, types)));
    const meanings = this.#meanings(this.#settled, terms.slice(variables.length));
    const premises = [...meanings].map(([constant, meaning]) => equals(constant, meaning));
    tester.choose(values.slice(variables.length));
    try {
      const rest = effort.within(EFFORT, this.#outOfTime, () =>
        new Tableau(context, meanings).prove(negation),
      );
      if (!rest) return false;
      const proof = opening([], premises.length, rest);
      return theory.prove(implies(premises, negation), proof, lemmas.cited(proof)).assumptions.length === 0;
    } catch (error) {
      if (error instanceof Rejection || error instanceof Diverged || error instanceof RangeError)
        return false;
      throw error;
    }
  }

  /** A theory in which a function had to be changed, as it was seen to loop, is not that of the program. */
  #settle(): Settled | null {
    try {
      const settled = settle(this.#program, this.#statement, this.#outOfTime);
      return settled.kind === 'settled' && settled.restricted.length === 0 ? settled : null;
    } catch (error) {
      if (error instanceof Unsupported) return null;
      throw error;
    }
  }

  #meanings({ admission }: Settled, chosen: readonly Term[]): ReadonlyMap<Term, Term> {
    const { variables, formula, model } = this.#statement;
    const meanings = new Map<Term, Term>((model.free ?? []).map((constant, i) => [constant, chosen[i]]));
    for (const declared of admission.under(forall(variables, formula))) {
      if (declared.kind !== 'unspecified') continue;
      const meaning = admission.context.tester.meanings(declared.name);
      for (const type of model.types.values()) {
        const method = constantOf(
          declared,
          declared.typeParams.map(() => type),
        );
        if (method.type === meaning?.type) meanings.set(method, meaning);
      }
    }
    return meanings;
  }
}
