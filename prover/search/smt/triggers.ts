/** Chooses the terms of a quantified formula whose presence in a goal calls for an instance of it. */
import type { Entry, FunctionEntry } from '../../trusted/kernel/index.ts';
import { bodyAt, openUp } from '../../trusted/logic/conjecture.ts';
import { conjuncts, equals, FALSE, operands, TRUE } from '../../trusted/logic/formulas.ts';
import { apply, argsOf, headOf, subterms, type Term, type Variable } from '../../trusted/logic/terms.ts';
import { arrow, BOOL, isArrow, uncurry } from '../../trusted/logic/types.ts';
import { isUnknown, unknown } from '../chaining/unification.ts';
import { denied, isQuantified } from '../conjecture.ts';
import type { Context } from '../context.ts';
import { match } from '../matching.ts';
import { replaceIn } from '../occurrences.ts';
import { SMT } from '../tuning.ts';
import { clauseAt, CONNECTIVES, inlined, inlinedFully } from '../unfolding.ts';
import { shapeOf } from './shapes.ts';

/** Terms that all have to be matched. An equation is matched by any two terms that are known to be equal. */
export type Trigger = readonly Term[];

export interface Quantified {
  readonly variables: readonly Variable[];
  readonly body: Term;
  readonly triggers: readonly Trigger[];
  /** For each trigger, what an instance adds to the depth of the terms that it matches. */
  readonly costs: readonly number[];
  /** The parts of the triggers that have no variable. The goal may hold one only as it is unfolded, so they are added to it. */
  readonly ground: readonly Term[];
  /** It is an equation with no premise, which takes the terms that trigger it to simpler ones. */
  readonly simplifies: boolean;
}

/** A lemma's equation is used from its greater side. A hypothesis is there to be used, and has more triggers. */
export function withTriggers(context: Context, formula: Term, kind: 'lemma' | 'hypothesis'): Quantified {
  const variables: Variable[] = [];
  let body = formula;
  while (isQuantified(body)) {
    variables.push(unknown(variables.length, uncurry(argsOf(body)[0].type).from[0]));
    body = bodyAt(body, variables[variables.length - 1]);
  }
  const chooser = new Chooser(context, variables);
  const sides = kind === 'lemma' && !chooser.isAboutOutcome(body) ? chooser.greaterSides(body) : [];
  const triggers =
    variables.length === 2 && isExtensionality(body)
      ? [[equals(openUp(body).conclusion, FALSE)]]
      : sides.length > 0
        ? sides.map((side) => [side])
        : chooser.triggersIn(body, kind === 'hypothesis');
  const { instances } = SMT;
  const isGiven = triggers.some((trigger) => trigger.every((term) => operands('=', term)));
  const ofLemma = sides.length > 0 && !operands('implies', body) ? instances.rewriting : instances.lemma;
  const cost = kind === 'lemma' ? ofLemma : isGiven ? instances.given : instances.hypothesis;
  const parts = [...subterms(body)];
  const loops = ([term, other]: Trigger): boolean =>
    !other &&
    sides.length === 0 &&
    term?.kind === 'application' &&
    parts.some(
      (part) =>
        part.size > term.size &&
        part.variables.some(isUnknown) &&
        match(term, part, variables, { terms: new Map() }),
    );
  const looping = triggers.every(loops) ? instances.looping : instances.needlessLoop;
  return {
    variables,
    body,
    triggers: triggers.map((trigger) =>
      trigger.length > 1 ? trigger.map((term) => wanted(context, body, term)) : trigger,
    ),
    simplifies: sides.length > 0 && simplifies(context, body),
    ground: triggers.flat().flatMap(groundParts),
    costs: triggers.map((trigger) => cost + (loops(trigger) ? looping : 0)),
  };
}

/**
 * Within a trigger of several terms, a premise has to be true and the conclusion false. Otherwise a law about two calls
 * of one predicate would have an instance for every pair.
 */
function wanted({ symbols }: Context, body: Term, term: Term): Term {
  const { premises, conclusion } = openUp(body);
  const isTerm = (formula: Term): boolean => [formula, inlined(symbols, formula)].includes(term);
  if (operands('=', term)) return term;
  return premises.some(isTerm) ? equals(term, TRUE) : isTerm(conclusion) ? equals(term, FALSE) : term;
}

/** `… ⟹ at (witness x y) x = at (witness x y) y ⟹ x = y`, which is wanted wherever two values are said to differ. */
function isExtensionality(body: Term): boolean {
  const { premises, conclusion } = openUp(body);
  const values = operands('=', conclusion) ?? [];
  const [left, right] = (premises.length > 0 && operands('=', premises[premises.length - 1])) || [];
  const [witness] = left ? argsOf(left) : [];
  return (
    values.length > 0 &&
    witness?.kind === 'application' &&
    witness === argsOf(right)[0] &&
    values.every((value) => isUnknown(value) && witness.args.includes(value))
  );
}

function simplifies({ symbols, order }: Context, formula: Term): boolean {
  const [left, right] = (operands('=', formula) ?? []).map((side) => inlined(symbols, side));
  return (
    !!left &&
    !order.alwaysGreater(right, left) &&
    (headOf(left) !== headOf(right) || order.alwaysGreater(left, right))
  );
}

function groundParts(term: Term): readonly Term[] {
  if (term.kind !== 'application' || isArrow(term.type)) return [];
  return term.variables.some(isUnknown) ? term.args.flatMap(groundParts) : [term];
}

class Chooser {
  /** Those for inner binders. A trigger may hold them, and they match anything. */
  #wildcards = 0;
  readonly #context: Context;
  readonly #variables: readonly Variable[];

  constructor(context: Context, variables: readonly Variable[]) {
    this.#context = context;
    this.#variables = variables;
  }

  /** The sides of a conclusion `a = b` that hold all the variables, but for one that is plainly the simpler. */
  greaterSides(body: Term): readonly Term[] {
    const { conclusion } = openUp(body);
    const sides = (!denied(conclusion) && operands('=', conclusion)) || [];
    const forms = sides.map((side) => inlinedFully(this.#context.symbols, side));
    const isComplete = (term: Term): boolean => this.#isCall(term) && this.#missingFrom([term]).length === 0;
    const usable = sides.map((side, i) => [...new Set([side, forms[i]])].filter(isComplete));
    if (usable.length === 0 || usable[0].length === 0) return [];
    // A call on variables alone, such as `xs ++ ys`, would bring the left side into every goal that has that function.
    const isFlat = argsOf(forms[1]).every(({ kind }) => kind === 'variable');
    // Backwards, `f (xs ++ ys) = f xs ++ f ys` would join any two lists whose images meet, and then their joins.
    const distributes =
      argsOf(forms[1]).length > 1 && argsOf(forms[1]).every((arg) => headOf(arg) === headOf(forms[0]));
    return !isFlat && !distributes && this.#context.order.alwaysGreater(forms[1], forms[0])
      ? usable.flat()
      : usable[0];
  }

  triggersIn(body: Term, isHypothesis: boolean): readonly Trigger[] {
    if (this.#variables.length === 0) return [[]];
    const { symbols } = this.#context;
    // A premise about all elements takes many steps to show, so the lemma waits until its conclusion is asked for.
    const { premises, conclusion } = openUp(body);
    const asked = [...new Set([conclusion, inlined(symbols, conclusion)])].filter(
      (each) => this.#isCall(each) && this.#missingFrom([each]).length === 0,
    );
    const isDear = premises.some((each) => argsOf(each).some(({ kind }) => kind === 'lambda'));
    if (!isHypothesis && isDear && asked.length > 0) return asked.map((each) => [each]);
    // `∀x ∈ set (y # ys). …` says something of `y`, though no goal asks whether that is an element.
    const [whole, element] = premises.length > 0 ? argsOf(inlined(symbols, premises[0])) : [];
    const isBounded = element !== undefined && element === this.#variables[0] && whole.type !== element.type;
    const forms = [
      ...new Set([
        body,
        this.#withWrappings(body),
        inlinedFully(symbols, body),
        inlined(symbols, body, true),
      ]),
    ];
    const all = forms.flatMap((form) => {
      const closed = [...subterms(form)].filter((part) => part.loose === 0 && this.#isCall(part));
      const outcomes = this.isAboutOutcome(body) ? this.#equationsIn(form) : [];
      const found =
        outcomes.length > 0
          ? this.#around(outcomes[0], closed)
          : this.#covering([...this.#equationsIn(form), ...closed]);
      // A plain function may be no more than a test of the variables, which no goal calls.
      const isPlain = (term: Term): boolean =>
        (this.#context.symbols.headEntry(term) as Partial<FunctionEntry> | undefined)?.group?.length === 0;
      const mayGuess =
        isHypothesis && this.#variables.length === 1 && (found.flat().every(isPlain) || isBounded);
      if (found.length > 0) return mayGuess ? [...found, this.#variables] : found;
      const open = this.#partsOf(form);
      const calls = open.filter((part) => this.#isCall(part));
      const wide = this.#covering([...this.#equationsIn(form), ...calls]);
      return wide.length > 0 ? wide : this.#covering([...calls, ...this.#variables]);
    });
    return [...new Map(all.map((trigger) => [trigger.map(({ id }) => id).join(), trigger])).values()];
  }

  /**
   * Whether a formula says what follows from one form of a call's result, as `least t = Nothing ⟹ keys t = []` does. It
   * then matters only where that call has that form.
   */
  isAboutOutcome(body: Term): boolean {
    const { premises, conclusion } = openUp(body);
    const [outcome] = this.#equationsIn(body);
    const isNested = (term: Term): boolean =>
      this.#isCall(term) && argsOf(term).some((arg) => this.#isCall(arg));
    const [left] = operands('=', conclusion) ?? [];
    return (
      !!outcome &&
      outcome === premises[0] &&
      this.#isCall(argsOf(outcome)[0]) &&
      !(left && isNested(left) && this.#missingFrom([left]).length === 0)
    );
  }

  /** The triggers that begin with an equation. */
  #around(equation: Term, calls: readonly Term[]): readonly Trigger[] {
    const missing = this.#missingFrom([equation]);
    if (missing.length === 0) return [[equation]];
    const others = calls.filter((call) => missing.every((v) => call.variables.includes(v)));
    const smallest = others.filter(
      (call) => !others.some((other) => other !== call && subterms(call).has(other)),
    );
    return smallest.length > 0
      ? smallest.map((call) => [equation, call])
      : this.#covering([equation, ...calls]);
  }

  /** The smallest single terms that hold all the variables, or else a few sets of terms that do. */
  #covering(terms: readonly Term[]): readonly Trigger[] {
    const count = (term: Term): number => this.#variables.length - this.#missingFrom([term]).length;
    const isSmallest = (term: Term): boolean =>
      !terms.some(
        (other) =>
          other !== term &&
          other.kind !== 'variable' &&
          count(other) === count(term) &&
          subterms(term).has(other),
      );
    const useful = terms
      .filter((term) => count(term) > 0 && isSmallest(term))
      .sort((a, b) => count(b) - count(a));
    const singles = useful.filter((term) => count(term) === this.#variables.length);
    if (singles.length > 0) return singles.map((term) => [term]);
    const triggers = useful.slice(0, SMT.multiTriggers).flatMap((first) => {
      const trigger = [first];
      for (
        let missing = this.#missingFrom(trigger);
        missing.length > 0;
        missing = this.#missingFrom(trigger)
      ) {
        const gain = (term: Term): number =>
          term.variables.reduce((sum, v) => sum + (missing.includes(v) ? 1 : 1 / term.size), 0);
        const [next] = useful
          .filter((term) => term.variables.some((v) => missing.includes(v)))
          .sort((a, b) => gain(b) - gain(a));
        if (!next) return [];
        trigger.push(next);
      }
      return [trigger];
    });
    const keyOf = (trigger: Trigger): string =>
      trigger
        .map(({ id }) => id)
        .sort()
        .join();
    return [...new Map(triggers.map((trigger) => [keyOf(trigger), trigger])).values()];
  }

  #missingFrom(terms: readonly Term[]): readonly Variable[] {
    return this.#variables.filter((v) => !terms.some((term) => term.variables.includes(v)));
  }

  /** The premises that give values to variables: `f x = Just y`, or `x = t`. */
  #equationsIn(formula: Term): readonly Term[] {
    const { symbols } = this.#context;
    const isPattern = (term: Term): boolean =>
      this.#variables.includes(term as Variable) ||
      (symbols.headEntry(term)?.kind === 'constructor' && term.type !== BOOL);
    const [premise, rest] = operands('implies', formula) ?? [];
    const own = (premise ? conjuncts(premise) : []).flatMap((each) => {
      const sides = operands('=', each) ?? [];
      const isGiven = (side: Term): boolean =>
        this.#isCall(side) || this.#missingFrom([side]).length === this.#variables.length;
      const isTakenApart = (side: Term, other: Term): boolean =>
        isUnknown(side) && other.kind === 'application';
      const i = sides.findIndex(
        (side, j) => (isGiven(side) || isTakenApart(side, sides[1 - j])) && isPattern(sides[1 - j]),
      );
      return i < 0 ? [] : [equals(sides[i], sides[1 - i])];
    });
    return rest ? [...own, ...this.#equationsIn(rest)] : [];
  }

  #withWrappings(body: Term): Term {
    return openUp(body).premises.reduce((formula, premise) => {
      const [whole, wrapped] = this.#asWrapping(premise) ?? [];
      return whole ? replaceIn([formula], premise, equals(whole, wrapped))[0] : formula;
    }, body);
  }

  /** An induction along `m >>= k` says that `x` occurs in `m`. For a `Maybe` or an `Either`, that is `m = Just x`. */
  #asWrapping(formula: Term): readonly Term[] | undefined {
    const { symbols } = this.#context;
    const entry = symbols.headEntry(formula);
    const [x, whole, other] = argsOf(formula);
    if (
      entry?.kind !== 'function' ||
      entry.group.length > 0 ||
      !whole ||
      other ||
      !symbols.datatype(whole.type)
    )
      return undefined;
    const wrapped = symbols
      .constructors(whole.type)
      .filter(({ type }) => type === arrow([x.type], whole.type))
      .map((constructor) => apply(constructor, [x]))
      .find((each) => clauseAt(symbols, apply(headOf(formula), [x, each]))?.term === equals(x, x));
    return wrapped && [whole, wrapped];
  }

  /** Whether a term is a call that can be matched: none of the variables is applied in it. */
  #isCall(term: Term): boolean {
    if (term.kind !== 'application' || isArrow(term.type)) return false;
    const entry = this.#context.symbols.headEntry(term);
    if (entry && (entry.kind === 'constructor' || entry.kind === 'case' || isLogical(entry))) return false;
    return this.#isFirstOrder(term);
  }

  #isFirstOrder(term: Term): boolean {
    if (term.kind === 'variable') return true;
    const { symbol, parts } = shapeOf(this.#context.symbols, term);
    return !symbol.variables.some(isUnknown) && parts.every((part) => this.#isFirstOrder(part));
  }

  /** All the subterms, with wildcards for the bound variables. */
  #partsOf(term: Term): readonly Term[] {
    if (term.kind !== 'lambda') return [term, ...argsOf(term).flatMap((arg) => this.#partsOf(arg))];
    const wildcard = unknown(this.#variables.length + this.#wildcards++, term.domain);
    return this.#partsOf(apply(term, [wildcard]));
  }
}

export function isLogical({ kind, name }: Entry): boolean {
  return kind === 'primitive' || ['not', 'exists', 'let', 'seq', ...CONNECTIVES].includes(name);
}
