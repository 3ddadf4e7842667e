/** Template Haskell's declaration groups: a top-level splice hides what follows it from what comes before. */
import type { Place } from '../../../report.ts';
import { Unsupported } from '../../../trusted/statement.ts';
import { SEPARATOR } from '../syntax/declarations.ts';
import { covers } from '../typing/instances.ts';
import type { Module } from './module.ts';

/** How many top-level splices come before a place. */
export function groupOf({ tree }: Module, { line }: Place): number {
  return tree.declarations.filter(
    (each) =>
      each.place.end.line < line &&
      (each.kind === 'beyond' ? each.what === SEPARATOR : each.kind === 'unread' && each.isOpaque),
  ).length;
}

/**
 * Marks as unsupported an overlapping instance that comes after a splice. Calls before the splice cannot see it and get
 * the more general instance, so the type alone no longer decides.
 */
export function rejectLateInstances(module: Module): void {
  for (const instance of module.ownInstances) {
    const { class: parent, head, label, place } = instance;
    const rivals = module.instances.candidates({ class: parent, type: head.type });
    if (
      place &&
      rivals.some((each) => each !== instance && covers(each, head.type)) &&
      groupOf(module, place) > 0
    )
      instance.failure ??= new Unsupported(
        `the instance ${label} overlaps another, and comes after a splice`,
        place,
      );
  }
}
