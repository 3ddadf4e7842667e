/** Looks for small draws that pass a filter, which shows that the filter does not hang. */
import { Admission } from '../../../../trusted/admission.ts';
import { Theory } from '../../../../trusted/kernel/index.ts';
import { fit } from '../../../../trusted/logic/declarations.ts';
import { and, forall } from '../../../../trusted/logic/formulas.ts';
import { typeVariablesOf } from '../../../../trusted/logic/substitution.ts';
import { apply, literal, subterms, type Term, type Variable } from '../../../../trusted/logic/terms.ts';
import { isArrow, Rejection, type Type, uncurry } from '../../../../trusted/logic/types.ts';
import { type Declarations, Unsupported } from '../../../../trusted/statement.ts';
import type { HaskellTheory } from '../theory.ts';
import { sortOf } from '../types.ts';

const TRIALS = 200;
const SMALL = [0n, 1n, 2n, -1n, 3n, 97n];

/** True only if the kernel finds the premises true of some values of `draws`, which are all their variables. */
export function hasWitness(
  draws: readonly Variable[],
  fits: readonly Term[],
  theory: HaskellTheory,
): boolean {
  const formula = forall(draws, and(fits));
  if (formula.variables.length > 0 || typeVariablesOf(formula).length > 0) return false;
  const near = [...subterms(formula)].flatMap((part) =>
    part.kind === 'literal' ? [part.value - 1n, part.value, part.value + 1n] : [],
  );
  const numbers = [...new Set([...SMALL, ...near])];
  let seed = 1;
  const pick = <T>(items: readonly T[]): T => items[(seed = (seed * 48271) % 0x7fffffff) % items.length];
  const sample = (type: Type, depth: number): Term => {
    const sort = sortOf(type);
    if (sort) return literal(fit(pick(numbers), sort), type);
    if (isArrow(type) || depth < -3) throw new Unsupported('the type has no small values');
    const all = theory.types.constructorsOf(type);
    const plain = all.filter((each) => !uncurry(each.type).from.includes(type));
    const constructor = pick(depth > 0 || plain.length === 0 ? all : plain);
    return apply(
      constructor,
      uncurry(constructor.type).from.map((field) => sample(field, depth - 1)),
    );
  };
  const program: Declarations = {
    type: (name) => theory.types.declaration(name),
    constant: (name) => theory.declaration(name),
    origin: (name) => ({ label: name, place: undefined }),
  };
  try {
    const admission = new Admission(program, new Theory());
    admission.admit(formula);
    for (let trial = 0; trial < TRIALS; trial++) {
      const values = draws.map(({ type }) => sample(type, trial % 4));
      if (admission.theory.test(formula, values, () => undefined) === true) return true;
    }
  } catch (error) {
    if (!(error instanceof Unsupported || error instanceof Rejection)) throw error;
  }
  return false;
}
