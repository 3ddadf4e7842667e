/** A variable without a signature has one type in all its uses, of which the isolation of a test may leave some out. */
import type { Place } from '../../../report.ts';
import { covers } from '../../../trusted/places.ts';
import { Unsupported } from '../../../trusted/statement.ts';
import type { Monotype } from '../../inference/types.ts';
import { tuple } from '../builtins.ts';
import { namesIn, nodesIn } from '../syntax/traversal.ts';
import type { InferenceContext } from '../typing/constraints.ts';
import type { Environment } from './environments.ts';

/** A part of the source that is in the isolated test. */
export interface Piece {
  readonly place: Place;
  readonly environment: Environment;
}

/** Whether a variable that is bound at `own` may be used outside the pieces. */
export function isUsedElsewhere(label: string, own: Piece, pieces: readonly Piece[]): boolean {
  const sees = (from: Environment | undefined): boolean =>
    from !== undefined && (from === own.environment || sees(from.parent));
  const places = [own, ...pieces].filter(({ environment }) => sees(environment)).map(({ place }) => place);
  const { region } = own.environment;
  // A record wildcard or a splice uses names that it does not write.
  const hidesUses = nodesIn(region).some(
    ({ kind, rest, fraction }) => rest === true || (kind === 'beyond' && !fraction),
  );
  return (
    hidesUses ||
    namesIn(region).some(({ text, place }) => text === label && !places.some((each) => covers(each, place)))
  );
}

/** Keeps a default from being chosen for a type, which may be known only once inference has come to it. */
export function unsettled(
  what: string,
  place: Place,
  type: () => Monotype | undefined,
): InferenceContext['unread'][number] {
  const reason = `${what} needs a type annotation, as other code of the suite may decide its type`;
  return {
    get type() {
      return type() ?? tuple(0);
    },
    failure: new Unsupported(reason, place, 'a test that needs a type annotation'),
  };
}
