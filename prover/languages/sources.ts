/** The files that a front end reads, as the host supplies them. */

/** The host's files. Paths are as the host gave them, with `/` between the parts that the prover adds. */
export interface Sources {
  /** The file's text, or `undefined` where there is none to be read. */
  read(path: string): string | undefined;
  /** Why a file that is there, or may be, has no text: it is binary, for instance. Undefined for one that is missing. */
  obstacleAt?(path: string): string | undefined;
  /** Whether the file lies outside the user's project, so that no message may quote it. */
  isOutside?(path: string): boolean;
  /** Whether the host lists the file's properties too, so that a file which runs them need not. */
  isGiven?(path: string): boolean;
  readonly includeDirs: readonly string[];
  /** The folder of the user's Isabelle distribution, which holds `src/HOL`, if there is one. */
  readonly isabelleHome?: string;
  /** A host whose files belong to no package leaves this out. */
  packageAt?(folder: string): PackageLocation;
  /** A host that cannot look into folders leaves this out. */
  listingAt?(folder: string): Listing | undefined;
}

/** What a folder holds. One that cannot or may not be read is empty. */
export interface Listing {
  readonly name: string;
  readonly folders: readonly string[];
  /** The names of its `.thy` files, without that ending. */
  readonly theories?: readonly string[];
  /** By the name of each Haskell file, the modules that it may import. */
  readonly imports: Readonly<Record<string, readonly string[]>>;
}

/** The same sources, with some of their methods or fields replaced. */
export function changed(sources: Sources, changes: Partial<Sources>): Sources {
  return {
    read: sources.read.bind(sources),
    obstacleAt: sources.obstacleAt?.bind(sources),
    isOutside: sources.isOutside?.bind(sources),
    isGiven: sources.isGiven?.bind(sources),
    includeDirs: sources.includeDirs,
    isabelleHome: sources.isabelleHome,
    packageAt: sources.packageAt?.bind(sources),
    listingAt: sources.listingAt?.bind(sources),
    ...changes,
  };
}

export type Files = Pick<Sources, 'read' | 'obstacleAt' | 'isOutside'>;

/**
 * Whether a file exists, even if it cannot be read. A search for an import must stop at such a file, as the next of
 * that name would be the wrong one.
 */
export function isPresent(files: Files, path: string): boolean {
  return files.read(path) !== undefined || files.obstacleAt?.(path) !== undefined;
}

/** Where a folder stands in the Haskell package that holds it. */
export interface PackageLocation {
  /** The names of the `.cabal` files and `package.yaml` in `root`. There are none outside any package. */
  readonly descriptions: readonly string[];
  readonly root: string;
  /** The way from `root` down to the folder. */
  readonly within: string;
  /** The ways from `root` up to the nearest `cabal.project` and `stack.yaml`, if there are any. */
  readonly projects?: readonly string[];
  /** The next package further up, whose source folders may reach into this one. */
  readonly outer?: PackageLocation;
}

export type Language = 'haskell' | 'isabelle' | 'smtlib';

export function languageOf(path: string): Language {
  if (/\.thy$/i.test(path)) return 'isabelle';
  return /\.smt2$/i.test(path) ? 'smtlib' : 'haskell';
}

/**
 * The character that replaces bytes that are not UTF-8. It may stand for a different character each time, so it is
 * allowed only in comments.
 */
export const UNREADABLE = '\ufffd';
