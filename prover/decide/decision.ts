/** Decides one property: tests it, proves it in the purest reading that it can, and then proves it safe. */
import type { Admission } from '../define/admission.ts';
import type { Loop } from '../define/settle.ts';
import { type Program, type Statement, Unsupported } from '../languages/program.ts';
import { type Certificate, readCertificate, writeCertificate } from '../library/certificate.ts';
import { Rejection } from '../logic/types.ts';
import { located } from '../present/places.ts';
import { presentProof, statementText } from '../present/tree.ts';
import type { Assumption, Finding } from '../report.ts';
import { Counterexamples } from './counterexamples.ts';
import { crashesUnder, safetyRung } from './crashes.ts';
import { distinct, lemmaFinding } from './findings.ts';
import { Ladder } from './ladder.ts';
import { answer, type Outcome } from './outcome.ts';
import { closure, ifSupported, PLAIN, type Reading, readingsOf } from './readings.ts';
import { Rung, theoryFor } from './rung.ts';

export interface Options {
  /** Polled often. The search stops once it says true. */
  readonly outOfTime: () => boolean;
  /** Whether to look for a counterexample first. */
  readonly check: boolean;
  /** Whether to look for a proof. */
  readonly solve: boolean;
  /** What the library holds under the fingerprint. It is checked, and ignored if it does not hold. */
  readonly certificate?: string;
}

export interface Problem {
  readonly program: Program;
  readonly statement: Statement;
  /** Of the program as it was written. Nothing is proved in it. */
  readonly admission: Admission;
  readonly fingerprint: string;
}

/** The refuter's turns before the search, before a conditional verdict, and before giving up. */
const FIRST_TURNS = 1;
const FURTHER_TURNS = 8;
const LAST_TURNS = 1500;
/** With a proof in hand, the user is kept waiting for only so many steps. */
const SAFETY_EFFORT = 200_000;

export class Decision {
  readonly #problem: Problem;
  readonly #options: Options;
  readonly #counterexamples: Counterexamples;
  readonly #readings: readonly Reading[];
  readonly #claims: Ladder;
  readonly #safeties: Ladder;

  constructor(problem: Problem, options: Options) {
    const { program, statement, admission } = problem;
    this.#problem = problem;
    this.#options = options;
    this.#counterexamples = new Counterexamples(program, statement, admission, options.outOfTime);
    this.#readings = readingsOf(program, statement);
    this.#claims = new Ladder(this.#readings, (reading) =>
      reading.name === PLAIN ? this.#claim(reading) : ifSupported(() => this.#claim(reading)),
    );
    this.#safeties = new Ladder(this.#readings, (reading) => {
      const base = this.#claims.rung(reading);
      return base && safetyRung(base, options.outOfTime);
    });
  }

  outcome(): Outcome {
    const { check, solve, certificate } = this.#options;
    if (!solve) {
      const reason = 'no counterexample was found, and no proof was looked for';
      return this.#refuted(LAST_TURNS) ?? answer({ status: 'unknown', reason });
    }
    // Even a stored proof comes second: one that rests on assumptions does not rule a counterexample out.
    const refuted = check ? this.#refuted(FIRST_TURNS) : undefined;
    if (refuted) return refuted;

    // A loop in the plain reading ends the matter, whatever another reading or a certificate could prove.
    try {
      this.#claims.rung(this.#readings[0]);
    } catch (error) {
      const late = error instanceof Unsupported && this.#refuted(LAST_TURNS);
      if (late) return late;
      throw error;
    }
    const stored = certificate === undefined ? undefined : readCertificate(certificate);
    const recalled = stored && this.#claims.recall(stored.claim);
    const claim =
      recalled && stored.final
        ? recalled
        : (this.#claims.climb({ stop: this.#stop, limit: Infinity, granted: [] }) ?? recalled);
    return claim ? this.#proved(claim, claim === recalled ? stored : undefined) : this.#unproved();
  }

  /** Testing takes its turns inside the search, so that it never waits for a long round to end. */
  readonly #stop = (): boolean =>
    this.#options.outOfTime() || this.#counterexamples.refutesBeside(this.#steps);

  get #steps(): number {
    const contexts = new Set([...this.#claims.rungs, ...this.#safeties.rungs].map(({ context }) => context));
    return [...contexts].reduce((sum, { effort }) => sum + effort.steps, 0);
  }

  #claim(reading: Reading): Rung {
    const { program, statement } = reading;
    const settled = theoryFor(program, statement, this.#options.outOfTime);
    if (settled.kind === 'loop') throw looping(program, settled);
    const goal = { variables: statement.variables, premises: [], conclusion: statement.formula };
    return new Rung(reading, settled, [goal]);
  }

  #refuted(turns: number): Outcome | undefined {
    if (!this.#counterexamples.refutes(turns)) return undefined;
    return answer({ status: 'refuted', counterexample: this.#counterexamples.found, steps: this.#steps });
  }

  /** The attempt that is shown is in the reading that grants most, where what is lacking is not an assumption. */
  #unproved(): Outcome {
    const reason = this.#options.outOfTime() ? 'the budget ran out' : 'the search was stuck';
    this.#counterexamples.suspect(this.#claims.rungs.flatMap(({ suspects }) => suspects));
    const refuted = this.#refuted(LAST_TURNS);
    if (refuted) return refuted;
    const steps = this.#steps;
    const rung = this.#claims.rungs.at(-1) as Rung;
    const attempt = rung.sketch();
    const statement = closure(rung.reading.statement);
    const proof = attempt ? presentProof(rung.context, rung.settled.program, statement, attempt) : null;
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
    const refuted = assumptions.length > 0 && !cached ? this.#refuted(FURTHER_TURNS) : this.#refuted(0);
    if (refuted) return refuted;

    const { context, settled } = claim;
    // Nothing is assumed of a function that was seen to loop.
    const loop = safety ? undefined : settled.restricted.find(({ crash }) => reached.has(crash));
    if (loop) {
      const { message, place } = looping(settled.program, loop);
      const reason = `${located(message, place)}, and the property was not shown to avoid such calls`;
      return answer({ status: 'unknown', reason, steps: this.#steps });
    }
    const [{ theorem, proof: derivation }] = claim.lemmas;
    const proof = presentProof(context, settled.program, theorem.statement, derivation);
    const status = assumptions.length > 0 ? 'conditional' : 'proved';
    const lemmas = proof.lemmas.map(({ statement }) => statement);
    const verdict = { status, assumptions, lemmas, cached, proof, steps: this.#steps } as const;
    if (cached) return answer(verdict);
    const final = assumptions.length === 0 || !this.#options.outOfTime();
    const finding: Finding = {
      kind: 'property',
      fingerprint: this.#problem.fingerprint,
      statement: statementText(settled.program, theorem.statement, derivation),
      assumptions,
      certificate: writeCertificate({ claim: claim.evidence, safety: safety?.evidence, final }),
      proof,
    };
    const support = context.lemmas.support(derivation).map((lemma) => lemmaFinding(claim, lemma));
    return answer(verdict, [...support, finding]);
  }

  #safety(granted: readonly Assumption[], stored: Certificate | undefined): Rung | undefined {
    const recalled = stored?.safety && this.#safeties.recall(stored.safety);
    if (stored?.final && (recalled || !stored.safety)) return recalled;
    return this.#safeties.climb({ stop: this.#stop, limit: SAFETY_EFFORT, granted }) ?? recalled;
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
    const crashes = crashesUnder(claim, closure(claim.reading.statement));
    return crashes.size > 0 && this.#evaluatesToTrue() ? new Map() : crashes;
  }

  /** A property without variables has one run, and the kernel can make it. */
  #evaluatesToTrue(): boolean {
    const { statement, admission } = this.#problem;
    if (statement.variables.length > 0) return false;
    try {
      return admission.context.theory.test(statement.formula, [], () => undefined) === true;
    } catch (error) {
      if (error instanceof Rejection) return false;
      throw error;
    }
  }
}

function looping(program: Program, { name, args }: Loop): Unsupported {
  const { label, place } = program.origin(name);
  const input = args.map((arg) => program.notation.term(arg).text).join(', ');
  return new Unsupported(`${label} does not come to an end${input && ` on ${input}`}`, place);
}
