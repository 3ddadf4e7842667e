/**
 * Takes formulas to clauses. Definitions are unfolded, which turns sets into formulas about their members; equal
 * functions have equal results; and a case analysis within an atom becomes one of the formula.
 */
import { caseAnalysis, compute, type Fact } from '../../trusted/kernel/index.ts';
import { bodyAt } from '../../trusted/logic/conjecture.ts';
import { equals, FALSE, implies, not, operands, or, TRUE } from '../../trusted/logic/formulas.ts';
import { apply, argsOf, headName, headOf, type Term } from '../../trusted/logic/terms.ts';
import { BOOL, isArrow, type NamedType, type Type, uncurry } from '../../trusted/logic/types.ts';
import { ringForm } from '../arithmetic/ring.ts';
import { denied } from '../conjecture.ts';
import type { Context } from '../context.ts';
import { FIRST_ORDER } from '../tuning.ts';
import { clauseAt } from '../unfolding.ts';
import type { Placeholders } from './placeholders.ts';

/** A step that a proof from the formulas has to take where the refutation uses a clause. */
export type Note =
  | { readonly kind: 'hypothesis'; readonly formula: Term }
  /** `formula` is what the fact says. */
  | { readonly kind: 'fact'; readonly fact: Fact; readonly formula: Term; readonly terms: readonly Term[] }
  | { readonly kind: 'instance'; readonly universal: Term; readonly terms: readonly Term[] }
  | { readonly kind: 'witness' | 'split'; readonly term: Term };

/** A clause whose atoms are still terms of the logic. */
export interface Draft {
  readonly literals: readonly { readonly atom: Term; readonly isPositive: boolean }[];
  readonly notes: readonly Note[];
}

export function noting(note: Note, drafts: readonly Draft[]): readonly Draft[] {
  return drafts.map(({ literals, notes }) => ({ literals, notes: [note, ...notes] }));
}

function unit(atom: Term, isPositive: boolean): Draft {
  return { literals: [{ atom, isPositive }], notes: [] };
}

function product(some: readonly Draft[], others: readonly Draft[]): readonly Draft[] {
  return some.flatMap((a) =>
    others.map((b) => ({ literals: [...a.literals, ...b.literals], notes: [...a.notes, ...b.notes] })),
  );
}

/** Whether a type has one constructor, and its values hold no others of it. */
export function isTupleType({ symbols, recursion }: Context, type: Type): boolean {
  return symbols.datatype(type)?.constructors.length === 1 && !recursion.isRecursive(type);
}

export class Clausifier {
  /** The clauses that define names, and those that list the forms of a value. Whoever takes them empties the list. */
  readonly auxiliary: Draft[] = [];
  readonly #context: Context;
  readonly #placeholders: Placeholders;
  readonly #hypotheses: readonly Term[];
  readonly #known = [new Map<Term, readonly Draft[]>(), new Map<Term, readonly Draft[]>()];
  readonly #defined = new Set<Term>();

  /** Where a lemma has one of the `hypotheses` for a premise, that is met at once. */
  constructor(context: Context, placeholders: Placeholders, hypotheses: readonly Term[]) {
    this.#hypotheses = hypotheses;
    this.#context = context;
    this.#placeholders = placeholders;
  }

  /** Clauses that hold if the formula has this truth value. */
  clausesOf(formula: Term, truth = true): readonly Draft[] {
    const known = this.#known[Number(truth)];
    let drafts = known.get(formula);
    if (!drafts) {
      known.set(formula, (drafts = this.#analysed(formula, truth)));
      this.#context.effort.spend(1 + (drafts.length >> 1));
    }
    return drafts;
  }

  /**
   * The clauses of a formula's body under all its leading quantifiers. One is taken at its term in `presets` if it has
   * one, and one over truth values at both.
   */
  instancesOf(
    formula: Term,
    note: (terms: readonly Term[]) => Note,
    presets: readonly (Term | undefined)[] = [],
    terms: readonly Term[] = [],
  ): readonly Draft[] {
    const [range] = operands('forall', formula) ?? [];
    if (!range) return noting(note(terms), this.clausesOf(formula));
    const [type] = (range.type as NamedType).args;
    const values =
      type === BOOL ? [FALSE, TRUE] : [presets[terms.length] ?? this.#placeholders.unknown(type)];
    return values.flatMap((term) => this.instancesOf(bodyAt(formula, term), note, presets, [...terms, term]));
  }

  /** Adds the clause that a value has one of the constructors of its type. */
  exhaust(subject: Term): void {
    if (this.#defined.has(subject)) return;
    this.#defined.add(subject);
    const forms = this.#context.symbols
      .constructors(subject.type)
      .map((constructor) =>
        equals(subject, apply(constructor, this.#placeholders.fields(subject, constructor))),
      );
    this.auxiliary.push(...noting({ kind: 'split', term: subject }, this.clausesOf(or(forms))));
  }

  #analysed(formula: Term, truth: boolean): readonly Draft[] {
    if (formula === TRUE || formula === FALSE)
      return (formula === TRUE) === truth ? [] : [{ literals: [], notes: [] }];
    const [name, [a, b]] = [headName(formula), argsOf(formula)];
    if (name === 'not' || denied(formula)) return this.clausesOf(a, !truth);
    if (name === 'and' || name === 'or' || name === 'implies') {
      const first = (name === 'implies') !== truth;
      return truth === (name === 'and')
        ? [...this.clausesOf(a, first), ...this.clausesOf(b, truth)]
        : this.#either(first ? a : not(a), truth ? b : not(b));
    }
    if (name === 'forall') {
      if (truth)
        return this.instancesOf(formula, (terms) => ({ kind: 'instance', universal: formula, terms }));
      if (this.#hypotheses.includes(formula))
        return [{ literals: [], notes: [{ kind: 'hypothesis', formula }] }];
      const term = this.#placeholders.witness(formula, a);
      return noting({ kind: 'witness', term }, this.clausesOf(bodyAt(formula, term), false));
    }
    if (name === '=' && a.type === BOOL && a !== b)
      return [...this.#either(not(a), truth ? b : not(b)), ...this.#either(a, truth ? not(b) : b)];
    const reduced = this.#reduced(formula);
    if (name === '=' && isArrow(a.type) && a !== b)
      return [...this.clausesOf(reduced as Term, truth), unit(formula, truth)];
    const simpler = reduced ?? this.#inParts(formula, (part) => this.#evaluated(part));
    if (simpler !== formula) return this.clausesOf(simpler, truth);
    const branching = this.#branchingIn(formula, true);
    return branching ? this.#lifted(formula, branching, truth) : [unit(formula, truth)];
  }

  /** The clauses of a disjunction. Where they would be many, the side that has more gets a name. */
  #either(a: Term, b: Term): readonly Draft[] {
    const [some, others] = [this.clausesOf(a), this.clausesOf(b)];
    const count = some.length * others.length;
    if (count <= Math.max(FIRST_ORDER.product, some.length + others.length)) return product(some, others);
    return some.length > others.length ? product(this.#named(a), others) : product(some, this.#named(b));
  }

  #named(formula: Term): readonly Draft[] {
    const name = this.#placeholders.name(formula);
    if (!this.#defined.has(name))
      this.auxiliary.push(...product([unit(name, false)], this.clausesOf(formula)));
    this.#defined.add(name);
    return [unit(name, true)];
  }

  /** One step of computation at the root, of a kind that is sure to end. */
  #reduced(term: Term): Term | undefined {
    const { symbols, theory, recursion, opaque } = this.#context;
    const entry = symbols.headEntry(term);
    if (entry?.kind !== 'function') {
      const result =
        compute(symbols, term) ?? (symbols.sort(term.type) ? ringForm(this.#context, term) : term);
      return result === term ? undefined : result;
    }
    const ends =
      entry.group.length === 0 || (theory.terminates(entry.name) && recursion.shape(entry).structural);
    return ends && !opaque.has(headOf(term)) ? clauseAt(symbols, term)?.term : undefined;
  }

  #evaluated(term: Term): Term {
    if (term.type === BOOL) return term;
    this.#context.effort.spend(1);
    const next = this.#reduced(term) ?? this.#inParts(term, (part) => this.#evaluated(part));
    return next === term ? term : this.#evaluated(next);
  }

  /** Changes the arguments that are values, and that no case analysis or placeholder shields. */
  #inParts(term: Term, change: (part: Term) => Term): Term {
    const meaning = this.#placeholders.meaningOf(term);
    const last = caseAnalysis(this.#context.symbols, term) ? 0 : Infinity;
    const isOpen = (arg: Term, i: number): boolean =>
      i >= (meaning?.params.length ?? 0) && i <= last && !isArrow(arg.type);
    return apply(
      headOf(term),
      argsOf(term).map((arg, i) => (isOpen(arg, i) ? change(arg) : arg)),
    );
  }

  /** The first case analysis in an atom, or formula that stands for a value there. */
  #branchingIn(term: Term, isRoot = false): Term | undefined {
    const isFormula = !isRoot && term.type === BOOL && term !== TRUE && term !== FALSE;
    if (isFormula || caseAnalysis(this.#context.symbols, term)) return term;
    let found: Term | undefined;
    this.#inParts(term, (part) => ((found ??= this.#branchingIn(part)), part));
    return found;
  }

  #lifted(atom: Term, part: Term, truth: boolean): readonly Draft[] {
    const { symbols } = this.#context;
    const analysis = part === atom || part.type !== BOOL ? caseAnalysis(symbols, part) : undefined;
    const subject = analysis?.subject ?? part;
    const isTuple = isTupleType(this.#context, subject.type);
    if (!isTuple && subject.type !== BOOL && !this.#placeholders.isUnknown(subject)) this.exhaust(subject);
    const drafts = symbols.constructors(subject.type).flatMap((constructor, i) => {
      const fields = isTuple
        ? this.#placeholders.fields(subject, constructor)
        : uncurry(constructor.type).from.map((type) => this.#placeholders.unknown(type));
      const replace = (term: Term): Term =>
        term === part ? (analysis?.branch(i, fields) ?? constructor) : this.#inParts(term, replace);
      const branch = truth ? replace(atom) : not(replace(atom));
      const condition = constructor === TRUE ? subject : equals(subject, apply(constructor, fields));
      return this.clausesOf(isTuple ? branch : implies([condition], branch));
    });
    return noting({ kind: 'split', term: subject }, drafts);
  }
}
