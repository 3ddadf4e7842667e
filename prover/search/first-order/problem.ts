/** The clauses of a goal, with those of all that is known of the constants and functions in it. */
import { caseAnalysis, type Fact } from '../../trusted/kernel/index.ts';
import { openUp } from '../../trusted/logic/conjecture.ts';
import { equals, operands } from '../../trusted/logic/formulas.ts';
import { apply, argsOf, binder, type Constant, headOf, type Term } from '../../trusted/logic/terms.ts';
import { BOOL, isArrow, type Type, uncurry } from '../../trusted/logic/types.ts';
import { isQuantified } from '../conjecture.ts';
import type { Context } from '../context.ts';
import { isParameter } from '../predicates/atoms.ts';
import { FIRST_ORDER } from '../tuning.ts';
import { definingFacts, formulaOf, lemmasAbout } from './background.ts';
import { Clausifier, type Draft, isTupleType, noting } from './clausifier.ts';
import { comprehensions, extensionality, type Supply } from './functions.ts';
import { Placeholders } from './placeholders.ts';

export interface Input extends Draft {
  readonly isFromGoal: boolean;
}

/** How much is put beside the goal's own clauses. */
export interface Breadth {
  readonly lemmas: number;
  readonly functions: Supply;
}

/** Whether a hypothesis is about all values alike, as that a relation is transitive. It is then no nearer to the goal than a lemma. */
function isLaw(formula: Term): boolean {
  return isQuantified(formula) && formula.variables.every(({ type }) => isArrow(type));
}

export class Problem {
  readonly placeholders = new Placeholders();
  readonly inputs: Input[] = [];
  /** The types of functions that clauses have variables for. */
  readonly functionTypes = new Set<Type>();
  /** The types of tuples that clauses build or take apart. */
  readonly tupleTypes = new Set<Type>();
  readonly #context: Context;
  readonly #clausifier: Clausifier;
  readonly #constants = new Set<Constant>();
  readonly #visited = new Set<Term>();
  /** The functions that are arguments of others. */
  readonly #arguments = new Set<Term>();
  /** Clauses that are of use only once the condition holds. */
  #deferred: { readonly isDue: () => boolean; readonly add: () => void }[] = [];

  /** The hypotheses are to be refuted. The last is the denial of what was claimed. */
  constructor(context: Context, hypotheses: readonly Term[], { lemmas, functions }: Breadth) {
    this.#context = context;
    this.#clausifier = new Clausifier(context, this.placeholders, hypotheses);
    for (const formula of hypotheses)
      this.#add(
        noting({ kind: 'hypothesis', formula }, this.#clausifier.clausesOf(formula)),
        formula === hypotheses.at(-1) || !isLaw(formula),
      );
    const quantified = [...this.functionTypes];
    for (const fact of lemmasAbout(context, [...this.#constants], lemmas)) this.#addFact(fact);
    const compared = [...this.#arguments].filter((fn) => this.placeholders.unknownsIn(fn).length === 0);
    for (const fact of extensionality(compared, functions === 'built' ? this.#argumentTypes(quantified) : []))
      this.#addFact(fact, fact.kind === 'claim' && !isQuantified(fact.formula));
    for (const fn of comprehensions(context.symbols, this.placeholders, hypotheses, quantified, functions))
      this.#lowered(fn);
    const defined = new Set<Constant>();
    for (let depth = 0; depth < FIRST_ORDER.definitions; depth++) {
      this.#settle();
      for (const constant of [...this.#constants].filter((each) => !defined.has(each))) {
        defined.add(constant);
        for (const fact of definingFacts(context, constant)) this.#addFact(fact);
      }
    }
    this.#settle();
  }

  #argumentTypes(among: readonly Type[]): readonly Type[] {
    return among.filter((type) => [...this.#arguments].some((fn) => fn.type === type));
  }

  #settle(): void {
    for (let due = true; due;) {
      const ready = this.#deferred.filter(({ isDue }) => isDue());
      this.#deferred = this.#deferred.filter((each) => !ready.includes(each));
      for (const { add } of ready) add();
      due = ready.length > 0;
    }
  }

  #addFact(fact: Fact, isFromGoal = false): void {
    const formula = formulaOf(this.#context, fact);
    const shielded = fact.kind === 'equation' ? this.#shielded(formula) : formula;
    this.#add(
      this.#clausifier.instancesOf(
        shielded,
        (terms) => ({ kind: 'fact', fact, formula, terms }),
        this.#presetsFor(fact, formula),
      ),
      isFromGoal,
    );
  }

  /**
   * Where the goal passes on just one function of a type, as it does the parameter of a locale, a fact about any such
   * function is taken at that one. Its clauses then stay first-order.
   */
  #presetsFor(fact: Fact, formula: Term): readonly (Term | undefined)[] {
    const { variables, conclusion } = openUp(formula);
    return variables.map((v) => {
      const [only, further] = [...this.#arguments].filter(({ type }) => type === v.type);
      const isFixed =
        fact.kind === 'introduction'
          ? isParameter(this.#context.symbols, conclusion, argsOf(conclusion).indexOf(v))
          : variables.every((other) => other === v || other.type !== v.type);
      const isSole = only && !further && !this.functionTypes.has(v.type);
      return isSole && isFixed && this.placeholders.unknownsIn(only).length === 0 ? only : undefined;
    });
  }

  /** An equation of a function, with an alias on its left. */
  #shielded(formula: Term): Term {
    const [first, right] = argsOf(formula);
    if (first.kind === 'lambda' && !right)
      return apply(headOf(formula), [binder(first.hint, first.domain, this.#shielded(first.body))]);
    return equals(apply(this.placeholders.alias(headOf(first)), argsOf(first)), right);
  }

  /** An equation of functions has been said of their results already. It adds something only where they are arguments. */
  #add(drafts: readonly Draft[], isFromGoal: boolean): void {
    for (const { literals, notes } of drafts) {
      const add = (): void => {
        const lowered = literals.map(({ atom, isPositive }) => ({ atom: this.#lowered(atom), isPositive }));
        this.inputs.push({ literals: lowered, notes, isFromGoal });
        const auxiliary = this.#clausifier.auxiliary.splice(0);
        if (auxiliary.length > 0) this.#add(auxiliary, isFromGoal);
      };
      const types = literals.flatMap(({ atom }) => operands('=', atom)?.[0].type ?? []).filter(isArrow);
      if (types.length === 0) add();
      else this.#deferred.push({ isDue: () => this.#argumentTypes(types).length === types.length, add });
    }
  }

  /** The term with a closure for each function in it that has no name. Notes what else the term calls for. */
  #lowered(term: Term): Term {
    const { symbols } = this.#context;
    const { placeholders } = this;
    const kind = symbols.headEntry(term)?.kind;
    const isPartial =
      isArrow(term.type) && (kind === 'constructor' || kind === 'primitive' || kind === 'case');
    if (term.kind === 'lambda' || isPartial || caseAnalysis(symbols, term)) return this.#closure(term);
    const isNew = !this.#visited.has(term);
    this.#visited.add(term);
    if (isNew) this.#survey(term);
    const first =
      placeholders.meaningOf(term)?.kind === 'field' ? 0 : placeholders.meaningOf(term)?.params.length;
    const args = argsOf(term).map((arg, i) => {
      if (isArrow(arg.type) && i >= (first ?? 0) && !operands('=', term)) this.#arguments.add(arg);
      return this.#lowered(arg);
    });
    return apply(headOf(term), args);
  }

  #closure(fn: Term): Term {
    const closure = this.placeholders.closure(fn);
    const head = headOf(closure);
    if (!this.#visited.has(head)) {
      this.#visited.add(head);
      const args = uncurry(fn.type).from.map((type) => this.placeholders.unknown(type));
      const types = args.map((_, count) => apply(closure, args.slice(0, count)).type);
      this.#deferred.push({
        isDue: () => types.some((type) => this.functionTypes.has(type)),
        add: () => this.#add(this.#clausifier.clausesOf(equals(apply(closure, args), apply(fn, args))), true),
      });
    }
    return closure;
  }

  #survey(term: Term): void {
    const context = this.#context;
    const { symbols, recursion } = context;
    const [head, entry, meaning] = [headOf(term), symbols.headEntry(term), this.placeholders.meaningOf(term)];
    if (head.kind === 'constant') this.#constants.add(head);
    if (this.placeholders.isUnknown(head))
      return void (isArrow(head.type) && this.functionTypes.add(head.type));
    const taken =
      entry?.kind === 'constructor' ? term : meaning?.kind === 'field' ? argsOf(term)[0] : undefined;
    if (taken && isTupleType(context, taken.type)) this.tupleTypes.add(taken.type);
    const isOpen = (part: Term): boolean =>
      (symbols.datatype(part.type)?.constructors.length ?? 0) > 1 &&
      part.type !== BOOL &&
      symbols.headEntry(part)?.kind !== 'constructor' &&
      !this.placeholders.isUnknown(part) &&
      this.placeholders.meaningOf(part)?.kind !== 'alias';
    const sides = operands('=', term) ?? [];
    const isEmptiness = sides.some(
      (side) => side.kind === 'constant' && symbols.headEntry(side)?.kind === 'constructor',
    );
    const subjects = isEmptiness ? sides : recursion.isRecursive(term.type) ? [] : [term];
    for (const subject of subjects.filter(isOpen)) this.#clausifier.exhaust(subject);
  }
}
