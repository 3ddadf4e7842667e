/**
 * The files around a module that it does not import, but that may import it. They bear on its properties in two ways:
 * they may apply one as a helper, and they may hold the instances with which one is tested.
 */
import { changed, isPresent, type Sources } from '../../sources.ts';
import type { Component } from '../packages/components.ts';
import { builtWith, foldersNear, moduleFolders, namesFor } from '../packages/importers.ts';
import { homeFolders, Locator } from '../packages/locator.ts';
import { join, segmentsOf } from '../paths.ts';
import type { Defined } from '../scope/bindings.ts';
import { loadModules } from './loader.ts';
import type { Module } from './module.ts';
import { appliedIn, isRun, mayBeHelper } from './properties.ts';

export interface Neighbour {
  readonly file: string;
  /** None if it cannot be read. */
  readonly text: string | undefined;
}

/** The neighbours of `root`. `modules` are `root` and the user's modules that it imports. */
export function neighboursOf(
  root: Module,
  modules: readonly Module[],
  sources: Sources,
): readonly Neighbour[] {
  const components = new Locator(sources).componentsBeside(fileOf(root));
  const isShared = (module: Module): boolean =>
    namesFor(fileOf(module)).some((name) => `.${nameOf(module)}`.endsWith(`.${name}`)) &&
    (module === root || module.own.types.length > 0);
  const shared = modules.filter(isShared).map(nameOf);
  const folders = (): string[] => [
    ...moduleFolders(components.flatMap(sourceFolders), sources),
    ...foldersNear([...homeFolders(fileOf(root), nameOf(root)), ...sources.includeDirs], shared, sources),
  ];
  const related = shared.length > 0 ? builtWith(shared, folders(), sources) : [];
  const key = (file: string): string => segmentsOf(file).join('/');
  const seen = new Set(modules.map(fileOf).map(key));
  return [...components.flatMap(listedFiles), ...related].flatMap((file) => {
    if (seen.has(key(file)) || !isPresent(sources, file)) return [];
    seen.add(key(file));
    return [{ file, text: sources.read(file) }];
  });
}

function fileOf({ tree }: Module): string {
  return tree.name.place.file;
}

function nameOf({ tree }: Module): string {
  return tree.name.text;
}

function sourceFolders({ root, folders }: Component): string[] {
  return folders.map(({ text }) => join(root, text));
}

/** Where the modules may be that a component lists. */
function listedFiles(component: Component): string[] {
  const { exposed, hidden, mains } = component;
  const stems = [...exposed, ...hidden]
    .filter((name) => name !== '*')
    .map((name) => name.replaceAll('.', '/'));
  const names = [...mains, ...stems.flatMap((stem) => [`${stem}.hs`, `${stem}.lhs`])];
  return sourceFolders(component).flatMap((folder) => names.map((name) => join(folder, name)));
}

/** The properties of `root`, without those that a neighbour applies to arguments and so uses as helper functions. */
export function withoutSharedHelpers(
  properties: readonly Defined[],
  root: Module,
  neighbours: readonly Neighbour[],
  sources: Sources,
): readonly Defined[] {
  const helpers = properties.filter((each) => mayBeHelper(each) && !isRun(each, root));
  const users = neighbours.filter(({ text }) => helpers.some(({ binding }) => text?.includes(binding.label)));
  // A test in another folder is built with the module's folder on its search path.
  const includeDirs = [...sources.includeDirs, ...homeFolders(fileOf(root), nameOf(root))];
  const applied = new Set(
    users.flatMap(({ file }) => {
      const { root: user, modules } = loadModules(file, changed(sources, { includeDirs }));
      const copy = modules.find((each) => each !== user && nameOf(each) === nameOf(root));
      return user && copy
        ? copy.own.values.filter((each) => appliedIn(user).has(each)).map(({ label }) => label)
        : [];
    }),
  );
  return properties.filter((each) => !helpers.includes(each) || !applied.has(each.binding.label));
}
