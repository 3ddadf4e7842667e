/** The SMT-LIB and TIP front end. */
import type { Diagnostic } from '../../report.ts';
import { type Program, type Property, type Sources, type Statement, Unsupported } from '../program.ts';
import { defineByEquations, type Reading } from './definitions.ts';
import type { Environment } from './environment.ts';
import { mentionAt, valueOf } from './inspection.ts';
import { inventoryOf } from './inventory.ts';
import { showTerm } from './notation.ts';
import { type Assertion, readScript } from './script.ts';
import { showSort } from './sorts.ts';
import { statementOf } from './statement.ts';

export function readSmtlib(path: string, sources: Sources): Program {
  const text = sources.read(path);
  const script = readScript(path, text ?? '');
  const { environment, goal } = script;
  const diagnostics = text === undefined ? [unreadable(path)] : script.diagnostics;
  const failed = diagnostics.some(({ severity }) => severity === 'error');
  let readings: readonly Reading[] | undefined;
  const define = (): readonly Reading[] => (readings ??= defineByEquations(script.assertions, environment));
  return {
    diagnostics,
    isSpecification: true,
    properties: goal && !failed ? [property(goal, environment, define)] : [],
    notation: {
      term: (term, focus) => showTerm(term, environment, focus),
      type: (type) => showSort(type, environment),
    },
    type: (name) => environment.datatypes.get(name) ?? undeclared(name),
    constant: (name) => environment.constants.get(name) ?? undeclared(name),
    origin: (name) => environment.origin(name),
    inventory: () => inventoryOf(environment, define),
    mention: (position) => mentionAt(position, path, text ?? '', environment),
    value(expression, evaluate) {
      define();
      return valueOf(expression, text ?? '', environment, evaluate);
    },
  };
}

function unreadable(file: string): Diagnostic {
  const start = { line: 1, column: 1 };
  return { severity: 'error', message: 'the file cannot be read', file, ...start, end: start };
}

function undeclared(name: string): never {
  throw new Unsupported(`${name} is not declared`);
}

function property(goal: Assertion, environment: Environment, define: () => readonly Reading[]): Property {
  let translated: Statement | undefined;
  const translate = (): Statement => {
    try {
      return (translated ??= statementOf(goal, define(), environment));
    } catch (error) {
      throw error instanceof RangeError ? new Unsupported('a formula is too large', goal.place) : error;
    }
  };
  return { name: 'goal', qualifiedName: 'goal', place: goal.place, statement: goal.text, translate };
}
