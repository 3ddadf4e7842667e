/** The sources on the disk at one moment, as a load would see them. Each is read once, when it is asked for. */
import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { PackageLocation } from '../../prover/index.ts';
import { findIsabelleHome, isInDistribution } from '../isabelle/home.ts';
import type { Revision } from '../pool/protocol.ts';
import { type Bounds, refusalOf } from './bounds.ts';
import { nearestDescriptions } from './packages.ts';
import { type Content, contentOf } from './source.ts';

function isStandard(path: string): boolean {
  const home = findIsabelleHome(undefined);
  return home !== undefined && isInDistribution(home, path);
}

export class Snapshot {
  readonly #contents = new Map<string, Content>();
  readonly #descriptions = new Map<string, readonly string[]>();
  readonly #bounds: Bounds;

  constructor(bounds: Bounds) {
    this.#bounds = bounds;
  }

  contentOf(path: string): Content {
    if (!this.#contents.has(path)) {
      const isRefused = existsSync(path) && refusalOf(this.#bounds, path) !== undefined && !isStandard(path);
      this.#contents.set(path, isRefused ? false : contentOf(path));
    }
    return this.#contents.get(path) ?? null;
  }

  /** The package descriptions that have come or gone since a load looked for them. */
  descriptionsChangedFrom({ base, packages }: Pick<Revision, 'base' | 'packages'>): string[] {
    const listed = (at: PackageLocation | undefined): string[] =>
      at ? [...at.descriptions.map((name) => resolve(base, at.root, name)), ...listed(at.outer)] : [];
    return Object.entries(packages).flatMap(([folder, location]) => {
      const [before, now] = [listed(location), this.#descriptionsOver(folder)];
      return [...before, ...now].filter((path) => before.includes(path) !== now.includes(path));
    });
  }

  #descriptionsOver(folder: string): readonly string[] {
    if (!this.#descriptions.has(folder)) {
      const found = nearestDescriptions(folder, () => true);
      const above = dirname(found.folder);
      const outer = found.names.length > 0 && above !== found.folder ? this.#descriptionsOver(above) : [];
      this.#descriptions.set(folder, [...found.names.map((name) => resolve(found.folder, name)), ...outer]);
    }
    return this.#descriptions.get(folder) ?? [];
  }
}
