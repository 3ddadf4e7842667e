/**
 * A tableau for goals about inductive predicates. It denies the conclusion, and looks for a conflict in every case. An
 * E-graph does the ground reasoning, as in the SMT solver. The tableau inverts atoms, chains forwards, works back from
 * what is denied, and proves the premises of an instance before it adds that.
 */
import type { Goal } from '../../../trusted/kernel/index.ts';
import { equals, FALSE, implies, TRUE } from '../../../trusted/logic/formulas.ts';
import { headOf, type Term } from '../../../trusted/logic/terms.ts';
import { BOOL } from '../../../trusted/logic/types.ts';
import { isQuantified } from '../../conjecture.ts';
import type { Context } from '../../context.ts';
import { absurdly, by, hypothesis, type Proved } from '../../proofs.ts';
import { liveUnder, survey } from '../../smt/decisions.ts';
import type { ENode } from '../../smt/egraph.ts';
import { Instantiation } from '../../smt/instantiation.ts';
import { SMT } from '../../tuning.ts';
import { isAtom } from '../atoms.ts';
import { Branch, type Closed } from './branch.ts';
import { Facts } from './facts.ts';
import { type Candidate, candidatesOf } from './forwards.ts';
import { type Inversion, inversionsAmong, invert } from './inversion.ts';
import { isDenial, isRelational, type Literal } from './literals.ts';
import { Conditions, planFor } from './plans.ts';
import type { Sources } from './sources.ts';
import { type Bounds, TABLEAU } from './tuning.ts';

/** Where on a branch the search is. */
interface Stage {
  /** The greatest depth of an instance or an inversion. */
  readonly most: number;
  readonly choices: number;
  /** Within how many proofs of conditions it lies. */
  readonly nesting: number;
  /** The goals, atoms and candidates that were open before the innermost of those began. It leaves them alone. */
  readonly dormant: ReadonlySet<ENode | string>;
}

export function byTableau(
  context: Context,
  goal: Goal,
  sources: Sources,
  bounds: Bounds,
): Proved | undefined {
  return context.effort.atMost(bounds.steps, () => new Tableau(context, goal, sources, bounds).run(goal));
}

class Tableau {
  readonly #branch: Branch;
  readonly #sources: Sources;
  readonly #bounds: Bounds;
  readonly #instantiation: Instantiation;
  /** The atoms that have been inverted on the branch, and the keys of the candidates that have been added. */
  readonly #inverted: ENode[] = [];
  readonly #added: string[] = [];

  constructor(context: Context, { hypotheses, conclusion }: Goal, sources: Sources, bounds: Bounds) {
    this.#branch = new Branch(context, implies(hypotheses, conclusion).variables);
    this.#sources = sources;
    this.#bounds = bounds;
    this.#instantiation = new Instantiation(context, this.#branch.graph, sources.plain);
  }

  run({ hypotheses, conclusion }: Goal): Proved | undefined {
    const branch = this.#branch;
    const closed = branch.inCase(() => {
      if (conclusion !== FALSE) branch.assume(conclusion, FALSE, 0);
      for (const formula of hypotheses) branch.assume(formula, TRUE, 0);
      return this.#search({
        most: TABLEAU.level,
        choices: this.#bounds.choices,
        nesting: 0,
        dormant: new Set(),
      });
    });
    if (!closed) return undefined;
    const [proof, { uses }] = [closed.write(), branch.writer];
    const proved = absurdly({ proof, uses: new Set(hypotheses.filter((formula) => uses.has(formula))) });
    if (conclusion === FALSE) return { ...proved, proof };
    if (!uses.has(equals(conclusion, FALSE))) return proved;
    const branches = [proved, by(hypothesis(conclusion))].map((each) => ({ fields: [], proof: each.proof }));
    return { ...proved, proof: { rule: 'cases', term: conclusion, branches } };
  }

  /** Takes the steps that lose nothing, the cheapest first. */
  #search(stage: Stage): Closed | undefined {
    const branch = this.#branch;
    const { context, arithmetic } = branch;
    const goOn = (): Closed | undefined => this.#search(stage);
    for (;;) {
      const closed = branch.settle();
      if (closed) return closed;
      const roots = [...branch.roots, ...this.#instantiation.instances];
      const live = liveUnder(roots);
      const inversions = inversionsAmong(branch, live, this.#inverted);
      const [decisive] = inversions.filter(({ isDecisive }) => isDecisive);
      if (decisive && decisive.cases <= 1) return this.#invert(decisive, stage);
      const record = this.#recordAmong(live);
      if (record) return branch.split(record, record.depth, goOn);
      const { decision } = survey(context, roots, TABLEAU.depth);
      const forced = decision?.isOptional ? undefined : decision;
      if (forced && isQuantified(forced.subject.term) && forced.subject.truth === false)
        return branch.obtain(forced.subject, goOn);
      if (this.#instantiate(live, forced ? Math.max(1, forced.cost) : TABLEAU.depth - 1)) continue;
      const facts = new Facts(branch, this.#sources, live);
      const candidates = this.#candidates(facts, stage.most);
      const ready = candidates.filter(({ premises }) => premises.length === 0);
      for (const candidate of ready) this.#add(candidate);
      if (ready.length > 0) continue;
      if (forced && forced.subject.term.type !== BOOL && this.#calculates()) continue;
      if (forced) return branch.split(forced.subject, this.#depthUnder(forced.subject, forced.waiting), goOn);
      if (decisive) return this.#invert(decisive, stage);
      if (arithmetic.share()) continue;
      const doubts = this.#explore(stage, facts, live, candidates);
      if (!doubts) continue;
      const inversion = inversions.find(
        ({ atom, cost }) => !stage.dormant.has(atom) && atom.depth + cost <= stage.most,
      );
      if (inversion) return this.#invert(inversion, stage);
      const subject = doubts.map((term) => branch.nodeOf(term)).find(({ root }) => !root.value);
      const isLast = stage.nesting > 0 || stage.most >= TABLEAU.level * this.#bounds.levels;
      const choice = subject ?? (isLast && stage.nesting === 0 ? decision?.subject : undefined);
      if (choice && stage.choices > 0)
        return branch.split(choice, this.#depthUnder(choice), () =>
          this.#search({ ...stage, choices: stage.choices - 1 }),
        );
      return isLast ? undefined : this.#search({ ...stage, most: stage.most + TABLEAU.level });
    }
  }

  /**
   * Follows a plan for one of the goals, or else proves the premises of candidates. If neither adds anything, it gives
   * the terms that a case split would help with.
   */
  #explore(
    stage: Stage,
    facts: Facts,
    live: ReadonlySet<ENode>,
    all: readonly Candidate[],
  ): readonly Term[] | undefined {
    const [branch, sources, { chainSteps, sideSteps }] = [this.#branch, this.#sources, this.#bounds];
    const { symbols, effort, recursion } = branch.context;
    const denied = [...live].filter(
      ({ truth, term, entry }) =>
        truth === false &&
        (isRelational(symbols, term) ||
          (entry?.kind === 'function' && facts.concluding(headOf(term)).length > 0)),
    );
    const open = [...denied, ...branch.universals.filter(({ term }) => isDenial(symbols, term))];
    const dormant = new Set([...open, ...this.#atomsAmong(live), ...all.map(({ key }) => key)]);
    const inner = { ...stage, choices: Math.min(stage.choices, 1), nesting: stage.nesting + 1, dormant };
    const conditions = new Conditions(branch, (literal) =>
      inner.nesting > TABLEAU.nesting
        ? undefined
        : effort.atMost(sideSteps, () => branch.refute(literal, () => this.#search(inner))),
    );
    const goals = open
      .filter((node) => !stage.dormant.has(node))
      .map(({ term, truth }): Literal => ({ formula: term, truth: !truth }));
    const { plan, doubts, wanted } = planFor(
      branch,
      facts,
      conditions,
      goals,
      chainSteps / (1 + stage.nesting),
    );
    if (plan) {
      conditions.learn(plan.conditions);
      for (const instance of plan.instances)
        branch.specialise(instance, plan.witnessing ? TABLEAU.staged : 0);
      return undefined;
    }
    conditions.learn(conditions.byCongruence);
    if (conditions.byCongruence.length > 0) return undefined;
    const candidates = all.filter(({ key }) => !stage.dormant.has(key)).sort((a, b) => a.depth - b.depth);
    const isSimple = (formula: Term): boolean => sources.isComputed(formula);
    const lacking: Term[] = [];
    const proved = branch.tentatively(() =>
      candidates.slice(0, TABLEAU.candidates).filter(({ premises }) => {
        if (premises.some((each) => conditions.holds(each) === false)) return false;
        const doubtful = premises.filter((each) => isSimple(each.formula) && !conditions.holds(each));
        if (
          doubtful.length > 1 ||
          !premises.every((each) => doubtful.includes(each) || conditions.prove(each))
        )
          return false;
        if (doubtful.length === 0 || conditions.prove(doubtful[0])) return true;
        lacking.push(doubtful[0].formula);
        return false;
      }),
    );
    for (const candidate of proved) {
      conditions.learn(candidate.premises);
      this.#add(candidate);
    }
    if (proved.length > 0) return undefined;
    const isShallow = ({ type }: Term): boolean => !recursion.isRecursive(type);
    const subjects = [...doubts.filter(isSimple), ...wanted.filter(isShallow), ...lacking];
    const deep = stage.most > TABLEAU.level ? wanted.filter((term) => !isShallow(term)) : [];
    const hinted = sources.witnesses.filter((term) => isShallow(term) && symbols.datatype(term.type));
    return [...subjects, ...deep, ...hinted].filter((term) =>
      term.variables.every((v) => branch.variables.includes(v)),
    );
  }

  /** Decides the comparison that an instance waits for, if arithmetic can. That may spare a split into many cases. */
  #calculates(): boolean {
    const { context } = this.#branch;
    const formula = survey(context, this.#instantiation.instances, TABLEAU.depth).decision?.subject.term;
    if (formula?.type !== BOOL || this.#branch.nodeOf(formula).truth !== undefined) return false;
    const conditions = new Conditions(this.#branch, () => undefined);
    const truth = conditions.holds({ formula, truth: true });
    if (truth !== undefined) conditions.learn([{ formula, truth }]);
    return truth !== undefined;
  }

  /** The shallowest instances come first, as they may bring cheaper splits. */
  #instantiate(live: ReadonlySet<ENode>, most: number): boolean {
    if (this.#instantiation.instances.length > SMT.mostInstances) return false;
    const universals = this.#branch.universals.filter(({ term }) => this.#sources.isPlain(term));
    for (let depth = 1; depth < most + 1; depth++)
      if (this.#instantiation.run(universals, live, Math.min(depth, most))) return true;
    return false;
  }

  #candidates(facts: Facts, most: number): readonly Candidate[] {
    const [branch, sources, added] = [this.#branch, this.#sources, new Set(this.#added)];
    const all = [
      ...facts.universals.flatMap((universal) =>
        sources.isPlain(universal) ? [] : { fact: undefined, universal },
      ),
      ...sources.lemmas.map(({ fact, formula }) => ({ fact, universal: formula })),
    ];
    return branch.tentatively(() =>
      all.flatMap((source) => candidatesOf(branch, facts, source, most, (key) => added.has(key))),
    );
  }

  #add({ instance, key, depth }: Candidate): void {
    if (this.#added.includes(key)) return;
    this.#branch.graph.push(this.#added, key);
    this.#branch.specialise(instance, depth);
  }

  #invert({ atom, cost }: Inversion, stage: Stage): Closed | undefined {
    this.#branch.graph.push(this.#inverted, atom);
    return invert(this.#branch, atom, atom.depth + cost, () => this.#search(stage));
  }

  #atomsAmong(live: ReadonlySet<ENode>): readonly ENode[] {
    return [...live].filter(
      ({ term, truth }) => truth !== undefined && isAtom(this.#branch.context.symbols, term),
    );
  }

  /** An argument of an atom that is a tuple, and whose fields have no names yet. */
  #recordAmong(live: ReadonlySet<ENode>): ENode | undefined {
    const { symbols, recursion } = this.#branch.context;
    const isRecord = ({ type }: Term): boolean =>
      symbols.datatype(type)?.constructors.length === 1 && !recursion.isRecursive(type);
    return this.#atomsAmong(live)
      .flatMap(({ args }) => args)
      .find(({ root, term }) => !root.value && isRecord(term));
  }

  #depthUnder({ depth, term }: ENode, waiting?: ENode): number {
    const isRecursive = this.#branch.context.recursion.isRecursive(term.type);
    return Math.max(depth, waiting?.depth ?? 0) + (isRecursive ? SMT.fields : 0);
  }
}
