/** Whether the induction that opens a derivation can be made on the lemma as the theory states it. */
import { implies } from '../trusted/logic/formulas.ts';
import { substitute } from '../trusted/logic/substitution.ts';
import type { Variable } from '../trusted/logic/terms.ts';
import type { Claim } from './claims.ts';
import type { Definitions } from './definitions.ts';
import type { Names } from './phrasing.ts';
import { type Scheme, schemeOf } from './schemes.ts';
import type { Argument, Sketch, Values } from './sketch.ts';

/** An induction on the lemma as it stands. */
export interface Direct {
  readonly scheme: Scheme;
  /** The lemma's terms for the induction's variables. */
  readonly values: Values;
  readonly names: Names;
  /** Which of the lemma's premises it follows the derivation of, or 0. */
  readonly position: number;
}

/** `prepared` gives the sketch that a case is written from. Throws a `Refusal` if Isabelle has no such induction. */
export function directOf(
  claim: Claim,
  { opening, symbols }: Argument,
  definitions: Definitions,
  prepared: (sketch: Sketch) => Sketch,
): Direct | undefined {
  const { lemma, names, isSeveral, assumed, premises } = claim;
  if (!opening || isSeveral) return undefined;
  const { induction, values } = opening;
  const cases = induction.cases.map((each) => ({ ...each, sketch: prepared(each.sketch) }));
  const scheme = schemeOf({ ...induction, cases }, symbols, definitions);
  const variables = induction.variables.filter((each) => !scheme.solved.has(each));
  const formula = implies(induction.premises, induction.conclusion);
  const terms = variables.filter((each) => formula.variables.includes(each)).map((each) => values.get(each));
  const isRenaming =
    new Set(terms).size === terms.length && terms.every((each) => lemma.variables.includes(each as Variable));
  const own = new Map(
    variables.flatMap((each) => {
      const name = names.get(values.get(each) as Variable);
      return name === undefined ? [] : [[each, name] as const];
    }),
  );
  const isNamed = [...scheme.subjects, scheme.major ?? []]
    .flat()
    .every((term) => term.variables.every((each) => own.has(each)));
  if (!isRenaming || !isNamed) return undefined;
  const position = scheme.major ? lemma.premises.indexOf(substitute(scheme.major, values)) : 0;

  const isFirst =
    position === 0 ? !scheme.major || premises > 0 : position > 0 && position < (assumed?.count ?? 0);
  return isFirst ? { scheme, values, names: own, position } : undefined;
}
