/**
 * Keeps a failure local. It is recorded on the faulty declaration, and makes unsupported only what uses that
 * declaration.
 */
import { Unsupported } from '../../trusted/statement.ts';
import { excessOf } from '../limits.ts';
import type { Entity, Scheme } from './core.ts';
import { SourceError } from './errors.ts';

/**
 * Runs `work`. If that throws an error in the source, or `Unsupported`, it is recorded as the failure of each entity.
 */
export function attempt(entities: readonly Entity[], work: () => void): void {
  try {
    work();
  } catch (error) {
    const failure = error instanceof RangeError ? tooLarge(entities[0], error) : error;
    if (!(failure instanceof SourceError || failure instanceof Unsupported)) throw failure;
    for (const entity of entities) entity.failure ??= failure;
  }
}

function tooLarge({ label, place }: Entity, error: RangeError): Unsupported {
  return new Unsupported(excessOf(label, error), place);
}

/**
 * Throws `Unsupported` if the entity has a failure. A source error is not thrown again, as it was reported where it
 * arose.
 */
export function insistUsable({ failure }: Entity): void {
  if (failure instanceof Unsupported) throw failure;
  if (failure) throw new Unsupported(failure.message, failure.place, 'an error in the source');
}

export function schemeOf(entity: Entity & { readonly scheme?: Scheme }): Scheme {
  if (entity.scheme) return entity.scheme;
  insistUsable(entity);
  throw new Unsupported(`the type of ${entity.label} is not known`, entity.place);
}
