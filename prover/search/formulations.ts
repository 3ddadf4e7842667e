/** The forms in which a statement is attempted. Each grants the prover more, and makes the user assume more. */
import type { Assumption } from '../trusted/assumptions.ts';
import { Dependencies } from '../trusted/dependencies.ts';
import type { Interpretation } from '../trusted/interpretation.ts';
import type { TypeDeclaration } from '../trusted/logic/declarations.ts';
import { conjuncts, operands, OPERATIONS } from '../trusted/logic/formulas.ts';
import { headName, literal, subterms } from '../trusted/logic/terms.ts';
import { noOverflow } from '../trusted/obligations.ts';
import { axiomsOf, closure, type Declarations, ifSupported, type Statement } from '../trusted/statement.ts';

/** A statement under one interpretation of its program. */
export interface Formulation extends Omit<Interpretation, 'restrictions'> {
  /** What a stored proof calls it. */
  readonly name: string;
  /** A proof may use its axioms, and lists those that it does. */
  readonly statement: Statement;
  /** What every proof of it rests on. */
  readonly assumptions: readonly Assumption[];
  /** It is so like the one before that it will seldom be the easier. */
  readonly isLongShot?: boolean;
  /** It is not searched: it lacks an axiom that is a part of its claim, or a later one is easier and assumes no more. */
  readonly isHopeless?: boolean;
}

export const PLAIN = 'plain';
/** The start of the names of those about generated values. */
export const GENERATED = 'generated';

/** A narrower type is chosen for its wrapping around, or will soon meet it, so it is never read as unbounded. */
const WIDE = 2n ** 64n;
const MAY_OVERFLOW: readonly string[] = [...OPERATIONS, 'convert'];

/** The statement in the program as it is written, with its axioms. */
export function asWritten(statement: Statement): Formulation {
  return { name: 'axioms', statement, atInstance: false, unbounded: [], assumptions: [] };
}

/**
 * Those about all values come first, and then those about generated ones. Of each kind, those that assume least come
 * first. One that would add nothing is left out.
 */
export function formulationsOf(program: Declarations, statement: Statement): readonly Formulation[] {
  const generated = statement.generated?.atLeast();
  const adds = generated && closure(generated) !== closure(statement);
  const further = (adds && ifSupported(() => interpretationsOf(program, generated))) || [];
  return [
    ...interpretationsOf(program, statement),
    ...further.map((each) => ({ ...each, name: `${GENERATED} ${each.name}`, isGenerated: true })),
  ];
}

function interpretationsOf(program: Declarations, statement: Statement): readonly Formulation[] {
  const whole = asWritten(statement);
  const instance = ifSupported(() => statement.instance?.());
  const special = instance && { ...whole, ...instance, name: 'instance', atInstance: true };
  const isHopeless = axiomsOf(statement).some(({ formula }) =>
    conjuncts(statement.formula).includes(formula),
  );
  const lawful = ifSupported(() => statement.lawful?.());
  // Where an instance settles the matter with no assumption, it is by far the likelier.
  const isEquivalent = instance?.assumptions.length === 0;
  return [
    {
      ...whole,
      name: PLAIN,
      statement: { ...statement, axioms: [] },
      ...((isHopeless || isEquivalent) && { isHopeless: true }),
    },
    lawful && { ...whole, name: 'lawful', statement: lawful, withLaws: true },
    axiomsOf(statement).length > 0
      ? { ...whole, ...(isHopeless && special && { isLongShot: true }) }
      : undefined,
    withoutOverflow(program, whole),
    special,
    special && ifSupported(() => withoutOverflow(program, special)),
  ].filter((formulation) => formulation !== undefined);
}

/** The 64-bit types that the statement calculates with lose their bounds. */
function withoutOverflow(program: Declarations, formulation: Formulation): Formulation | undefined {
  const statement = closure(formulation.statement);
  const reached = new Dependencies(program).under(statement).flat();
  const wide = reached.flatMap((each) => (each.kind === 'integers' && isWide(each) ? [each.name] : []));
  if (wide.length === 0) return undefined;
  const parts = subterms(statement);
  for (const each of reached) if (each.kind === 'function') subterms(each.body, parts);
  const results = [...parts].flatMap((part) =>
    part.kind === 'constant' && MAY_OVERFLOW.includes(part.name) ? part.typeArgs.slice(-1) : [],
  );
  const unbounded = wide.filter((name) => results.some((type) => type.name === name));
  if (unbounded.length === 0) return undefined;
  const assumptions = [...formulation.assumptions, ...unbounded.map((type) => noOverflow(program, type))];
  // Counting down, as `take` does, stops long before it could wrap.
  const isLongShot = [...parts].every((part) => {
    const isWrapping = MAY_OVERFLOW.includes(headName(part) as string) && unbounded.includes(part.type.name);
    return !isWrapping || operands('subtract', part)?.[1] === literal(1n, part.type);
  });
  return { ...formulation, name: `exact ${formulation.name}`, unbounded, assumptions, isLongShot };
}

function isWide({ range }: TypeDeclaration & { readonly kind: 'integers' }): boolean {
  return range?.max !== undefined && range.max - range.min + 1n === WIDE;
}
