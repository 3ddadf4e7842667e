/** A small JSON file that names the version of its format, and that another Zeno may be using too. */
import { existsSync, mkdirSync, readFileSync, renameSync } from 'node:fs';
import { dirname } from 'node:path';
import { z } from 'zod';
import { writeAtomically } from '../files/atomic.ts';
import { describeError, isAbsence } from '../files/errors.ts';

export interface FileFormat<T> {
  readonly version: number;
  readonly shape: z.ZodType<T>;
}

export type Reading<T> =
  | { readonly kind: 'sound'; readonly value: T }
  | { readonly kind: 'absent' | 'damaged' | 'newer' }
  | { readonly kind: 'unreadable'; readonly reason: string };

const envelope = z.looseObject({ version: z.int().positive() });

export function readVersioned<T>(path: string, format: FileFormat<T>): Reading<T> {
  try {
    const { version, ...fields } = envelope.parse(JSON.parse(readFileSync(path, 'utf8')));
    return version > format.version
      ? { kind: 'newer' }
      : { kind: 'sound', value: format.shape.parse(fields) };
  } catch (error) {
    if (error instanceof SyntaxError || error instanceof z.ZodError) return { kind: 'damaged' };
    return isAbsence(error) ? { kind: 'absent' } : { kind: 'unreadable', reason: describeError(error) };
  }
}

export function writeVersioned<T extends object>(path: string, { version }: FileFormat<T>, value: T): void {
  mkdirSync(dirname(path), { recursive: true, mode: 0o700 });
  writeAtomically(path, Buffer.from(`${JSON.stringify({ version, ...value }, null, 2)}\n`));
}

/** Gives the path that the file has been moved to. */
export function setAside(path: string): string {
  let copy = `${path}.damaged`;
  for (let number = 2; existsSync(copy); number++) copy = `${path}.damaged-${number}`;
  renameSync(path, copy);
  return copy;
}

/** Whatever is wrong with the file, its value can be changed for as long as this process lasts. */
export class VersionedFile<T extends object> {
  readonly #path: string | null;
  readonly #format: FileFormat<T>;
  readonly #notice: (text: string) => void;
  #value: T;
  #lastNotice: string | null = null;

  /** Every field of the format has a default. Without a path, nothing is kept. */
  constructor(path: string | null, format: FileFormat<T>, notice: (text: string) => void) {
    this.#path = path;
    this.#format = format;
    this.#notice = notice;
    this.#value = format.shape.parse({});
    if (path !== null && this.#read(path) === 'damaged')
      this.#say(`${path} is damaged, so Zeno uses its defaults.`);
  }

  get value(): T {
    return this.#value;
  }

  /** The change is made to what the file holds now. */
  update(change: (value: T) => T): void {
    const path = this.#path;
    const found = path === null ? null : this.#read(path);
    this.#value = change(this.#value);
    if (path === null || found === 'newer' || found === 'unreadable') return;
    try {
      if (found === 'damaged') this.#say(`${path} was damaged. It has been kept as ${setAside(path)}.`);
      writeVersioned(path, this.#format, this.#value);
    } catch (error) {
      this.#say(`Cannot write ${path}: ${describeError(error)}. Changes last until Zeno ends.`);
    }
  }

  #read(path: string): Reading<T>['kind'] {
    const reading = readVersioned(path, this.#format);
    if (reading.kind === 'sound') this.#value = reading.value;
    if (reading.kind === 'newer')
      this.#say(`${path} is from a newer Zeno, and is left as it is. Changes last until Zeno ends.`);
    if (reading.kind === 'unreadable')
      this.#say(`Cannot read ${path}: ${reading.reason}. Changes last until Zeno ends.`);
    return reading.kind;
  }

  #say(text: string): void {
    if (text !== this.#lastNotice) this.#notice((this.#lastNotice = text));
  }
}
