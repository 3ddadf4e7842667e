/** The files as a prover sees them: from the disk while it loads, and afterwards from the revision that the load made. */
import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { dirname, relative, resolve, sep } from 'node:path';
import type { Diagnostic, Listing, PackageLocation, Sources } from '../../prover/index.ts';
import { isInProject, refusalOf } from '../files/bounds.ts';
import { describeError } from '../files/errors.ts';
import { listingOf } from '../files/listing.ts';
import { nearestDescriptions, projectFolders } from '../files/packages.ts';
import { isInside, withSlashes } from '../files/paths.ts';
import { type Content, fileDiagnostic, readSourceIfPresent } from '../files/source.ts';
import { findIsabelleHome, isInDistribution } from '../isabelle/home.ts';
import { mayExist, outOfBounds } from './confinement.ts';
import { isForeignShare } from './network-paths.ts';
import type { Revision, SourceRequest } from './protocol.ts';

export function sha256(text: string): string {
  return createHash('sha256').update(text).digest('hex');
}

/** A digest of a revision without the text of its own file. */
export function surroundingsOf(revision: Revision): string {
  const texts = { ...revision.texts, [resolve(revision.base, revision.path)]: null };
  return sha256(JSON.stringify({ ...revision, id: '', texts }));
}

export function sourcesOf({
  base,
  includeDirs,
  isabelleHome,
  texts,
  obstacles,
  outside,
  given = [],
  packages,
  listings,
}: Revision): Sources {
  return {
    includeDirs,
    isabelleHome,
    read: (file) => textIn(texts[resolve(base, file)]),
    obstacleAt: (file) => obstacles[resolve(base, file)],
    isOutside: (file) => outside.includes(resolve(base, file)),
    isGiven: (file) => given.includes(resolve(base, file)),
    packageAt: (folder) => packages[resolve(base, folder)],
    listingAt: (folder) => listings[resolve(base, folder)],
  };
}

/** Reads each file at most once, and notes what it has read. */
export class Reader implements Sources {
  readonly problems: Diagnostic[] = [];
  /** Only the load of a theory has one, and so may read the distribution's sources. */
  readonly isabelleHome: string | undefined;
  readonly #visited = new Set<string>();
  readonly #absolute = new Map<string, string>();
  readonly #texts: Record<string, Content> = {};
  readonly #obstacles: Record<string, string> = {};
  readonly #outside: string[] = [];
  readonly #given = new Set<string>();
  readonly #packages: Record<string, PackageLocation> = {};
  readonly #listings: Record<string, Listing> = {};
  readonly #source: SourceRequest;

  constructor(source: SourceRequest) {
    this.#source = source;
    const home = /\.thy$/i.test(source.path) ? findIsabelleHome(source.isabelleHome) : undefined;
    this.isabelleHome = home && withSlashes(home);
  }

  get includeDirs(): readonly string[] {
    return this.#source.includeDirs;
  }

  read(path: string): string | undefined {
    return textIn(this.#texts[this.#visit(path)]);
  }

  obstacleAt(path: string): string | undefined {
    return this.#obstacles[this.#visit(path)];
  }

  isOutside(path: string): boolean {
    return this.#outside.includes(resolve(this.#source.base, path));
  }

  isGiven(path: string): boolean {
    const absolute = resolve(this.#source.base, path);
    if (this.#source.given?.some((each) => each === absolute || isInside(each, absolute)))
      this.#given.add(absolute);
    return this.#given.has(absolute);
  }

  packageAt(folder: string): PackageLocation {
    const absolute = resolve(this.#source.base, folder);
    return (this.#packages[absolute] ??= this.#locate(absolute));
  }

  listingAt(folder: string): Listing {
    const absolute = resolve(this.#source.base, folder);
    const mayRead = (path: string): boolean => !this.#isForeign(path) && this.#mayRead(path);
    return (this.#listings[absolute] ??= listingOf(absolute, this.#source.unsaved, mayRead));
  }

  revision(): Revision {
    const { base, path, includeDirs } = this.#source;
    const content = {
      base,
      path,
      includeDirs,
      isabelleHome: this.isabelleHome,
      paths: [...this.#visited],
      texts: this.#texts,
      obstacles: this.#obstacles,
      outside: this.#outside,
      given: [...this.#given],
      packages: this.#packages,
      listings: this.#listings,
    };
    return { id: sha256(JSON.stringify(content)), ...content };
  }

  /** The absolute path. */
  #visit(path: string): string {
    const absolute = this.#absolute.get(path) ?? resolve(this.#source.base, path);
    this.#absolute.set(path, absolute);
    if (!this.#visited.has(absolute)) this.#fetch(path, absolute);
    this.#visited.add(absolute);
    return absolute;
  }

  #locate(absolute: string, start: string = absolute): PackageLocation {
    const mayList = (folder: string): boolean => !this.#isForeign(folder);
    const found = nearestDescriptions(start, mayList);
    const projects = found.names.length > 0 ? projectFolders(found.folder, mayList) : [];
    const above = dirname(found.folder);
    const outer =
      found.names.length > 0 && above !== found.folder ? this.#locate(absolute, above) : undefined;
    return {
      descriptions: found.names,
      root: withSlashes(relative(this.#source.base, found.folder)),
      within: withSlashes(relative(found.folder, absolute)),
      ...(projects.length > 0 && {
        projects: projects.map((each) => withSlashes(relative(found.folder, each))),
      }),
      ...(outer?.descriptions.length && { outer }),
    };
  }

  #isForeign(absolute: string): boolean {
    if (process.platform !== 'win32') return false;
    const { base, path, includeDirs } = this.#source;
    const chosen = ['.', path, this.isabelleHome ?? '.', ...includeDirs].map((each) => resolve(base, each));
    return isForeignShare(absolute, chosen);
  }

  #mayRead(absolute: string): boolean {
    return this.#source.within?.some((folder) => isInside(folder, absolute)) ?? true;
  }

  /**
   * Reads a file and records the result. A file out of bounds is left out of `texts`, because the host rereads every
   * path there.
   */
  #fetch(path: string, absolute: string): void {
    const { base, unsaved } = this.#source;
    try {
      if (this.#isForeign(absolute))
        this.#obstacles[absolute] = 'it is on a network share that was not named';
      else if (absolute in unsaved) this.#texts[absolute] = unsaved[absolute];
      else if (this.isabelleHome && isInDistribution(this.isabelleHome, absolute))
        this.#texts[absolute] = readSourceIfPresent(absolute)?.text ?? null;
      else if (this.#mayRead(absolute)) this.#readFromDisk(absolute);
      else if (mayExist(absolute)) {
        this.#obstacles[absolute] = outOfBounds(base, absolute);
        // A link that leads out of the project may yet be replaced, so the host is to watch it.
        if (absolute.startsWith(base + sep)) this.#texts[absolute] = false;
      }
    } catch (error) {
      this.#texts[absolute] = false;
      this.#obstacles[absolute] = describeError(error);
      this.problems.push(fileDiagnostic(path, 'error', describeError(error)));
    }
  }

  #readFromDisk(absolute: string): void {
    const { bounds } = this.#source;
    if (bounds && existsSync(absolute) && !isInProject(bounds, absolute)) {
      const refusal = refusalOf(bounds, absolute);
      if (refusal !== undefined) {
        this.#texts[absolute] = false;
        this.#obstacles[absolute] = refusal;
        return;
      }
      this.#outside.push(absolute);
    }
    this.#texts[absolute] = readSourceIfPresent(absolute)?.text ?? null;
  }
}

function textIn(content: Content | undefined): string | undefined {
  return typeof content === 'string' ? content : undefined;
}
