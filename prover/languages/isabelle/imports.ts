/** Finds the file that an import names, as Isabelle does: by its path, or by its session. */
import { isPresent, type Sources } from '../sources.ts';
import { normalised, rootFolders, sessionsIn } from './sessions.ts';

/** How many folders above a theory its `ROOT` file, or the top of Isabelle's distribution, is looked for. */
const MOST_LEVELS = 5;

/** How a path says that it starts at the top of the distribution. */
const FROM_HOME = /^(?:~~|\$ISABELLE_HOME)\//;

/** Isabelle refuses a second session under the name of one of its own. */
const STANDARD_SESSION = /^HOL(-|$)/;

function folderOf(path: string): string {
  return path.replace(/[^/\\]*$/, '');
}

function upwardsFrom(folder: string): readonly string[] {
  return Array.from({ length: MOST_LEVELS + 1 }, (_, level) => normalised(folder + '../'.repeat(level)));
}

export class Importer {
  readonly #sources: Sources;
  /** The file's own folder, and then those that the user has included. */
  readonly #folders: readonly string[];

  constructor(sources: Sources, path: string) {
    this.#sources = sources;
    this.#folders = [folderOf(path), ...sources.includeDirs.map((each) => `${each}/`)];
  }

  /** The path of the theory that the file imports as `name`, or of an unreadable `ROOT` that may say where it is. */
  locate(name: string): string | undefined {
    for (const path of this.#candidates(name)) if (isPresent(this.#sources, path)) return path;
    return undefined;
  }

  /** The name of the one theory beside the file that differs from `name` only in its capitals. */
  respelt(name: string): string | undefined {
    const theories = this.#sources.listingAt?.(this.#folders[0])?.theories ?? [];
    const alike = theories.filter((each) => each !== name && each.toLowerCase() === name.toLowerCase());
    return alike.length === 1 ? alike[0] : undefined;
  }

  /** Says what the user can do about an import that `locate` does not find. */
  advice(name: string): string {
    if (!FROM_HOME.test(name) && !STANDARD_SESSION.test(name.split('.')[0]))
      return 'give its folder with --include-dir';
    const home = this.#home();
    return home === undefined
      ? 'it comes with Isabelle: set ISABELLE_HOME, or “Isabelle” in the settings, to the folder that holds its src/HOL'
      : `the Isabelle in ${home || './'} does not have it: set ISABELLE_HOME to a release that does`;
  }

  /** The distribution that holds the file or an included folder, or else the user's own. */
  #home(): string | undefined {
    const isHome = (folder: string): boolean => isPresent(this.#sources, `${folder}src/Pure/Pure.thy`);
    return this.#folders.flatMap(upwardsFrom).find(isHome) ?? this.#installed();
  }

  #installed(): string | undefined {
    const home = this.#sources.isabelleHome;
    return home && `${home}/`;
  }

  *#candidates(name: string): Generator<string> {
    const [, session, theory] = /^([^/]+)\.([^./]+)$/.exec(name) ?? [];
    if (FROM_HOME.test(name)) {
      const home = this.#home();
      if (home !== undefined) yield `${home}${name.replace(FROM_HOME, '')}.thy`;
    }
    // The other variables of Isabelle's environment, such as `$AFP`, are not known.
    else if (/^~|\$/.test(name)) return;
    else if (name.startsWith('/')) yield `${name}.thy`;
    else if (session) yield* this.#inSession(session, `${theory}.thy`);
    else {
      yield `${this.#folders[0]}${name}.thy`;
      if (!name.includes('/')) yield* this.#ownSession().map((folder) => `${folder}${name}.thy`);
      yield* this.#folders.slice(1).map((folder) => `${folder}${name}.thy`);
    }
  }

  /** The folders of the file's own session, in all of which Isabelle looks for a theory that has a plain name. */
  #ownSession(): readonly string[] {
    const own = normalised(this.#folders[0]);
    return (
      upwardsFrom(own)
        .flatMap((folder) => rootFolders(this.#sources, folder))
        .flatMap((folder) => sessionsIn(this.#sources, folder, 'directories'))
        .find(({ folders }) => folders.includes(own))?.folders ?? []
    );
  }

  *#inSession(session: string, file: string): Generator<string> {
    const sources = this.#sources;
    const declared = (folder: string): readonly string[] =>
      !STANDARD_SESSION.test(session) && sources.obstacleAt?.(`${folder}ROOT`)
        ? [`${folder}ROOT`]
        : sessionsIn(sources, folder, session)
            .filter(({ name }) => name === session)
            .flatMap(({ folders }) => folders.map((each) => each + file));
    for (const folder of new Set(this.#folders.flatMap(upwardsFrom)))
      for (const each of rootFolders(sources, folder)) yield* declared(each);
    // An included folder that is called as the session is, such as `HOL/Library/` for `HOL-Library`, stands for it.
    for (const folder of this.#folders.slice(1))
      if (`-${folder.replace(/[/\\]/g, '-')}`.endsWith(`-${session}-`)) yield normalised(folder + file);
    const home = this.#installed();
    if (home !== undefined)
      for (const folder of new Set([`${home}src/HOL/`, ...rootFolders(sources, home)]))
        yield* declared(folder);
  }
}

/** Where a file stands under `src/` of a distribution, as `HOL/Library/Tree`. Undefined for a file of the user's. */
export function placeInDistribution(sources: Sources, path: string): string | undefined {
  const file = normalised(path);
  for (const { index } of file.matchAll(/(?<=^|\/)src\//g))
    if (isPresent(sources, `${file.slice(0, index)}src/Pure/Pure.thy`))
      return file.slice(index + 'src/'.length).replace(/\.thy$/, '');
  return undefined;
}

/**
 * The name by which Zeno may know a theory of the sessions `HOL` and `HOL-Library` without reading it: `Real` for
 * `HOL.Real`, and `HOL-Library.Tree` for `~~/src/HOL/Library/Tree`. Undefined for an import of any other.
 */
export function standardName(name: string): string | undefined {
  const path = name.replace(FROM_HOME, '~~/');
  const [, ofHol] = /^(?:HOL\.|~~\/src\/HOL\/)(\w+)$/.exec(path) ?? /^(Main|Complex_Main)$/.exec(path) ?? [];
  const [, ofLibrary] = /^(?:HOL-Library\.|~~\/src\/HOL\/Library\/)(\w+)$/.exec(path) ?? [];
  return ofHol ?? (ofLibrary && `HOL-Library.${ofLibrary}`);
}
