/** Takes the user's steps, each at the goal that it names. A goal that no step names stays open. */
import { closure } from '../decide/readings.ts';
import type { Rung } from '../decide/rung.ts';
import type { Derivation } from '../kernel/index.ts';
import { readCertificate, writeCertificate } from '../library/certificate.ts';
import { forall, implies } from '../logic/formulas.ts';
import { substitute, substituteTypes, substitution, typeVariablesOf } from '../logic/substitution.ts';
import { type Constant, subterms, type Term } from '../logic/terms.ts';
import type { GuidingStep, OpenGoal } from '../report.ts';
import { openLeaves } from '../search/citations.ts';
import { type Conjecture, conjecture, openUp, statementOf, subsumes } from '../search/conjecture.ts';
import { cuts, groundFacts } from '../search/cutting.ts';
import { induct } from '../search/induction.ts';
import { cite } from '../search/lemmas.ts';
import { by, claiming, hypothesis, type Proved } from '../search/proofs.ts';
import { routine } from '../search/routine.ts';
import { formulasOf, normalise, type Prover, type Sequent, sequentOf } from '../search/sequent.ts';
import { Diverged } from '../search/simplifier.ts';
import { firstAttempt, hasAtoms, leftOpen } from '../search/sketch.ts';
import { blockedIn, split } from '../search/splitting.ts';
import { Choices, generalised } from './choices.ts';
import type { Lender } from './lending.ts';

const MOST_CUTS = 5;
const CUT_EFFORT = 12_000;
/** Cuts are slow to find, so a later goal is offered its own only once those before it are closed. */
const GOALS_WITH_CUTS = 4;

/** A step cannot be taken. The message says why, to the user. */
class Refused extends Error {}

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
  readonly derivation: Derivation;
  /** Those that were taken. */
  readonly steps: readonly GuidingStep[];
  refusal: string | null = null;
  readonly #rung: Rung;
  readonly #lender: Lender;
  readonly #wanted: readonly GuidingStep[];
  readonly #taken = new Map<GuidingStep, GuidingStep>();
  /** Each has a leaf of its own. One that the derivation has done without is no longer open. */
  readonly #open = new Map<Derivation, { readonly id: string; readonly sequent: Sequent }>();

  constructor(rung: Rung, lender: Lender, wanted: readonly GuidingStep[]) {
    [this.#rung, this.#lender, this.#wanted] = [rung, lender, wanted];
    const { statement } = rung.reading;
    const start = sequentOf(closure(statement), statement.variables);
    this.derivation = (
      normalise(rung.context, start, [], (goal) => this.#at('', goal), statement.variables) as Proved
    ).proof;
    this.steps = wanted.flatMap((step) => this.#taken.get(step) ?? []);
    if (this.steps.length < wanted.length) this.refusal ??= 'That goal is no longer open.';
  }

  goals(): readonly OpenGoal[] {
    return openLeaves(this.derivation)
      .flatMap((leaf) => this.#open.get(leaf) ?? [])
      .map(({ id, sequent }, i) => this.#describe(id, sequent, i < GOALS_WITH_CUTS));
  }

  #at(id: string, sequent: Sequent): Proved {
    const step = this.#wanted.find(({ goal }) => goal === id);
    let count = 0;
    const next: Prover = (goal) => this.#at(`${id}/${++count}`, goal);
    try {
      const proved = step && this.#take(step, sequent, next);
      if (step && !proved) throw new Refused('That step does not apply to this goal.');
      if (step && !this.#taken.has(step)) this.#taken.set(step, step);
      if (proved) return proved;
    } catch (error) {
      if (!(error instanceof Refused || error instanceof Diverged)) throw error;
      this.refusal ??=
        error instanceof Refused ? error.message : 'After that step, simplification does not come to an end.';
    }
    const open = leftOpen(sequent);
    this.#open.set(open.proof, { id, sequent });
    return open;
  }

  #take(step: GuidingStep, sequent: Sequent, open: Prover): Proved | undefined {
    const { context } = this.#rung;
    const choices = this.#choices(sequent);
    const next = routine(context, open, false);
    const chosen = <T>(options: ReadonlyMap<string, T>): T => {
      const option = 'choice' in step ? options.get(step.choice) : undefined;
      if (option === undefined) throw new Refused('This goal offers no such choice.');
      return option;
    };
    switch (step.kind) {
      case 'attempt':
        return firstAttempt(context, open)(sequent);
      case 'induct':
        return induct(context, sequent, chosen(choices.inductions), next);
      case 'split':
        return split(context, sequent, chosen(choices.splits), next);
      case 'generalise':
        return this.#generalise(sequent, chosen(choices.generalisations), open);
      case 'lemma':
        return this.#byLemma(sequent, chosen(this.#lemmas(sequent, true)), open);
      case 'search':
        return this.#search(step, sequent);
    }
  }

  #generalise(sequent: Sequent, term: Term, open: Prover): Proved | undefined {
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
  #byLemma(sequent: Sequent, { claim, terms }: Offer, open: Prover): Proved | undefined {
    const { variables, premises, conclusion } = claim;
    const proved = this.#separately(claim, open);
    if (!proved) return undefined;
    const body = implies(premises, conclusion);
    const formula = terms ? substitute(body, substitution(variables, terms)) : forall(variables, body);
    const rest = normalise(this.#rung.context, sequent, [formula], routine(this.#rung.context, open, false));
    if (rest && !rest.uses.has(formula)) throw new Refused('The goal is proved without that lemma.');
    const fact = { kind: 'claim', formula: statementOf(claim), proof: proved.proof } as const;
    return rest && claiming({ fact, terms }, formula, [])(rest);
  }

  #separately(claim: Conjecture, open: Prover): Proved | undefined {
    return normalise(
      this.#rung.context,
      sequentOf(statementOf(claim), claim.variables),
      [],
      open,
      claim.variables,
    );
  }

  #search(step: GuidingStep & { readonly kind: 'search' }, sequent: Sequent): Proved {
    const all = sequent.facts.map(({ formula }) => formula);
    const ground = groundFacts(sequent);
    // What is left of an induction hypothesis seldom helps a new induction, and keeps the goal from being tested.
    const isPlausible = this.#rung.context.tester.test(ground, sequent.conclusion) !== 'false';
    const goal = conjecture(isPlausible ? ground : all, sequent.conclusion);
    const claim =
      (step.found === undefined ? undefined : readCertificate(step.found)?.claim) ??
      this.#lender.search(goal);
    if (claim) this.#rung.learn(claim.proofs.map((proven) => ({ ...proven, inert: true })));
    if (!claim || !this.#rung.context.lemmas.get(statementOf(goal)))
      throw new Refused('The search found no proof of this goal.');
    this.#taken.set(step, { ...step, found: writeCertificate({ claim, final: false }) });
    return by(
      cite(statementOf(goal), goal.variables),
      goal.premises.map((premise) => by(hypothesis(premise))),
    );
  }

  /** Generalisations of the goal that have survived testing, and then the file's other properties. */
  #lemmas(sequent: Sequent, withCuts: boolean): ReadonlyMap<string, Offer> {
    const { context, reading } = this.#rung;
    const property = openUp(closure(reading.statement));
    // Each test of a goal with predicates is a search, and a cut takes dozens of tests.
    const found =
      !withCuts || hasAtoms(context, sequent)
        ? []
        : context.effort.atMost(CUT_EFFORT, () => cuts(context, sequent));
    const offers: readonly Offer[] = [
      ...(found ?? [])
        .filter(
          ({ conjecture: claim }) => claim.conclusion !== sequent.conclusion && !subsumes(property, claim),
        )
        .toSorted((a, b) => statementOf(a.conjecture).size - statementOf(b.conjecture).size)
        .slice(0, MOST_CUTS)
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
    const { context, settled } = this.#rung;
    const choices = this.#choices(sequent);
    const isTested = sequent.facts.length === groundFacts(sequent).length;
    return {
      id,
      hypotheses: [...new Set(sequent.facts.map(({ formula }) => this.#text(formula)))],
      goal: settled.program.notation.term(sequent.conclusion, blockedIn(context, sequent.conclusion)),
      isFalse: isTested && context.tester.test(groundFacts(sequent), sequent.conclusion) === 'false',
      choices: {
        induct: [...choices.inductions.keys()],
        split: [...choices.splits.keys()],
        generalise: [...choices.generalisations.keys()],
        lemma: [...this.#lemmas(sequent, withCuts).keys()],
      },
    };
  }

  #choices(sequent: Sequent): Choices {
    return new Choices(this.#rung.context, this.#rung.settled.program.notation, sequent);
  }

  #text(term: Term): string {
    return this.#rung.settled.program.notation.term(term).text;
  }
}
