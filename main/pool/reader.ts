/** The files as a prover sees them: from the disk while it loads, and afterwards from the revision that the load made. */
import { createHash } from 'node:crypto';
import { dirname, relative, resolve } from 'node:path';
import type { Diagnostic, PackageLocation, Sources } from '../../prover/index.ts';
import { describeError } from '../files/errors.ts';
import { nearestDescriptions } from '../files/packages.ts';
import { isInside, withSlashes } from '../files/paths.ts';
import { fileDiagnostic, readSourceIfPresent } from '../files/source.ts';
import { isForeignShare } from './network-paths.ts';
import type { Revision, SourceRequest } from './protocol.ts';

export function sha256(text: string): string {
  return createHash('sha256').update(text).digest('hex');
}

export function sourcesOf({ base, includeDirs, texts, packages }: Revision): Sources {
  return {
    includeDirs,
    read: (file) => texts[resolve(base, file)] ?? undefined,
    packageAt: (folder) => packages[resolve(base, folder)],
  };
}

/** Reads each file at most once, and notes what it has read. */
export class Reader implements Sources {
  readonly problems: Diagnostic[] = [];
  readonly #texts: Record<string, string | null> = {};
  readonly #packages: Record<string, PackageLocation> = {};
  readonly #source: SourceRequest;

  constructor(source: SourceRequest) {
    this.#source = source;
  }

  get includeDirs(): readonly string[] {
    return this.#source.includeDirs;
  }

  read(path: string): string | undefined {
    const absolute = resolve(this.#source.base, path);
    // It must not be among the texts, which the host looks at again.
    if (this.#isForeign(absolute)) return undefined;
    if (!(absolute in this.#texts)) this.#texts[absolute] = this.#fetch(path, absolute);
    return this.#texts[absolute] ?? undefined;
  }

  packageAt(folder: string): PackageLocation {
    const absolute = resolve(this.#source.base, folder);
    return (this.#packages[absolute] ??= this.#locate(absolute));
  }

  revision(): Revision {
    const { base, path, includeDirs } = this.#source;
    const content = { base, path, includeDirs, texts: this.#texts, packages: this.#packages };
    return { id: sha256(JSON.stringify(content)), ...content };
  }

  #locate(absolute: string, start: string = absolute): PackageLocation {
    const found = nearestDescriptions(start, (each) => !this.#isForeign(each));
    const above = dirname(found.folder);
    const outer =
      found.names.length > 0 && above !== found.folder ? this.#locate(absolute, above) : undefined;
    return {
      descriptions: found.names,
      root: withSlashes(relative(this.#source.base, found.folder)),
      within: withSlashes(relative(found.folder, absolute)),
      ...(outer?.descriptions.length && { outer }),
    };
  }

  #isForeign(absolute: string): boolean {
    if (process.platform !== 'win32') return false;
    const { base, path, includeDirs } = this.#source;
    const chosen = ['.', path, ...includeDirs].map((each) => resolve(base, each));
    return isForeignShare(absolute, chosen);
  }

  #mayRead(absolute: string): boolean {
    return this.#source.within?.some((folder) => isInside(folder, absolute)) ?? true;
  }

  #fetch(path: string, absolute: string): string | null {
    const { unsaved } = this.#source;
    if (absolute in unsaved) return unsaved[absolute];
    try {
      if (!this.#mayRead(absolute)) return null;
      return readSourceIfPresent(absolute)?.text ?? null;
    } catch (error) {
      this.problems.push(fileDiagnostic(path, 'error', describeError(error)));
      return null;
    }
  }
}
