/** The methods that may crash at a type variable, where nothing is known of the instance. */
import { argsOf, headName, type Term } from '../../../logic/terms.ts';
import { preludeName } from '../builtins.ts';
import type { Method } from '../core.ts';
import { methodNamed } from './reached.ts';
import type { Theory } from './theory.ts';

const DIVISIONS = ['div', 'mod', 'quot', 'rem', 'divMod', 'quotRem'].map(preludeName);
const STEPS = ['succ', 'pred', 'toEnum', 'fromEnum', 'enumFrom', 'enumFromThen', 'enumFromThenTo'].map(
  preludeName,
);

/** Whether a method at a type variable may crash: a user's own, or one that does so in lawful instances. */
export function isPartialMethod({ name, place }: Method): boolean {
  return place !== undefined || DIVISIONS.includes(name) || STEPS.includes(name);
}

/** Lawful instances crash too: on a zero divisor, and at the ends of an enumeration. A range may have no end. */
export function isPartialCall(call: Term, theory: Theory): boolean {
  const nameOf = (term: Term): string => methodNamed(headName(term) ?? '', theory)?.name ?? '';
  if (!DIVISIONS.includes(nameOf(call))) return STEPS.includes(nameOf(call));
  const divisor = argsOf(call)[1];
  const [number] = nameOf(divisor) === preludeName('fromInteger') ? argsOf(divisor) : [];
  // A larger literal may wrap around to 0 or -1.
  return !(number?.kind === 'literal' && number.value > 0n && number.value < 128n);
}
