/** The packages that a component depends on, and the versions of them that a build may choose. */
import type { Build } from '../dialect/build.ts';
import { comesWithGhc, isInstalledWithin, versionsOf } from '../dialect/ghc.ts';
import { ANY_VERSION, intersection, parseRange, type Range } from '../dialect/versions.ts';
import { type Fields, itemsOf } from './fields.ts';

/** The start of a dependency: a package, and perhaps some of its libraries. */
export const DEPENDENCY = /([\w-]+)(?::(\{[^}]*\}|[\w-]+))?/;

interface Dependency {
  readonly package: string;
  /** The package, or each `package:library`. */
  readonly names: readonly string[];
  readonly bounds: Range;
  readonly sure: boolean;
}

function statedIn(fields: Fields): Dependency[] {
  return itemsOf(fields, 'build-depends').map(({ text, sure }) => {
    const [start = '', name = '', libraries] = DEPENDENCY.exec(text) ?? [];
    const names = libraries?.match(/[\w-]+/g)?.map((library) => `${name}:${library}`) ?? [name];
    return { package: name, names, bounds: parseRange(text.slice(start.length)) ?? ANY_VERSION, sure };
  });
}

/** Whether a component surely rejects the version of some package that comes with GHC. */
export function rulesOutInstalled(fields: Fields): boolean {
  return statedIn(fields).some(
    ({ package: name, bounds, sure }) =>
      sure && comesWithGhc(name) && intersection(versionsOf(name, ANY_VERSION), bounds).length === 0,
  );
}

/** The dependencies of each of a package's components. `project` is the text of the project files around it. */
export function dependenciesOf(components: readonly Fields[], project: string): Build['dependencies'][] {
  const stated = components.map(statedIn);
  const mayIgnoreBounds = /\ballow-(newer|older)\b/i.test(project);
  // One version serves all the components, so that the bounds of any may rule out the one that comes with GHC.
  const ruledOut = stated.flat().filter((each) => !isInstalledWithin(each.package, each.bounds));
  // Stack writes a version straight after the name.
  const mentioned = project.match(/\w[\w-]*/g)?.map((word) => word.replace(/-\d+$/, '')) ?? [];
  const replaced = new Set([...ruledOut.map((each) => each.package), ...mentioned]);
  return stated.map((dependencies) => {
    const bounds = new Map<string, Range>();
    for (const each of dependencies.filter(({ sure }) => sure && !mayIgnoreBounds))
      bounds.set(each.package, intersection(bounds.get(each.package) ?? ANY_VERSION, each.bounds));
    const found = new Map<string, Range | undefined>();
    for (const { package: name, names, sure } of dependencies) {
      const versions = versionsOf(name, bounds.get(name) ?? ANY_VERSION, replaced.has(name));
      for (const each of names) found.set(each, sure ? versions : found.get(each));
    }
    return found;
  });
}
