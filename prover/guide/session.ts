/**
 * Takes the user's steps one at a time. A step is worked out from its own goal alone, and leaves its subgoals as open
 * leaves that keep all their hypotheses. So nothing that is done later can change it, or call it into question.
 */
import type { GuidingStep, OpenGoal } from '../report.ts';
import type { ProofAttempt } from '../search/attempt.ts';
import { blockedIn } from '../search/blockers.ts';
import { openLeaves } from '../search/citations.ts';
import { subsumes } from '../search/conjecture.ts';
import { cuts } from '../search/conjectures/lemma-calculation.ts';
import { cite } from '../search/lemmas.ts';
import { by, claiming, hypothesis, type Proved } from '../search/proofs.ts';
import {
  type Continuation,
  formulasOf,
  groundFacts,
  normalise,
  type Sequent,
  sequentOf,
} from '../search/sequent.ts';
import { Diverged } from '../search/simplifier.ts';
import { firstAttempt, hasAtoms, leftOpen } from '../search/sketch.ts';
import { byScheme } from '../search/tactics/induction.ts';
import { split } from '../search/tactics/splitting.ts';
import { solve } from '../search/tactics/tactic.ts';
import { safe } from '../search/waterfall.ts';
import type { Derivation } from '../trusted/kernel/index.ts';
import { type Conjecture, conjecture, openUp, statementOf } from '../trusted/logic/conjecture.ts';
import { forall, implies } from '../trusted/logic/formulas.ts';
import { substitute, substituteTypes, substitution, typeVariablesOf } from '../trusted/logic/substitution.ts';
import { type Constant, subterms, type Term } from '../trusted/logic/terms.ts';
import { closure } from '../trusted/statement.ts';
import { Choices, generalised } from './choices.ts';
import { grafted } from './grafting.ts';
import type { Lender } from './lending.ts';

/** Counted in steps and not in time, so that what was taken once can be taken again. */
const STEP_EFFORT = 60_000;
const MOST_GOALS = 48;
const TOO_MANY = 'That step leads to too many cases.';

const MOST_CUTS = 5;
const CUT_EFFORT = 12_000;
/** Cuts are slow to find, so a later goal is offered its own only once those before it are closed. */
const GOALS_WITH_CUTS = 4;

/** A step cannot be taken. The message says why, to the user. */
export class Refused extends Error {}

type Search = GuidingStep & { readonly kind: 'search' };

/** An open goal, and its place in the derivation. */
interface Leaf {
  readonly proof: Derivation;
  readonly sequent: Sequent;
}

/** A lemma, and the terms at which the goal needs it if those are known. */
interface Offer {
  readonly claim: Conjecture;
  readonly terms?: readonly Term[];
}

/** A polymorphic lemma, at the types that give it a function of the goal. */
function atTypesOf(statement: Term, sequent: Sequent): readonly Term[] {
  const params = typeVariablesOf(statement);
  if (params.length === 0) return [statement];
  const constants = (term: Term): readonly Constant[] =>
    [...subterms(term)].filter(
      (part): part is Constant => part.kind === 'constant' && part.name.includes('.'),
    );
  const present = formulasOf(sequent).flatMap(constants);
  const instances = constants(statement).flatMap((own) =>
    present.flatMap(({ name, typeArgs }) => {
      const pairs = own.typeArgs.flatMap((arg, i) =>
        arg.kind === 'variable' ? [[arg, typeArgs[i]] as const] : [],
      );
      return name === own.name && pairs.length > 0 ? [substituteTypes(statement, new Map(pairs))] : [];
    }),
  );
  return [...new Set(instances)].slice(0, 1);
}

export class Session {
  readonly attempt: ProofAttempt;
  readonly #lender: Lender;
  readonly #root: Derivation;
  /** By id. */
  readonly #open = new Map<string, Leaf>();
  /** For each leaf at which a step was taken, the derivation of that step. */
  readonly #grafts = new Map<Derivation, Derivation>();

  constructor(attempt: ProofAttempt, lender: Lender) {
    [this.attempt, this.#lender] = [attempt, lender];
    const { statement } = attempt.formulation;
    const start = sequentOf(closure(statement), statement.variables);
    this.#root = this.#derive(
      (open) => normalise(attempt.context, start, [], open, statement.variables) as Proved,
      () => '',
    );
  }

  get derivation(): Derivation {
    return grafted(this.#root, this.#grafts);
  }

  isOpen(goal: string): boolean {
    return this.#open.has(goal);
  }

  /** In the order of the derivation's leaves. */
  goals(): readonly OpenGoal[] {
    const order = openLeaves(this.derivation);
    return [...this.#open]
      .sort(([, a], [, b]) => order.indexOf(a.proof) - order.indexOf(b.proof))
      .map(([id, { sequent }], i) => this.#describe(id, sequent, i < GOALS_WITH_CUTS));
  }

  /** Takes a step at a goal that is open, and gives it back with what a search has found. After `Refused`, the session is of no more use. */
  take(wanted: GuidingStep): GuidingStep {
    const { proof: leaf, sequent } = this.#open.get(wanted.goal) as Leaf;
    const step = wanted.kind === 'search' ? this.#searched(wanted, sequent) : wanted;
    const move = 'choice' in step ? `${step.kind} ${step.choice}` : step.kind;
    // A goal is named after the moves that lead to it, so that the steps under one move never go to the goals of another.
    const derivation = this.#derive(
      (open) => this.#bounded(() => this.#apply(step, sequent, open)),
      (index) => `${step.goal}/${move} ${index + 1}`,
    );
    this.#grafts.set(leaf, derivation);
    this.#open.delete(step.goal);
    if (this.#open.size > MOST_GOALS) throw new Refused(TOO_MANY);
    return step;
  }

  /** The goals that `prove` leaves open become the session's. One that the derivation has done without does not. */
  #derive(prove: (open: Continuation) => Proved, idOf: (index: number) => string): Derivation {
    const sequents = new Map<Derivation, Sequent>();
    const { proof } = prove((sequent) => {
      const open = leftOpen(sequent);
      sequents.set(open.proof, sequent);
      return open;
    });
    for (const [index, leaf] of openLeaves(proof).entries())
      this.#open.set(idOf(index), { proof: leaf, sequent: sequents.get(leaf) as Sequent });
    return proof;
  }

  #bounded(work: () => Proved | undefined): Proved {
    try {
      const finished = this.attempt.context.effort.within(
        STEP_EFFORT,
        () => false,
        () => ({ proved: work() }),
      );
      if (!finished) throw new Refused(TOO_MANY);
      if (!finished.proved) throw new Refused('That step does not apply to this goal.');
      return finished.proved;
    } catch (error) {
      throw error instanceof Diverged
        ? new Refused('After that step, simplification does not come to an end.')
        : error;
    }
  }

  #apply(step: GuidingStep, sequent: Sequent, open: Continuation): Proved | undefined {
    const { context } = this.attempt;
    const choices = this.#choices(sequent);
    const next = solve(context, safe, open);
    const chosen = <T>(options: ReadonlyMap<string, T>): T => {
      const option = 'choice' in step ? options.get(step.choice) : undefined;
      if (option === undefined) throw new Refused('The goal offers no such choice.');
      return option;
    };
    switch (step.kind) {
      case 'attempt':
        return firstAttempt(context, open)(sequent);
      case 'induct':
        return byScheme(context, sequent, chosen(choices.inductions))(next);
      case 'split':
        return split(context, sequent, chosen(choices.splits))(next);
      case 'generalise':
        return this.#generalise(sequent, chosen(choices.generalisations), open);
      case 'lemma':
        return this.#byLemma(sequent, chosen(this.#lemmas(sequent, Infinity)), open);
      case 'search':
        return this.#byFound(sequent, step.found as string);
    }
  }

  #generalise(sequent: Sequent, term: Term, open: Continuation): Proved | undefined {
    const premises = groundFacts(sequent);
    const [general, v] = generalised(sequent, term);
    const proved = this.#separately(general, open);
    const terms = general.variables.map((each) => (each === v ? term : each));
    const fact = proved && ({ kind: 'claim', formula: statementOf(general), proof: proved.proof } as const);
    return (
      fact && {
        ...by(
          { fact, terms },
          premises.map((premise) => by(hypothesis(premise))),
        ),
        uses: new Set(premises),
      }
    );
  }

  /** The lemma is the first new goal, and what is left of this one the second. */
  #byLemma(sequent: Sequent, { claim, terms }: Offer, open: Continuation): Proved | undefined {
    const { variables, premises, conclusion } = claim;
    const proved = this.#separately(claim, open);
    if (!proved) return undefined;
    const body = implies(premises, conclusion);
    const formula = terms ? substitute(body, substitution(variables, terms)) : forall(variables, body);
    const rest = normalise(this.attempt.context, sequent, [formula], solve(this.attempt.context, safe, open));
    if (rest && !rest.uses.has(formula))
      throw new Refused(
        openLeaves(rest.proof).length === 0
          ? 'The goal is proved without that lemma.'
          : 'That lemma adds nothing to what the goal is given.',
      );
    const fact = { kind: 'claim', formula: statementOf(claim), proof: proved.proof } as const;
    return rest && claiming({ fact, terms }, formula, [])(rest);
  }

  #separately(claim: Conjecture, open: Continuation): Proved | undefined {
    return normalise(
      this.attempt.context,
      sequentOf(statementOf(claim), claim.variables),
      [],
      open,
      claim.variables,
    );
  }

  /** A search is made once. From then on, its step holds what it found. */
  #searched(step: Search, sequent: Sequent): Search {
    const found = step.found ?? this.#lender.search(this.#searchGoal(sequent));
    if (found === undefined) throw new Refused('The search found no proof of this goal.');
    return { ...step, found };
  }

  #byFound(sequent: Sequent, found: string): Proved {
    const goal = this.#searchGoal(sequent);
    this.attempt.learn(this.#lender.proofsIn(found).map((proven) => ({ ...proven, inert: true })));
    if (!this.attempt.context.lemmas.get(statementOf(goal)))
      throw new Refused('What the search found is no proof of the present goal.');
    return by(
      cite(statementOf(goal), goal.variables),
      goal.premises.map((premise) => by(hypothesis(premise))),
    );
  }

  #searchGoal(sequent: Sequent): Conjecture {
    const all = sequent.facts.map(({ formula }) => formula);
    const ground = groundFacts(sequent);
    // What is left of an induction hypothesis seldom helps a new induction, and keeps the goal from being tested.
    const isPlausible = this.attempt.context.tester.test(ground, sequent.conclusion) !== 'false';
    return conjecture(isPlausible ? ground : all, sequent.conclusion);
  }

  /** Generalisations of the goal that have survived testing, and then the file's other properties. */
  #lemmas(sequent: Sequent, mostCuts: number): ReadonlyMap<string, Offer> {
    const { context, formulation } = this.attempt;
    const property = openUp(closure(formulation.statement));
    // Each test of a goal with predicates is a search, and a cut takes dozens of tests.
    const found =
      mostCuts === 0 || hasAtoms(context, sequent)
        ? []
        : context.effort.atMost(CUT_EFFORT, () => cuts(context, sequent));
    const offers: readonly Offer[] = [
      ...(found ?? [])
        .filter(
          ({ conjecture: claim }) => claim.conclusion !== sequent.conclusion && !subsumes(property, claim),
        )
        .toSorted((a, b) => statementOf(a.conjecture).size - statementOf(b.conjecture).size)
        .slice(0, mostCuts)
        .map(({ conjecture: claim, terms }) => ({ claim, terms })),
      ...this.#lender.statements
        .flatMap((statement) => atTypesOf(statement, sequent))
        .map((statement) => ({ claim: openUp(statement) })),
    ];
    return new Map(
      offers.map((offer) => [this.#text(implies(offer.claim.premises, offer.claim.conclusion)), offer]),
    );
  }

  #describe(id: string, sequent: Sequent, withCuts: boolean): OpenGoal {
    const { context, program } = this.attempt;
    const choices = this.#choices(sequent);
    const isTested = sequent.facts.length === groundFacts(sequent).length;
    return {
      id,
      hypotheses: [...new Set(sequent.facts.map(({ formula }) => this.#text(formula)))],
      goal: program.notation.term(sequent.conclusion, blockedIn(context, sequent.conclusion)),
      isFalse: isTested && context.tester.test(groundFacts(sequent), sequent.conclusion) === 'false',
      choices: {
        induct: [...choices.inductions.keys()],
        split: [...choices.splits.keys()],
        generalise: [...choices.generalisations.keys()],
        lemma: [...this.#lemmas(sequent, withCuts ? MOST_CUTS : 0).keys()],
      },
    };
  }

  #choices(sequent: Sequent): Choices {
    return new Choices(this.attempt.context, this.attempt.program.notation, sequent);
  }

  #text(term: Term): string {
    return this.attempt.program.notation.term(term).text;
  }
}
