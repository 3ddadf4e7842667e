/**
 * Tells whether QuickCheck could generate a value. A counterexample that no test could be given does not refute a
 * property.
 */
import { argsOf, headName, type Term } from '../../../trusted/logic/terms.ts';
import type { Type } from '../../../trusted/logic/types.ts';
import { isRational } from './abstract-values.ts';
import { holdsType } from './reached.ts';
import type { HaskellTheory } from './theory.ts';
import { CHAR, sortOf } from './types.ts';
import { ARITHMETICAL, datatypeAt } from './wrappers.ts';

/** QuickCheck generates only characters that Unicode assigns, and no surrogate. Every version assigns these. */
const ASSIGNED: readonly (readonly [first: number, last: number])[] = [
  [0x0, 0x377],
  [0x3a3, 0x523],
  [0x2000, 0x2064],
  [0x4e00, 0x9fa5],
  [0xac00, 0xd7a3],
  [0xe000, 0xf8ff],
  [0x10000, 0x1000b],
  [0xf0000, 0xffffd],
  [0x100000, 0x10fffd],
];

const POLY = 'Test.QuickCheck.Poly.';

/** Why `arbitrary` may never produce `generated`, whose variables have the values in `values`. */
export function generatorDoubt(
  generated: Term,
  values: ReadonlyMap<Term, Term>,
  theory: HaskellTheory,
): string | undefined {
  const valueOf = (part: Term): Term => values.get(part) ?? part;
  const parts = new Set([valueOf(generated)]);
  for (const part of parts) {
    const doubt = doubtAbout(part, argsOf(part).map(valueOf), theory);
    if (doubt) return doubt;
    for (const inner of partsOf(part)) parts.add(valueOf(inner));
  }
  return undefined;
}

/** The fields of data, or the results of a function, which is a chain of tests of its argument. */
function partsOf(value: Term): readonly Term[] {
  if (value.kind === 'lambda') return [value.body];
  return argsOf(value).slice(isTest(value) ? 1 : 0);
}

function isTest(term: Term): boolean {
  return headName(term)?.startsWith('case ') ?? false;
}

/** Why QuickCheck may never generate this value, judged by its outermost constructor. */
function doubtAbout(value: Term, fields: readonly Term[], theory: HaskellTheory): string | undefined {
  const { type } = value;
  const instance = theory.generatorAt(type, 'value');
  if (instance)
    return `The tests might never meet this input, as ${instance} may never produce such a value.`;
  if (value.kind === 'lambda' && isTest(value.body)) {
    let observer: string | undefined;
    holdsType(
      value.domain,
      (part) => (observer ??= theory.generatorAt(part, 'argument')) !== undefined,
      theory,
    );
    if (observer)
      return `The tests might never meet this function, as ${observer} may not tell its arguments apart.`;
  }
  if (
    type === CHAR &&
    value.kind === 'literal' &&
    !ASSIGNED.some(([a, b]) => a <= value.value && value.value <= b)
  )
    return 'QuickCheck generates no surrogate, and no character that Unicode leaves unassigned. This input may hold one.';
  const datatype = datatypeAt(type, theory);
  const [field] = fields;
  if (datatype?.name.startsWith(POLY) && field?.kind === 'literal' && field.value <= 0n)
    return `QuickCheck generates only positive numbers for the type ${datatype.label}.`;
  if (datatype && ARITHMETICAL.includes(datatype.name) && !isTest(value) && !isNumber(field.type, theory))
    return `QuickCheck may never generate this value for the type ${theory.printer.type(type, theory)}.`;
  return undefined;
}

function isNumber(type: Type, theory: HaskellTheory): boolean {
  return (
    sortOf(type) !== undefined ||
    isRational(type) ||
    (datatypeAt(type, theory)?.name.startsWith(POLY) ?? false)
  );
}
