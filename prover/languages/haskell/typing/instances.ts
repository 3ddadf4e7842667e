/**
 * Instance resolution. GHC chooses an instance where a call is written, among those that are visible there. Nearly
 * always every module would choose the same, so the class and the type are enough to decide, and inference passes no
 * dictionaries.
 */
import { instantiateAt } from '../../inference/schemes.ts';
import {
  assign,
  type Monotype,
  type Rigid,
  rigidsOf,
  spine,
  type Unknown,
  unknown,
  unknownsOf,
} from '../../inference/types.ts';
import { matchType, mayCoincide, sameType, unify } from '../../inference/unification.ts';
import { LayeredMap } from '../../layered-map.ts';
import { datatypeOf, EQUALITY, unpacked } from '../builtins.ts';
import type { Class, Constraint, Instance } from '../core.ts';
import { improveByInstances, mayImprove, watch } from './dependencies.ts';
import { isSettled, mentionsFamily } from './families.ts';
import { withSuperclasses } from './superclasses.ts';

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

export { entails, inherits } from './superclasses.ts';

/** The instances that a module can see. */
export class Instances {
  readonly hidden = new Set<PossibleInstance>();
  /** By class and type constructor. */
  #index = new LayeredMap<string, readonly Instance[]>();
  /** What it was given, in order. */
  readonly #parts: (Instance | Instances)[] = [];

  add(instance: Instance): void {
    const key = keyOf(instance.class, instance.head.type);
    this.#index.set(key, [...(this.#index.get(key) ?? []), instance]);
    this.#parts.push(instance);
  }

  /** Adds all that an imported module can see. */
  include(other: Instances): void {
    const both = [this.#index, other.#index].sort((a, b) => b.weight - a.weight);
    this.#index = new LayeredMap();
    for (const each of both) this.#index.merge(each, (mine, theirs) => [...new Set([...mine, ...theirs])]);
    this.#parts.push(other);
    for (const each of other.hidden) this.hidden.add(each);
  }

  has(instance: Instance): boolean {
    return this.#index.get(keyOf(instance.class, instance.head.type))?.includes(instance) ?? false;
  }

  /** Class by class, those of the imports first. */
  all(): Instance[] {
    const byClass = new Map<Class, Instance[]>();
    const seen = new Set<Instance | Instances>();
    const visit = (part: Instance | Instances): void => {
      if (seen.has(part)) return;
      seen.add(part);
      if (part instanceof Instances) part.#parts.forEach(visit);
      else if (!byClass.get(part.class)?.push(part)) byClass.set(part.class, [part]);
    };
    visit(this);
    return [...byClass.values()].flat();
  }

  /** Those that apply for some choice of the constraint's variables. */
  candidates(constraint: Constraint): Instance[] {
    const { class: wanted, type } = constraint;
    const { head } = spine(type);
    const near = head.kind === 'constant' && !head.reduce ? this.#indexed(constraint) : this.all();
    const possible = near.filter((each) => each.class === wanted && mayCoincide(each.head.type, type));
    // Only matching sees that a head such as `C a a` has a variable twice.
    return possible.length > 1 && isSettled(type) ? possible.filter((each) => covers(each, type)) : possible;
  }

  /** Whether some instance applies for every choice of the constraint's variables. */
  isCovered(constraint: Constraint): boolean {
    return this.#indexed(constraint).some(
      (each) => each.class === constraint.class && covers(each, constraint.type),
    );
  }

  /** The most specific instance, if it is the same for every choice of the constraint's variables. */
  choose(constraint: Constraint): Selected | undefined {
    return this.isCovered(constraint) ? mostSpecific(this.candidates(constraint), constraint) : undefined;
  }

  /** The most specific instance, provided that every module which could make the call would choose the same. */
  select(constraint: Constraint): Selected | undefined {
    const candidates = this.isCovered(constraint) ? this.candidates(constraint) : [];
    const chosen = mostSpecific(candidates, constraint);
    const isCoherent = chosen && candidates.every((other) => other.sees(chosen.instance));
    if (!isCoherent || this.mayBeOverlapped(chosen.instance)) return undefined;
    if (openIn(chosen, constraint.type).length === 0) return chosen.context.every(isMet) ? chosen : undefined;
    const isDetermined = this.#determine(chosen.context, 0) && openIn(chosen, constraint.type).length === 0;
    const typeArgs = chosen.typeArgs.map((each) => assign(each, new Map()));
    const { context } = instantiateAt(chosen.instance.head, typeArgs);
    return isDetermined && context.every(isMet)
      ? { instance: chosen.instance, typeArgs, context }
      : undefined;
  }

  /** Solves the unknowns of a constraint that the instances determine by its dependencies. False if they conflict. */
  improve(constraint: Constraint): boolean {
    const { class: parent } = constraint;
    if (parent.dependencies.length === 0) return true;
    const all = parent.variables.length === 1 ? this.all() : this.#indexed(constraint);
    return improveByInstances(
      constraint,
      all.filter((each) => each.class === parent),
    );
  }

  /** Solves what unknowns of a context it can, as the inference of a call does. False if there is no solution. */
  #determine(context: readonly Constraint[], depth: number): boolean {
    const step = (constraint: Constraint): boolean => {
      const open = { class: constraint.class, type: assign(constraint.type, new Map()) };
      if (unknownsOf(open.type).length === 0 || mentionsFamily(open.type)) return true;
      if (open.class === EQUALITY) return !unify(unpacked(open.type)[0], unpacked(open.type)[1]);
      if (depth > DEEPEST_INSTANCE || !this.improve(open)) return false;
      const inner = this.choose(open);
      if (!inner) return true;
      const isSure = this.candidates(open).every((other) => other.sees(inner.instance));
      return isSure && !this.mayBeOverlapped(inner.instance) && this.#determine(inner.context, depth + 1);
    };
    for (let round = 0; round < DEEPEST_INSTANCE; round++) {
      const hasChanged = watch(context);
      if (!context.every(step)) return false;
      if (!hasChanged()) return true;
    }
    return false;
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
    if (constraint.class === EQUALITY) return isMet(constraint);
    const selected = depth < DEEPEST_INSTANCE ? this.select(constraint) : undefined;
    return selected?.context.every((each) => this.holds(each, depth + 1)) ?? false;
  }

  /** The instances for the constructor of the constraint's type, and those for a type variable. */
  #indexed({ class: wanted, type }: Constraint): Instance[] {
    const [own, general] = [keyOf(wanted, type), keyOf(wanted)];
    return [...(own === general ? [] : (this.#index.get(own) ?? [])), ...(this.#index.get(general) ?? [])];
  }
}

/** False if the constraint implies an equality of two types that differ. */
function isMet(constraint: Constraint): boolean {
  const implied = mayImprove(constraint) ? withSuperclasses(constraint) : [];
  return implied.every(
    (each) => each.class !== EQUALITY || sameType(unpacked(each.type)[0], unpacked(each.type)[1]),
  );
}

function keyOf({ name }: Class, type?: Monotype): string {
  const head = type && spine(type).head;
  return head?.kind === 'constant' ? `${name} ${head.name}` : name;
}

function mostSpecific(candidates: readonly Instance[], constraint: Constraint): Selected | undefined {
  const best = candidates.filter((one) => candidates.every((other) => covers(other, one.head.type)));
  return best.length === 1 ? matched(best[0], constraint.type) : undefined;
}

/** The instance at a type. A variable that only its context has becomes a new unknown. */
function matched(instance: Instance, type: Monotype): Selected | undefined {
  const found = new Map<Rigid, Monotype>();
  if (!matchType(instance.head.type, type, found)) return undefined;
  const typeArgs = instance.head.variables.map((variable) => found.get(variable) ?? unknown(Infinity));
  return { instance, typeArgs, context: instantiateAt(instance.head, typeArgs).context };
}

/** The instance at a type, provided that the type says what all its variables are. */
export function instanceAt(instance: Instance, type: Monotype): Selected | undefined {
  const selected = matched(instance, type);
  return selected && openIn(selected, type).length === 0 ? selected : undefined;
}

/** The unknowns of the instance's context that its type lacks. */
function openIn({ instance: { head }, context }: Selected, type: Monotype): Unknown[] {
  if (head.context.length === 0) return [];
  const own = unknownsOf(type);
  return context.flatMap((each) => unknownsOf(each.type)).filter((each) => !own.includes(each));
}

/** Instance contexts that go on beyond this depth are taken to go on for ever. */
export const DEEPEST_INSTANCE = 60;

export function covers(instance: Instance, type: Monotype): boolean {
  return matchType(instance.head.type, type, new Map());
}
