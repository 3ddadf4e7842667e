/**
 * The files of a module's package that it does not import, but that may import it. They bear on its properties in two ways:
 * they may apply one as a helper, and they may hold the instances with which one is tested.
 */
import { isPresent, type Sources } from '../../program.ts';
import { Locator } from '../packages/locator.ts';
import { segmentsOf } from '../paths.ts';
import type { Defined } from '../scope/bindings.ts';
import { loadModules } from './loader.ts';
import type { Module } from './module.ts';
import { appliedIn, mayBeHelper } from './properties.ts';

export interface Neighbour {
  readonly file: string;
  /** None if it cannot be read. */
  readonly text: string | undefined;
}

/** `modules` are those that the file rests on, and itself. */
export function neighboursOf(
  path: string,
  modules: readonly Module[],
  sources: Sources,
): readonly Neighbour[] {
  const key = (file: string): string => segmentsOf(file).join('/');
  const loaded = new Set([path, ...modules.map(({ tree }) => tree.name.place.file)].map(key));
  return new Locator(sources).filesBeside(path).flatMap((file) => {
    return loaded.has(key(file)) || !isPresent(sources, file) ? [] : [{ file, text: sources.read(file) }];
  });
}

/** The properties of `root` that are no helpers of a neighbour's. */
export function withoutSharedHelpers(
  properties: readonly Defined[],
  root: Module,
  neighbours: readonly Neighbour[],
  sources: Sources,
): readonly Defined[] {
  const helpers = properties.filter(mayBeHelper);
  const users = neighbours.filter(({ text }) => helpers.some(({ binding }) => text?.includes(binding.label)));
  const applied = new Set(
    users.flatMap(({ file }) => {
      const { root: user, modules } = loadModules(file, sources);
      const copy = modules.find((each) => each !== user && each.tree.name.text === root.tree.name.text);
      return user && copy
        ? copy.own.values.filter((each) => appliedIn(user).has(each)).map(({ label }) => label)
        : [];
    }),
  );
  return properties.filter((each) => !helpers.includes(each) || !applied.has(each.binding.label));
}
