/** The methods that may crash at a type variable, where nothing is known of the instance. */
import { argsOf, headName, type Term } from '../../../trusted/logic/terms.ts';
import { preludeName } from '../builtins.ts';
import type { Method } from '../core.ts';
import { isUnchecked } from './unchecked.ts';

const FROM_INTEGER = preludeName('fromInteger');
const DIVISIONS = ['div', 'mod', 'quot', 'rem', 'divMod', 'quotRem'].map(preludeName);
/** These crash at `Natural`, where the result would be negative. */
const DIFFERENCES = ['-', 'negate'].map(preludeName);
const STEPS = ['succ', 'pred', 'toEnum', 'fromEnum', 'enumFrom', 'enumFromThen', 'enumFromThenTo'].map(
  preludeName,
);
/** These crash on a zero, or where the result does not fit its type. */
const OTHERS = 'stimes / recip fromRational properFraction truncate round ceiling floor'
  .split(' ')
  .map(preludeName);
/** The classes beyond the Prelude that have methods which crash at the library's own instances. */
const PARTIAL_CLASSES = /^Data\.(Bits|Ix)\./;

function isListed(name: string): boolean {
  return [...DIFFERENCES, ...STEPS, ...OTHERS].includes(name) || PARTIAL_CLASSES.test(name);
}

/** Whether a method at a type variable may crash: a user's own, or one that does so in lawful instances. */
export function isPartialMethod({ name, place }: Method): boolean {
  return place !== undefined || DIVISIONS.includes(name) || isListed(name);
}

/**
 * Whether a full call of an unspecified constant may stand for a crash. Only names are consulted, so that a stored
 * proof can be judged without its source.
 */
export function mayCrash(call: Term): boolean {
  return isUnchecked(headName(call)) || isPartialCall(call);
}

/** Lawful instances crash too: on a zero divisor, below the least `Natural`, and at the ends of an enumeration. A range may have no end. */
function isPartialCall(call: Term): boolean {
  // At a type variable, a method is a constant such as `Prelude.div of a`.
  const nameOf = (term: Term): string => /^(\S+) of /.exec(headName(term) ?? '')?.[1] ?? '';
  const literalOf = (term: Term): bigint | undefined => {
    const [number] = nameOf(term) === FROM_INTEGER ? argsOf(term) : [];
    return number?.kind === 'literal' ? number.value : undefined;
  };
  const name = nameOf(call);
  if (name === FROM_INTEGER) return (literalOf(call) ?? -1n) < 0n;
  if (!DIVISIONS.includes(name)) return isListed(name);
  const divisor = literalOf(argsOf(call)[1]) ?? 0n;
  // A larger literal may wrap around to 0 or -1.
  return divisor <= 0n || divisor >= 128n;
}
