/** The ways in which a proof may depart from the program as it is written, and what each makes a verdict assume. */
import {
  constantOf,
  type FunctionDefinition,
  signatureOf,
  type TypeDeclaration,
  type Unspecified,
} from './logic/declarations.ts';
import { ifThenElse } from './logic/formulas.ts';
import { apply, type Term } from './logic/terms.ts';
import { insist } from './logic/types.ts';
import type { Declarations } from './statement.ts';

export interface Interpretation {
  /** The proof is of `Statement.instance`, which has particular types for the variables of a class. */
  readonly atInstance: boolean;
  /** It is about the statement's `lawful` form. */
  readonly withLaws?: boolean;
  /** The proof is of the generated values alone: of `Generated.atLeast`, or of its instance. */
  readonly isGenerated?: boolean;
  /** Types such as `Int` that are read as having no bounds. The verdict then assumes that nothing overflows. */
  readonly unbounded: readonly string[];
  readonly restrictions: readonly Restriction[];
}

/** A function that returns only on some arguments is made to test for them, and to crash on the others. */
export interface Restriction {
  readonly name: string;
  /** About its parameters. */
  readonly condition: Term;
}

/** The declarations that a proof in this interpretation is about. */
export function interpreted<P extends Declarations>(
  program: P,
  { unbounded, restrictions }: Pick<Interpretation, 'unbounded' | 'restrictions'>,
): P {
  const type = (name: string): TypeDeclaration => {
    const declaration = program.type(name);
    if (!unbounded.includes(name)) return declaration;
    insist(
      declaration.kind === 'integers' && declaration.range?.max !== undefined,
      `${name} does not wrap around`,
    );
    return { kind: 'integers', name };
  };
  return restrictions.reduce(restricted, unbounded.length > 0 ? { ...program, type } : program);
}

/** The name of the crash that stands for the calls of a restricted function which do not return. */
export function outsideOf(name: string): string {
  return `${name} #outside`;
}

/**
 * `f xs = if condition then body else crash xs`. Where no call reaches the crash, this is the original function.
 * And whatever satisfies the original equation satisfies this one too, with itself for `crash`. So any condition is sound.
 */
function restricted<P extends Declarations>(program: P, { name, condition }: Restriction): P {
  const original = program.constant(name) as FunctionDefinition;
  const crash: Unspecified = {
    ...signatureOf(original),
    kind: 'unspecified',
    name: outsideOf(name),
    crashes: !program.isSpecification,
  };
  const body = ifThenElse(condition, original.body, apply(constantOf(crash), original.params));
  const definition = { ...original, body };
  const { label, place } = program.origin(name);
  return {
    ...program,
    constant: (wanted: string) =>
      wanted === name ? definition : wanted === crash.name ? crash : program.constant(wanted),
    origin: (wanted: string) =>
      wanted === crash.name ? { label: `${label} does not come to an end`, place } : program.origin(wanted),
  };
}
