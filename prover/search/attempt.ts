/** One search for proofs of some goals, with lemmas of its own. It can be broken off and taken up again. */
import type { Program } from '../program.ts';
import { type Assumption, type AssumptionKind } from '../trusted/assumptions.ts';
import type { ProofPart } from '../trusted/certify.ts';
import { type Conjecture, statementOf } from '../trusted/logic/conjecture.ts';
import { implies } from '../trusted/logic/formulas.ts';
import type { Term } from '../trusted/logic/terms.ts';
import type { Type } from '../trusted/logic/types.ts';
import { reachedFrom } from '../trusted/obligations.ts';
import { axiomsOf, closure } from '../trusted/statement.ts';
import { declaredBy } from '../trusted/transcript.ts';
import { ClassLaws } from './class-laws.ts';
import { builtValuesIn } from './conjectures/built-values.ts';
import { type Context, createContext } from './context.ts';
import type { Formulation } from './formulations.ts';
import type { Admitted } from './growing-theory.ts';
import type { Lemma } from './lemmas.ts';
import { addProven, type Proofs, proofsOf, type Proven, vocabularyOf } from './proven.ts';
import { Strategy } from './strategy.ts';
import { inventedIn } from './termination/sizes.ts';
import type { Toolkit } from './witnesses/stage.ts';

/** A proof as it is stored. */
export interface StoredProof {
  /** The name of its formulation. */
  readonly reading: string;
  readonly proofs: Proofs;
}

export class ProofAttempt {
  readonly formulation: Formulation;
  readonly admitted: Admitted;
  readonly context: Context;
  readonly strategy: Strategy;
  readonly #goals: readonly Conjecture[];
  readonly #laws: ClassLaws | undefined;
  readonly #toolkits = new Map<Type, Toolkit | undefined>();

  /** Unless others are given, the goal is the formulation's statement. */
  constructor(formulation: Formulation, admitted: Admitted, goals?: readonly Conjecture[]) {
    const { statement } = formulation;
    const { variables, formula, hints } = statement;
    this.formulation = formulation;
    this.admitted = admitted;
    this.context = createContext(admitted.theory, admitted.tester);
    this.#goals = goals ?? [{ variables, premises: [], conclusion: formula }];
    this.#laws = goals ? undefined : ClassLaws.of(this.context, this.#goals[0]);
    this.strategy = new Strategy(this.context, this.#laws ? [this.#laws.bare] : this.#goals, {
      isGenerated: formulation.isGenerated,
      isAxiomatic: admitted.program.isSpecification && (axiomsOf(statement).length > 0 || !!this.#laws),
      toolkitFor: (type) => this.#toolkitFor(type),
    });
    for (const axiom of axiomsOf(statement)) this.context.lemmas.assume(axiom);
    if (goals) return;
    this.context.hints.variables.push(...(hints?.variables ?? []));
    this.context.hints.constants.push(...(hints?.constants ?? []));
  }

  /** As the theory holds it. */
  get program(): Program {
    return this.admitted.program;
  }

  /** The first that is not yet proved, without the laws of its classes. */
  get goal(): Conjecture | undefined {
    const isOpen = (goal: Conjecture): boolean => !this.context.lemmas.get(statementOf(goal));
    this.#laws?.conclude();
    const open = this.#goals.find(isOpen);
    return open && this.#laws && isOpen(this.#laws.bare) ? this.#laws.bare : open;
  }

  get isProved(): boolean {
    return this.goal === undefined;
  }

  /** The goals that have been proved. */
  get lemmas(): readonly Lemma[] {
    return this.#goals.flatMap((goal) => this.context.lemmas.get(statementOf(goal)) ?? []);
  }

  get stored(): StoredProof {
    return { reading: this.formulation.name, proofs: proofsOf(this.context.lemmas, this.lemmas) };
  }

  /** What the proofs rest on that another formulation might do without. */
  get assumptions(): readonly Assumption[] {
    const axioms = this.lemmas
      .flatMap(({ theorem }) => theorem.assumptions)
      .flatMap(({ kind, text }) => (kind === 'termination' ? [] : { kind: kind as AssumptionKind, text }));
    return [...this.formulation.assumptions, ...axioms];
  }

  /** The proofs, for `certify`. `withTermination` adds why all that the formulation's statement reaches terminates. */
  evidence(withTermination = false): ProofPart {
    const { theory, unbounded, restrictions } = this.admitted;
    const { statement, atInstance, isGenerated, withLaws } = this.formulation;
    const roots = withTermination
      ? reachedFrom(theory.symbols, closure(statement)).map(({ name }) => name)
      : [];
    const transcript = theory.transcript(
      this.lemmas.map(({ theorem }) => theorem),
      roots,
    );
    const declared = new Set(transcript.moves.flatMap(declaredBy));
    const reached = restrictions.filter(({ name }) => declared.has(name));
    return {
      interpretation: { atInstance, isGenerated, withLaws, unbounded, restrictions: reached },
      transcript,
    };
  }

  /** Runs the strategy's next stage, for at most so many steps. Says whether the stage came to its end. */
  advance(
    steps: number,
    outOfTime: () => boolean,
    prover: Pick<Strategy, 'advance'> = this.strategy,
  ): boolean {
    const { goal } = this;
    return (
      !goal || (this.context.effort.within(steps, outOfTime, () => (prover.advance(goal), true)) ?? false)
    );
  }

  /** Searches for at most so many steps, and says whether all the goals are proved. */
  prove(steps: number, outOfTime: () => boolean): boolean {
    const { effort } = this.context;
    const end = effort.steps + steps;
    while (
      !this.isProved &&
      !this.strategy.stuck &&
      !outOfTime() &&
      this.advance(end - effort.steps, outOfTime)
    );
    return this.isProved;
  }

  /** Keeps those of the derivations that hold here. With new lemmas, what has failed is worth another try. */
  learn(proofs: Proofs): void {
    const { version } = this.context.lemmas;
    for (const proven of proofs) {
      if (this.#learns(proven)) continue;
      if (this.admits(proven)) this.#learns(proven);
    }
    if (this.context.lemmas.version > version) this.strategy.restart();
  }

  /** Lemmas from elsewhere, in the form in which this attempt can use them. */
  adapted(proofs: Proofs): Proofs {
    return this.#laws?.adapted(proofs) ?? proofs;
  }

  /** Has the theory grow by what a lemma from elsewhere mentions. False if it cannot. */
  admits(proven: Proven): boolean {
    return succeeds(() => this.admitted.extend(vocabularyOf(proven)));
  }

  /** The program's predicates of the values that the goal builds, whether or not it mentions them. The theory grows by them. */
  possibleInvariants(): readonly Term[] {
    const built = this.#goals.flatMap((goal) =>
      builtValuesIn(this.context, implies(goal.premises, goal.conclusion)),
    );
    return [...new Set(built.map(({ value }) => value.type))]
      .flatMap((type) => this.program.predicatesOn?.(type) ?? [])
      .filter(
        (predicate) =>
          succeeds(() => this.admitted.extend(predicate)) && this.context.symbols.entry(predicate.name),
      );
  }

  /** The theory grows by it. */
  #toolkitFor(type: Type): Toolkit | undefined {
    if (!this.#toolkits.has(type)) {
      const toolkit = this.program.toolkitFor?.(type);
      const terms = toolkit ? [...toolkit.functions, ...toolkit.laws, toolkit.choice] : [];
      const isAdmitted = terms.every((term) => succeeds(() => this.admitted.extend(term)));
      this.#toolkits.set(type, isAdmitted ? toolkit : undefined);
    }
    return this.#toolkits.get(type);
  }

  /** A lemma about the prover's own functions has them defined first, and becomes no rewrite rule. */
  #learns(proven: Proven): boolean {
    const { lemmas } = this.context;
    return succeeds(() => {
      const invented = inventedIn(proven.statement);
      for (const each of invented) this.strategy.define(each);
      if (invented.length > 0) lemmas.keep(proven.statement, proven.proof);
      else if (!lemmas.get(proven.statement)) addProven(lemmas, proven);
    });
  }
}

/** A stored derivation may be damaged in any way. */
function succeeds(work: () => void): boolean {
  try {
    work();
    return true;
  } catch {
    return false;
  }
}
