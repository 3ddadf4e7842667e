/** One reading of a property's body as a formula, with what is known of the inputs that its tests can be given. */
import { FALSE, operands } from '../../../trusted/logic/formulas.ts';
import type { Term, Variable } from '../../../trusted/logic/terms.ts';
import { located } from '../../../trusted/places.ts';
import type { Shown, Unsupported } from '../../../trusted/statement.ts';
import type { Rigid } from '../../inference/types.ts';
import type { Binding, Constraint } from '../core.ts';
import { isTested } from '../modules/propositions.ts';
import { characterInvariant } from './abstract-values.ts';
import { generatorDoubt } from './admissibility.ts';
import { orderDisjunctions } from './disjunctions.ts';
import { DefaultGenerators } from './generators/instances.ts';
import { GeneratedValues, once, type Reading } from './generators/readings.ts';
import { Inputs } from './inputs.ts';
import { Introductions } from './introductions.ts';
import { withoutTotalLabels } from './labels.ts';
import { Invariants } from './modifiers.ts';
import { Quantifiers } from './quantifiers.ts';
import { reachedBy } from './reached.ts';
import type { HaskellTheory } from './theory.ts';

const RESIZED =
  'The property limits the size of what it generates, so its tests might never meet this input.';
const PARTIAL_ELEMENT =
  'The crash may lie in an element that `elements` is given, or in a generated value, that no test looks at.';

/** A translated property. Its type variables are `params`, and `name` is that of its family of definitions. */
export interface Body {
  readonly binding: Binding;
  readonly name: string;
  readonly params: readonly Rigid[];
  readonly written: readonly Variable[];
  readonly body: Term;
  readonly literal: boolean;
  /** `Integer` stands in for some type variables. */
  readonly isAtInteger: boolean;
}

export interface Claim {
  readonly variables: readonly Variable[];
  readonly formula: Term;
  /** Undefined where these are the variables themselves. */
  readonly shown: readonly Shown[] | undefined;
  /** What it asks of the type variables, whether or not the property's own type does. */
  readonly context: readonly Constraint[];
  /** Whether the other readings may differ from the general one, and whether a `forAll` is the reason. */
  readonly generators: 'none' | 'instances' | 'written';
  /** No input meets its first premises. */
  readonly isEmpty: boolean;
  /** Why no test may be given these values of the variables. */
  doubt(values: readonly Term[]): string | undefined;
  /** Why a crash of the formula may not fail a test. */
  crashDoubt(): string | undefined;
  /** A formula with the same variables, which is true if it is not the generating of the input that crashes. */
  skeleton(): Term;
}

/** One pass over the body, and what it has met. */
interface Reader extends Pick<Claim, 'context'> {
  readonly inputs: Inputs;
  readonly values: GeneratedValues;
  readonly introductions: Introductions;
  readonly whole: Term;
}

export function claimOf(source: Body, reading: Reading, theory: HaskellTheory): Claim {
  const { binding, name, params, written, body, literal, isAtInteger } = source;
  const ofCharacter = isTested(binding) ? characterInvariant(body, theory) : (): Term[] => [];
  const read = (isBounded: boolean, isSkeleton: boolean): Reader => {
    const inputs = new Inputs(theory);
    const invariants = new Invariants(theory, params, ofCharacter);
    const instances = new DefaultGenerators(theory, params, literal, isAtInteger);
    const values = new GeneratedValues(theory, inputs, instances, invariants, {
      reading,
      literal,
      isBounded,
    });
    const introductions = new Introductions(theory, inputs, values, binding);
    const whole = new Quantifiers(theory, inputs, values, introductions, isSkeleton).statement(written, body);
    return { inputs, values, introductions, whole, context: [...invariants.context, ...instances.context] };
  };
  const first = read(false, false);
  const isBounded = reading === 'counterexample' && first.values.usesSize;
  const { inputs, values, introductions, whole, context } = isBounded ? read(true, false) : first;
  const { formula, crashDoubt } = orderDisjunctions(withoutTotalLabels(whole, binding, theory), theory);
  const { hasCompound, hasSteps, hasInstances, generated, generatesWithin, drawsPartial } = introductions;
  const isShown = (each: Variable): boolean =>
    inputs.shown.some(({ value }) => value.variables.includes(each));
  const variables = inputs.variables.filter(
    (each) => reading !== 'general' || isShown(each) || formula.variables.includes(each),
  );
  const isResized = once(() =>
    [name, ...values.unfolded, ...reachedBy(formula, theory).names].some((each) => theory.resizing.has(each)),
  );
  const doubt = (terms: readonly Term[]): string | undefined => {
    const given = new Map<Term, Term>(variables.map((each, i) => [each, terms[i]]));
    // Any value will do for an input that is never looked at.
    const used = generated.filter((each) => each.variables.some((v) => formula.variables.includes(v)));
    const [why] = used.flatMap((each) => generatorDoubt(each, given, theory) ?? []);
    if (why === undefined && hasCompound && reading !== 'counterexample')
      return outside(introductions.unread);
    return why ?? values.sizeDoubt(given) ?? (generatesWithin && isResized() ? RESIZED : undefined);
  };
  const isPlain =
    inputs.shown.length === variables.length && inputs.shown.every(({ value }, i) => value === variables[i]);
  return {
    variables,
    formula,
    shown: isPlain ? undefined : inputs.shown,
    context,
    generators: hasCompound ? 'written' : hasInstances || (hasSteps && drawsPartial) ? 'instances' : 'none',
    isEmpty: premisesOf(formula).includes(FALSE),
    doubt,
    crashDoubt: () => crashDoubt() ?? (drawsPartial ? PARTIAL_ELEMENT : undefined),
    skeleton: () => read(isBounded, true).whole,
  };
}

function outside(unread: Unsupported | undefined): string {
  const why = unread
    ? `was not read: ${located(unread.message, unread.place)}`
    : 'may never produce such a value';
  return `The tests might never meet this input, as a generator ${why}.`;
}

function premisesOf(formula: Term): readonly Term[] {
  const [premise, rest] = operands('implies', formula) ?? [];
  return premise ? [premise, ...premisesOf(rest)] : [];
}
