/** The ways to read a statement, each of which grants the prover more and makes the user assume more. */
import type { Program } from '../program.ts';
import type { Assumption } from './assumptions.ts';
import { Dependencies } from './dependencies.ts';
import type { TypeDeclaration } from './logic/declarations.ts';
import { OPERATIONS } from './logic/formulas.ts';
import { subterms } from './logic/terms.ts';
import { axiomsOf, closure, ifSupported, type Statement } from './statement.ts';

export interface Reading {
  /** What a certificate calls it. */
  readonly name: string;
  readonly program: Program;
  /** A proof may use its axioms, and lists those that it does. */
  readonly statement: Statement;
  /** What every proof in this reading rests on. */
  readonly assumptions: readonly Assumption[];
  /** It speaks only for those runs of the plain reading that end. */
  readonly finiteRuns: boolean;
}

export const PLAIN = 'plain';

/** A narrower type is chosen for its wrapping around, or will soon meet it, so it is never read as exact. */
const WIDE = 2n ** 64n;
const MAY_OVERFLOW: readonly string[] = [...OPERATIONS, 'convert'];

/** Purest first. Those that would add nothing are left out. */
export function readingsOf(program: Program, statement: Statement): readonly Reading[] {
  const whole: Reading = { name: 'axioms', program, statement, assumptions: [], finiteRuns: false };
  const plain: Reading = { ...whole, name: PLAIN, statement: { ...statement, axioms: [] } };
  const instance = ifSupported(() => statement.instance?.());
  const special = instance && { ...instance, name: 'instance', program };
  return [
    plain,
    axiomsOf(statement).length > 0 ? whole : undefined,
    exact(whole),
    special,
    special && ifSupported(() => exact(special)),
  ].filter((reading) => reading !== undefined);
}

/** The reading in which the 64-bit types that the statement calculates with have no bounds. */
function exact(reading: Reading): Reading | undefined {
  const { program } = reading;
  const statement = closure(reading.statement);
  const reached = new Dependencies(program).under(statement).flat();
  const wide = reached.flatMap((each) => (each.kind === 'integers' && isWide(each) ? [each.name] : []));
  if (wide.length === 0) return undefined;
  const parts = subterms(statement);
  for (const each of reached) if (each.kind === 'function') subterms(each.body, parts);
  const results = [...parts].flatMap((part) =>
    part.kind === 'constant' && MAY_OVERFLOW.includes(part.name) ? part.typeArgs.slice(-1) : [],
  );
  const sorts = wide.filter((name) => results.some((type) => type.name === name));
  if (sorts.length === 0) return undefined;
  const type = (name: string): TypeDeclaration =>
    sorts.includes(name) ? { kind: 'integers', name } : program.type(name);
  const assumptions = sorts.map((name): Assumption => {
    return { kind: 'no-overflow', text: `arithmetic on ${program.origin(name).label} does not overflow` };
  });
  return {
    ...reading,
    name: `exact ${reading.name}`,
    program: { ...program, type },
    assumptions: [...reading.assumptions, ...assumptions],
  };
}

function isWide({ range }: TypeDeclaration & { readonly kind: 'integers' }): boolean {
  return range?.max !== undefined && range.max - range.min + 1n === WIDE;
}
