/** Solving class constraints, and choosing a type where they leave one open. */
import type { Place } from '../../../report.ts';
import { Unsupported } from '../../../trusted/statement.ts';
import { isUnknownType, type Monotype, resolve, spine, type Unknown, unknownsOf } from '../../inference/types.ts';
import { mayCoincide, unify } from '../../inference/unification.ts';
import { datatypeOf, LIST, listOf, preludeName } from '../builtins.ts';
import type { Binding, Class, Constraint, ExpressionOf } from '../core.ts';
import { SourceError } from '../errors.ts';
import { insistUsable } from '../failures.ts';
import { insistKnown, isOpaque, whyUnknownIn } from '../opaque-types.ts';
import type { ModuleScope } from '../scope/scope.ts';
import { showConstraint } from './display.ts';
import { DEEPEST_INSTANCE, entails, inherits, type Instances } from './instances.ts';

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

/** Reduces constraints by givens and instances. Those that wait for an unknown are left. */
export function simplify(wanted: readonly Wanted[], setting: InferenceContext, depth: number = 0): Wanted[] {
  for (const each of wanted) improve(each, setting);
  return wanted.flatMap((each) => {
    if (each.givens.some((given) => entails(given, each))) return [];
    if (depth > DEEPEST_INSTANCE)
      throw new Unsupported(`the instances of ${each.class.label} go on for ever`, each.place);
    // The instance is taken to exist. A method that is reached at such a type is unsupported.
    if (isOpaque(each.type) && unknownsOf(each.type).length === 0) return [];
    if (isUnknownType(each.type)) insistKnown([each.type]);
    const selected = setting.instances.choose(each);
    if (selected) {
      const { instance, context } = selected;
      if (setting.instances.mayBeOverlapped(instance))
        throw new Unsupported(`an instance that was not read may overlap ${instance.label}`, each.place);
      // What the context asks of an unknown could decide its default.
      if (instance.hasUnreadContext && unknownsOf(each.type).length > 0) insistUsable(instance);
      const mayBeGiven = each.givens.some(
        (given) => inherits(given.class, each.class) && mayCoincide(given.type, each.type),
      );
      if (each.site && !mayBeGiven) each.site.instance = instance;
      const needed = context.map((constraint) => ({ ...each, ...constraint, site: undefined }));
      return simplify(needed, setting, depth + 1);
    }
    const { instances } = setting;
    if (instances.isCovered(each) && instances.candidates(each).some(({ isIncoherent }) => isIncoherent))
      throw new Unsupported(`GHC may choose an incoherent instance for ${showConstraint(each)}`, each.place);
    const hopeless = spine(each.type).head.kind === 'constant' && instances.candidates(each).length === 0;
    if (hopeless || unknownsOf(each.type).length === 0) throw noInstance(each, setting);
    return [each];
  });
}

/** In base the instance is `a ~ Char => IsString [a]`, which makes any list a string. */
function improve(wanted: Wanted, { scope, instances }: InferenceContext): void {
  if (wanted.class.name !== preludeName('IsString') || datatypeOf(wanted.type) !== LIST) return;
  if (instances.candidates(wanted).length === 1) unify(wanted.type, listOf(scope.preludeType('Char')));
}

function noInstance(wanted: Wanted, { open, instances }: InferenceContext): Error {
  const need = `${showConstraint(wanted)}, which ${wanted.cause} needs`;
  const unknown = whyUnknownIn([wanted, ...wanted.givens].map(({ type }) => type));
  if (unknown) return unknown;
  if (instances.isCovered(wanted))
    return new Unsupported(`more than one instance may apply to ${need}`, wanted.place);
  // A class that could not be read may have it as a superclass.
  for (const given of wanted.givens) insistRead(given.class);
  const mayBeHidden = instances.hides(wanted.class);
  if (spine(wanted.type).head.kind === 'rigid' && !mayBeHidden) {
    return new SourceError(`The signature lacks the constraint ${need}`, wanted.place);
  }
  if (open || mayBeHidden || mayBeInBase(wanted))
    return new Unsupported(`no instance is known for ${need}`, wanted.place);
  return new SourceError(`There is no instance ${need}`, wanted.place);
}

function insistRead(given: Class): void {
  insistUsable(given);
  given.superclasses.forEach(insistRead);
}

/**
 * Whether base may have an instance that our library lacks. For the common classes, which most mistakes involve, our
 * library has all of base's instances.
 */
function mayBeInBase({ class: wanted, type }: Constraint): boolean {
  const datatype = datatypeOf(type);
  if (isOpaque(type)) return true;
  if (wanted.place || datatype?.place) return false;
  if (['Eq', 'Ord', 'Show', 'Arbitrary', 'CoArbitrary', 'Function'].includes(wanted.label))
    return datatype !== undefined;
  return (
    !['Num', 'Real', 'Integral', 'Enum', 'Bounded', 'Testable'].includes(wanted.label) &&
    (datatype?.params.length ?? 1) > 0
  );
}

/** Chooses a type for each unknown that is `ambiguous`, and returns the constraints that remain. */
export function applyDefaults(
  wanted: readonly Wanted[],
  ambiguous: (variable: Unknown) => boolean,
  setting: InferenceContext,
): readonly Wanted[] {
  // What each constraint has come to. A choice affects only those that mention its unknown.
  const remains = wanted.map((each) => [each]);
  const mentions = new Map<Unknown, Set<number>>();
  for (const [i, { type }] of wanted.entries())
    for (const each of unknownsOf(type)) mentions.set(each, (mentions.get(each) ?? new Set<number>()).add(i));
  for (let at = 0; at < remains.length;) {
    const first = remains[at].find(({ type }) => unknownsOf(type).some(ambiguous));
    const variable = first && unknownsOf(first.type).find(ambiguous);
    if (!variable) {
      at++;
      continue;
    }
    const affected = [...(mentions.get(variable) ?? [at])];
    const classes = affected
      .flatMap((i) => remains[i])
      .filter(({ type }) => resolve(type) === variable)
      .map((each) => each.class);
    const defaulted = setting.scope.dialect.may('OverloadedStrings') ? ['Num', 'IsString'] : ['Num'];
    const hasDefault = defaulted.some((name) =>
      classes.some((each) => inherits(each, setting.scope.preludeClass(name))),
    );
    const fits = (type: Monotype): boolean => {
      insistKnown([type]);
      const lacking = classes.find((each) => !setting.instances.holds({ class: each, type }));
      const constraint = lacking && { class: lacking, type };
      // GHC may know an instance that we do not, and so stop at this type.
      if (
        constraint &&
        (setting.open ||
          setting.instances.hides(lacking) ||
          mayBeInBase(constraint) ||
          setting.instances.candidates(constraint).length > 0)
      )
        throw new Unsupported(
          `the default type depends on an instance ${showConstraint(constraint)}`,
          first.place,
        );
      return !lacking;
    };
    insistSettled([variable], setting);
    const choice = hasDefault ? setting.defaults.find((type) => fits(type()))?.() : undefined;
    if (!choice) {
      const need = `${first.cause} needs ${showConstraint(first)}`;
      if (hasDefault) throw new Unsupported(`${need}, for which no default type has a meaning`, first.place);
      throw new SourceError(
        `The type here is ambiguous: ${need}, and nothing says which type that is`,
        first.place,
      );
    }
    unify(variable, choice);
    for (const i of affected) remains[i] = simplify(remains[i], setting);
  }
  return remains.flat();
}

/** Leaves out the constraints that others imply. */
export function minimal(constraints: readonly Constraint[]): Constraint[] {
  const redundant = (one: Constraint, i: number): boolean =>
    constraints.some((other, j) => entails(other, one) && (j < i || !entails(one, other)));
  return constraints
    .filter((one, i) => !redundant(one, i))
    .map((each) => ({ class: each.class, type: each.type }));
}
