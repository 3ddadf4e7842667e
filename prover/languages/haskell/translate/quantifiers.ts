/** Turns a property's arguments and quantifiers into the variables of its statement, each with its premises. */
import { and, caseOf, implies, letIn, seq, TRUE } from '../../../trusted/logic/formulas.ts';
import { Names } from '../../../trusted/logic/substitution.ts';
import {
  apply,
  argsOf,
  headName,
  lambda,
  subterms,
  type Term,
  type Variable,
} from '../../../trusted/logic/terms.ts';
import { BOOL, isArrow, uncurry } from '../../../trusted/logic/types.ts';
import { Unsupported } from '../../../trusted/statement.ts';
import { QUANTIFY } from '../modules/propositions.ts';
import { ONE_OF } from './disjunctions.ts';
import { type Branching, formOf, hintsOf, unused } from './generators/forms.ts';
import type { GeneratedValues } from './generators/readings.ts';
import type { Inputs } from './inputs.ts';
import type { Introduction, Introductions } from './introductions.ts';
import { after } from './labels.ts';
import type { HaskellTheory } from './theory.ts';
import { isGenerator, unwrapped } from './unwrapping.ts';

/** A generator of properties that takes more steps than this to read is taken to be recursive. */
const MOST_STEPS = 1000;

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

export class Quantifiers {
  readonly #theory: HaskellTheory;
  readonly #inputs: Inputs;
  readonly #values: GeneratedValues;
  readonly #introductions: Introductions;
  readonly #isSkeleton: boolean;
  #steps = 0;

  /** The skeleton of a statement claims nothing. It evaluates what the premises do, and the values of instances. */
  constructor(
    theory: HaskellTheory,
    inputs: Inputs,
    values: GeneratedValues,
    introductions: Introductions,
    isSkeleton: boolean,
  ) {
    this.#theory = theory;
    this.#inputs = inputs;
    this.#values = values;
    this.#introductions = introductions;
    this.#isSkeleton = isSkeleton;
  }

  /** A formula that holds for all the variables just if `body` holds for all generated values of `params`. */
  statement(params: readonly Variable[], body: Term): Term {
    const all: Introduction[] = [];
    let rest = unwrapped(lambda(params, body), this.#theory);
    for (const { name } of params) {
      all.push(this.#introductions.arbitrary(name, rest));
      rest = unwrapped(apply(rest, [all[all.length - 1].value]), this.#theory);
    }
    return implies(this.#values.premises, this.#given(all, rest));
  }

  #given(all: readonly Introduction[], rest: Term): Term {
    const namings = all.flatMap((each) => each.namings);
    const evaluated = all.flatMap((each) => (this.#isSkeleton ? each.defined : each.evaluated));
    const from = (index: number): Term =>
      index === namings.length
        ? evaluated.reduce(after, this.#claim(rest))
        : this.#naming(...namings[index], () => from(index + 1));
    const claim = implies(
      all.flatMap((each) => each.premises),
      from(0),
    );
    return all.flatMap((each) => each.before).reduce(after, claim);
  }

  #claim(term: Term): Term {
    return isGenerator(term.type, this.#theory) ? this.#tested(term) : this.#hoisted(term);
  }

  /**
   * Moves universal quantifiers out of positive positions, into the statement's variables. That is sound as every type
   * has a value.
   */
  #hoisted(formula: Term): Term {
    const quantifies = (part: Term): boolean => [QUANTIFY, 'forall'].includes(headName(part) ?? '');
    if (formula.kind !== 'application' || ![...subterms(formula)].some(quantifies))
      return this.#isSkeleton ? TRUE : formula;
    const { head, args } = formula;
    const name = headName(formula) ?? '';
    const [first, ...others] = args;
    if (name === QUANTIFY) return this.#quantified(first, others[0], others[1]);
    if (name === 'forall') return this.#over(this.#introductions.everywhere(first), first);
    if (name === 'and' || name === 'or' || name === ONE_OF) {
      const sides = args.map((arg) => this.#hoisted(arg));
      return this.#isSkeleton ? and(sides) : apply(head, sides);
    }
    if (name === 'implies') return implies([first], this.#hoisted(others[0]));
    if (name === 'seq' && others.length === 1) return apply(head, [first, this.#hoisted(others[0])]);
    if (name === 'let' && others.length === 1) return this.#local(first, others[0]);
    const constructors = name.startsWith('case ') ? this.#theory.types.constructorsOf(first.type) : [];
    if (constructors.length === 0 || others.length !== constructors.length) return formula;
    const branches = constructors.map(({ type }, i) => {
      const hints = hintsOf(others[i]);
      const fields = uncurry(type).from.map((field, k) => this.#inputs.names.fresh(hints[k] ?? 'x', field));
      return { fields, body: apply(others[i], fields) };
    });
    return this.#analysis({ subject: first, branches });
  }

  #local(value: Term, body: Term): Term {
    const local = this.#inputs.names.fresh(hintsOf(body)[0] ?? 'x', value.type);
    return this.#naming(local, value, () => this.#claim(apply(body, [local])));
  }

  #naming(local: Variable, value: Term, claim: () => Term): Term {
    const close = (term: Term): Term => letIn(local, value, term);
    return close(this.#introductions.under({ locals: [local], source: value, close }, claim));
  }

  #analysis({ subject, branches }: Branching): Term {
    const analysis = (type: Term['type'], of: (index: number) => Term): Term =>
      caseOf(
        subject,
        branches.map(({ fields }, i) => lambda(fields, of(i))),
        type,
      );
    return analysis(BOOL, (index) => {
      const { fields, body } = branches[index];
      const close = (term: Term): Term =>
        analysis(term.type, (i) => (i === index ? term : unused(term.type, this.#theory)));
      return this.#introductions.under({ locals: fields, source: subject, close }, () => this.#claim(body));
    });
  }

  #over(introduction: Introduction, use: Term): Term {
    return this.#given([introduction], unwrapped(apply(use, [introduction.value]), this.#theory));
  }

  #quantified(generator: Term, written: Term, body: Term): Term {
    const isProperty = body === identity() && !this.#introductions.isSimple(generator);
    if (isProperty) return this.#tested(generator);
    return this.#over(this.#introductions.drawn(generator, this.#inputs.hint(written), body, false), body);
  }

  /** The claim that every property which a generator yields holds. Each of its binds is a quantifier. */
  #tested(generator: Term): Term {
    if (this.#steps++ > MOST_STEPS)
      throw new Unsupported('a recursive generator of properties is not covered');
    const { reducer, unfolded } = this.#values;
    const [first, second] = argsOf(generator);
    const isLocal = headName(generator) === 'let' && argsOf(generator).length === 2;
    if (isLocal && !reducer.isStatic(first.type) && !isArrow(first.type)) return this.#local(first, second);
    const step = reducer.step(generator, this.#inputs.names);
    if (step.kind === 'crash') return reducer.crash(step.name, BOOL);
    if (step.kind === 'forcing') return seq(step.first, this.#tested(step.term));
    if (step.kind === 'branching') return this.#analysis(step);
    if (step.kind === 'next') {
      if (step.callee) unfolded.add(step.callee.name);
      return this.#tested(step.term);
    }
    switch (formOf(generator, this.#theory)) {
      case 'Yielding':
        return this.#hoisted(unwrapped(first, this.#theory));
      case 'NoValue':
        return TRUE;
      case 'EitherOf':
        return and([this.#tested(first), this.#tested(second)]);
      case 'Provided':
        return implies([first], this.#tested(second));
      case 'andThen':
        return this.#over(this.#introductions.drawn(first, hintsOf(second)[0] ?? 'x', second, true), second);
      default:
        return this.#over(this.#introductions.drawn(generator, 'x', identity(), true), identity());
    }
  }
}

function identity(): Term {
  const x = new Names().fresh('x', BOOL);
  return lambda([x], x);
}
