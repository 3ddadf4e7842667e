/** The SMT-LIB and TIP front end. */
import type { Term } from '../../logic/terms.ts';
import type { Diagnostic } from '../../report.ts';
import { type Program, type Property, type Sources, type Statement, Unsupported } from '../program.ts';
import { Definitions } from './definitions.ts';
import { goalOf, goalText } from './goal.ts';
import { mentionAt, valueOf } from './inspection.ts';
import { inventoryOf } from './inventory.ts';
import { showTerm } from './notation.ts';
import { problemOf } from './problem.ts';
import { type Check, readScript, type Script } from './script.ts';
import { showSort } from './sorts.ts';
import { statementOf } from './statement.ts';
import { Versions } from './versions.ts';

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

/** A file's only question stands where its goal does, and each of several at its own `check-sat`. */
function propertiesOf({ checks, environment }: Script, versions: Versions): readonly Property[] {
  const translated: (Statement | Unsupported)[] = [];
  const translate = (check: Check, looping: readonly string[] = []): Statement | Unsupported => {
    try {
      const problem = problemOf(check, environment, looping);
      const withAxiomsFor = (version: string): Statement | undefined => {
        const name = versions.original(version);
        const other = problem.definitions.names.includes(name)
          ? translate(check, [...looping, name])
          : undefined;
        return other instanceof Unsupported ? undefined : other;
      };
      return { ...statementOf(problem, environment, versions.under(problem.definitions)), withAxiomsFor };
    } catch (error) {
      if (error instanceof RangeError) return new Unsupported('a formula is too large', check.place);
      if (error instanceof Unsupported) return error;
      throw error;
    }
  };
  return checks.map((check, i): Property => {
    const { line, column } = check.place;
    const sharesLine = i > 1 && checks[i - 1].place.line === line;
    const name = i === 0 ? 'goal' : `goal@${line}${sharesLine ? `:${column}` : ''}`;
    return {
      name,
      qualifiedName: name,
      place: (checks.length === 1 ? goalOf(check)?.place : undefined) ?? check.place,
      statement: goalText(check, environment),
      translate() {
        // In order, so that the names of versions do not depend on which property is asked for first.
        while (translated.length <= i) translated.push(translate(checks[translated.length]));
        const statement = translated[i];
        if (statement instanceof Unsupported) throw statement;
        return statement;
      },
    };
  });
}
