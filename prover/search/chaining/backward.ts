/** Backward chaining: resolves a goal with rules, hypotheses and lemmas, as Prolog would, and finds witnesses on the way. */
import type { Step } from '../../trusted/kernel/index.ts';
import { equals, FALSE, operands, TRUE } from '../../trusted/logic/formulas.ts';
import { substitute, type Substitution } from '../../trusted/logic/substitution.ts';
import { argsOf, headOf, literal, type Term, type Variable } from '../../trusted/logic/terms.ts';
import { isArrow } from '../../trusted/logic/types.ts';
import { denied, isQuantified, negation } from '../conjecture.ts';
import type { Context } from '../context.ts';
import { BOTH, DENY, law, LEFT, RIGHT } from '../laws.ts';
import { isAtom } from '../predicates/atoms.ts';
import { assume, by, DONE, type Proved, rewrite } from '../proofs.ts';
import { formulasOf, hypothesesOf, type Sequent } from '../sequent.ts';
import { Simplifier } from '../simplifier.ts';
import { forcedSplit } from '../tactics/splitting.ts';
import { CHAINING } from '../tuning.ts';
import { assumed, type Clause, clausesOf, concluded, type Source, sourcesFor } from './clauses.ts';
import { bind, isGround, isUnknown, Unifier } from './unification.ts';

/** A formula to prove, by a chain of at most `depth` clauses with premises. */
interface Goal {
  readonly formula: Term;
  readonly depth: number;
}

/** How a goal follows from its subgoals, once all the unknowns have values. */
interface Inference {
  readonly goal: Goal;
  readonly subgoals: readonly Goal[];
  readonly build: (valueOf: (term: Term) => Term, proofs: readonly Proved[]) => Proved;
}

interface State {
  readonly open: readonly Goal[];
  readonly inferences: readonly Inference[];
  readonly values: Substitution;
  /** The index of the next unknown. */
  readonly unused: number;
  /** Whether rules and lemmas may give an unknown its value, as well as hypotheses. */
  readonly invents: boolean;
}

export interface Answer {
  readonly valueOf: (term: Term) => Term;
  readonly proofs: readonly Proved[];
}

/** Proves a goal that needs new hypotheses or a case split, chaining no deeper than this. */
export type Nested = (goal: Sequent, depth: number) => Proved | undefined;

export class Chainer {
  /** Conditions that a clause needed, and that were neither proved nor refuted. */
  readonly doubts = new Set<Term>();
  /** Atoms that a clause needed, and that were not derived. */
  readonly lacking = new Set<Term>();
  readonly #context: Context;
  readonly #sequent: Sequent;
  readonly #nested: Nested;
  readonly #simplifier: Simplifier;
  readonly #unifier: Unifier;
  readonly #sources = new Map<Term, readonly Source[]>();
  readonly #proved = new Map<Term, Proved>();
  /** For each formula that has failed, the greatest depth at which it did. */
  readonly #failed = new Map<Term, number>();
  /** How often a clause was passed over for want of depth. */
  #cutShort = 0;
  /** How many more clauses that fit may be tried. */
  #tries: number;

  constructor(context: Context, sequent: Sequent, tries: number, nested: Nested) {
    this.#tries = tries;
    this.#context = context;
    this.#sequent = sequent;
    this.#nested = nested;
    this.#simplifier = new Simplifier(context, sequent.facts);
    this.#unifier = new Unifier(context.symbols, (term) => this.#simplifier.normalise(term).term);
  }

  /** The terms whose constructor a clause needed to know. */
  get wanted(): readonly Term[] {
    return [...this.#unifier.wanted];
  }

  /** The sequent's conclusion or a contradiction, by the shallowest chain. */
  close(greatest: number = CHAINING.depth): Proved | undefined {
    const { conclusion } = this.#sequent;
    for (let depth = Math.min(1, greatest); depth <= greatest; depth++) {
      const before = this.#cutShort;
      const proved = this.#resolved({ formula: conclusion, depth });
      if (proved) return proved;
      const absurd = conclusion !== FALSE && this.#resolved({ formula: FALSE, depth });
      if (absurd) return absurd;
      if (this.#cutShort === before || this.#tries <= 0) break;
    }
    return undefined;
  }

  prove(formula: Term, depth: number): Proved | undefined {
    if (this.#proved.has(formula)) return this.#proved.get(formula);
    const failedAt = this.#failed.get(formula) ?? -1;
    if (failedAt >= depth) {
      if (failedAt < Infinity) this.#cutShort++;
      return undefined;
    }
    this.#failed.set(formula, depth);
    const before = this.#cutShort;
    const { term, steps } = this.#simplifier.normalise(formula);
    const normal = term === TRUE ? DONE : term === FALSE ? undefined : this.#proveNormal(term, depth);
    // A hypothesis that denies an atom is contradicted by its derivation.
    const isDenied =
      isAtom(this.#context.symbols, formula) && hypothesesOf(this.#sequent).includes(negation(formula));
    const proved = isDenied ? this.#resolved({ formula, depth }) : normal && rewrite(steps)(normal);
    if (proved) this.#proved.set(formula, proved);
    else if (this.#cutShort === before) this.#failed.set(formula, Infinity);
    return this.#proved.get(formula);
  }

  /** Each way to prove a clause's premises in which only hypotheses give values to the unknowns that have none yet. */
  *answers({ premises, unused }: Clause, depth: number, values: Substitution = new Map()): Generator<Answer> {
    const open = premises.map((formula) => ({ formula, depth }));
    for (const state of this.#solve({ open, inferences: [], values, unused, invents: false }))
      yield answerOf(state, open);
  }

  #proveNormal(formula: Term, depth: number): Proved | undefined {
    const goal = { ...this.#sequent, conclusion: formula };
    const proved = this.#resolved({ formula, depth });
    if (proved || isCompound(formula)) return proved;
    const [side] = operands('=', formula) ?? [];
    const isPlain =
      !isQuantified(formula) &&
      !operands('implies', formula) &&
      !(side && (isArrow(side.type) || isAtom(this.#context.symbols, side))) &&
      !forcedSplit(this.#context, goal, [formula]);
    if (isPlain) {
      (isAtom(this.#context.symbols, formula) ? this.lacking : this.doubts).add(formula);
      return undefined;
    }
    this.#cutShort++;
    return this.#nested(goal, depth);
  }

  /** The first proof of a goal without unknowns that begins with a clause or a connective. */
  #resolved(goal: Goal): Proved | undefined {
    const start: State = { open: [goal], inferences: [], values: new Map(), unused: 0, invents: true };
    for (const next of this.#expand(start, goal, goal.formula))
      for (const state of this.#solve(next)) return answerOf(state, [goal]).proofs[0];
    return undefined;
  }

  *#solve(state: State): Generator<State> {
    this.#context.effort.spend(1);
    if (state.open.length === 0) return yield state;
    if (this.#tries <= 0) return;
    for (const next of this.#step(state)) yield* this.#solve(next);
  }

  /** Takes up the goal that leaves the least choice. */
  *#step(state: State): Generator<State> {
    const { symbols } = this.#context;
    const goals = state.open.map((goal) => ({ goal, formula: substitute(goal.formula, state.values) }));
    const ground = goals.filter(({ formula }) => isGround(formula));
    const checked = ground.find(({ formula }) => !isAtom(symbols, formula)) ?? ground[0];
    if (checked) {
      const proved = this.prove(checked.formula, checked.goal.depth);
      if (proved) yield inferred(state, { goal: checked.goal, subgoals: [], build: () => proved });
      return;
    }
    for (const { formula } of goals) {
      const [a, b] = (operands('=', formula) ?? []).map((side) => this.#simplifier.normalise(side).term);
      const values = a ? this.#unifier.forced(a, b, state.values) : state.values;
      if (!values) return;
      if (values !== state.values) return yield { ...state, values };
    }
    const [{ goal, formula }] = goals.toSorted((a, b) => this.#choice(a.formula) - this.#choice(b.formula));
    yield* this.#expand(state, goal, formula);
    if (isCompound(formula) || isAtom(symbols, formula)) return;
    const [a, b] = operands('=', formula) ?? [];
    const values = a && this.#unifier.literally(a, b, state.values);
    if (values && values !== state.values) yield { ...state, values };
    const v = formula.variables.find(isUnknown) as Variable;
    for (const guess of this.#guesses(v)) yield { ...state, values: bind(state.values, v, guess) };
  }

  /** Connectives come first, then what only a hypothesis can give, then atoms, and last what has to be computed. */
  #choice(formula: Term): number {
    if (isCompound(formula)) return 0;
    const { symbols } = this.#context;
    const head = headOf(formula);
    if (head.kind === 'variable') return isUnknown(head) ? 5 : 1;
    const args = argsOf(formula);
    if (isAtom(symbols, formula)) return 2 + args.filter((arg) => !isGround(arg)).length / (args.length + 1);
    return operands('=', formula) || symbols.headEntry(formula)?.kind === 'function' ? 3 : 4;
  }

  #guesses({ type }: Variable): readonly Term[] {
    const { symbols } = this.#context;
    const variables = new Set(formulasOf(this.#sequent).flatMap((formula) => formula.variables));
    const constants = symbols.datatype(type) ? symbols.constructors(type) : [];
    const zero = symbols.sort(type) ? [literal(0n, type)] : [];
    return [...variables, ...constants, ...zero].filter((term) => term.type === type);
  }

  *#expand(state: State, goal: Goal, formula: Term): Generator<State> {
    const from = (parts: readonly Term[], statement: Term): State =>
      inferred(state, {
        goal,
        subgoals: parts.map((part) => ({ formula: part, depth: goal.depth })),
        build: (valueOf, proofs) => by(law(statement, argsOf(formula).map(valueOf)), proofs),
      });
    const [both, either, universal] = [operands('and', formula), operands('or', formula), denied(formula)];
    if (both) return yield from(both, BOTH);
    if (either) yield* [from([either[0]], LEFT), from([either[1]], RIGHT)];
    if (universal && isQuantified(universal)) yield* this.#witnessed(state, goal, universal);
    for (const source of this.#sourcesFor(headOf(formula))) {
      if (!state.invents && source.fact.kind !== 'hypothesis') continue;
      for (const clause of clausesOf(source.formula, state.unused)) {
        if (headOf(clause.conclusion) !== headOf(formula)) continue;
        yield* this.#resolve(state, goal, formula, source, clause);
      }
    }
  }

  /** Proves that something exists, which is written as the denial that nothing does, with unknowns for the witnesses. */
  *#witnessed(state: State, goal: Goal, universal: Term): Generator<State> {
    for (const clause of clausesOf(universal, state.unused)) {
      if (clause.conclusion !== FALSE) continue;
      const subgoals = clause.premises.map((formula) => ({ formula, depth: goal.depth }));
      const build: Inference['build'] = (valueOf, proofs) => {
        const { fact, formula } = assumed(valueOf(universal));
        return by(law(DENY, [formula]), [assume(formula)(concluded(fact, clause, valueOf, proofs))]);
      };
      yield inferred({ ...state, unused: clause.unused }, { goal, subgoals, build });
    }
  }

  /** Where the clause concludes something else than the goal, the arguments are to be proved equal. */
  *#resolve(state: State, goal: Goal, formula: Term, { fact }: Source, clause: Clause): Generator<State> {
    // Transitivity need never give its own first premise, whose end is unknown.
    if (this.#tries <= 0 || (!isGround(formula) && isTransitive(clause))) return;
    this.#context.effort.spend(1);
    const { premises, conclusion, unused } = clause;
    const same = this.#unifier.literally(conclusion, formula, state.values);
    const { kind } = this.#context.symbols.headEntry(formula) ?? {};
    const isLoose = kind === 'predicate' || (kind !== 'primitive' && fact.kind === 'hypothesis');
    const forced = isLoose ? this.#unifier.arguments(conclusion, formula, state.values) : undefined;
    for (const values of [same, forced?.size === same?.size ? undefined : forced]) {
      if (!values) continue;
      this.#tries--;
      const [wanted, given] = [formula, conclusion].map((atom) => argsOf(substitute(atom, values)));
      const differing = [...wanted.keys()].filter((i) => wanted[i] !== given[i]);
      const equations = differing.map((i) => equals(wanted[i], given[i]));
      // Where calls hide the unknowns, the premises must enumerate their values, which is dear.
      const isBlind = equations.some((each) => !isGround(each) && !this.#context.solver.understands(each));
      const depth = goal.depth - (isBlind ? 2 : 1);
      if (premises.length > 0 && depth < 0) return void this.#cutShort++;
      const subgoals = [
        ...equations.map((each) => ({ formula: each, depth: 0 })),
        ...premises.map((each) => ({ formula: each, depth })),
      ];
      const build: Inference['build'] = (valueOf, proofs) =>
        differing.reduceRight(
          (rest, index, i) => withArgument(index, valueOf(equations[i]), proofs[i], rest),
          concluded(fact, clause, valueOf, proofs.slice(differing.length)),
        );
      yield inferred({ ...state, values, unused }, { goal, subgoals, build });
    }
  }

  #sourcesFor(head: Term): readonly Source[] {
    let sources = this.#sources.get(head);
    if (!sources) {
      const concludes = (formula: Term): boolean =>
        clausesOf(formula).some(({ conclusion }) => headOf(conclusion) === head);
      const hypotheses = hypothesesOf(this.#sequent).filter(concludes);
      sources = [
        ...hypotheses.toSorted((a, b) => Number(isQuantified(a)) - Number(isQuantified(b))).map(assumed),
        ...(head.kind === 'constant' && head !== FALSE ? sourcesFor(this.#context, head) : []),
      ];
      this.#sources.set(head, sources);
    }
    return sources;
  }
}

function isCompound(formula: Term): boolean {
  const parts = operands('and', formula) ?? operands('or', formula);
  return parts !== undefined || isQuantified(denied(formula) ?? FALSE);
}

function isTransitive({ premises, conclusion }: Clause): boolean {
  const isLink = (atom: Term): boolean =>
    headOf(atom) === headOf(conclusion) && argsOf(atom).every(({ kind }) => kind === 'variable');
  return premises.length > 1 && [conclusion, ...premises].every(isLink);
}

function inferred(state: State, inference: Inference): State {
  const open = [...inference.subgoals, ...state.open.filter((goal) => goal !== inference.goal)];
  return { ...state, open, inferences: [...state.inferences, inference] };
}

function answerOf({ inferences, values }: State, goals: readonly Goal[]): Answer {
  const valueOf = (term: Term): Term => substitute(term, values);
  const proofOf = (wanted: Goal): Proved => {
    const { subgoals, build } = inferences.find(({ goal }) => goal === wanted) as Inference;
    return build(valueOf, subgoals.map(proofOf));
  };
  return { valueOf, proofs: goals.map(proofOf) };
}

/** Rewrites an argument of the goal by an equation that is proved on the spot. */
function withArgument(index: number, formula: Term, equation: Proved, rest: Proved): Proved {
  if (argsOf(formula)[0] === argsOf(formula)[1]) return rest;
  const step: Step = {
    kind: 'equation',
    instance: { fact: { kind: 'claim', formula, proof: equation.proof } },
  };
  return {
    proof: { rule: 'rewrite', steps: [{ kind: 'argument', index, steps: [step] }], next: rest.proof },
    uses: new Set([...equation.uses, ...rest.uses]),
  };
}
