/** A text that two functions share just when they, and all that they rest on, are the same up to names. */
import type { Declaration } from '../../prover/trusted/dependencies.ts';
import type { FunctionDefinition } from '../../prover/trusted/logic/declarations.ts';
import { caseName, forall, implies } from '../../prover/trusted/logic/formulas.ts';
import { lambda, type Term } from '../../prover/trusted/logic/terms.ts';
import type { Type, TypeVariable } from '../../prover/trusted/logic/types.ts';

/**
 * `under` holds `root` and what it rests on, in any order. Declarations are numbered as a walk from the root meets
 * them, constructors and type variables by their positions, and the logic's own symbols keep their names.
 */
export function structureOf(root: FunctionDefinition, under: readonly Declaration[]): string {
  const types = new Map<string, Declaration>();
  const constants = new Map<string, readonly [owner: Declaration, part: string | number]>();
  for (const declaration of under) {
    const { kind, name } = declaration;
    if (kind === 'function' || kind === 'unspecified') constants.set(name, [declaration, 'itself']);
    else types.set(name, declaration);
    if (kind !== 'datatype') continue;
    constants.set(caseName(name), [declaration, 'case']);
    declaration.constructors.forEach((each, position) => constants.set(each.name, [declaration, position]));
  }

  const numbers = new Map<Declaration, number>([[root, 0]]);
  const numberOf = (declaration: Declaration): number => {
    if (!numbers.has(declaration)) numbers.set(declaration, numbers.size);
    return numbers.get(declaration) as number;
  };

  /** Each term or type is written once, in a table, as sharing can make a small body exponentially long. */
  function describe(declaration: Declaration): unknown {
    if (declaration.kind === 'integers')
      return [String(declaration.range?.min), String(declaration.range?.max)];
    const parameters: TypeVariable[] = [...declaration.typeParams];
    const table: unknown[] = [];
    const rows = new Map<Term | Type, number>();
    const row = (node: Term | Type): number => {
      if (!rows.has(node)) rows.set(node, table.push('loose' in node ? termRow(node) : typeRow(node)) - 1);
      return rows.get(node) as number;
    };

    function typeRow(type: Type): unknown {
      if (type.kind === 'variable') {
        if (!parameters.includes(type)) parameters.push(type);
        return ['parameter', parameters.indexOf(type)];
      }
      const declared = types.get(type.name);
      return ['type', declared ? numberOf(declared) : type.name, type.args.map(row)];
    }

    function termRow(term: Term): unknown {
      switch (term.kind) {
        case 'variable':
          return [term.kind, row(term.type)];
        case 'bound':
          return [term.kind, term.index, row(term.type)];
        case 'literal':
          return [term.kind, String(term.value), row(term.type)];
        case 'constant': {
          const declared = constants.get(term.name);
          return [
            term.kind,
            declared ? [numberOf(declared[0]), declared[1]] : term.name,
            term.typeArgs.map(row),
          ];
        }
        case 'lambda':
          return [term.kind, row(term.domain), row(term.body)];
        case 'application':
          return [term.kind, row(term.head), term.args.map(row)];
      }
    }

    switch (declaration.kind) {
      case 'datatype': {
        const constructors = declaration.constructors.map(({ fields, strict = [] }) => [
          fields.map(row),
          strict,
        ]);
        return [declaration.kind, constructors, declaration.irrefutable ?? false, table];
      }
      case 'predicate':
        return [
          declaration.kind,
          declaration.rules.map(({ variables, premises, conclusion }) =>
            row(forall(variables, implies(premises, conclusion))),
          ),
          table,
        ];
      case 'unspecified':
        return [declaration.kind, row(declaration.type), declaration.crashes, table];
      case 'function':
        return [declaration.kind, declaration.params.length, row(meaningOf(declaration)), table];
    }
  }

  const described: unknown[] = [];
  // The map grows as it is walked.
  for (const declaration of numbers.keys()) described.push(describe(declaration));
  return JSON.stringify(described);
}

/** Terms are interned, so this is one object for definitions that differ only in their parameters' names. */
export function meaningOf({ params, body }: FunctionDefinition): Term {
  return lambda(params, body);
}
