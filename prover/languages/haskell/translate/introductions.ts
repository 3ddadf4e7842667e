/** How a statement comes by one generated value, in each of its readings: see `generators/readings.ts`. */
import { equals, FALSE, implies } from '../../../trusted/logic/formulas.ts';
import { apply, argsOf, headOf, type Term, type Variable } from '../../../trusted/logic/terms.ts';
import { BOOL, isArrow, type Type, uncurry } from '../../../trusted/logic/types.ts';
import { ifSupported, Unsupported } from '../../../trusted/statement.ts';
import { Names } from '../../../trusted/logic/substitution.ts';
import type { Binding } from '../core.ts';
import { reachesCrash } from './crashing.ts';
import { ALL, type Demand, demandOnArgument, NONE, OUTERMOST } from './generators/demand.ts';
import { formOf, unused, yieldOf } from './generators/forms.ts';
import { holdsWritten } from './generators/instances.ts';
import { chosen, enumerated } from './generators/ranges.ts';
import type { GeneratedValues } from './generators/readings.ts';
import type { Inputs, Naming } from './inputs.ts';
import { isPartialMethod } from './partial-methods.ts';
import { holdsFunction, reachedBy } from './reached.ts';
import type { HaskellTheory } from './theory.ts';
import { unchecked } from './unchecked.ts';
import { unfolded, unwrapped } from './unwrapping.ts';

/** A generator that takes more unfoldings than this to show its form is taken to have none. */
const MOST_UNFOLDINGS = 50;

export interface Introduction {
  readonly value: Term;
  /** Evaluated in full before the premises, so that a proof has to exclude their crashes. */
  readonly before: readonly Term[];
  readonly premises: readonly Term[];
  readonly namings: readonly Naming[];
  /** Likewise after the premises. */
  readonly evaluated: readonly Term[];
  /** A counterexample is an input only if these do not crash. */
  readonly defined: readonly Term[];
}

const PLAIN = { before: [], premises: [], namings: [], evaluated: [], defined: [] };

/** A `let` or a branch of a `case` that a quantifier is inside. */
export interface Enclosure {
  readonly locals: readonly Variable[];
  /** The term that they are taken from. */
  readonly source: Term;
  /** Binds them in a term. */
  close(term: Term): Term;
}

export class Introductions {
  /** The values that a test takes from QuickCheck's own instances, in terms of the variables. */
  readonly generated: Term[] = [];
  /** Whether a value whose size is limited is generated inside the property, and not as its argument. */
  generatesWithin = false;
  /** Whether a premise evaluates what may crash, and a test need not: an element that `elements` is given, say. */
  drawsPartial = false;
  /** Whether a value of an instance of the user's matters. */
  hasInstances = false;
  /** Whether a generator has more to it than `arbitrary`, `choose` or `elements`. */
  hasCompound = false;
  /** Whether some generator is a step of a generator of properties. */
  hasSteps = false;
  /** Why a part of a generator was not read. */
  unread: Unsupported | undefined;
  readonly #theory: HaskellTheory;
  readonly #inputs: Inputs;
  readonly #values: GeneratedValues;
  readonly #owner: Binding;
  readonly #enclosures: Enclosure[] = [];

  constructor(theory: HaskellTheory, inputs: Inputs, values: GeneratedValues, owner: Binding) {
    this.#theory = theory;
    this.#inputs = inputs;
    this.#values = values;
    this.#owner = owner;
  }

  under<T>(enclosure: Enclosure, work: () => T): T {
    this.#enclosures.push(enclosure);
    const result = work();
    this.#enclosures.pop();
    return result;
  }

  /** A value from `arbitrary` for the argument of `use`. */
  arbitrary(hint: string, use: Term, demand: () => Demand = () => ALL): Introduction {
    const [type] = uncurry(use.type).from;
    const probe = new Names([use]).fresh('probe', type);
    const isUsed = apply(use, [probe]).variables.includes(probe);
    this.hasInstances ||= isUsed && holdsWritten(type, this.#theory);
    if (isUsed && this.#values.reads(type)) {
      const built = this.#built(type, type, hint, use, () => (isArrow(type) ? NONE : demand()));
      return { ...built, defined: holdsFunction(type, this.#theory) ? [] : [built.value] };
    }
    const value = this.#inputs.argument(hint, use);
    this.generated.push(value);
    for (const each of isUsed ? value.variables : []) this.#values.note(each.type);
    return { ...PLAIN, value, premises: this.#values.invariants(value) };
  }

  /** TIP's `forAll`, whose variable is generated like the argument of a function. */
  everywhere(body: Term): Introduction {
    this.generatesWithin = true;
    return this.arbitrary(this.#inputs.hint(body), body);
  }

  isSimple(generator: Term): boolean {
    const form = formOf(this.#form(generator), this.#theory) ?? '';
    return ['AnyValue', 'Between', 'Enumerated', 'Among'].includes(form);
  }

  /**
   * A value from a generator for the argument of `use`. That of a `forAll` is an input of the test, and so is fully
   * defined. That of a step, in a generator of properties, is evaluated only as far as the property needs it.
   */
  drawn(generator: Term, hint: string, use: Term, isStep: boolean): Introduction {
    const theory = this.#theory;
    const { reading, reducer } = this.#values;
    const type = yieldOf(generator);
    const form = this.#form(generator);
    const demand = (): Demand =>
      isStep ? demandOnArgument(use, OUTERMOST, theory) : isArrow(type) ? NONE : ALL;
    if (reducer.isStatic(type)) throw new Unsupported('a generator of generators is not covered');
    this.hasSteps ||= isStep;
    if (formOf(form, theory) === 'AnyValue') {
      this.generatesWithin = true;
      return this.arbitrary(hint, use, demand);
    }
    const premise = this.#premiseOf(form, type);
    if (premise && reading !== 'counterexample') {
      const value = this.#inputs.argument(hint, use);
      const [range] = argsOf(form);
      // The premise stops at the first element that is the value. Under `[False, True, x]`, it never comes to `x`.
      const isPartial = formOf(form, theory) === 'Among' && this.#mayCrash(range);
      const premises = [premise(value)];
      this.drawsPartial ||= isPartial || (isStep && this.#mayCrash(premises[0]));
      return { ...PLAIN, value, premises, before: isPartial ? [range] : [] };
    }

    this.hasCompound ||= !premise;
    this.generatesWithin ||= !premise;
    const isOpened = isStep && (type === BOOL || isArrow(type) || formOf(form, theory) === 'CurrentSize');
    if (reading === 'general' && !isOpened) return this.#abstracted(generator, hint, use, demand);
    const built = this.#built(generator, type, hint, use, demand);
    const isRun = reading === 'proof' && !isStep && built.namings.some(([, value]) => this.#mayCrash(value));
    return isRun ? { ...built, evaluated: [built.value] } : built;
  }

  /** The premise for `choose` or `elements`. */
  #premiseOf(form: Term, type: Type): ((value: Term) => Term) | undefined {
    const theory = this.#theory;
    const label = formOf(form, theory);
    const [range, contains] = argsOf(form);
    if (label === 'Among') return (value) => unwrapped(apply(contains, [value]), theory);
    if (label !== 'Between' && label !== 'Enumerated') return undefined;
    const premise = (value: Term): Term =>
      (label === 'Between' ? chosen : enumerated)(this.#form(range), value, theory);
    return ifSupported(() => premise(new Names([range]).fresh('probe', type))) && premise;
  }

  /** Any value of the type. The generator is still run, if that may crash. */
  #abstracted(generator: Term, hint: string, use: Term, demand: () => Demand): Introduction {
    const value = this.#inputs.argument(hint, use);
    const { drawing, unread } = this.#values.draw(generator, yieldOf(generator), hint, demand);
    const run = drawing && implies(drawing.fits, equals(drawing.value, drawing.value));
    return {
      ...PLAIN,
      value,
      before: [...(run && this.#mayCrash(run) ? [run] : []), ...this.#assumed(unread)],
    };
  }

  #built(source: Term | Type, type: Type, hint: string, use: Term, demand: () => Demand): Introduction {
    const { drawing, unread } = this.#values.draw(source, type, hint, demand);
    if (!drawing) return { ...PLAIN, value: unused(type, this.#theory), premises: [FALSE] };
    if (unread && type === BOOL && this.#values.reading === 'general') throw unread;
    this.generated.push(...drawing.draws);
    const namings: Naming[] = [];
    const closed = (term: Term): Term =>
      this.#enclosures.reduceRight(
        (inner, { locals, close }) =>
          locals.some((each) => inner.variables.includes(each)) ? close(inner) : inner,
        term,
      );
    const value = this.#inputs.named(hint, use, drawing.value, namings, closed);
    return { ...PLAIN, value, premises: drawing.fits, namings, before: this.#assumed(unread) };
  }

  #assumed(why: Unsupported | undefined): readonly Term[] {
    this.unread ??= why;
    return why ? [unchecked('a generator', this.#owner, this.#theory)] : [];
  }

  #mayCrash(term: Term): boolean {
    const sources = this.#enclosures.filter(({ locals }) =>
      locals.some((each) => term.variables.includes(each)),
    );
    return (
      reachesCrash(term, this.#theory) !== false ||
      [...reachedBy(term, this.#theory).methods].some(isPartialMethod) ||
      sources.some(({ source }) => this.#mayCrash(source))
    );
  }

  /** Unfolds definitions and `let`s at the head of a generator or a pair of bounds, until its form shows. */
  #form(term: Term): Term {
    for (let count = 0; count < MOST_UNFOLDINGS && !formOf(term, this.#theory); count++) {
      const head = headOf(term);
      const [value, rest] = argsOf(term);
      if (head.kind !== 'constant') break;
      const body = head.name === 'let' ? rest : ifSupported(() => unfolded(head, this.#theory));
      if (!body) break;
      const args = head.name === 'let' ? [value, ...argsOf(term).slice(2)] : argsOf(term);
      term = unwrapped(apply(body, args), this.#theory);
    }
    return term;
  }
}
