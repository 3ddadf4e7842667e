/** A small JSON file that names the version of its format, and that another Zeno may be using too. */
import { existsSync, readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { z } from 'zod';
import { makeFolder, moveFile, writeAtomically } from '../files/atomic.ts';
import { decode } from '../files/encoding.ts';
import { describeError, isAbsence } from '../files/errors.ts';
import { type Fault, salvage, type Salvaged } from './salvage.ts';

export interface FileFormat<T> {
  readonly version: number;
  readonly shape: z.ZodType<T>;
}

export type Reading<T> =
  | { readonly kind: 'sound'; readonly value: T }
  | { readonly kind: 'absent' | 'newer' }
  | { readonly kind: 'damaged' | 'unreadable'; readonly reason: string };

type Fields = Readonly<Record<string, unknown>>;

/** A file that was written by hand may name no version, or name it in quotes. */
const envelope = z.looseObject({ version: z.unknown().optional() });

function readFields<T>(path: string, version: number, parse: (fields: Fields) => T): Reading<T> {
  let bytes: Buffer;
  try {
    bytes = readFileSync(path);
  } catch (error) {
    return isAbsence(error) ? { kind: 'absent' } : { kind: 'unreadable', reason: describeError(error) };
  }
  try {
    const { version: stated, ...fields } = envelope.parse(JSON.parse(decode(bytes)));
    return Number(stated) > version ? { kind: 'newer' } : { kind: 'sound', value: parse(fields) };
  } catch (error) {
    return {
      kind: 'damaged',
      reason: error instanceof z.ZodError ? error.issues[0].message : describeError(error),
    };
  }
}

/** All or nothing: one bad part makes the file damaged. */
export function readVersioned<T>(path: string, { version, shape }: FileFormat<T>): Reading<T> {
  return readFields(path, version, (fields) => shape.parse(fields));
}

export function writeVersioned<T extends object>(
  path: string,
  { version }: Pick<FileFormat<T>, 'version'>,
  value: T,
): void {
  makeFolder(dirname(path), 0o700);
  writeAtomically(path, Buffer.from(`${JSON.stringify({ version, ...value }, null, 2)}\n`));
}

/** Gives the path that the file has been moved to. */
export function setAside(path: string): string {
  const copy = vacantCopy(path);
  moveFile(path, copy);
  return copy;
}

function vacantCopy(path: string): string {
  let copy = `${path}.damaged`;
  for (let number = 2; existsSync(copy); number++) copy = `${path}.damaged-${number}`;
  return copy;
}

function describeFault({ path, message }: Fault): string {
  return `“${path.join('.')}” (${message})`;
}

/** What a file holds, and what can be used of it. */
interface Contents<T> extends Salvaged<T> {
  readonly fields: Fields;
}

/**
 * A bad part of the file is named and ignored, and the rest is used. Whatever is wrong with the file, its value can be
 * changed for as long as this process lasts.
 */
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
    const found = path === null ? null : this.#read(path);
    if (found?.kind === 'damaged')
      this.#say(`${path} is damaged (${found.reason}), so Zeno uses its defaults.`);
    if (found?.kind === 'sound' && found.value.faults.length > 0)
      this.#say(
        `In ${path}, Zeno ignores ${found.value.faults.map(describeFault).join(' and ')}, and uses the rest.`,
      );
  }

  get value(): T {
    return this.#value;
  }

  /** The change is made to what the file holds now. The fields that it does not touch stay, be they bad or unknown. */
  update(change: (value: T) => T): void {
    const path = this.#path;
    const found = path === null ? null : this.#read(path);
    const before = this.#value;
    this.#value = change(before);
    if (path === null || found === null || found.kind === 'newer' || found.kind === 'unreadable') return;
    const { fields, faults } = found.kind === 'sound' ? found.value : { fields: before, faults: [] };
    const changed = Object.entries(this.#value).filter(
      ([key, value]) => !isDeepStrictEqual(value, Reflect.get(before, key)),
    );
    try {
      if (
        found.kind === 'damaged' ||
        faults.some((fault) => changed.some(([key]) => key === fault.path[0]))
      ) {
        const copy = vacantCopy(path);
        writeAtomically(copy, readFileSync(path));
        this.#say(`Zeno could not use all of ${path}. The former file has been kept as ${copy}.`);
      }
      writeVersioned(path, this.#format, { ...fields, ...Object.fromEntries(changed) });
    } catch (error) {
      this.#say(`Cannot write ${path}: ${describeError(error)}. Changes last until Zeno ends.`);
    }
  }

  #read(path: string): Reading<Contents<T>> {
    const { version, shape } = this.#format;
    const reading = readFields(path, version, (fields) => ({ fields, ...salvage(shape, fields) }));
    if (reading.kind === 'sound') this.#value = reading.value.value;
    if (reading.kind === 'newer')
      this.#say(`${path} is from a newer Zeno, and is left as it is. Changes last until Zeno ends.`);
    if (reading.kind === 'unreadable')
      this.#say(`Cannot read ${path}: ${reading.reason}. Changes last until Zeno ends.`);
    return reading;
  }

  #say(text: string): void {
    if (text !== this.#lastNotice) this.#notice((this.#lastNotice = text));
  }
}
