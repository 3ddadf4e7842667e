/** Decides one property: tests it, proves it in the purest reading that it can, and then proves it safe. */
import { writeDevelopment } from '../export/development.ts';
import type { Program } from '../program.ts';
import type { Property } from '../languages/translation.ts';
import type { Certificate, Proofs } from '../library/certificate.ts';
import { writeSuggestion } from '../library/portable.ts';
import { presentProof, statementText } from '../present/tree.ts';
import type { Assumption } from '../report.ts';
import type { Admission } from '../search/admission.ts';
import { isLaborious } from '../search/termination/arguments.ts';
import { PLAIN, type Reading } from '../trusted/interpretations.ts';
import { implies } from '../trusted/logic/formulas.ts';
import { located } from '../trusted/places.ts';
import { axiomsOf, closure, ifSupported, type Statement, Unsupported } from '../trusted/statement.ts';
import { Assistance } from './assistance.ts';
import { claimRung, Endless, type Limits, looping } from './claims.ts';
import { Counterexamples } from './counterexamples.ts';
import { crashesUnder, evaluatesToTrue, safetyRung } from './crashes.ts';
import { distinct, type Findings } from './findings.ts';
import type { Identity } from './identity.ts';
import { type Build, Ladder, stepsOf } from './ladder.ts';
import { answer, type Outcome } from './outcome.ts';
import type { Rung } from './rung.ts';
import type { Siblings } from './siblings.ts';
import { isVacuous } from './vacuity.ts';

export interface Options extends Limits {
  /** Whether to look for a counterexample first. */
  readonly check: boolean;
  /** Whether to look for a proof. */
  readonly solve: boolean;
  /** What the library holds under the key. It is checked, and ignored if it does not hold. */
  readonly certificate?: string;
  /** The certificates of other findings, which the search may draw on. */
  readonly lemmas?: readonly string[];
  /** Each is the `Outcome.input` of an earlier counterexample. */
  readonly inputs?: readonly string[];
  /** Whether to give the proof's development. */
  readonly develop?: boolean;
  /** What nobody will look at: the tree of a finished proof, where a failed one stuck, and what the library would keep. */
  readonly omit?: readonly ('tree' | 'attempt' | 'findings')[];
}

export interface Problem {
  readonly program: Program;
  readonly property: Property;
  readonly statement: Statement;
  /** Of the program as it was written. Nothing is proved in it. */
  readonly admission: Admission;
  readonly readings: readonly Reading[];
  readonly identity: Identity;
  readonly findings: Findings;
  readonly siblings: Siblings;
  /** Decides another statement of the same property. */
  readonly decideInstead: (statement: Statement) => Outcome;
}

/** The refuter's turns before the search, before a conditional verdict, and before giving up. */
const FIRST_TURNS = 1;
const FURTHER_TURNS = 8;
const LAST_TURNS = 1500;
/** Once the search alone has failed, the refuter has a turn for so many steps with borrowed lemmas. */
const STEPS_PER_TURN = 3000;
/** With a proof in hand, the user is kept waiting for only so many steps. */
const SAFETY_EFFORT = 200_000;

export class Decision {
  readonly #problem: Problem;
  readonly #options: Options;
  readonly #counterexamples: Counterexamples;
  readonly #readings: readonly Reading[];
  readonly #claims: Ladder;
  readonly #safeties: Ladder;
  readonly #assistances: Assistance[] = [];
  readonly #stored: Certificate | undefined;

  constructor(problem: Problem, options: Options) {
    const { program, statement, admission } = problem;
    this.#problem = problem;
    this.#options = options;
    this.#counterexamples = new Counterexamples(program, statement, admission, options.outOfTime);
    this.#readings = problem.readings;
    this.#stored =
      options.certificate === undefined ? undefined : problem.identity.recall(options.certificate);
    this.#claims = new Ladder(this.#readings, this.#claimRung);
    this.#safeties = new Ladder(this.#readings, this.#safetyRung);
  }

  outcome(): Outcome {
    const { check, solve, inputs = [] } = this.#options;
    const stored = this.#stored;
    const outright = solve && stored?.final ? this.#outright(stored) : undefined;
    if (outright) return outright;
    // A stored proof that rests on assumptions does not rule a counterexample out, and so comes second.
    // The smallest inputs go before the stored ones, which may have been found for another text.
    if ((check || !solve) && !this.#counterexamples.refutes(FIRST_TURNS))
      this.#counterexamples.recall(inputs);
    if (!solve) {
      const reason = 'no counterexample was found, and no proof was looked for';
      return this.#refuted(LAST_TURNS) ?? this.#doubted() ?? answer({ status: 'unknown', reason });
    }
    const falsified = this.#falsified(0);
    if (falsified) return falsified;

    // A loop in the plain reading ends the matter, whatever another reading or a certificate could prove.
    try {
      this.#claims.rung(this.#readings[0]);
    } catch (error) {
      const statement = error instanceof Endless && this.#problem.statement.withAxiomsFor?.(error.looping);
      if (statement) return this.#problem.decideInstead(statement);
      const late = error instanceof Unsupported && this.#falsified(LAST_TURNS);
      if (late) return late;
      throw error;
    }
    const recalled = stored && this.#claims.recall(stored.claim);
    const claim =
      recalled && stored.final
        ? recalled
        : (this.#climb(this.#claims, this.#claimRung, Infinity, []) ?? recalled);
    if (claim) this.#problem.siblings.proved(this.#problem.property, claim.evidence.proofs);
    return claim
      ? this.#proved(claim, claim === recalled && !stored?.isNew ? stored : undefined)
      : this.#unproved();
  }

  /** The verdict of a stored proof, if the kernel accepts it and it assumes nothing. */
  #outright(stored: Certificate): Outcome | undefined {
    if (stored.claim.reading !== PLAIN || stored.isNew) return undefined;
    const claim = ifSupported(() => this.#claims.recall(stored.claim));
    if (!claim || this.#assumptions(claim).length > 0) return undefined;
    if (!stored.safety && this.#crashes(claim).size > 0) return undefined;
    const outcome = this.#proved(claim, stored);
    if (outcome.verdict.status !== 'proved') return undefined;
    this.#problem.siblings.proved(this.#problem.property, claim.evidence.proofs);
    return outcome;
  }

  readonly #claimRung: Build = (reading) => claimRung(reading, this.#options, this.#stored?.terminations);

  readonly #safetyRung: Build = (reading) => {
    const base = this.#claims.rung(reading);
    return base && safetyRung(base, this.#options.outOfTime);
  };

  /** Testing takes its turns inside the search, so that it never waits for a long round to end. */
  readonly #stop = (): boolean =>
    this.#options.outOfTime() || this.#counterexamples.refutesBeside(this.#steps) || this.#isUnprovable;

  /** The formula is false on a candidate, so only an axiom, which the candidate may break, could still prove it. */
  get #isUnprovable(): boolean {
    const isUnchecked = ({ kind }: Assumption): boolean => kind === 'axiom';
    return (
      this.#counterexamples.candidate !== undefined && !axiomsOf(this.#problem.statement).some(isUnchecked)
    );
  }

  get #steps(): number {
    return this.#assistances.reduce((sum, { steps }) => sum + steps, stepsOf(this.#claims, this.#safeties));
  }

  /**
   * The search alone goes on as if there were no other lemmas, so that none can lead it astray. Attempts with them
   * take their turns inside it, and if it ends in vain they have the rest of the effort.
   */
  #climb(ladder: Ladder, build: Build, limit: number, granted: readonly Assumption[]): Rung | undefined {
    const { siblings, property, identity } = this.#problem;
    if (this.#options.without?.includes('sharing')) return ladder.climb({ stop: this.#stop, limit, granted });
    const stored = (): Proofs =>
      ladder === this.#claims ? identity.lemmasFrom(this.#options.lemmas ?? []) : [];
    const goal = { property, readings: this.#readings, build, granted, limit: limit / 2, stored };
    const assistance = new Assistance(siblings, goal, this.#options);
    this.#assistances.push(assistance);
    const stop = (): boolean => this.#stop() || assistance.succeedsBeside(stepsOf(ladder));
    const alone = ladder.climb({ stop, limit, granted });
    if (!alone && !assistance.found) {
      if (ladder === this.#claims) {
        siblings.failedAlone(property, ladder.stuck ? Infinity : stepsOf(ladder));
        this.#counterexamples.suspect(ladder.rungs.flatMap(({ suspects }) => suspects));
      }
      assistance.finish(
        (steps) => this.#counterexamples.refutes(Math.ceil(steps / STEPS_PER_TURN)) || this.#isUnprovable,
      );
    }
    const { found } = assistance;
    const isBetter = found && (!alone || found.concessions.length < alone.concessions.length);
    return (isBetter ? ladder.recall(found.evidence) : undefined) ?? alone;
  }

  #refuted(turns: number): Outcome | undefined {
    if (!this.#counterexamples.refutes(turns)) return undefined;
    this.#problem.siblings.drop(this.#problem.property);
    const { counterexample, input } = this.#counterexamples.found ?? {};
    return { ...answer({ status: 'refuted', counterexample, steps: this.#steps }), input };
  }

  /** The verdict, after so many more turns of the refuter, if an input has put a proof out of reach. */
  #falsified(turns: number): Outcome | undefined {
    return (
      this.#refuted(turns) ??
      (this.#isUnprovable ? (this.#refuted(LAST_TURNS) ?? this.#doubted()) : undefined)
    );
  }

  #doubted(): Outcome | undefined {
    const { candidate } = this.#counterexamples;
    if (!candidate) return undefined;
    this.#problem.siblings.drop(this.#problem.property);
    const reason = 'it fails on an input that is not known to be admissible';
    return answer({ status: 'unknown', reason, candidate, steps: this.#steps });
  }

  /** The attempt that is shown is in the reading that grants most, where what is lacking is not an assumption. */
  #unproved(): Outcome {
    const reason = this.#options.outOfTime() ? 'the budget ran out' : 'the search was stuck';
    const falsified = this.#refuted(LAST_TURNS) ?? this.#doubted();
    if (falsified) return falsified;
    const steps = this.#steps;
    const rung = this.#claims.rungs.at(-1) as Rung;
    const attempt = this.#options.omit?.includes('attempt') ? undefined : rung.sketch();
    const statement = closure(rung.reading.statement);
    const { program } = rung.settled;
    const suggestions = attempt?.suggestions.map(
      ({ premises, conclusion }) => program.notation.term(implies(premises, conclusion)).text,
    );
    const { meanings } = this.#problem.findings;
    const insertables = attempt?.suggestions.map((each) => writeSuggestion(each, meanings));
    const proof = attempt
      ? { ...presentProof(rung.context, program, statement, attempt.proof), suggestions, insertables }
      : null;
    return answer({ status: 'unknown', reason, proof, steps });
  }

  /** `stored` is the certificate that the proof came from, if it did. */
  #proved(claim: Rung, stored: Certificate | undefined): Outcome {
    const granted = this.#assumptions(claim);
    const reached = this.#crashes(claim);
    const crashes = [...reached.values()];
    const safety = crashes.length > 0 ? this.#safety(granted, stored) : undefined;
    const assumptions = distinct([...granted, ...(safety ? this.#assumptions(safety) : crashes)]);
    const cached = stored !== undefined && (stored.final || crashes.length + assumptions.length === 0);
    const falsified = this.#falsified(assumptions.length > 0 && !cached ? FURTHER_TURNS : 0);
    if (falsified) return falsified;

    const { context, settled } = claim;
    // Nothing is assumed of a function that was seen to loop.
    const loop = safety ? undefined : settled.restricted.find(({ crash }) => reached.has(crash));
    if (loop) {
      const { message, place } = looping(settled.program, loop);
      const reason = `${located(message, place)}, and the property was not shown to avoid such calls`;
      return answer({ status: 'unknown', reason, steps: this.#steps });
    }
    const [{ theorem, proof: derivation }] = claim.lemmas;
    const { omit = [], develop, outOfTime } = this.#options;
    const keeps = !cached && !omit.includes('findings');
    const proof = omit.includes('tree')
      ? null
      : presentProof(context, settled.program, theorem.statement, derivation);
    const status = assumptions.length > 0 ? 'conditional' : 'proved';
    const lemmas = context.lemmas
      .support(derivation)
      .map((lemma) => statementText(settled.program, lemma.theorem.statement, lemma.proof));
    const verdict = { status, assumptions, lemmas, cached, proof, steps: this.#steps } as const;
    const development = develop ? this.#development(claim, safety, assumptions) : undefined;
    const { findings, identity } = this.#problem;
    const certificate = {
      claim: claim.evidence,
      safety: safety?.evidence,
      terminations: settled.arguments.filter(isLaborious),
      final: assumptions.length === 0 || !outOfTime(),
    };
    const kept = keeps ? findings.of(identity, claim, assumptions, certificate) : [];
    // This comes last, as it adds lemmas to the theory that are no part of the proof.
    const vacuous = isVacuous(claim, outOfTime);
    return { ...answer({ ...verdict, ...(vacuous && { vacuous }) }, kept), development };
  }

  #development(claim: Rung, safety: Rung | undefined, assumptions: readonly Assumption[]): string {
    const [property, statement] = [this.#problem.property.name, this.#problem.property.show()];
    return writeDevelopment({ property, statement, assumptions, claim: claim.part, safety: safety?.part });
  }

  #safety(granted: readonly Assumption[], stored: Certificate | undefined): Rung | undefined {
    const recalled = stored?.safety && this.#safeties.recall(stored.safety);
    if (stored?.final && (recalled || !stored.safety)) return recalled;
    return this.#climb(this.#safeties, this.#safetyRung, SAFETY_EFFORT, granted) ?? recalled;
  }

  /** All that the proofs of a rung rest on, crashes aside. */
  #assumptions(rung: Rung): readonly Assumption[] {
    const { reading } = rung;
    const theorems = rung.lemmas.map(({ theorem }) => theorem);
    const [base, plain] = [reading, this.#readings[0]].map((each) => this.#claims.rung(each) as Rung);
    return [
      ...base.terminations(closure(reading.statement), []),
      ...(reading.finiteRuns ? plain.usersTerminations() : []),
      ...theorems.flatMap((theorem) => rung.terminations(theorem.statement, [theorem])),
      ...rung.concessions,
    ];
  }

  #crashes(claim: Rung): ReadonlyMap<string, Assumption> {
    const { statement, admission } = this.#problem;
    const crashes = crashesUnder(claim, closure(claim.reading.statement));
    if (crashes.size === 0 || statement.variables.length > 0 || statement.isRough?.()) return crashes;
    return evaluatesToTrue(admission.context.theory, statement.formula) ? new Map() : crashes;
  }
}
