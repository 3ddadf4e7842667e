/** The user's settings, in `settings.json`. The file holds only those that have been changed. */
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { z } from 'zod';
import type { Settings } from '../api.ts';
import { DEFAULT_BUDGET } from '../proving.ts';
import { VersionedFile } from './versioned-file.ts';

export const someSettings = z
  .object({
    budget: z.number().positive().max(86_400),
    jobs: z.int().min(1).max(1024),
    theme: z.enum(['system', 'light', 'dark']),
    fontSize: z.int().min(10).max(32),
    isabelleHome: z.string().max(4096),
  })
  .partial();

const FORMAT = { version: 1, shape: someSettings };

export class SettingsFile {
  readonly #file: VersionedFile<Partial<Settings>>;
  /** From the command line. Each holds until the user changes that setting. */
  #overrides: Partial<Settings>;

  constructor(folder: string | null, overrides: Partial<Settings>, notice: (text: string) => void) {
    this.#file = new VersionedFile<Partial<Settings>>(
      folder && join(folder, 'settings.json'),
      FORMAT,
      notice,
    );
    this.#overrides = overrides;
  }

  get value(): Settings {
    const [overrides, kept] = [this.#overrides, this.#file.value];
    return {
      budget: overrides.budget ?? kept.budget ?? DEFAULT_BUDGET,
      jobs: overrides.jobs ?? kept.jobs ?? availableParallelism(),
      theme: overrides.theme ?? kept.theme ?? 'system',
      fontSize: overrides.fontSize ?? kept.fontSize ?? 13,
      isabelleHome: overrides.isabelleHome ?? kept.isabelleHome,
    };
  }

  change(changes: Partial<Settings>): void {
    this.#overrides = { ...this.#overrides, ...changes };
    this.#file.update((kept) => ({ ...kept, ...changes }));
  }
}
