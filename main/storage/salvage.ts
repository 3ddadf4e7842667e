/** Recovers the valid parts of JSON data that fails its schema, such as a settings file with one bad value. */
import type { z } from 'zod';

/** A part that was left out: the keys that lead to it, and what is wrong with it. */
export interface Fault {
  readonly path: readonly PropertyKey[];
  readonly message: string;
}

export interface Salvaged<T> {
  readonly value: T;
  readonly faults: readonly Fault[];
}

/**
 * Removes the part at `path` or, if that is a missing field, the object that lacks it. False if there is nothing left
 * to remove.
 */
function remove(data: unknown, [key, ...rest]: readonly PropertyKey[]): boolean {
  if (key === undefined || typeof data !== 'object' || data === null || !Object.hasOwn(data, key))
    return false;
  if (remove(Reflect.get(data, key), rest)) return true;
  if (Array.isArray(data)) data.splice(Number(key), 1);
  else Reflect.deleteProperty(data, key);
  return true;
}

/** Leaves out the smallest parts without which the data has the shape. Throws the shape's error if none will do. */
export function salvage<T>(shape: z.ZodType<T>, data: unknown): Salvaged<T> {
  const rest = structuredClone(data);
  const faults: Fault[] = [];
  for (;;) {
    const result = shape.safeParse(rest);
    if (result.success) return { value: result.data, faults };
    const [{ path, message }] = result.error.issues;
    if (!remove(rest, path)) throw result.error;
    // A field that has just been removed may now be missed.
    if (path.join() !== faults.at(-1)?.path.join()) faults.push({ path, message });
  }
}
