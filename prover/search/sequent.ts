/** Goals in normal form: each hypothesis is simplified by the others, and the conclusion by them all. */
import type { Instance, Step } from '../trusted/kernel/index.ts';
import { bodyAt, witnessFor } from '../trusted/logic/conjecture.ts';
import { equals, FALSE, implies, operands, TRUE } from '../trusted/logic/formulas.ts';
import { Names, substitute } from '../trusted/logic/substitution.ts';
import { argsOf, subterms, type Term, type Variable } from '../trusted/logic/terms.ts';
import { BOOL, isArrow } from '../trusted/logic/types.ts';
import { solvedForm } from './arithmetic/ring.ts';
import { predecessorFrom } from './arithmetic/successors.ts';
import { denied, isQuantified } from './conjecture.ts';
import type { Context } from './context.ts';
import { type Known, orient } from './facts.ts';
import { DENY, FIRST, law, SECOND } from './laws.ts';
import { Namer } from './naming.ts';
import {
  after,
  assume,
  by,
  claiming,
  DONE,
  fix,
  have,
  hypothesis,
  type Move,
  obtain,
  type Proved,
  replace,
  rewrite,
} from './proofs.ts';
import { Simplifier } from './simplifier.ts';

export interface Sequent {
  readonly facts: readonly Known[];
  readonly conclusion: Term;
  /** The instances of quantified hypotheses that have been added on the way here. */
  readonly instances: readonly Term[];
  /** How many case splits on recursive types lie on the way here. Each can invite another. */
  readonly unrolled: number;
  /** The variables of the conjecture that this is a case of, in terms of the present ones. */
  readonly inputs: readonly Term[];
  /** The version of the lemma base under which the facts are normal. */
  readonly version: number;
  /** A claim that something exists stays the conclusion, so that an induction hypothesis will give a witness. */
  readonly awaitsInduction?: boolean;
}

export function sequentOf(conclusion: Term, inputs: readonly Term[] = []): Sequent {
  return { facts: [], conclusion, instances: [], unrolled: 0, inputs, version: -1 };
}

export function hypothesesOf({ facts }: Sequent): readonly Term[] {
  return facts.map(({ formula }) => formula);
}

/** The conclusion, and then the hypotheses. */
export function formulasOf(sequent: Sequent): readonly Term[] {
  return [sequent.conclusion, ...hypothesesOf(sequent)];
}

/** The hypotheses that are not quantified, which are those that a test can check. */
export function groundFacts(sequent: Sequent): readonly Term[] {
  return hypothesesOf(sequent).filter((formula) => !isQuantified(denied(formula) ?? formula));
}

/** What is done with a subgoal. It gives a proof, if it finds one. */
export type Continuation = (sequent: Sequent) => Proved | undefined;

/**
 * Brings a sequent with some new hypotheses to normal form, and hands it to `next` unless that closes it.
 * The conclusion's leading quantifiers are fixed as `witnesses`, or else as new variables.
 */
export function normalise(
  context: Context,
  sequent: Sequent,
  added: readonly Term[],
  next: Continuation,
  witnesses: readonly Variable[] = [],
): Proved | undefined {
  const normaliser = new Normaliser(context, sequent, added, witnesses);
  const proved = normaliser.run() ?? next(normaliser.result());
  return proved && after(normaliser.moves, proved);
}

class Normaliser {
  readonly moves: Move[] = [];
  readonly #context: Context;
  readonly #start: Sequent;
  readonly #witnesses: Variable[];
  readonly #learnt = new Set<Term>();
  #facts: readonly Known[];
  #pending: Term[];
  #conclusion: Term;
  #inputs: readonly Term[];
  #simplifier: Simplifier | undefined;

  constructor(context: Context, sequent: Sequent, added: readonly Term[], witnesses: readonly Variable[]) {
    const current = sequent.version === context.lemmas.version;
    this.#context = context;
    this.#start = sequent;
    this.#witnesses = [...witnesses];
    this.#facts = current ? sequent.facts : [];
    this.#pending = [...(current ? [] : sequent.facts.map(({ formula }) => formula)), ...added];
    this.#conclusion = sequent.conclusion;
    this.#inputs = sequent.inputs;
  }

  result(): Sequent {
    return {
      ...this.#start,
      facts: this.#facts,
      conclusion: this.#conclusion,
      inputs: this.#inputs,
      version: this.#context.lemmas.version,
    };
  }

  /** A proof, if simplification is enough. */
  run(): Proved | undefined {
    for (;;) {
      while (this.#introduce());
      for (let formula = this.#pending.shift(); formula; formula = this.#pending.shift()) {
        if (this.#absorb(formula) === FALSE) return by(hypothesis(FALSE));
      }
      const { term, steps } = this.#simplify().normalise(this.#conclusion);
      this.moves.push(rewrite(steps));
      this.#conclusion = term;
      if (term === TRUE) return DONE;
      if (!this.#introduce()) return undefined;
    }
  }

  #simplify(): Simplifier {
    return (this.#simplifier ??= new Simplifier(this.#context, this.#facts));
  }

  #hypotheses(): readonly Term[] {
    return [...this.#facts.map(({ formula }) => formula), ...this.#pending];
  }

  /** Takes a quantifier or a premise off the conclusion, or assumes the equation or quantifier that it denies. */
  #introduce(): boolean {
    const conclusion = this.#conclusion;
    if (operands('forall', conclusion)) {
      const taken = (): Names => new Names([conclusion, ...this.#hypotheses(), ...this.#witnesses]);
      const witness = this.#witnesses.shift() ?? (witnessFor(conclusion, taken()) as Variable);
      this.moves.push(fix(witness));
      this.#conclusion = bodyAt(conclusion, witness);
      return true;
    }
    const parts = operands('implies', conclusion);
    if (parts) {
      this.moves.push(assume(parts[0]));
      this.#pending.push(parts[0]);
      this.#conclusion = parts[1];
      return true;
    }
    const equation = denied(conclusion);
    if (!equation) return false;
    if (!operands('=', equation) && (!operands('forall', equation) || this.#start.awaitsInduction))
      return false;
    this.moves.push((rest) => by(law(DENY, [equation]), [rest]));
    this.#conclusion = implies([equation], FALSE);
    return true;
  }

  /** Simplifies a hypothesis and files it among the facts. Gives its normal form. */
  #absorb(original: Term): Term {
    // Simplified, an equation of functions would speak only of their results.
    const [side] = operands('=', original) ?? [];
    if (side && isArrow(side.type) && this.#eliminate(original)) return original;
    const normal = this.#simplify().normalise(original);
    const formula = solvedForm(this.#context, normal.term) ?? normal.term;
    const steps: readonly Step[] =
      formula === normal.term ? normal.steps : [...normal.steps, { kind: 'ring', result: formula }];
    if (formula !== original) this.moves.push(have({ ...hypothesis(original), steps }, formula));
    // What follows from several facts together may stand undecided in another, which would be split on it without end.
    if (formula === TRUE && this.#context.solver.understands(original))
      this.#reopen((fact) => occurs(denied(original) ?? original, fact.formula));
    if (formula === TRUE || formula === FALSE) return formula;
    const [parts, universal] = [operands('and', formula), denied(formula)];
    if (parts) {
      const part = (which: Term): Instance => law(which, parts, [by(hypothesis(formula)).proof]);
      this.moves.push(have(part(FIRST), parts[0]), have(part(SECOND), parts[1]));
      this.#pending.unshift(...parts);
    } else if (!this.#eliminate(formula) && !this.#asSuccessor(formula)) {
      if (universal && operands('forall', universal)) this.#obtain(original, formula);
      const fact = orient(this.#context, formula);
      const sides = operands('=', fact.left);
      const targets = sides ? [fact.left, equals(sides[1], sides[0])] : [fact.left];
      this.#reopen(({ formula: other }) => targets.some((target) => occurs(target, other)));
      this.#facts = [...this.#facts, fact];
      if (this.#context.solver.understands(formula)) this.#learn(formula);
    }
    return formula;
  }

  /** Replaces a natural number that is not zero by the successor of a new one. */
  #asSuccessor(formula: Term): boolean {
    const found = predecessorFrom(this.#context, formula);
    if (!found) return false;
    const { denial, instance } = found;
    const universal = denied(denial) as Term;
    const [n] = formula.variables;
    const m = new Namer([formula, this.#conclusion, ...this.#hypotheses()]).fresh(n.name, n.type);
    const exception = equals(bodyAt(universal, m), FALSE);
    this.moves.push(claiming(instance, denial, [formula]), obtain(denial, m, exception));
    this.#pending.unshift(exception);
    return true;
  }

  /** Skolemises a denied quantifier, unless that was done when it first became a fact. */
  #obtain(original: Term, formula: Term): void {
    const hasException = this.#hasException(original);
    this.#learnt.add(formula);
    if (hasException) return;
    const universal = denied(formula) as Term;
    const names = new Names([formula, this.#conclusion, ...this.#hypotheses()]);
    const witness = witnessFor(universal, names) as Variable;
    const instance = equals(bodyAt(universal, witness), FALSE);
    this.moves.push(obtain(formula, witness, instance));
    this.#pending.unshift(instance);
  }

  #hasException(formula: Term): boolean {
    const isOld = this.#learnt.has(formula) || this.#start.facts.some((fact) => fact.formula === formula);
    return isOld && operands('forall', denied(formula) ?? FALSE) !== undefined;
  }

  /** A new constraint on integers may settle conditions within other facts, or force an equation. */
  #learn(constraint: Term): void {
    const { solver } = this.#context;
    const isConstraint = (term: Term): boolean =>
      term.loose === 0 && term.type === BOOL && solver.understands(term);
    const atoms = solver.atomsOf(constraint);
    const touches = (term: Term): boolean =>
      isConstraint(term) && solver.atomsOf(term).some((atom) => atoms.includes(atom));
    const hasGuard = (term: Term): boolean => {
      const entry = this.#context.symbols.headEntry(term);
      return (
        entry?.kind === 'function' &&
        entry.group.length > 0 &&
        !this.#context.recursion.shape(entry).structural
      );
    };
    const affected = (term: Term): boolean => touches(term) || hasGuard(term);
    const inside = ({ formula }: Known): readonly Term[] =>
      isConstraint(formula)
        ? argsOf(denied(formula) ?? formula).flatMap((side) => [...subterms(side)])
        : [...subterms(formula)];
    if (!this.#learnt.has(constraint))
      this.#reopen((fact) => fact.formula !== constraint && inside(fact).some(affected));
    this.#learnt.add(constraint);
    for (const { instance, formula } of this.#simplify().arithmetic.squeezed()) {
      if (this.#learnt.has(formula)) continue;
      this.#learnt.add(formula);
      this.moves.push(have(instance, formula));
      // The constraints that force the equation would simplify it away, so they wait behind it.
      this.#reopen((fact) => isConstraint(fact.formula));
      this.#pending.unshift(formula);
    }
  }

  /** Substitutes a variable away, where the hypothesis says what it is. */
  #eliminate(formula: Term): boolean {
    const [a, b] = operands('=', formula) ?? [formula, TRUE];
    const solves = (side: Term, other: Term): side is Variable =>
      side.kind === 'variable' && !other.variables.includes(side);
    const swapped = solves(b, a) && (!solves(a, b) || this.#context.order.greater(b, a));
    const [unknown, value] = swapped ? [b, a] : [a, b];
    if (!solves(unknown, value)) return false;
    if (swapped) this.moves.push(have({ ...hypothesis(formula), steps: [{ kind: 'swap' }] }, equals(b, a)));
    this.moves.push(replace(unknown, value, this.#hypotheses()));
    this.#reopen((fact) => fact.formula.variables.includes(unknown));
    const values = new Map([[unknown, value]]);
    for (const other of this.#pending)
      if (this.#hasException(other)) this.#learnt.add(substitute(other, values));
    this.#pending = this.#pending.map((other) => substitute(other, values));
    this.#conclusion = substitute(this.#conclusion, values);
    this.#inputs = this.#inputs.map((input) => substitute(input, values));
    return true;
  }

  /** Sends facts back to be simplified again. */
  #reopen(affected: (fact: Known) => boolean): void {
    const stale = this.#facts.filter(affected);
    this.#facts = this.#facts.filter((fact) => !stale.includes(fact));
    this.#pending.push(...stale.map(({ formula }) => formula));
    this.#simplifier = undefined;
  }
}

function occurs(part: Term, whole: Term): boolean {
  return (
    part.size <= whole.size &&
    part.variables.every((v) => whole.variables.includes(v)) &&
    subterms(whole).has(part)
  );
}
