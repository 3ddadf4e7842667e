/** The recursive functions that a program's properties reach. */
import type { Program } from '../../prover/program.ts';
import { type Declaration, Dependencies } from '../../prover/trusted/dependencies.ts';
import { constantOf, type FunctionDefinition, signatureOf } from '../../prover/trusted/logic/declarations.ts';
import { forall } from '../../prover/trusted/logic/formulas.ts';
import { headName, subterms } from '../../prover/trusted/logic/terms.ts';
import { BOOL } from '../../prover/trusted/logic/types.ts';
import { type Model, Unsupported } from '../../prover/trusted/statement.ts';
import { structureOf } from './structure.ts';

interface Found {
  /** Unique in the program. */
  readonly name: string;
  readonly label: string;
  /** The same for the same function in any program. */
  readonly identity: string;
}

export interface Recursive extends Found {
  readonly kind: 'recursive';
  readonly definition: FunctionDefinition;
  /** That of the first property that reaches it. */
  readonly model: Model;
}

/** A function or a property that has no translation, and so no structure: it is known by its label and its reason. */
export interface Untranslated extends Found {
  readonly kind: 'untranslated';
  readonly reason: string;
}

function isRecursive(member: Declaration, group: readonly Declaration[]): member is FunctionDefinition {
  if (member.kind !== 'function') return false;
  return group.length > 1 || [...subterms(member.body)].some((part) => headName(part) === member.name);
}

export function reachedFunctions(program: Program): (Recursive | Untranslated)[] {
  const found = new Map<string, Recursive | Untranslated>();
  const attempt = <T>(work: () => T, otherwise: (reason: string) => T): T => {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof Unsupported)) throw error;
      return otherwise(error.message);
    }
  };
  const refused = (name: string, label: string, reason: string): undefined => {
    found.set(name, { kind: 'untranslated', name, label, identity: `${label}: ${reason}`, reason });
  };

  // With a placeholder for each thing that has no translation, the walk still finds the functions beside it.
  const dependencies = new Dependencies({
    ...program,
    type: (name) =>
      attempt(
        () => program.type(name),
        () => ({ kind: 'datatype', name, typeParams: [], constructors: [] }),
      ),
    constant: (name) =>
      attempt(
        () => program.constant(name),
        (reason) => {
          refused(name, program.origin(name).label, reason);
          return { kind: 'unspecified', name, typeParams: [], type: BOOL, crashes: false };
        },
      ),
  });

  for (const property of program.properties) {
    const statement = attempt(
      () => property.translate(),
      (reason) => refused(`property ${property.name}`, property.name, reason),
    );
    if (!statement) continue;
    const { variables, formula, model, axioms = [] } = statement;
    const formulas = [forall(variables, formula), ...axioms.map((axiom) => axiom.formula)];
    for (const group of formulas.flatMap((each) => dependencies.under(each))) {
      for (const definition of group) {
        if (!isRecursive(definition, group) || found.has(definition.name)) continue;
        const { name } = definition;
        const identity = structureOf(
          definition,
          dependencies.under(constantOf(signatureOf(definition))).flat(),
        );
        found.set(name, {
          kind: 'recursive',
          name,
          label: program.origin(name).label,
          identity,
          definition,
          model,
        });
      }
    }
  }
  return [...found.values()];
}
