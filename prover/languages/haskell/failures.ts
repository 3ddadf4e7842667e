/** A failure stays with the entity that has it, and passes to whatever needs that entity. */
import { Unsupported } from '../../trusted/statement.ts';
import { excessOf } from '../limits.ts';
import type { Entity, Scheme } from './core.ts';
import { SourceError } from './errors.ts';

/** Runs `work`, and keeps what goes wrong with the entities that it was for. */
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

/** An error is reported where it is made, so that it reaches others only as `Unsupported`. */
export function insistUsable({ failure }: Entity): void {
  if (failure)
    throw failure instanceof Unsupported ? failure : new Unsupported(failure.message, failure.place);
}

export function schemeOf(entity: Entity & { readonly scheme?: Scheme }): Scheme {
  if (entity.scheme) return entity.scheme;
  insistUsable(entity);
  throw new Unsupported(`the type of ${entity.label} is not known`, entity.place);
}
