/** The steps that the user has taken by hand, kept in the data folder in one file for each property. */
import { existsSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import type { GuidingStep } from '../api.ts';
import { describeError } from '../files/errors.ts';
import { type FileFormat, readVersioned, setAside, writeVersioned } from './versioned-file.ts';

/** Nothing in it is trusted: the steps are taken again, and the kernel checks every derivation. */
export interface KeptSteps {
  /** The source's absolute path. */
  readonly path: string;
  /** The property, as it was last seen. */
  readonly name: string;
  readonly statement: string;
  /** Null while the user is not proving it by hand. */
  readonly steps: readonly GuidingStep[] | null;
  /** The steps that have been discarded, the latest first. */
  readonly discarded: readonly (readonly GuidingStep[])[];
  /** The certificate of the last finished proof. It may still hold after an edit that breaks the steps. */
  readonly certificate: string | null;
}

const goal = z.string();

const guidingStep = z.discriminatedUnion('kind', [
  z.object({ goal, kind: z.literal('attempt') }),
  z.object({ goal, kind: z.enum(['induct', 'split', 'generalise', 'lemma']), choice: z.string() }),
  z.object({ goal, kind: z.literal('search'), found: z.string() }),
]);

const FORMAT: FileFormat<KeptSteps> = {
  version: 1,
  shape: z.object({
    path: z.string(),
    name: z.string(),
    statement: z.string(),
    steps: z.array(guidingStep).nullable(),
    discarded: z.array(z.array(guidingStep)),
    certificate: z.string().nullable(),
  }),
};

const EXTENSION = '.json';

export class StepFiles {
  readonly #folder: string | null;
  readonly #notice: (text: string) => void;
  /** By id, the steps that could not be written. They are kept until the process ends. */
  readonly #unwritten = new Map<string, KeptSteps>();

  constructor(dataFolder: string | null, notice: (text: string) => void) {
    this.#folder = dataFolder && join(dataFolder, 'steps');
    this.#notice = notice;
  }

  /** Reads the saved steps of every project, by id. */
  recover(): Map<string, KeptSteps> {
    const all = new Map<string, KeptSteps>();
    const folder = this.#folder;
    if (folder === null || !existsSync(folder)) return new Map(this.#unwritten);
    this.#tolerating(`Cannot look for steps taken by hand in ${folder}`, () => {
      for (const name of readdirSync(folder).filter((name) => name.endsWith(EXTENSION)))
        this.#tolerating('Some steps taken by hand cannot be restored', () => {
          const kept = this.#read(join(folder, name));
          if (kept) all.set(name.slice(0, -EXTENSION.length), kept);
        });
    });
    return new Map([...all, ...this.#unwritten]);
  }

  /** The changes are made to what the file holds now, as another Zeno may have written it since it was `known`. */
  change(id: string, known: KeptSteps, changes: Partial<KeptSteps>): void {
    const isBehind = this.#unwritten.has(id);
    this.#unwritten.set(id, { ...known, ...changes });
    if (this.#folder === null) return;
    const file = join(this.#folder, id + EXTENSION);
    this.#tolerating(
      `Steps taken by hand cannot be kept in ${this.#folder}, and last until Zeno ends`,
      () => {
        const onDisk = this.#read(file);
        const kept = { ...(onDisk && !isBehind ? onDisk : known), ...changes };
        if (kept.steps === null && kept.discarded.length === 0 && kept.certificate === null)
          rmSync(file, { force: true });
        else writeVersioned(file, FORMAT, kept);
        this.#unwritten.delete(id);
      },
    );
  }

  /** Sets a damaged file aside. Throws for one that has to be left as it is. */
  #read(file: string): KeptSteps | undefined {
    const reading = readVersioned(file, FORMAT);
    if (reading.kind === 'newer') throw new Error(`${file} is from a newer Zeno`);
    if (reading.kind === 'unreadable') throw new Error(`cannot read ${file}: ${reading.reason}`);
    if (reading.kind === 'damaged')
      this.#notice(`A file of steps taken by hand was damaged. It has been kept as ${setAside(file)}.`);
    return reading.kind === 'sound' ? reading.value : undefined;
  }

  #tolerating(consequence: string, action: () => void): void {
    try {
      action();
    } catch (error) {
      this.#notice(`${consequence}: ${describeError(error)}.`);
    }
  }
}
