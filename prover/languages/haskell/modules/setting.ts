/** The setting in which a module's bindings and tests are type-checked. */
import { Unsupported } from '../../../trusted/statement.ts';
import type { Binding } from '../core.ts';
import { undecided } from '../dialect/dialect.ts';
import { SourceError } from '../errors.ts';
import { Checker } from '../typing/checker.ts';
import type { InferenceContext } from '../typing/constraints.ts';
import { defaultsOf, hasExtendedDefaults } from './defaults.ts';
import type { Module } from './module.ts';

export function settingOf(module: Module): InferenceContext {
  const { scope, instances, open } = module;
  const { mayBindKinds } = module.tree;
  return {
    scope,
    instances,
    open,
    mayBindKinds,
    defaults: defaultsOf(module),
    hasExtendedDefaults: hasExtendedDefaults(module),
    unread: [],
    unclosed: new Set(),
  };
}

/**
 * Type-checks a group where it is not known whether `ScopedTypeVariables` is on. The variables of inner signatures are
 * read as new, and the group is unsupported if that could make a difference.
 */
export function eitherWayScoped(
  group: readonly Binding[],
  checker: Checker,
  work: (checker: Checker) => void,
): void {
  try {
    work(checker);
  } catch (error) {
    const mayBeScoped = error instanceof SourceError && group.some(({ mayShadow }) => mayShadow);
    throw mayBeScoped ? new Unsupported(undecided('ScopedTypeVariables'), error.place) : error;
  }
  checker.checkShadowings();
  checker.hidden.check();
}
