/**
 * Proves a goal as a program verifier would, with the contracts that nobody wrote. The solver takes each case of an
 * induction. Where it leaves one open, conjectures are proposed, and assumed for the time being. Only those that a
 * finished proof cites are then proved themselves; if one cannot be, it is withdrawn, and those cases are tried again.
 * Conjectures about the function that the induction follows join that induction, and so strengthen its hypothesis.
 */
import { type Conjecture, openUp, statementOf } from '../../trusted/logic/conjecture.ts';
import { and, equals } from '../../trusted/logic/formulas.ts';
import type { Term } from '../../trusted/logic/terms.ts';
import { hasQuantifier } from '../conjecture.ts';
import type { Guess } from '../conjectures/contracts/contracts.ts';
import { Proposer } from '../conjectures/contracts/proposer.ts';
import { withAnyStart } from '../conjectures/contracts/starts.ts';
import { Vocabulary } from '../conjectures/lists/vocabulary.ts';
import { type Plan, Planner } from '../conjectures/environments/planner.ts';
import { survivesNarrowing } from '../conjectures/plausibility.ts';
import { type Context, createContext } from '../context.ts';
import { companionsFor } from '../induction/nested.ts';
import { partnersFor } from '../induction/partners.ts';
import { DONE, type Proved } from '../proofs.ts';
import { unlessDiverging } from '../simplifier.ts';
import { INVARIANTS, VERIFIER } from '../tuning.ts';
import { type Candidate, Candidates, citedBy } from './candidates.ts';
import { isComposition } from './composition.ts';
import { inductionsFor, inductionsOn, opened, prepared } from './goals.ts';
import { Guide } from './guide.ts';
import { InvariantProver } from './invariant-prover.ts';
import { concludeJointly, Member } from './joint-induction.ts';
import { type Guessing, Refiner, type Round, type Task } from './refinement.ts';
import { type LemmaStore, Reductions } from './reductions.ts';
import type { Services } from './step-prover.ts';
import { Team } from './team.ts';

/** The proofs of each member's cases, in their order. */
type CaseProofs = Map<Member, readonly Proved[]>;

/** What the rest of the module has for a goal. */
export interface Surroundings {
  /** Further ones that conjectures may speak of. */
  readonly predicates: readonly Term[];
  readonly store?: LemmaStore;
}

export class Verifier {
  readonly #context: Context;
  /** It has no lemmas, which would take the calls out of a goal that its induction is chosen by. */
  readonly #bare: Context;
  readonly #candidates: Candidates;
  readonly #planner: Planner;
  readonly #refiner: Refiner;
  readonly #invariants: InvariantProver;
  readonly #guide: Guide;
  readonly #reductions: Reductions;
  /** The inductions that have failed at a first try, each with its goal and round. */
  readonly #glanced = new Set<string>();
  #round = 0;

  /** Conjectures may speak of the functions that the goal or the lemmas reach. */
  constructor(
    context: Context,
    goal: Conjecture,
    lemmas: readonly Term[],
    { predicates, store }: Surroundings,
  ) {
    this.#context = context;
    const { theory, tester, effort, hints, without } = context;
    this.#bare = { ...createContext(theory, tester, effort), hints, without };
    this.#candidates = new Candidates(context, lemmas);
    const words = new Vocabulary(
      this.#bare,
      and([statementOf(goal), ...lemmas, ...predicates.map((each) => equals(each, each))]),
    );
    const proposer = new Proposer(this.#bare, words);
    this.#planner = new Planner(this.#bare, words, proposer.environments);
    this.#refiner = new Refiner(context, this.#candidates, proposer);
    this.#invariants = new InvariantProver(context, this.#bare, words, this.#services());
    this.#guide = new Guide(this.#bare, words, this.#candidates);
    this.#reductions = new Reductions(context, this.#bare, words, {
      store,
      close: this.#services().close,
      establish: (claim, isBrief) => this.#establishGoal(claim, isBrief),
    });
  }

  /** Every round has failed. */
  get stuck(): boolean {
    return this.#round === VERIFIER.rounds.length;
  }

  /** The first round has failed. */
  get isLate(): boolean {
    return this.#round > 0;
  }

  /** It has proved a lemma to which it has reduced a goal. */
  get isReducing(): boolean {
    return this.#reductions.hasBegun;
  }

  /** Runs the next round. If it is cut off, the next call takes it up again. A goal that is proved is in the lemma base. */
  advance(goal: Conjecture): void {
    const isProved = this.#reductions.prove(openUp(statementOf(goal)));
    this.#round = isProved ? 0 : this.#round + 1;
    this.#candidates.forgetFailures();
  }

  get #limits(): Round {
    return this.#guide.limits(VERIFIER.rounds[this.#round]);
  }

  #establishGoal(goal: Guess, isBrief: boolean): boolean {
    const { nesting, steps } = this.#limits;
    const statement = statementOf(goal.conjecture);
    const candidate = { ...goal, conjecture: openUp(statement), statement };
    const prove = (): boolean => this.#establish(candidate, nesting);
    const isProved = isBrief ? this.#context.effort.atMost(steps * VERIFIER.briefShare, prove) : prove();
    if (isProved) this.#candidates.noteGoal(candidate);
    return isProved ?? false;
  }

  /** At a nesting of 0, no conjecture may be assumed. */
  #establish(candidate: Candidate, nesting: number): boolean {
    const candidates = this.#candidates;
    if (this.#context.lemmas.get(candidate.statement)) return true;
    const isProved = this.#whilePending([candidate], () =>
      candidates.pending.length === 1
        ? this.#proveGoal(candidate, nesting)
        : this.#proveLemma(candidate, nesting),
    );
    if (isProved) candidates.noteProved(candidate.statement);
    return isProved;
  }

  #proveGoal(goal: Candidate, nesting: number): boolean {
    const { conjecture, statement } = goal;
    if (this.#directly(statement, nesting, 'none')) return true;
    const plan = this.#plan(goal);
    const isPlanned = plan.general.length > 0;
    if (isPlanned && this.#directly(statement, nesting, 'any')) return true;
    const byInvariant = (share: number): boolean =>
      this.#context.effort.atMost(this.#limits.steps * share, () => this.#invariants.prove(conjecture)) ??
      false;
    const isMachine = !plan.call && this.#invariants.isTypical(conjecture);
    if (isMachine && byInvariant(INVARIANTS.share)) return true;
    const asLaw = (): boolean => this.#directly(statement, nesting, 'any');
    if (this.#guide.hasLaws && this.#whilePending([{ ...goal, family: 'goal' }], asLaw)) return true;
    const general =
      hasQuantifier(conjecture) || isPlanned || plan.call ? [] : withAnyStart(this.#bare, conjecture);
    this.#candidates.admit(general.map((each) => ({ conjecture: each })));
    const isComposite = isComposition(this.#bare, conjecture);
    const inductions = (): readonly Member[] => this.#inductions({ ...goal, call: plan.call ?? goal.call });
    return (
      this.#directly(statement, nesting, isComposite ? 'laws' : 'none') ||
      this.#byOneOf(goal.describes ? inductions().slice(0, 1) : inductions(), nesting) ||
      this.#directly(statement, nesting, 'any') ||
      (!isMachine && byInvariant(INVARIANTS.lateShare))
    );
  }

  /** What a proof by an invariant leaves to the verifier. */
  #services(): Services {
    const asCandidate = (lemma: Conjecture): Candidate => ({
      conjecture: lemma,
      statement: statementOf(lemma),
    });
    return {
      close: (formula, lemma) =>
        this.#whilePending([asCandidate(lemma)], () => this.#closed(formula, this.#limits.nesting, 'any')),
      establish: (lemma) =>
        this.#context.effort.atMost(this.#limits.steps, () =>
          this.#establish(asCandidate(lemma), this.#limits.nesting),
        ) ?? false,
    };
  }

  /** A lemma that followed from another conjecture alone would as a rule only have been restated. */
  #proveLemma(lemma: Candidate, nesting: number): boolean {
    if (!survivesNarrowing(this.#bare, lemma.conjecture)) return false;
    if (this.#directly(lemma.statement, lemma.family ? nesting : 0, 'none')) return true;
    if (lemma.isCorollary) return this.#directly(lemma.statement, nesting, 'any');
    if (this.#plan(lemma).general.length > 0 && this.#directly(lemma.statement, nesting, 'any')) return true;
    const inductions = lemma.family && !lemma.subject && !lemma.call ? [] : this.#inductions(lemma);
    if (inductions.length === 0) return this.#directly(lemma.statement, nesting, 'any');
    return this.#byOneOf(inductions, nesting);
  }

  /** Contracts that are fitted to the cases of a wrong induction are many and of no use, so laws of known forms go first. */
  #byOneOf(inductions: readonly Member[], nesting: number): boolean {
    const glance = (member: Member, i: number): boolean => {
      const key = `${member.statement?.id} ${i} ${this.#round}`;
      if (this.#glanced.has(key)) return false;
      const steps = this.#limits.steps * VERIFIER.glanceShare;
      const isProved = this.#context.effort.atMost(steps, () => this.#byInduction(member, nesting, 'laws'));
      if (!isProved) this.#glanced.add(key);
      return isProved ?? false;
    };
    return (
      (inductions.length > 1 && nesting > 0 && inductions.some(glance)) ||
      inductions.some((member) => this.#byInduction(member, nesting, 'any'))
    );
  }

  /** Admits what a claim about a language suggests. */
  #plan({ conjecture }: Candidate): Plan {
    const plan = this.#planner.planFor(conjecture);
    this.#candidates.admit([...plan.general, ...plan.helpers]);
    return plan;
  }

  #inductions({ conjecture, statement, call, subject }: Candidate): readonly Member[] {
    const bare = this.#bare;
    const goal = subject ? opened(statement, conjecture.variables) : prepared(bare, statement);
    const schemes =
      unlessDiverging(() =>
        subject ? inductionsOn(bare, goal, subject) : inductionsFor(bare, goal, call),
      ) ?? [];
    return schemes.map((scheme) => new Member(this.#context, statement, goal, scheme));
  }

  /** Without an induction of its own. */
  #directly(formula: Term, nesting: number, guessing: Guessing): boolean {
    const proved = this.#closed(formula, nesting, guessing);
    if (proved) this.#context.lemmas.keep(formula, proved.proof);
    return proved !== undefined;
  }

  #closed(formula: Term, nesting: number, guessing: Guessing): Proved | undefined {
    const lemmas = (): readonly Term[] => this.#lemmas(nesting, () => true);
    const task: Task = {
      formula,
      hypotheses: () => [],
      lemmas,
      guessing: nesting > 0 ? guessing : 'none',
      ...this.#guide.directly(nesting),
    };
    for (;;) {
      const proved = this.#refiner.close(task, this.#limits);
      if (!proved || this.#support([proved], nesting)) return proved;
    }
  }

  #byInduction(first: Member, nesting: number, guessing: Guessing): boolean {
    const candidates = this.#candidates;
    const { family } = candidates.pending[candidates.pending.length - 1];
    const others = (): readonly Guess[] => [
      ...companionsFor(this.#bare, first.claim),
      ...partnersFor(this.#bare, first.claim),
    ];
    if (!family && nesting > 0) candidates.admit(unlessDiverging(others) ?? []);
    const team = new Team(this.#context, first, family, () => (nesting > 0 ? candidates.open : []));
    for (;;) {
      const proofs = this.#proveCases(team, nesting, guessing);
      if (proofs === first) return false;
      if (proofs instanceof Member) {
        const withdrawn = team.withdraw(proofs);
        if (withdrawn) candidates.admitFallback(withdrawn);
        continue;
      }
      const members = [...proofs.keys()];
      const all = [...proofs.values()].flat();
      if (!this.#whilePending(team.candidatesOf(members), () => this.#support(all, nesting))) continue;
      concludeJointly(
        this.#context,
        members,
        (member, index) => (proofs.get(member) as readonly Proved[])[index],
      );
      for (const { statement } of members) if (statement) candidates.noteProved(statement);
      return true;
    }
  }

  /** The cases of the first member, and of each other whose hypothesis a proof uses. Or else the member that has failed. */
  #proveCases(team: Team, nesting: number, guessing: Guessing): CaseProofs | Member {
    const lemmas = (): readonly Term[] => this.#lemmas(nesting, (each) => !team.couldTake(each));
    const proofs: CaseProofs = new Map([[team.first, []]]);
    for (const member of proofs.keys()) {
      const own: Proved[] = [];
      for (const [index, { claim }] of member.cases.entries()) {
        const formula = team.caseOf(member, index).conclusion;
        const hypotheses = (): readonly Term[] =>
          team.members.flatMap((each) => team.caseOf(each, index).hypotheses);
        const proved = claim
          ? this.#refiner.close(
              {
                formula,
                hypotheses,
                lemmas,
                guessing: nesting > 0 ? guessing : 'none',
                ...this.#guide.inCase(nesting),
              },
              this.#limits,
            )
          : DONE;
        if (!proved) return member;
        own.push(proved);
        for (const other of team.usedBy(proved, index)) if (!proofs.has(other)) proofs.set(other, []);
      }
      if (proofs.size > VERIFIER.members) return member;
      proofs.set(member, own);
    }
    return proofs;
  }

  #lemmas(nesting: number, isAssumed: (candidate: Candidate) => boolean): readonly Term[] {
    const assumed = nesting > 0 ? this.#candidates.open.filter(isAssumed) : [];
    return this.#candidates.relevantAmong([
      ...this.#candidates.proved,
      ...assumed.map(({ statement }) => statement),
    ]);
  }

  /** Proves the conjectures that some proofs have assumed, up to the first that fails. */
  #support(proofs: readonly Proved[], nesting: number): boolean {
    const candidates = this.#candidates;
    return citedBy(proofs).every((statement) => {
      const candidate = candidates.get(statement);
      if (!candidate || this.#context.lemmas.get(statement)) return true;
      if (!candidates.open.includes(candidate)) return false;
      // No test can vouch for a conjecture with a quantifier among its premises.
      const share =
        hasQuantifier(candidate.conjecture) && !candidate.isLikely
          ? VERIFIER.unlikelyShare
          : VERIFIER.lemmaShare;
      const isProved = this.#context.effort.atMost(this.#limits.steps * share, () =>
        this.#establish(candidate, candidate.family || candidate.isLikely ? nesting : nesting - 1),
      );
      if (!isProved) candidates.noteFailed(candidate);
      return isProved;
    });
  }

  #whilePending<T>(some: readonly Candidate[], work: () => T): T {
    const { pending } = this.#candidates;
    pending.push(...some);
    try {
      return work();
    } finally {
      pending.length -= some.length;
    }
  }
}
