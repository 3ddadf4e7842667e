/** Turns a property's arguments and quantifiers into the variables of its statement, each with its premises. */
import { and, caseOf, comparison, conjuncts, implies, or } from '../../../trusted/logic/formulas.ts';
import { Names, substitute } from '../../../trusted/logic/substitution.ts';
import {
  apply,
  argsOf,
  headName,
  headOf,
  lambda,
  subterms,
  type Term,
  type Variable,
} from '../../../trusted/logic/terms.ts';
import { BOOL, type Type, uncurry } from '../../../trusted/logic/types.ts';
import { Unsupported } from '../../../trusted/statement.ts';
import { isTupleName } from '../builtins.ts';
import { reachesCrash } from './crashing.ts';
import { ONE_OF } from './disjunctions.ts';
import { after } from './labels.ts';
import { isPartialMethod } from './partial-methods.ts';
import { reachedBy } from './reached.ts';
import type { HaskellTheory } from './theory.ts';
import { sortOf } from './types.ts';
import { constructorOf, DRAWN_FROM, unfolded, unwrapped } from './unwrapping.ts';
import { datatypeAt, isModifier } from './wrappers.ts';

export const QUANTIFY = 'Test.QuickCheck.Logic.quantify';

/** A generator that takes more unfoldings than this to show its form is taken to have none. */
const MOST_UNFOLDINGS = 50;

/**
 * Makes `forAll` unsupported wherever it cannot be lifted into the statement, as inside a recursive function. Call it
 * before any property is translated.
 */
export function forbidInnerQuantifiers(theory: HaskellTheory): void {
  theory.register(QUANTIFY, {
    label: 'forAll',
    place: undefined,
    draft: () => {
      throw new Unsupported('forAll is not covered inside a recursive function or in an argument');
    },
  });
}

/** What is known of a generated value, as `n > 0` is of a `Positive n`. */
interface Invariants {
  of(value: Term): Term[];
}

export class Quantifiers {
  readonly variables: Variable[] = [];
  /** The values that a test takes from `arbitrary`, in terms of the variables. */
  readonly generated: Term[] = [];
  /** Whether one of those is generated inside the property, and not as its argument. */
  generatesWithin = false;
  /** Whether `elements` is given a list whose elements may crash. Its premise evaluates them, and a test need not. */
  drawsPartial = false;
  /** For a variable of a `let` or a `case`, the term that it is taken from. */
  readonly #sources = new Map<Term, Term>();
  readonly #theory: HaskellTheory;
  readonly #invariants: Invariants;
  readonly #names = new Names();

  constructor(theory: HaskellTheory, invariants: Invariants) {
    this.#theory = theory;
    this.#invariants = invariants;
  }

  /** A formula that holds for all `variables` just if `body` holds for all generated values of `params`. */
  statement(params: readonly Variable[], body: Term): Term {
    const premises: Term[] = [];
    let rest = unwrapped(lambda(params, body), this.#theory);
    for (const { name } of params) {
      const value = this.#arbitrary(name, rest, premises);
      rest = unwrapped(apply(rest, [value]), this.#theory);
    }
    return implies(premises, this.#hoisted(rest));
  }

  /**
   * Moves universal quantifiers out of positive positions, into the statement's variables. That is sound as every type
   * has a value.
   */
  #hoisted(formula: Term): Term {
    const quantifies = (part: Term): boolean => [QUANTIFY, 'forall'].includes(headName(part) ?? '');
    if (formula.kind !== 'application' || ![...subterms(formula)].some(quantifies)) return formula;
    const { head, args } = formula;
    const name = headName(formula) ?? '';
    const [first, ...others] = args;
    if (name === QUANTIFY) return this.#drawn(first, others[0], others[1]);
    if (name === 'forall') return this.#everywhere(first);
    if (name === 'and' || name === 'or' || name === ONE_OF)
      return apply(
        head,
        args.map((arg) => this.#hoisted(arg)),
      );
    if (name === 'implies') return implies([first], this.#hoisted(others[0]));
    if (name === 'seq' && others.length === 1) return apply(head, [first, this.#hoisted(others[0])]);
    if (name === 'let' && others.length === 1) return apply(head, [first, this.#under(others[0], first)]);
    const branches = name.startsWith('case ') ? this.#theory.types.constructorsOf(first.type).length : 0;
    if (branches === 0 || others.length !== branches) return formula;
    return apply(head, [first, ...others.map((branch) => this.#under(branch, first))]);
  }

  #under(branch: Term, source: Term): Term {
    if (branch.kind !== 'lambda') return branch.type === BOOL ? this.#hoisted(branch) : branch;
    const local = this.#names.fresh(branch.hint, branch.domain);
    this.#sources.set(local, source);
    return lambda([local], this.#under(apply(branch, [local]), source));
  }

  #mayCrash(term: Term): boolean {
    const sources = term.variables.flatMap((each) => this.#sources.get(each) ?? []);
    return (
      reachesCrash(term, this.#theory, DRAWN_FROM) !== false ||
      [...reachedBy(term, this.#theory).methods].some(isPartialMethod) ||
      sources.some((each) => this.#mayCrash(each))
    );
  }

  /** TIP's `forAll`, whose variable is generated like the argument of a function. */
  #everywhere(body: Term): Term {
    const premises: Term[] = [];
    const value = this.#arbitrary(this.#hint(body), body, premises);
    this.generatesWithin = true;
    return implies(premises, this.#hoisted(unwrapped(apply(body, [value]), this.#theory)));
  }

  #drawn(generator: Term, written: Term, body: Term): Term {
    const form = this.#form(generator);
    const label = constructorOf(form, this.#theory)?.label;
    const premises: Term[] = [];
    const hint = this.#hint(written);
    const value = label === 'AnyValue' ? this.#arbitrary(hint, body, premises) : this.#argument(hint, body);
    const isPartial = label === 'Among' && this.#mayCrash(form);
    this.drawsPartial ||= isPartial;
    this.generatesWithin ||= label === 'AnyValue';
    if (label === 'Between') premises.push(this.#chosen(argsOf(form)[0], value));
    else if (label === 'Enumerated') premises.push(this.#enumerated(argsOf(form)[0], value));
    else if (label === 'Among') premises.push(unwrapped(apply(argsOf(form)[1], [value]), this.#theory));
    else if (label !== 'AnyValue') {
      const named = this.#theory.entry(headName(generator) ?? '');
      const which = named?.place && named.entity ? named.label : 'this one';
      throw new Unsupported(
        `forAll has a meaning over the generators arbitrary, choose and elements, but not over ${which}`,
        named?.place,
      );
    }
    const claim = implies(premises, this.#hoisted(unwrapped(apply(body, [value]), this.#theory)));
    // The premise stops at the first element that is the value. Under `[False, True, x]`, it never comes to `x`.
    return isPartial ? after(claim, argsOf(form)[0]) : claim;
  }

  /** Unfolds definitions and `let`s at the head of a generator or a pair of bounds, until its form shows. */
  #form(term: Term): Term {
    for (let count = 0; count < MOST_UNFOLDINGS; count++) {
      const head = headOf(term);
      const [value, rest] = argsOf(term);
      if (head.kind !== 'constant') break;
      const body = head.name === 'let' ? rest : unfolded(head, this.#theory);
      if (!body) break;
      const args = head.name === 'let' ? [value, ...argsOf(term).slice(2)] : argsOf(term);
      term = unwrapped(apply(body, args), this.#theory);
    }
    return term;
  }

  /** The premise that `value` lies in the range of `choose`, which takes its bounds in either order. */
  #between(range: Term, value: Term): Term {
    const { type } = value;
    if (!sortOf(type) && type !== BOOL)
      throw new Unsupported(
        `the generator choose has no meaning at the type ${this.#theory.printer.type(type, this.#theory)}`,
      );
    const atMost = (low: Term, high: Term): Term =>
      type === BOOL ? implies([low], high) : apply(comparison('atMost', type), [low, high]);
    const within = (low: Term, high: Term): Term => and([atMost(low, value), atMost(value, high)]);
    const either = (one: Term, other: Term): Term => {
      if (one.kind !== 'literal' || other.kind !== 'literal')
        return or([within(one, other), within(other, one)]);
      return one.value <= other.value ? within(one, other) : within(other, one);
    };
    const pair = this.#form(range);
    if (constructorOf(pair, this.#theory)) return either(argsOf(pair)[0], argsOf(pair)[1]);
    const names = new Names([range, value]);
    const bounds = [names.fresh('low', type), names.fresh('high', type)];
    return caseOf(range, [lambda(bounds, either(bounds[0], bounds[1]))], BOOL);
  }

  /** The package `random` has no instance for `Natural`, so that `choose` would run one of the user's. */
  #chosen(range: Term, value: Term): Term {
    if (sortOf(value.type)?.name === 'Numeric.Natural.Natural')
      throw new Unsupported('choose has no meaning at the type Natural; use elements');
    return this.#between(range, value);
  }

  /** `chooseEnum` goes by way of `Int`, where a larger number wraps around or crashes. */
  #enumerated(range: Term, value: Term): Term {
    const fits = (n: bigint | undefined): boolean => n !== undefined && BigInt.asIntN(64, n) === n;
    const sort = sortOf(value.type);
    const pair = this.#form(range);
    const bounds = constructorOf(pair, this.#theory) ? argsOf(pair) : [pair];
    if (
      sort &&
      !fits(sort.range?.max) &&
      !bounds.every((each) => each.kind === 'literal' && fits(each.value))
    )
      throw new Unsupported('chooseEnum has no meaning for bounds that may lie outside Int; use choose');
    return this.#between(range, value);
  }

  /** A value for the argument of `use`, whose invariants join the premises. */
  #arbitrary(hint: string, use: Term, premises: Term[]): Term {
    const value = this.#argument(hint, use);
    this.generated.push(value);
    premises.push(...this.#invariants.of(value).flatMap((each) => conjuncts(unwrapped(each, this.#theory))));
    return value;
  }

  #argument(hint: string, use: Term): Term {
    const probe = new Names([use]).fresh('probe', uncurry(use.type).from[0]);
    return this.#value(hint, probe, apply(use, [probe]));
  }

  /**
   * New variables in place of `probe`. Modifiers around them are filled in, and so are tuples that `formula` takes
   * apart to reach one. A variable has the name that the formula's pattern gives it.
   */
  #value(hint: string, probe: Variable, formula: Term): Term {
    const { type } = probe;
    const modifier = isModifier(type, this.#theory);
    const match = (modifier || this.#holdsModifier(type)) && matchOn(probe, formula);
    if (!modifier && !match) return this.#variable(hint, type);
    const [constructor] = this.#theory.types.constructorsOf(type);
    const types = uncurry(constructor.type).from;
    const names = new Names([formula]);
    const probes = types.map((field) => names.fresh('probe', field));
    const inner = unwrapped(
      substitute(formula, new Map([[probe, apply(constructor, probes)]])),
      this.#theory,
    );
    const hints = match ? hintsOf(match) : [];
    const fields = probes.map((field, i) =>
      modifier && i < probes.length - 1
        ? this.#theory.types.constructorsOf(field.type)[0]
        : this.#value(hints[i] ?? hint, field, inner),
    );
    return apply(constructor, fields);
  }

  #holdsModifier(type: Type): boolean {
    if (type.kind !== 'named' || !isTupleName(datatypeAt(type, this.#theory)?.label ?? '')) return false;
    return type.args.some((arg) => isModifier(arg, this.#theory) || this.#holdsModifier(arg));
  }

  #variable(hint: string, type: Type): Variable {
    const variable = this.#names.fresh(hint, type);
    this.variables.push(variable);
    return variable;
  }

  /** What the user calls the next argument of a function. */
  #hint(fn: Term): string {
    const head = headOf(fn);
    const body = head.kind === 'constant' ? unfolded(head, this.#theory) : head;
    return (body && hintsOf(body)[argsOf(fn).length]) ?? 'x';
  }
}

/** The branch of the first case analysis of a variable whose type has one constructor. */
function matchOn(subject: Variable, formula: Term): Term | undefined {
  const isMatch = (part: Term): boolean =>
    Boolean(headName(part)?.startsWith('case ')) && argsOf(part)[0] === subject;
  const match = [...subterms(formula)].find(isMatch);
  return match && argsOf(match)[1];
}

function hintsOf(fn: Term): string[] {
  return fn.kind === 'lambda' ? [fn.hint, ...hintsOf(fn.body)] : [];
}
