/** The compiler whose reading of Haskell is modelled: any release of GHC 9.10, on any machine with 64-bit words. */
import { atLeast, intersection, type Range, series, type Version } from './versions.ts';

export const GHC_VERSION: Version = [9, 10];
export const GHC = `GHC ${GHC_VERSION.join('.')}`;

/** No build can choose other versions of these. */
const WIRED_IN = new Map<string, Version>([
  ['base', [4, 20]],
  ['ghc', GHC_VERSION],
  ['ghc-bignum', [1, 3]],
  ['ghc-prim', [0, 11]],
  ['template-haskell', [2, 22]],
]);

/** These come with the compiler, and a build takes them unless something asks for another version. */
const INSTALLED = new Map<string, Version>([
  ['array', [0, 5]],
  ['binary', [0, 8, 9]],
  ['bytestring', [0, 12]],
  ['containers', [0, 7]],
  ['deepseq', [1, 5]],
  ['directory', [1, 3, 8]],
  ['filepath', [1, 5]],
  ['mtl', [2, 3]],
  ['process', [1, 6]],
  ['stm', [2, 5]],
  ['text', [2, 1]],
  ['time', [1, 12]],
  ['transformers', [0, 6]],
]);

/**
 * The versions of a package that a build may use, given the `bounds` of the dependency and the version that ships with
 * GHC.
 */
export function versionsOf(name: string, bounds: Range, mayBeReplaced: boolean = false): Range {
  const [fixed, installed] = [WIRED_IN.get(name), INSTALLED.get(name)];
  if (fixed) return series(fixed);
  const allowed = installed && !mayBeReplaced ? intersection(series(installed), bounds) : [];
  return allowed.length > 0 ? allowed : bounds;
}

/** Older releases have instances of `Monoid` and none of `Semigroup`, and so do not compile. */
const OLDEST = new Map<string, Version>([
  ['bytestring', [0, 10]],
  ['containers', [0, 5]],
  ['text', [1]],
]);

/** The versions of a package that this compiler may be able to build. */
export function buildableVersions(name: string): Range {
  return atLeast(OLDEST.get(name) ?? []);
}

export function isInstalledWithin(name: string, bounds: Range): boolean {
  const installed = INSTALLED.get(name);
  return installed !== undefined && intersection(series(installed), bounds).length > 0;
}

export function comesWithGhc(name: string): boolean {
  return WIRED_IN.has(name) || INSTALLED.has(name);
}
