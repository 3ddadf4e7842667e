/** The sources on the disk at one moment, as a load would see them. Each is read once, when it is asked for. */
import { readSourceIfPresent } from './source.ts';

export class Snapshot {
  readonly #texts = new Map<string, string | null>();

  /** Null for a file that is missing or cannot be read. */
  textOf(path: string): string | null {
    if (!this.#texts.has(path)) this.#texts.set(path, read(path));
    return this.#texts.get(path) ?? null;
  }
}

function read(path: string): string | null {
  try {
    return readSourceIfPresent(path)?.text ?? null;
  } catch {
    return null;
  }
}
