/** Functional dependencies: some types of a constraint determine the others. So do the arguments of a type family. */
import {
  assign,
  isFamilyApplication,
  leaves,
  type Monotype,
  resolve,
  type Rigid,
  rigidsOf,
  type Unknown,
  unknown,
  unknownsOf,
} from '../../inference/types.ts';
import { matchType, sameType, unify } from '../../inference/unification.ts';
import { EQUALITY, packed, unpacked } from '../builtins.ts';
import type { Constraint, Instance } from '../core.ts';
import { withSuperclasses } from './superclasses.ts';

/** A dependency at the types of one constraint. Two with the same `source` and `from` have the same `to`. */
export interface Determination {
  readonly source: object;
  readonly from: Monotype;
  readonly to: Monotype;
}

function ownDeterminations({ class: parent, type }: Constraint): Determination[] {
  if (parent !== EQUALITY && parent.dependencies.length === 0) return [];
  const types = unpacked(type);
  if (parent === EQUALITY)
    return isFamilyApplication(resolve(types[0])) ? [{ source: parent, from: types[0], to: types[1] }] : [];
  const at = (positions: readonly number[]): Monotype => packed(positions.map((i) => types[i]));
  return parent.dependencies.map((source) => ({ source, from: at(source.from), to: at(source.to) }));
}

/** Whether solving the constraint may solve unknowns. */
export function mayImprove({ class: parent }: Pick<Constraint, 'class'>): boolean {
  return parent === EQUALITY || parent.dependencies.length > 0 || parent.superclasses.some(mayImprove);
}

export function determinationsOf(constraints: readonly Constraint[]): Determination[] {
  return constraints.filter(mayImprove).flatMap(withSuperclasses).flatMap(ownDeterminations);
}

/** Makes the constraint agree with the others on what its dependencies determine. False if it cannot. */
export function improveByOthers(constraint: Constraint, others: readonly Determination[]): boolean {
  return ownDeterminations(constraint).every(({ source, from, to }) => {
    const first = others.find((other) => other.source === source && sameType(other.from, from));
    return !first || !unify(first.to, to);
  });
}

/** Makes the constraint agree with each instance of its class that has its determining types. False if it cannot. */
export function improveByInstances(constraint: Constraint, instances: readonly Instance[]): boolean {
  return ownDeterminations(constraint).every(({ from, to }, i) =>
    instances.every(({ class: parent, head }) => {
      const own = ownDeterminations({ class: parent, type: head.type })[i];
      const found = new Map<Rigid, Monotype>();
      if (!matchType(own.from, from, found)) return true;
      for (const each of rigidsOf(own.to)) if (!found.has(each)) found.set(each, unknown(Infinity));
      return !unify(assign(own.to, found), to);
    }),
  );
}

/** A test of whether any unknown of the constraints has been solved since this call. */
export function watch(constraints: readonly Constraint[]): () => boolean {
  const open = new Set(constraints.flatMap(({ type }) => unknownsOf(type)));
  return () => {
    const now = new Set([...open].map(resolve));
    return now.size < open.size || [...now].some(({ kind }) => kind !== 'unknown');
  };
}

/** Moves each unknown that others determine out to their level, so that it is generalised no sooner than they are. */
export function followLevels(constraints: readonly Constraint[]): void {
  const waiting = determinationsOf(constraints).filter(({ from }) => unknownsOf(from).length > 0);
  for (let hasMoved = waiting.length > 0; hasMoved;) {
    hasMoved = false;
    for (const { from, to } of waiting) {
      const level = Math.max(...leaves(from).map((leaf) => (leaf.kind === 'constant' ? 0 : leaf.level)));
      for (const each of unknownsOf(to).filter((other) => other.level > level)) {
        each.level = level;
        hasMoved = true;
      }
    }
  }
}

/** The `known` unknowns, and those that they determine together with the unknowns of `level` and outside it. */
export function determinedBy(
  known: readonly Unknown[],
  level: number,
  constraints: readonly Constraint[],
): Set<Unknown> {
  const found = new Set(known);
  const determinations = determinationsOf(constraints);
  for (let before = -1; found.size > before;) {
    before = found.size;
    for (const { from, to } of determinations)
      if (unknownsOf(from).every((each) => each.level <= level || found.has(each)))
        for (const each of unknownsOf(to)) found.add(each);
  }
  return found;
}
