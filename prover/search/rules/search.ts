/** The search for a proof about inductive predicates: an induction, chaining in each case, and lemmas for the rest. */
import { equals, operands } from '../../logic/formulas.ts';
import { substitute, substitution } from '../../logic/substitution.ts';
import { headOf, type Term, variable } from '../../logic/terms.ts';
import { BOOL, isArrow, uncurry } from '../../logic/types.ts';
import { type Conjecture, openUp, statementOf, subsumes } from '../conjecture.ts';
import type { Context } from '../context.ts';
import { cite } from '../lemmas.ts';
import { by, hypothesis, type Proved } from '../proofs.ts';
import type { Search } from '../search.ts';
import { normalise, type Prover, type Sequent, sequentOf } from '../sequent.ts';
import { Diverged } from '../simplifier.ts';
import { atomsIn, isParameter, reachedBy, rulesOf } from './atoms.ts';
import { Closer } from './closing.ts';
import { takenApart } from './connectives.ts';
import { predicateCuts } from './cutting.ts';
import { learnTotality } from './domains.ts';
import { byMutualInduction, byRuleInduction, inductiveHypotheses } from './induction.ts';
import { byValueInduction, valueSchemes } from './values.ts';

/** What a round of the search may spend. */
export interface Round {
  /** How deep lemmas nest. */
  readonly lemmas: number;
  /** How many inversions, unfoldings and splits may lie on one branch. */
  readonly choices: number;
  /** The steps for one attempt at chaining. All other rations are multiples of it. */
  readonly effort: number;
}

const MOST_INDUCTIONS = 3;
const MOST_CUTS = 5;
const FUNCTION_DEPTH = 3;
const RATIONS = { closing: 12, functions: 30, induction: 60 };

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
  #statesOf(predicate: Term): readonly Term[] {
    const { symbols } = this.#context;
    const types = [
      ...uncurry(predicate.type).from.filter((_, i) => !isParameter(symbols, predicate, i)),
      ...rulesOf(symbols, predicate).flatMap(({ variables }) => variables.map(({ type }) => type)),
    ];
    return types
      .filter((type) => isArrow(type) && uncurry(type).to !== BOOL)
      .map((type) => headOf(equals(variable('f', type), variable('g', type))));
  }

  #attempt(claim: Conjecture, depth: number): Proved | undefined {
    const context = this.#context;
    const inCase = this.#closer.routine((sequent) => this.#finish(sequent, depth));
    const parts = takenApart(context, (sequent) => this.#byInduction(sequent, depth, inCase));
    const start: Prover = (sequent) => byMutualInduction(context, sequent, inCase) ?? parts(sequent);
    this.#underWay.push(claim);
    try {
      return normalise(context, sequentOf(statementOf(claim)), [], start, claim.variables);
    } catch (error) {
      if (error instanceof Diverged) return undefined;
      throw error;
    } finally {
      this.#underWay.pop();
    }
  }

  #byInduction(sequent: Sequent, depth: number, inCase: Prover): Proved | undefined {
    const context = this.#context;
    const onRules = inductiveHypotheses(context, sequent)
      .slice(0, MOST_INDUCTIONS)
      .map((atom) => (): Proved | undefined => byRuleInduction(context, sequent, atom, inCase));
    const onValues = valueSchemes(context, sequent)
      .slice(0, MOST_INDUCTIONS)
      .map((scheme) => (): Proved | undefined => byValueInduction(context, sequent, scheme, inCase));
    const attempts = [
      (): Proved | undefined => this.#closer.routine((goal) => this.#close(goal, 1))(sequent),
      ...onRules,
      (): Proved | undefined => this.#closer.withDomains(sequent, inCase),
      ...onValues,
      (): Proved | undefined => inCase(sequent),
    ];
    const steps = this.#round.effort * RATIONS.induction * (depth + 1) ** 2;
    return attempts.reduce<Proved | undefined>(
      (proved, attempt) => proved ?? context.effort.atMost(steps, attempt),
      undefined,
    );
  }

  /** With as few choices as will do. */
  #close(sequent: Sequent, most: number): Proved | undefined {
    return this.#context.effort.atMost(this.#round.effort * RATIONS.closing, () => {
      let proved: Proved | undefined;
      for (let choices = 1; choices <= most && !proved; choices++)
        proved = this.#closer.close(sequent, choices);
      return proved;
    });
  }

  #finish(sequent: Sequent, depth: number): Proved | undefined {
    const byLemma: Prover = (stuck) =>
      this.#byFunctions(stuck, FUNCTION_DEPTH) ?? this.#byCutting(stuck, depth);
    const proved = this.#close(sequent, this.#round.choices) ?? this.#byFunctions(sequent, 1);
    return proved ?? (depth > 0 ? (byLemma(sequent) ?? this.#closer.close(sequent, 1, byLemma)) : undefined);
  }

  /** Leaves out the hypotheses about predicates, if the conclusion is about none. */
  #byFunctions(sequent: Sequent, depth: number): Proved | undefined {
    const { symbols, effort } = this.#context;
    if (atomsIn(symbols, sequent.conclusion).length > 0) return undefined;
    const facts = sequent.facts.filter(({ formula }) => atomsIn(symbols, formula).length === 0);
    const steps = this.#round.effort * (depth > 1 ? RATIONS.functions : 2);
    return effort.atMost(steps, () => this.#functions.close(this.#goal, { ...sequent, facts }, depth));
  }

  #byCutting(sequent: Sequent, depth: number): Proved | undefined {
    const { lemmas } = this.#context;
    let attempts = 0;
    for (const { conjecture, terms } of predicateCuts(this.#context, sequent)) {
      const statement = statementOf(conjecture);
      if (!lemmas.get(statement)) {
        if (this.#underWay.some((general) => subsumes(openUp(statementOf(general)), conjecture))) continue;
        if (++attempts > MOST_CUTS) break;
        if ((this.#failures.get(statement) ?? 0) >= depth) continue;
        this.#failures.set(statement, depth);
        const proved = this.#attempt(conjecture, depth - 1);
        if (!proved) continue;
        lemmas.keep(statement, proved.proof);
      }
      const values = substitution(conjecture.variables, terms);
      const premises = conjecture.premises.map((premise) => by(hypothesis(substitute(premise, values))));
      return by(cite(statement, terms), premises);
    }
    return undefined;
  }

  /** A rule may conclude `(u @ v) @ w` where the goal has `u @ (v @ w)`. */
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
