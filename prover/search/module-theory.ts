/** The theories in which a module's statements are tested and proved. All its properties share them. */
import type { Program } from '../program.ts';
import { Admission } from '../trusted/admission.ts';
import { Theory } from '../trusted/kernel/index.ts';
import { statementOf } from '../trusted/logic/conjecture.ts';
import { and } from '../trusted/logic/formulas.ts';
import { reachedFrom, safetyGoals } from '../trusted/obligations.ts';
import { axiomsOf, ifSupported, type Statement, Unsupported } from '../trusted/statement.ts';
import { testingContext } from './admission.ts';
import { ProofAttempt } from './attempt.ts';
import type { Context } from './context.ts';
import type { Formulation } from './formulations.ts';
import { type Admitted, GrowingTheory, type Precedents, type Settling } from './growing-theory.ts';
import type { Loop } from './termination/loops.ts';

/** A statement reaches a function that was seen not to return. */
export class Endless extends Unsupported {
  /** The function's name. */
  readonly looping: string;

  constructor(program: Program, { name, args }: Loop) {
    const { label, place } = program.origin(name);
    const input = args.map((arg) => program.notation.term(arg).text).join(', ');
    super(
      `${label} does not come to an end${input && ` on ${input}`}`,
      place,
      'a function that does not come to an end',
    );
    this.looping = name;
  }
}

export class ModuleTheory {
  readonly program: Program;
  /** Tests and counterexamples are about the program as it is written, whatever a proof has made of it. */
  readonly #asWritten: Admission;
  /** For proofs, one for each choice of types that are read as unbounded. */
  readonly #growing = new Map<string, GrowingTheory>();
  readonly #precedents: Precedents = new Map();

  constructor(program: Program) {
    this.program = program;
    this.#asWritten = new Admission(program, new Theory());
  }

  /** May throw `Unsupported`. */
  forTesting(statement: Statement): Context {
    return testingContext(this.program, statement, this.#asWritten);
  }

  /** Admits a statement and its axioms, and settles termination. May throw `Unsupported`, which `Endless` is. */
  forProving({ statement, unbounded }: Formulation, settling: Settling): Admitted {
    const key = unbounded.join('\n');
    const theory =
      this.#growing.get(key) ?? new GrowingTheory(this.program, { unbounded, precedents: this.#precedents });
    this.#growing.set(key, theory);
    const admitted = theory.admit(withAxioms(statement), settling);
    if (admitted.loop) throw new Endless(this.program, admitted.loop);
    return admitted;
  }

  /**
   * An attempt at the goals which say that a statement reaches no crash. The functions that they mention belong to that
   * statement, and so get a theory of their own. There is none if it would assume that more terminates than `base` does.
   */
  safetyAttempt(formulation: Formulation, base: Admitted, settling: Settling): ProofAttempt | undefined {
    const { statement } = formulation;
    const { program, goals } = safetyGoals(base.program, base.theory.symbols, statement);
    const formula = and([...goals.map(statementOf), statement.formula]);
    const theory = new GrowingTheory(program, { precedents: this.#precedents });
    const own = ifSupported(() => theory.admit(withAxioms({ ...statement, formula }), settling));
    if (!own || own.loop || own.restrictions.length > 0) return undefined;
    const reached = reachedFrom(base.theory.symbols, statement.formula).filter(({ name }) =>
      base.failures.has(name),
    );
    const assumed = reached.map(({ name }) => program.origin(name).label);
    if (![...own.failures.keys()].every((name) => assumed.includes(program.origin(name).label)))
      return undefined;
    return new ProofAttempt(
      formulation,
      { ...own, unbounded: base.unbounded, restrictions: base.restrictions },
      goals,
    );
  }
}

function withAxioms(statement: Statement): Statement {
  return {
    ...statement,
    formula: and([statement.formula, ...axiomsOf(statement).map(({ formula }) => formula)]),
  };
}
