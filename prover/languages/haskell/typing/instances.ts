/**
 * Instance resolution. GHC chooses an instance where a call is written, among those that are visible there. Nearly
 * always every module would choose the same, so the class and the type are enough to decide, and inference passes no
 * dictionaries.
 */
import { instantiateAt } from '../../inference/schemes.ts';
import { type Monotype, type Rigid, rigidsOf, spine } from '../../inference/types.ts';
import { matchType, mayCoincide, sameType } from '../../inference/unification.ts';
import { datatypeOf } from '../builtins.ts';
import type { Class, Constraint, Instance } from '../core.ts';

export interface Selected {
  readonly instance: Instance;
  /** One for each variable of the instance. */
  readonly typeArgs: readonly Monotype[];
  readonly context: readonly Constraint[];
}

/** An instance that may exist, in a declaration or a module that was not read. */
export interface PossibleInstance {
  /** Its class has one of these names, or any. */
  readonly classes?: readonly string[];
  /** It may overlap an instance that has no pragma. */
  readonly overlaps: boolean;
}

/** The instances that a module can see. */
export class Instances {
  readonly hidden = new Set<PossibleInstance>();
  /** Each with the name of the type constructor that it is for, which rules most out without a look at their types. */
  readonly #byClass = new Map<Class, Map<Instance, string | undefined>>();

  add(instance: Instance): void {
    const known = this.#byClass.get(instance.class) ?? new Map<Instance, string | undefined>();
    this.#byClass.set(instance.class, known.set(instance, constructorOf(instance.head.type)));
  }

  /** Adds all that an imported module can see. */
  include(other: Instances): void {
    for (const [parent, theirs] of other.#byClass) {
      const known = this.#byClass.get(parent);
      if (known) theirs.forEach((name, instance) => known.set(instance, name));
      else this.#byClass.set(parent, new Map(theirs));
    }
    for (const each of other.hidden) this.hidden.add(each);
  }

  has(instance: Instance): boolean {
    return this.#byClass.get(instance.class)?.has(instance) ?? false;
  }

  all(): Instance[] {
    return [...this.#byClass.values()].flatMap((instances) => [...instances.keys()]);
  }

  /** Those that apply for some choice of the constraint's variables. */
  candidates({ class: wanted, type }: Constraint): Instance[] {
    const own = constructorOf(type);
    const found: Instance[] = [];
    this.#byClass.get(wanted)?.forEach((name, instance) => {
      if ((name === own || !name || !own) && mayCoincide(instance.head.type, type)) found.push(instance);
    });
    return found;
  }

  /** The most specific instance, if it is the same for every choice of the constraint's variables. */
  choose(constraint: Constraint): Selected | undefined {
    return mostSpecific(this.candidates(constraint), constraint);
  }

  /** The most specific instance, provided that every module which could make the call would choose the same. */
  select(constraint: Constraint): Selected | undefined {
    const candidates = this.candidates(constraint);
    const chosen = mostSpecific(candidates, constraint);
    const isCoherent = chosen && candidates.every((other) => other.sees(chosen.instance));
    return isCoherent && !this.mayBeOverlapped(chosen.instance) ? chosen : undefined;
  }

  /** Whether an instance that names the class was not read. */
  hides({ label }: Class): boolean {
    return [...this.hidden].some(({ classes }) => classes?.includes(label));
  }

  /** Whether there may be a more specific instance that we cannot see. */
  mayBeOverlapped({ head, class: parent, isOverlappable }: Instance): boolean {
    // The library lacks some of its original's instances.
    const isAmongBase = isOverlappable && !parent.place && !datatypeOf(head.type)?.place;
    const isRival = ({ classes, overlaps }: PossibleInstance): boolean =>
      (overlaps || isOverlappable) && (classes?.includes(parent.label) ?? true);
    return (isAmongBase || [...this.hidden].some(isRival)) && rigidsOf(head.type).length > 0;
  }

  /** Whether the instances alone establish the constraint. */
  holds(constraint: Constraint, depth: number = 0): boolean {
    const selected = depth < DEEPEST_INSTANCE ? this.select(constraint) : undefined;
    return selected?.context.every((each) => this.holds(each, depth + 1)) ?? false;
  }
}

function constructorOf(type: Monotype): string | undefined {
  const { head } = spine(type);
  return head.kind === 'constant' ? head.name : undefined;
}

function mostSpecific(candidates: readonly Instance[], constraint: Constraint): Selected | undefined {
  const best = candidates.filter((one) => candidates.every((other) => covers(other, one.head.type)));
  return best.length === 1 ? instanceAt(best[0], constraint.type) : undefined;
}

export function instanceAt(instance: Instance, type: Monotype): Selected | undefined {
  const found = new Map<Rigid, Monotype>();
  if (!matchType(instance.head.type, type, found)) return undefined;
  const typeArgs = instance.head.variables.map((variable) => found.get(variable) ?? variable);
  return { instance, typeArgs, context: instantiateAt(instance.head, typeArgs).context };
}

/** Instance contexts that go on beyond this depth are taken to go on for ever. */
export const DEEPEST_INSTANCE = 60;

export function covers(instance: Instance, type: Monotype): boolean {
  return matchType(instance.head.type, type, new Map());
}

export function inherits(given: Class, wanted: Class): boolean {
  return given === wanted || given.superclasses.some((superclass) => inherits(superclass, wanted));
}

export function entails(given: Constraint, wanted: Constraint): boolean {
  return inherits(given.class, wanted.class) && sameType(given.type, wanted.type);
}
