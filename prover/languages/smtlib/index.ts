/** The SMT-LIB and TIP front end. */
import type { Diagnostic } from '../../report.ts';
import type { Term } from '../../trusted/logic/terms.ts';
import { Unsupported } from '../../trusted/statement.ts';
import type { Program, Sources } from '../program.ts';
import { Definitions } from './definitions.ts';
import { goalOf } from './goal.ts';
import { mentionAt, valueOf } from './inspection.ts';
import { inventoryOf } from './inventory.ts';
import { showTerm } from './notation.ts';
import { propertiesOf } from './properties.ts';
import { readScript, type Script } from './script.ts';
import { showSort } from './sorts.ts';
import { Versions } from './versions.ts';
import { writerOf } from './writing.ts';

export function readSmtlib(path: string, sources: Sources): Program {
  const text = sources.read(path);
  const script = readScript(path, text ?? '');
  const { environment } = script;
  const versions = new Versions(environment);
  let atEnd: ((term: Term) => Term) | undefined;
  const interpret = (term: Term): Term => (atEnd ??= versions.under(definitionsAtEnd(script)))(term);
  return {
    diagnostics: text === undefined ? [unreadable(path)] : script.diagnostics,
    isSpecification: true,
    properties: propertiesOf(script, versions),
    notation: {
      term: (term, focus) => showTerm(term, environment, focus),
      type: (type) => showSort(type, environment),
    },
    type: (name) => environment.datatypes.get(name) ?? undeclared(name),
    constant: (name) => versions.declaration(name) ?? undeclared(name),
    origin: (name) => environment.origin(name),
    writer: () => writerOf(script, path, text ?? ''),
    inventory: () => inventoryOf(environment, interpret),
    mention: (position) => mentionAt(position, path, text ?? '', environment),
    value: (expression, evaluate) =>
      valueOf(expression, text ?? '', environment, (term) => evaluate(interpret(term))),
  };
}

/** For the editor's questions, every equation counts that is in force at the end and is not the goal of a question. */
function definitionsAtEnd({ context, checks, environment }: Script): Definitions {
  const goals = checks.map(goalOf);
  const facts = context.levels.flat().filter((each) => !each.isExplicit && !goals.includes(each));
  return new Definitions(facts, [...environment.constants.keys()], environment);
}

function unreadable(file: string): Diagnostic {
  const start = { line: 1, column: 1 };
  return { severity: 'error', message: 'the file cannot be read', file, ...start, end: start };
}

function undeclared(name: string): never {
  throw new Unsupported(`${name} is not declared`);
}
