/** Solving class constraints. */
import type { Place } from '../../../report.ts';
import { Unsupported } from '../../../trusted/statement.ts';
import {
  isFamilyApplication,
  isUnknownType,
  type Monotype,
  resolve,
  spine,
  type Unknown,
  unknownsOf,
} from '../../inference/types.ts';
import { mayCoincide, sameType, unify } from '../../inference/unification.ts';
import { COERCIBLE, datatypeOf, EQUALITY, packed, unpacked, preludeName } from '../builtins.ts';
import type { Binding, Class, Constraint, ExpressionOf } from '../core.ts';
import { SourceError } from '../errors.ts';
import { insistUsable } from '../failures.ts';
import { insistKnown, isOpaque, whyUnknownIn } from '../opaque-types.ts';
import type { ModuleScope } from '../scope/scope.ts';
import { determinationsOf, followLevels, improveByOthers, mayImprove, watch } from './dependencies.ts';
import { showConstraint } from './display.ts';
import { flatten, mentionsFamily } from './families.ts';
import { DEEPEST_INSTANCE, type Instances } from './instances.ts';
import { entails, restsOn, withSuperclasses } from './superclasses.ts';

export interface Wanted extends Constraint {
  /** The contexts of the enclosing signatures. */
  readonly givens: readonly Constraint[];
  /** The name of what needs the constraint, for messages. */
  readonly cause: string;
  readonly place: Place;
  /** The use of a method, if this is the constraint of its own class. */
  readonly site?: ExpressionOf<'variable'>;
}

/** What inference needs to know of a module. */
export interface InferenceContext {
  readonly scope: ModuleScope;
  readonly instances: Instances;
  /** The types to try for an ambiguous number or string. One that has no meaning matters only once it is tried. */
  readonly defaults: readonly (() => Monotype)[];
  /** Takes the place of `defaults`, and of the rule for when they apply. */
  readonly chooseDefault?: (
    variable: Unknown,
    classes: readonly Class[],
    first: Wanted,
  ) => Monotype | undefined;
  /** Whether ExtendedDefaultRules is on, with its own list of defaults. */
  readonly hasExtendedDefaults?: boolean;
  /** Whether there may be instances in code that was not read. */
  readonly open: boolean;
  /** Whether a local signature may have a kind variable. */
  readonly mayBindKinds?: boolean;
  /** The types on which code that was not read may have more to say. They are neither generalised nor defaulted. */
  readonly unread: { readonly type: Monotype; readonly failure: Unsupported }[];
  /** The bindings whose inferred types have variables that they do not quantify, or rest on such bindings. */
  readonly unclosed: Set<Binding>;
}

export function insistSettled(variables: readonly Unknown[], { unread }: InferenceContext): void {
  const open = unread.find(({ type }) => unknownsOf(type).some((each) => variables.includes(each)));
  if (open) throw open.failure;
}

/** Dependencies that still solve unknowns after so many rounds are taken to go on for ever. */
const MOST_ROUNDS = 1000;

/**
 * Reduces constraints by givens and instances. Those that wait for an unknown are left. `goals` are the constraints whose
 * instances asked for these, outermost first.
 */
export function simplify(
  wanted: readonly Wanted[],
  setting: InferenceContext,
  goals: readonly Constraint[] = [],
): Wanted[] {
  for (let round = 0; ; round++) {
    const hasChanged = watch(wanted);
    improve(wanted, setting);
    const remaining = wanted.flatMap((each) => reduce(each, setting, goals));
    // An instance's context may bring a dependency to bear on the others.
    const hasImproved = remaining.some(mayImprove) && improve(remaining, setting);
    if (!hasImproved && !hasChanged()) {
      followLevels(remaining);
      return remaining;
    }
    if (round > MOST_ROUNDS) throw endless(wanted[0]);
    wanted = remaining;
  }
}

function endless({ class: { label }, place }: Wanted): Unsupported {
  return new Unsupported(`the instances of ${label} go on for ever`, place);
}

function reduce(wanted: Wanted, setting: InferenceContext, goals: readonly Constraint[]): Wanted[] {
  const deferred: Wanted[] = [];
  const defer = (each: Constraint): void => void deferred.push({ ...wanted, ...each, site: undefined });
  const type = flatten(wanted.type, wanted.givens, defer);
  const flat = type === wanted.type ? wanted : { ...wanted, type };
  if (flat.class !== EQUALITY) return [...deferred, ...reduceClass(flat, setting, goals)];
  const [left, right] = unpacked(type);
  if (unify(left, right)) throw noInstance(flat, setting);
  return deferred;
}

function reduceClass(wanted: Wanted, setting: InferenceContext, goals: readonly Constraint[]): Wanted[] {
  const { instances } = setting;
  const { givens, type, site, place } = wanted;
  // An instance may rest on itself, as that of a fixed point does.
  const isSame = (goal: Constraint): boolean => goal.class === wanted.class && sameType(goal.type, type);
  if (givens.some((given) => entails(given, wanted)) || goals.some(isSame)) return [];
  if (goals.length > DEEPEST_INSTANCE) throw endless(wanted);
  const mayBeGiven = givens
    .filter((given) => restsOn(given.class, wanted.class))
    .flatMap(withSuperclasses)
    .some((given) => given.class === wanted.class && mayCoincide(given.type, type));
  const isOpen = unknownsOf(type).length > 0;
  // Whether one type can be coerced to another is found out when the coercion is translated.
  if (wanted.class.name === COERCIBLE) return isOpen ? [wanted] : [];
  // The instance is taken to exist. A method that is reached at such a type is unsupported.
  if (isOpaque(type) && !isOpen) return [];
  if (isUnknownType(type)) insistKnown([type]);
  const selected = instances.choose(wanted);
  if (selected) {
    const { instance, context } = selected;
    if (instances.mayBeOverlapped(instance))
      throw new Unsupported(`an instance that was not read may overlap ${instance.label}`, place);
    // What the context asks of an unknown could decide its default.
    if (instance.hasUnreadContext && isOpen) insistUsable(instance);
    if (site && !mayBeGiven) site.instance = instance;
    const needed = context.map((constraint) => ({ ...wanted, ...constraint, site: undefined }));
    return needed.length > 0 ? simplify(needed, setting, [...goals, wanted]) : [];
  }
  if (instances.isCovered(wanted) && instances.candidates(wanted).some(({ isIncoherent }) => isIncoherent))
    throw new Unsupported(`GHC may choose an incoherent instance for ${showConstraint(wanted)}`, place);
  const isKnown = unpacked(type).every((each) => spine(each).head.kind === 'constant');
  if (!isOpen || (isKnown && !mayBeGiven && instances.candidates(wanted).length === 0))
    throw noInstance(wanted, setting);
  return [wanted];
}

/** Solves the unknowns that dependencies determine, and returns whether there were any. */
function improve(wanted: readonly Wanted[], setting: InferenceContext): boolean {
  const improvable = wanted
    .filter(mayImprove)
    .flatMap((each) => withSuperclasses(each).map((implied) => ({ ...each, ...implied })))
    .filter(isNormal);
  const hasChanged = watch(improvable);
  const others = determinationsOf(improvable);
  for (const each of improvable) {
    const isConsistent =
      improveByOthers(each, [...determinationsOf(each.givens), ...others]) && setting.instances.improve(each);
    if (!isConsistent) throw noInstance(each, setting);
  }
  return hasChanged();
}

/** Whether flattening has nothing left to do in the constraint, so that its types can be compared with others. */
function isNormal({ class: parent, type, givens }: Wanted): boolean {
  const [first, ...others] = unpacked(type);
  const left = first && resolve(first);
  const waits = parent === EQUALITY && left.kind === 'application' && isFamilyApplication(left);
  const parts = waits ? packed([left.arg, ...others]) : type;
  return sameType(
    flatten(parts, givens, () => undefined),
    parts,
  );
}

function noInstance(wanted: Wanted, { open, instances }: InferenceContext): Error {
  const need = `${showConstraint(wanted)}, which ${wanted.cause} needs`;
  const unknown = whyUnknownIn([wanted, ...wanted.givens].map(({ type }) => type));
  if (unknown) return unknown;
  if (mentionsFamily(wanted.type)) return new Unsupported(`nothing is known to give ${need}`, wanted.place);
  if (wanted.class === EQUALITY) return new SourceError(`The types differ in ${need}`, wanted.place);
  if (instances.isCovered(wanted))
    return new Unsupported(`more than one instance may apply to ${need}`, wanted.place);
  // A class that could not be read may have it as a superclass.
  for (const given of wanted.givens) insistRead(given.class);
  const mayBeHidden = instances.hides(wanted.class);
  if (unpacked(wanted.type).some((each) => spine(each).head.kind === 'rigid') && !mayBeHidden) {
    return new SourceError(`The signature lacks the constraint ${need}`, wanted.place);
  }
  if (open || mayBeHidden || mayBeInBase(wanted))
    return new Unsupported(
      `no instance is known for ${need}`,
      wanted.place,
      `an unknown instance of ${wanted.class.label}`,
    );
  return new SourceError(`There is no instance ${need}`, wanted.place);
}

function insistRead(given: Class): void {
  insistUsable(given);
  for (const each of given.superclasses) insistRead(each.class);
}

/**
 * Whether base may have an instance that our library lacks. For the common classes, which most mistakes involve, our
 * library has all of base's instances.
 */
export function mayBeInBase({ class: wanted, type }: Constraint): boolean {
  const datatype = datatypeOf(type);
  if (isOpaque(type)) return isUnknownType(type) || wanted.name !== preludeName('IsString');
  if (wanted.place || datatype?.place) return false;
  if (['Eq', 'Ord', 'Show', 'Arbitrary', 'CoArbitrary', 'Function'].includes(wanted.label))
    return datatype !== undefined;
  const isBeyondPrelude = ({ name }: { readonly name: string }): boolean => !name.startsWith(preludeName(''));
  if (wanted.label !== 'Testable' && [wanted, datatype ?? wanted].some(isBeyondPrelude)) return true;
  return (
    !['Num', 'Real', 'Integral', 'Enum', 'Bounded', 'Testable'].includes(wanted.label) &&
    (datatype?.params.length ?? 1) > 0
  );
}

/** Leaves out the constraints that others imply. */
export function minimal(constraints: readonly Constraint[]): Constraint[] {
  const redundant = (one: Constraint, i: number): boolean =>
    constraints.some((other, j) => entails(other, one) && (j < i || !entails(one, other)));
  return constraints
    .filter((one, i) => !redundant(one, i))
    .map((each) => ({ class: each.class, type: each.type }));
}
