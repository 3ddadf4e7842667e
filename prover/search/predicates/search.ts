/** The search for a proof about inductive predicates: an induction, chaining in each case, and lemmas for the rest. */
import type { Entry } from '../../trusted/kernel/index.ts';
import { type Conjecture, conjecture, openUp, statementOf } from '../../trusted/logic/conjecture.ts';
import { equals, FALSE, operands } from '../../trusted/logic/formulas.ts';
import { substitute, substituteTypes, substitution } from '../../trusted/logic/substitution.ts';
import { argsOf, type Constant, headOf, type Term } from '../../trusted/logic/terms.ts';
import { BOOL, isArrow, typeSubstitution } from '../../trusted/logic/types.ts';
import { subsumes } from '../conjecture.ts';
import { groundFacts } from '../conjectures/lemma-calculation.ts';
import type { Context } from '../context.ts';
import { cite } from '../lemmas.ts';
import { absurdly, by, hypothesis, type Proved } from '../proofs.ts';
import type { Search } from '../search.ts';
import { formulasOf, normalise, type Continuation, type Sequent, sequentOf } from '../sequent.ts';
import { Diverged } from '../simplifier.ts';
import { atomsIn, isParameter, reachedBy, rulesOf } from './atoms.ts';
import { Closer } from '../tactics/chaining.ts';
import { takenApart, witnessed } from '../tactics/connectives.ts';
import { predicateCuts } from '../conjectures/predicate-cuts.ts';
import { learnTotality } from './domains.ts';
import { guesses } from '../conjectures/predicate-guesses.ts';
import { byMutualInduction, byRuleInduction, inductiveHypotheses } from '../induction/rules.ts';
import { operationLaws } from '../conjectures/operation-laws.ts';
import { byValueInduction, valueSchemes } from './values.ts';

/** What a round of the search may spend. */
export interface Round {
  /** How deep lemmas nest. */
  readonly lemmas: number;
  /** How many inversions, unfoldings and splits may lie on one branch. */
  readonly choices: number;
  /** The steps for one attempt at chaining. All other rations are multiples of it. */
  readonly effort: number;
  /** Whether an induction on a value gets its full ration even where there is a derivation to induct on. */
  readonly thorough?: boolean;
}

const MOST_INDUCTIONS = 3;
const FUNCTION_DEPTH = 3;
const LAW_DEPTH = 2;
const RATIONS = { closing: 4, functions: 8, induction: 16, sideline: 1.5, routine: 0.5 };

type Attempt = () => Proved | undefined;

export class RuleSearch {
  readonly #context: Context;
  readonly #functions: Search;
  readonly #goal: Conjecture;
  readonly #round: Round;
  readonly #closer: Closer;
  readonly #underWay: Conjecture[] = [];
  /** For each conjecture that has failed, the greatest depth of lemmas with which it did. */
  readonly #failures = new Map<Term, number>();
  readonly #equations = new Set<Term>();

  /** `functions` is left what is no matter of predicates. */
  constructor(context: Context, functions: Search, goal: Conjecture, round: Round) {
    this.#context = context;
    this.#functions = functions;
    this.#goal = goal;
    this.#round = round;
    this.#closer = new Closer(context, { effort: round.effort, learn: (equation) => this.#learn(equation) });
  }

  /** Does nothing unless the goal reaches a predicate or a partial function. A proof is put in the lemma base. */
  run(): void {
    const { symbols, lemmas, opaque } = this.#context;
    const reached = reachedBy(symbols, statementOf(this.#goal));
    const predicates = reached.filter((constant) => symbols.headEntry(constant)?.kind === 'predicate');
    const isPartial = (constant: Term): boolean => {
      const entry = symbols.headEntry(constant);
      return entry?.kind === 'function' && entry.definition.partial === true;
    };
    if (predicates.length === 0 && !reached.some(isPartial)) return;
    for (const predicate of predicates) learnTotality(this.#context, predicate);
    this.#learnLaws(
      predicates.flatMap((predicate) => rulesOf(symbols, predicate).map(({ conclusion }) => conclusion)),
    );
    const held = predicates.flatMap((predicate) => this.#statesOf(predicate));
    for (const equality of held) opaque.add(equality);
    try {
      const proved = this.#attempt(this.#goal, this.#round.lemmas);
      if (proved) lemmas.add(statementOf(this.#goal), proved.proof);
    } finally {
      for (const equality of held) opaque.delete(equality);
    }
  }

  /** The equalities of the functions that rules treat as values, such as states. Compared pointwise, none could be substituted. */
  #statesOf(predicate: Constant): readonly Term[] {
    const { symbols } = this.#context;
    const variables = rulesOf(symbols, predicate).flatMap(({ variables, conclusion }) =>
      variables.filter((v) => !isParameter(symbols, conclusion, argsOf(conclusion).indexOf(v))),
    );
    const types = typeSubstitution((symbols.headEntry(predicate) as Entry).typeParams, predicate.typeArgs);
    return variables
      .filter(({ type }) => isArrow(type))
      .map((v) => substituteTypes(headOf(equals(v, v)), types));
  }

  #attempt(claim: Conjecture, depth: number): Proved | undefined {
    const context = this.#context;
    const inCase = this.#closer.routine((sequent) => this.#finish(sequent, depth));
    const parts = takenApart(context, (sequent) => this.#byInduction(sequent, depth, inCase));
    const start: Continuation = (sequent) => byMutualInduction(context, sequent, inCase) ?? parts(sequent);
    this.#underWay.push(claim);
    try {
      return normalise(
        context,
        { ...sequentOf(statementOf(claim)), awaitsInduction: true },
        [],
        start,
        claim.variables,
      );
    } catch (error) {
      if (error instanceof Diverged) return undefined;
      throw error;
    } finally {
      this.#underWay.pop();
    }
  }

  #byInduction(whole: Sequent, depth: number, inCase: Continuation): Proved | undefined {
    const context = this.#context;
    const sequent = witnessed(whole);
    const onRules = inductiveHypotheses(context, sequent)
      .slice(0, MOST_INDUCTIONS)
      .map((atom) => (): Proved | undefined => byRuleInduction(context, sequent, atom, inCase));
    const onValues = valueSchemes(context, sequent)
      .slice(0, MOST_INDUCTIONS)
      .map((scheme) => (): Proved | undefined => byValueInduction(context, sequent, scheme, inCase));
    const { variables, constants } = context.hints;
    const isHinted = this.#underWay.length === 1 && variables.length > 0 && constants.length === 0;
    const { effort, thorough } = this.#round;
    const within = (ration: number, attempts: readonly Attempt[]): Proved | undefined =>
      attempts.reduce<Proved | undefined>(
        (proved, attempt) => proved ?? context.effort.atMost(effort * ration * (depth + 1) ** 2, attempt),
        undefined,
      );
    const promising = onRules.length === 0 || thorough ? onValues : onValues.slice(0, Number(isHinted));
    return (
      this.#closer.routine((goal) => this.#close(goal, 1, 1))(sequent) ??
      within(RATIONS.induction, isHinted ? [...promising, ...onRules] : [...onRules, ...promising]) ??
      (depth === 0 ? within(RATIONS.sideline, onValues.slice(promising.length)) : undefined) ??
      within(RATIONS.induction, [(): Proved | undefined => inCase(sequent)])
    );
  }

  /** With as few choices as will do. */
  #close(sequent: Sequent, least: number, most: number): Proved | undefined {
    return this.#context.effort.atMost(this.#round.effort * RATIONS.closing, () => {
      let proved: Proved | undefined;
      for (let choices = least; choices <= most && !proved; choices++)
        proved = this.#closer.close(sequent, choices);
      return proved;
    });
  }

  #finish(sequent: Sequent, depth: number): Proved | undefined {
    const again = this.#closer.routine((rest) => this.#finish(rest, depth));
    const { choices } = this.#round;
    const proved = this.#close(sequent, 1, depth > 0 ? 1 : choices) ?? this.#byFunctions(sequent, 1);
    if (!proved && this.#learnLaws(formulasOf(sequent))) return normalise(this.#context, sequent, [], again);
    if (proved || depth === 0) return proved;
    for (const guess of guesses(this.#context, sequent, () => this.#closer.lacking(sequent)))
      if (this.#isNewLemma(guess, depth)) return normalise(this.#context, sequent, [], again);
    const byLemma: Continuation = (stuck) =>
      this.#byFunctions(stuck, FUNCTION_DEPTH) ?? this.#byCutting(stuck, depth);
    return (
      this.#close(sequent, 2, choices) ??
      this.#closer.withDomains(sequent, again) ??
      this.#closer.close(sequent, 0, byLemma) ??
      byLemma(sequent) ??
      this.#closer.narrowed(sequent, (rest) => this.#closer.close(rest, 0, byLemma)) ??
      this.#closer.close(sequent, 1, byLemma)
    );
  }

  /** Leaves out all that is said of predicates. If that takes the conclusion, the rest must be contradictory. */
  #byFunctions(sequent: Sequent, depth: number): Proved | undefined {
    const { symbols, effort, tester } = this.#context;
    const isPlain = (formula: Term): boolean => atomsIn(symbols, formula).length === 0;
    const facts = sequent.facts.filter(({ formula }) => isPlain(formula));
    const plain = { ...sequent, facts, conclusion: isPlain(sequent.conclusion) ? sequent.conclusion : FALSE };
    if (
      plain.conclusion !== sequent.conclusion &&
      (depth === 1 || tester.test(groundFacts(plain), FALSE) !== 'vacuous')
    )
      return undefined;
    const steps = this.#round.effort * (depth > 1 ? RATIONS.functions : RATIONS.routine);
    const proved = effort.atMost(steps, () => this.#functions.close(this.#goal, plain, depth));
    return proved && (plain.conclusion === sequent.conclusion ? proved : absurdly(proved));
  }

  #byCutting(sequent: Sequent, depth: number): Proved | undefined {
    for (const { conjecture: lemma, terms } of predicateCuts(this.#context, sequent)) {
      const statement = statementOf(lemma);
      if (!this.#context.lemmas.get(statement) && !this.#isNewLemma(lemma, depth)) continue;
      const values = substitution(lemma.variables, terms);
      const premises = lemma.premises.map((premise) => by(hypothesis(substitute(premise, values))));
      return by(cite(statement, terms), premises);
    }
    return undefined;
  }

  /** Proves a conjecture, unless it is known, has failed before, or is no progress. Chaining can then use it. */
  #isNewLemma(claim: Conjecture, depth: number): boolean {
    const { lemmas } = this.#context;
    const statement = statementOf(claim);
    if (lemmas.get(statement) || (this.#failures.get(statement) ?? 0) >= depth) return false;
    if (this.#underWay.some((general) => subsumes(openUp(statementOf(general)), claim))) return false;
    this.#failures.set(statement, depth);
    const proved = this.#attempt(claim, depth - 1);
    if (proved) lemmas.keep(statement, proved.proof);
    return proved !== undefined;
  }

  /** Proves the laws of the operations in some formulas, and says whether any is new. */
  #learnLaws(formulas: readonly Term[]): boolean {
    const { tester, lemmas } = this.#context;
    const { version } = lemmas;
    for (const equation of operationLaws(this.#context, formulas)) {
      if (this.#equations.has(equation)) continue;
      this.#equations.add(equation);
      if (tester.test([], equation) === 'holds')
        this.#functions.proveFor(this.#goal, conjecture([], equation), LAW_DEPTH);
    }
    return lemmas.version > version;
  }

  /** A rule may conclude what equals the goal only by a lemma. */
  #learn(equation: Term): boolean {
    const { symbols, tester, lemmas, solver } = this.#context;
    const [a, b] = operands('=', equation) ?? [];
    if (!a || a.type === BOOL || solver.understands(equation) || this.#equations.has(equation)) return false;
    this.#equations.add(equation);
    const isBalanced = equation.variables.every((v) => a.variables.includes(v) && b.variables.includes(v));
    if (!isBalanced || atomsIn(symbols, equation).length > 0 || tester.test([], equation) !== 'holds')
      return false;
    const { version } = lemmas;
    this.#byFunctions(sequentOf(equation), FUNCTION_DEPTH);
    return lemmas.version > version;
  }
}
