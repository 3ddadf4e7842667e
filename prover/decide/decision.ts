/** Decides one property. Tests and proof attempts take turns on one agenda, and what they find goes to `certify`. */
import { atInstance, type Problem } from './problem.ts';
import type { Certificate } from '../library/certificate.ts';
import type { Proof } from '../report.ts';
import { Agenda } from '../search/agenda.ts';
import { ProofAttempt } from '../search/attempt.ts';
import type { Formulation } from '../search/formulations.ts';
import type { Settling } from '../search/growing-theory.ts';
import { Endless, ModuleTheory } from '../search/module-theory.ts';
import { Portfolio } from '../search/portfolio.ts';
import type { Technique } from '../search/techniques.ts';
import type { Assumption } from '../trusted/assumptions.ts';
import { type CertifiedProof, certify } from '../trusted/certify.ts';
import { axiomsOf, ifSupported, Unsupported } from '../trusted/statement.ts';
import { attemptLacking, briefAttempt, explainedBy, fullAttempt } from './attempts.ts';
import { Counterexamples } from './counterexamples.ts';
import { loansFor } from './loans.ts';
import { type Outcome, refuted, undecided } from './outcome.ts';
import { type Certified, type Reporting, reportProof } from './reports.ts';
import { SafetySearch } from './safety-search.ts';

export interface Options extends Reporting {
  /** Whether to look for a counterexample first. */
  readonly check: boolean;
  /** Whether to look for a proof. */
  readonly solve: boolean;
  /** Says when even showing where the search stuck has to stop. */
  readonly isOverdue?: () => boolean;
  /** Techniques that the proof is to do without. */
  readonly without?: readonly Technique[];
  /** What the library holds under the key. It is checked, and ignored if it does not hold. */
  readonly certificate?: string;
  /** The certificates of other findings, which the search may draw on. */
  readonly lemmas?: readonly string[];
  /** Each is the `Outcome.input` of an earlier counterexample. */
  readonly inputs?: readonly string[];
  /** By name, the `Outcome.lemma` of other statements of this file. Those proved in this process are there anyway. */
  readonly siblings?: readonly (readonly [name: string, lemma: string])[];
  /** The search pauses once it has taken so many steps in all. */
  readonly steps?: number;
  /** Whether to go on from where the last call stopped, if this process has made that. */
  readonly resumes?: boolean;
}

/** The refuter's turns before a conditional verdict, and before giving up. */
const FURTHER_TURNS = 8;
const LAST_TURNS = 1500;

const NEVER_GENERATED = 'The generators never produce this input, so no test covers it.';

type Borrower = Pick<Portfolio, 'lend'>;

/** A claim that has been certified without a proof of safety, and the search for one if that is needed. */
interface CheckedClaim {
  readonly claim: ProofAttempt;
  readonly certified: CertifiedProof;
  readonly safety: SafetySearch | undefined;
}

export class Decision {
  readonly #problem: Problem;
  readonly #agenda = new Agenda();
  readonly #tests: Counterexamples;
  /** Those of `#claims`. */
  #formulations: readonly Formulation[];
  #claims: Portfolio;
  /** Of the attempts that were given up for those about generated values. */
  #earlierSteps = 0;
  readonly #stored: Certificate | undefined;
  /** Those of the latest call. */
  #options: Options;
  /** The attempt that the stored proof has finished. */
  #recalled: ProofAttempt | undefined;
  /** How many of the module's proofs the present loans were made from. */
  readonly #lent = new Map<Borrower, number>();
  #lastChecked: CheckedClaim | undefined;
  /** What is shown if the search is not resumed after a pause. */
  #provisional: Proof | undefined;

  constructor(problem: Problem, options: Options) {
    const { theory, statement, formulations, identity } = problem;
    this.#problem = problem;
    this.#options = options;
    this.#stored = options.certificate === undefined ? undefined : identity.recall(options.certificate);
    this.#tests = new Counterexamples(theory, statement, this.#outOfTime);
    this.#formulations = formulations;
    this.#claims = this.#portfolio();
    this.#agenda.add(this.#tests.job(formulations.filter(({ isGenerated }) => !isGenerated).length));
  }

  /** Throws `Endless` if the statement reaches a loop, and no test refutes it. */
  begin(): Outcome {
    const { check, solve, inputs = [] } = this.#options;
    const tests = this.#tests;
    const outright = solve ? this.#outright() : undefined;
    if (outright) return outright;
    // A stored proof that rests on assumptions does not rule a counterexample out, and so comes second.
    // The smallest inputs go before the stored ones, which may have been found for another text.
    if ((check || !solve) && !tests.refutes(1)) tests.recall(inputs);
    if (!solve) {
      tests.refutes(LAST_TURNS);
      const reason = 'no counterexample was found, and no proof was looked for';
      return this.#falsified() ?? undecided('unknown', { reason });
    }
    if (!tests.found) this.#restrictToGenerated();
    if (!tests.found && !this.#isUnprovable) this.#prepareProof();
    return this.resume(this.#options);
  }

  resume(options: Options): Outcome {
    this.#options = options;
    const [agenda, tests, claims] = [this.#agenda, this.#tests, this.#claims];
    const isCut = (): boolean =>
      this.#outOfTime() || (!claims.best && agenda.steps >= (options.steps ?? Infinity));
    for (const [name, lemma] of options.siblings ?? []) this.#problem.pool.receive(name, lemma);
    if (!claims.best) this.#borrow(claims, options.lemmas ?? []);
    agenda.runUntil(() => tests.found !== undefined || this.#isUnprovable || claims.isOver || isCut());
    if (!tests.found && this.#restrictToGenerated()) return this.resume(options);
    if (this.#isUnprovable) claims.giveUp();
    else if (claims.best && !tests.found) return this.#proved(claims.best);

    // With no proof attempt left, the tests have the agenda to themselves.
    const general = claims.attempts.filter(({ formulation }) => !formulation.isGenerated);
    if (claims.isOver) tests.offer(general.flatMap(({ strategy }) => strategy.suspects));
    const isDone = (): boolean =>
      tests.found !== undefined || (claims.isOver && (tests.isOver || tests.turns >= LAST_TURNS));
    agenda.runUntil(() => isDone() || isCut());
    if (!isDone() && !this.#outOfTime()) return this.#paused(() => this.#provisionalAttempt());
    return this.#falsified() ?? this.#unproved();
  }

  readonly #outOfTime = (): boolean => this.#options.outOfTime();
  readonly #isOverdue = (): boolean => this.#options.isOverdue?.() ?? false;

  #portfolio(): Portfolio {
    const setting = { begin: this.#claimAttempt, granted: [], outOfTime: this.#outOfTime };
    return new Portfolio(this.#agenda, { ...setting, formulations: this.#formulations });
  }

  get #mayRestrict(): boolean {
    const hasCandidate = this.#tests.candidate !== undefined;
    return hasCandidate && !this.#isRestricted && this.#formulations.some(({ isGenerated }) => isGenerated);
  }

  /** Whether only the generated values are attempted. */
  get #isRestricted(): boolean {
    return this.#formulations[0].isGenerated === true;
  }

  /** Once there is a candidate, only a proof about the generated values is worth the effort. Says whether that is new. */
  #restrictToGenerated(): boolean {
    if (!this.#mayRestrict) return false;
    this.#earlierSteps = this.#steps;
    this.#claims.giveUp();
    this.#formulations = this.#problem.formulations.filter(({ isGenerated }) => isGenerated);
    this.#claims = this.#portfolio();
    this.#recalled = this.#lastChecked = this.#provisional = undefined;
    return true;
  }

  /** Those that are about the same values as an attempt. */
  #alongside({ formulation }: ProofAttempt): readonly Formulation[] {
    return this.#formulations.filter(({ isGenerated }) => isGenerated === formulation.isGenerated);
  }

  get #settling(): Settling {
    return { outOfTime: this.#outOfTime, arguments: this.#stored?.terminations };
  }

  get #steps(): number {
    return this.#earlierSteps + this.#claims.steps + (this.#lastChecked?.safety?.portfolio.steps ?? 0);
  }

  /** The formula is false on a candidate, so only an axiom, which the candidate may break, could still prove it. */
  get #isUnprovable(): boolean {
    const isUnchecked = ({ kind }: Assumption): boolean => kind === 'axiom';
    const isFalse = this.#tests.candidate !== undefined && !this.#isRestricted;
    const { statement, formulations } = this.#problem;
    const granted = [...axiomsOf(statement), ...formulations.flatMap(({ assumptions }) => assumptions)];
    return isFalse && !granted.some(isUnchecked);
  }

  /** What is unsupported in the first formulation is thrown. Any other then has no attempt. */
  readonly #claimAttempt = (formulation: Formulation): ProofAttempt | undefined => {
    const { theory, formulations } = this.#problem;
    const begin = (): ProofAttempt =>
      new ProofAttempt(formulation, theory.forProving(formulation, this.#settling));
    const attempt = formulation === formulations[0] ? begin() : ifSupported(begin);
    return attempt && this.#configured(attempt);
  };

  #configured(attempt: ProofAttempt): ProofAttempt {
    for (const technique of this.#options.without ?? []) attempt.context.without.add(technique);
    attempt.context.effort.isOverdue = this.#isOverdue;
    return attempt;
  }

  /** A loop in the program as it is written ends the matter, whatever another formulation or a certificate could prove. */
  #prepareProof(): void {
    const { statement } = this.#problem;
    try {
      this.#claims.attemptAt(this.#formulations[0]);
    } catch (error) {
      const hasAlternative =
        error instanceof Endless && (statement.withAxiomsFor?.(error.looping) ?? atInstance(this.#problem));
      if (!(error instanceof Unsupported) || hasAlternative) throw error;
      if (!this.#tests.refutes(LAST_TURNS) && !this.#isUnprovable) throw error;
      return;
    }
    const recalled = this.#recall();
    if (recalled) this.#claims.accept(recalled);
    if (recalled && this.#stored?.final) this.#claims.giveUp();
  }

  #recall(): ProofAttempt | undefined {
    const { pool, property } = this.#problem;
    const claim = this.#stored?.claim;
    if (!claim || this.#recalled) return this.#recalled;
    // A front end declares some constants only as it translates the property that uses them.
    const scope = pool.scopeOf(property);
    if (!claim.proofs.every(({ statement }) => scope?.covers(statement))) pool.related(property);
    return (this.#recalled = this.#claims.recall(claim));
  }

  /** The verdict of a stored proof, if the kernel accepts it and it assumes nothing. No test is needed then. */
  #outright(): Outcome | undefined {
    const stored = this.#stored;
    if (!stored?.final || stored.isNew || stored.claim.reading !== this.#problem.formulations[0].name)
      return undefined;
    const claim = ifSupported(() => this.#recall());
    const proof = claim && this.#certified(claim);
    return proof?.certified.status === 'proved' ? this.#report(proof) : undefined;
  }

  /** Makes new loans if the module has new proofs. `stored` are certificates from the library. */
  #borrow(borrower: Borrower, stored: readonly string[]): void {
    const { pool, property, identity } = this.#problem;
    const lent = this.#lent.get(borrower);
    const { without = [] } = this.#options;
    if (lent === pool.size) return;
    this.#lent.set(borrower, pool.size);
    if (lent === undefined || (this.#shares && pool.bearsOn(property, lent)))
      borrower.lend(loansFor(this.#problem, () => identity.lemmasFrom(stored), without, this.#outOfTime));
  }

  get #shares(): boolean {
    return !this.#options.without?.includes('sharing');
  }

  #related(): readonly string[] {
    const { pool, property } = this.#problem;
    return this.#shares ? pool.related(property, this.#isOverdue).map(({ name }) => name) : [];
  }

  #falsified(): Outcome | undefined {
    const { found, candidate } = this.#tests;
    const steps = this.#steps;
    if (found)
      return {
        verdict: refuted(found.certified, found.counterexample, { steps }),
        findings: [],
        input: found.input,
      };
    if (!candidate) return undefined;
    const reason = 'it fails on an input that is not known to be admissible';
    const proof = this.#options.solve
      ? this.#shown(() => briefAttempt(this.#problem, this.#anyAttempt()))
      : null;
    const outcome = undecided('unknown', { reason, candidate, proof, steps });
    return this.#isRestricted ? { ...outcome, related: this.#related() } : outcome;
  }

  /** If the search has begun none, one with no search for termination. Its theory is its own, as it has settled nothing. */
  #anyAttempt(): ProofAttempt | undefined {
    const { theory, formulations } = this.#problem;
    const [plain] = formulations;
    const begin = (): ProofAttempt =>
      new ProofAttempt(plain, new ModuleTheory(theory.program).forProving(plain, { outOfTime: () => true }));
    return this.#claims.attempts.find(({ goal }) => goal) ?? ifSupported(() => this.#configured(begin()));
  }

  /** It is made apart from the attempts under way, so that a pause does not change their course. */
  #provisionalAttempt(): Proof {
    const last = this.#lastAttempt;
    return (this.#provisional ??= briefAttempt(this.#problem, last && this.#claimAttempt(last.formulation)));
  }

  get #lastAttempt(): ProofAttempt | undefined {
    return this.#claims.attempts.findLast(
      ({ formulation }) => this.#isRestricted || !formulation.isGenerated,
    );
  }

  #shown(attempt: () => Proof): Proof | null {
    return this.#options.omit?.includes('attempt') ? null : attempt();
  }

  /** The attempt that is shown is the one that grants most, where what is lacking is not an assumption. */
  #unproved(): Outcome {
    const ending = this.#outOfTime() ? 'the budget ran out' : 'the search was stuck';
    const proof = this.#shown(() => fullAttempt(this.#problem, this.#lastAttempt as ProofAttempt));
    return {
      ...undecided('unknown', { ...explainedBy(proof, ending), steps: this.#steps }),
      related: this.#related(),
    };
  }

  /** Where the claim may reach a crash, a second proof is looked for, that it does not. */
  #proved(claim: ProofAttempt): Outcome {
    const tests = this.#tests;
    const { safety } = this.#checked(claim);
    const isGenerated = claim.formulation.isGenerated === true;
    const isOutdone = (): boolean => !isGenerated && this.#mayRestrict;
    if (safety && !this.#isFinal(claim)) {
      const steps = (this.#options.steps ?? Infinity) - this.#agenda.steps;
      const isDone = (): boolean =>
        safety.isOver || tests.found !== undefined || isOutdone() || this.#outOfTime();
      this.#borrow(safety, []);
      safety.agenda.runUntil(() => isDone() || (!safety.portfolio.best && safety.agenda.steps >= steps));
      if (!isDone()) return this.#paused(() => attemptLacking('every call returns without a crash', claim));
    }
    const proof = this.#certified(claim);
    const { assumptions, crashes } = proof.certified;
    if (assumptions.length > 0 && !proof.isCached) tests.refutes(FURTHER_TURNS);
    if (!tests.found && isOutdone() && this.#restrictToGenerated()) return this.resume(this.#options);
    const isFalse = this.#isUnprovable && !isGenerated;
    if (isFalse) tests.refutes(LAST_TURNS);
    // Nothing is assumed of crashes once one has been seen.
    const mayCrash = tests.candidate?.crash && crashes.length > 0;
    const falsified = tests.found || isFalse || mayCrash ? this.#falsified() : undefined;
    if (falsified) return falsified;
    const mayImprove = crashes.length > 0 && !proof.isCached;
    const outcome = this.#report(proof);
    const candidate = isGenerated && tests.candidate && { ...tests.candidate, why: NEVER_GENERATED };
    return {
      ...outcome,
      ...(candidate && { verdict: { ...outcome.verdict, candidate } }),
      ...(mayImprove && { related: this.#related() }),
    };
  }

  #paused(attempt: () => Proof): Outcome {
    const { candidate } = this.#tests;
    return {
      ...undecided('unknown', {
        ...explainedBy(this.#shown(attempt), 'the budget ran out'),
        ...(candidate && { candidate }),
      }),
      isPaused: true,
      related: this.#related(),
    };
  }

  #report(proof: Certified): Outcome {
    this.#problem.pool.add(this.#problem.property, proof.claim.stored.proofs);
    return reportProof(this.#problem, proof, this.#options);
  }

  /** The library's entry, if the claim was proved from it. */
  #entryOf(claim: ProofAttempt): Certificate | undefined {
    return claim === this.#recalled && !this.#stored?.isNew ? this.#stored : undefined;
  }

  /** The library has all that a search could find. */
  #isFinal(claim: ProofAttempt): boolean {
    const entry = this.#entryOf(claim);
    return (
      entry?.final === true && (!entry.safety || this.#checked(claim).safety?.portfolio.best !== undefined)
    );
  }

  #checked(claim: ProofAttempt): CheckedClaim {
    if (this.#lastChecked?.claim === claim) return this.#lastChecked;
    const certified = this.#certify(claim, undefined);
    const safety =
      certified.crashes.length > 0
        ? new SafetySearch(
            this.#problem,
            this.#alongside(claim),
            this.#claims,
            claim,
            certified.assumptions,
            this.#settling,
          )
        : undefined;
    safety?.recall(this.#entryOf(claim)?.safety);
    // A crash that cannot be excluded may well be one that a test can reach.
    safety?.agenda.add(this.#tests.job(this.#alongside(claim).length));
    return (this.#lastChecked = { claim, certified, safety });
  }

  #certified(claim: ProofAttempt): Certified {
    const checked = this.#checked(claim);
    const safety = checked.safety?.portfolio.best;
    const certified = safety ? this.#certify(claim, safety) : checked.certified;
    const entry = this.#entryOf(claim);
    const isCached = entry !== undefined && (entry.final || checked.certified.assumptions.length === 0);
    return { claim, safety, certified, isCached, attempts: this.#claims.attempts, steps: this.#steps };
  }

  #certify(claim: ProofAttempt, safety: ProofAttempt | undefined): CertifiedProof {
    const { theory, statement } = this.#problem;
    const atInstance = claim.formulation.atInstance || safety?.formulation.atInstance;
    return certify(theory.program, statement, {
      claim: claim.evidence(),
      safety: safety?.evidence(true),
      termination: atInstance ? this.#claims.attemptAt(this.#alongside(claim)[0])?.evidence(true) : undefined,
    });
  }
}
