/** Copies of unsaved texts in the data folder, one file each, from which they come back after a crash. */
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import { describeError } from '../files/errors.ts';
import { readVersioned, setAside, writeVersioned } from './versioned-file.ts';

export interface Draft {
  readonly text: string;
  /** What the disk held when the editing began; null if there was no file. */
  readonly base: string | null;
  /** The file as it was last seen, with its encoding and line ends, in case it has to be put back. */
  readonly bytes?: Buffer;
}

const FORMAT = {
  version: 1,
  shape: z.object({
    path: z.string(),
    text: z.string(),
    base: z.string().nullable(),
    bytes: z.base64().optional(),
  }),
};

/** Drafts are written after this delay, so that waiting for the disk does not hold up the verdict on an edit. */
const WRITE_DELAY_MS = 300;

export class Drafts {
  readonly #folder: string | null;
  readonly #notice: (text: string) => void;
  /** By the source's absolute path; null where the copy is to go. */
  readonly #unwritten = new Map<string, Draft | null>();
  #timer: NodeJS.Timeout | undefined;

  constructor(dataFolder: string | null, notice: (text: string) => void) {
    this.#folder = dataFolder && join(dataFolder, 'unsaved');
    this.#notice = notice;
  }

  /** Reads the drafts of every project, by the source's absolute path. */
  recover(): Map<string, Draft> {
    this.flush();
    const drafts = new Map<string, Draft>();
    const folder = this.#folder;
    if (folder === null || !existsSync(folder)) return drafts;
    try {
      for (const name of readdirSync(folder).filter((name) => name.endsWith('.json'))) {
        const copy = join(folder, name);
        const reading = readVersioned(copy, FORMAT);
        if (reading.kind === 'sound') {
          const { path, text, base, bytes } = reading.value;
          drafts.set(path, {
            text,
            base,
            bytes: bytes === undefined ? undefined : Buffer.from(bytes, 'base64'),
          });
        } else if (reading.kind !== 'absent')
          this.#notice(`Some unsaved text could not be restored. It has been kept as ${setAside(copy)}.`);
      }
    } catch (error) {
      this.#notice(`Cannot look for unsaved text in ${folder}: ${describeError(error)}.`);
    }
    return drafts;
  }

  keep(path: string, draft: Draft | null): void {
    this.#unwritten.set(path, draft);
    this.#timer ??= setTimeout(() => this.flush(), WRITE_DELAY_MS).unref();
  }

  flush(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    for (const [path, draft] of this.#unwritten) this.#write(path, draft);
    this.#unwritten.clear();
  }

  #write(path: string, draft: Draft | null): void {
    if (this.#folder === null) return;
    const copy = join(this.#folder, `${createHash('sha256').update(path).digest('hex')}.json`);
    try {
      if (draft === null) rmSync(copy, { force: true });
      else writeVersioned(copy, FORMAT, { path, ...draft, bytes: draft.bytes?.toString('base64') });
    } catch (error) {
      this.#notice(
        `Unsaved text cannot be kept safe from a crash in ${this.#folder}: ${describeError(error)}.`,
      );
    }
  }
}
