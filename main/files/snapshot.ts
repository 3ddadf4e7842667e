/** The sources on the disk at one moment, as a load would see them. Each is read once, when it is asked for. */
import { resolve } from 'node:path';
import type { Revision } from '../pool/protocol.ts';
import { nearestDescriptions } from './packages.ts';
import { readSourceIfPresent } from './source.ts';

export class Snapshot {
  readonly #texts = new Map<string, string | null>();
  readonly #descriptions = new Map<string, readonly string[]>();

  /** Null for a file that is missing or cannot be read. */
  textOf(path: string): string | null {
    if (!this.#texts.has(path)) this.#texts.set(path, read(path));
    return this.#texts.get(path) ?? null;
  }

  /** The package descriptions that have come or gone since a load looked for them. */
  descriptionsChangedFrom({ base, packages }: Pick<Revision, 'base' | 'packages'>): string[] {
    return Object.entries(packages).flatMap(([folder, { root, descriptions }]) => {
      const [before, now] = [
        descriptions.map((name) => resolve(base, root, name)),
        this.#descriptionsOver(folder),
      ];
      return [...before, ...now].filter((path) => before.includes(path) !== now.includes(path));
    });
  }

  #descriptionsOver(folder: string): readonly string[] {
    if (!this.#descriptions.has(folder)) {
      const found = nearestDescriptions(folder, () => true);
      this.#descriptions.set(
        folder,
        found.names.map((name) => resolve(found.folder, name)),
      );
    }
    return this.#descriptions.get(folder) ?? [];
  }
}

function read(path: string): string | null {
  try {
    return readSourceIfPresent(path)?.text ?? null;
  } catch {
    return null;
  }
}
