/** Runs through the commands of a file, and picks its goal. */
import type { Term, Variable } from '../../logic/terms.ts';
import type { Diagnostic, Place } from '../../report.ts';
import { excessOf } from '../limits.ts';
import { Unsupported } from '../program.ts';
import { FORMULA } from './builtins.ts';
import { EMPTY_SCOPE, Frame, type Local, withInputs } from './checked.ts';
import { datatypeGroup, type DatatypeSyntax, declareDatatypes, singleDatatype } from './datatypes.ts';
import { Environment } from './environment.ts';
import {
  constantDeclaration,
  constantDefinition,
  declareFunction,
  defineFunctions,
  functionDeclaration,
  functionDefinition,
  functionGroup,
  type FunctionSyntax,
  type Heading,
} from './functions.ts';
import { declareSort, defineSort, sortScope } from './sorts.ts';
import {
  type Expression,
  form,
  IllFormed,
  itemsOf,
  parametric,
  parse,
  symbolOf,
  symbolsIn,
  unannotated,
  written,
} from './syntax.ts';
import { checkTerm } from './terms.ts';

/** A formula with its leading universal quantifiers taken off. */
export interface Claim {
  readonly variables: readonly Variable[];
  readonly formula: Term;
}

export interface Assertion {
  /** The whole command. */
  readonly place: Place;
  readonly source: Expression;
  readonly text: string;
  readonly claim: Claim | Unsupported;
}

export interface Script {
  readonly environment: Environment;
  readonly diagnostics: readonly Diagnostic[];
  /** Without the goal. */
  readonly assertions: readonly Assertion[];
  readonly goal: Assertion | undefined;
}

/** They ask or tell a solver something, and leave the problem as it is. */
const IGNORED = /^(set-(logic|info|option)|get-[a-z-]+|echo|push|check-sat)$/;
const INCREMENTAL = ['pop', 'reset', 'reset-assertions', 'check-sat-assuming'];

export function readScript(file: string, text: string): Script {
  const reader = new Reader();
  reader.attempt({ file, line: 1, column: 1, end: { line: 1, column: 1 } }, () =>
    reader.run(parse(file, text)),
  );
  return reader;
}

/** The command that states the goal: TIP's, or else the last negated assertion, a negated `forall` for choice. */
function goalCommand(commands: readonly Expression[]): Expression | undefined {
  const explicit = commands.find((command) => form('prove', command) ?? form('assert-not', command));
  if (explicit) return explicit;
  const negated = commands.filter(denied);
  return negated.findLast((command) => form('forall', denied(command))) ?? negated.at(-1);
}

/** The `F` of `(assert (not F))`. */
function denied(command: Expression): Expression | undefined {
  const asserted = form('assert', command);
  const operands = asserted?.length === 1 ? form('not', unannotated(asserted[0])) : undefined;
  return operands?.length === 1 ? unannotated(operands[0]) : undefined;
}

/** Whether it takes assertions back, or adds some for a while. A `push` alone does neither. */
function isIncremental(command: Expression): boolean {
  return INCREMENTAL.some((keyword) => form(keyword, command));
}

class Reader implements Script {
  readonly environment = new Environment();
  readonly diagnostics: Diagnostic[] = [];
  readonly assertions: Assertion[] = [];
  goal: Assertion | undefined;

  run(all: readonly Expression[]): void {
    const commands = this.#firstProblem(all);
    const goal = goalCommand(commands);
    const incremental = commands.find(isIncremental);
    for (const command of incremental ? [] : commands)
      this.attempt(command.place, () => this.#command(command, command === goal));
    if (incremental) {
      const source = goal ?? incremental;
      const claim = new Unsupported(
        `incremental solving is not supported: ${written(incremental)}`,
        incremental.place,
      );
      this.goal = { place: source.place, source, text: written(denied(source) ?? source), claim };
    }
  }

  attempt(place: Place, action: () => void): void {
    try {
      action();
    } catch (error) {
      if (error instanceof IllFormed)
        this.diagnostics.push({ severity: 'error', message: error.message, ...error.place });
      else if (error instanceof RangeError)
        this.diagnostics.push({
          severity: 'error',
          message: excessOf('this command', error),
          ...place,
        });
      else throw error;
    }
  }

  /** The commands up to `exit`, or to the first `check-sat` that has a goal before it. */
  #firstProblem(all: readonly Expression[]): readonly Expression[] {
    const firstGoal = all.findIndex((command) => goalCommand([command]));
    const end = all.findIndex(
      (command, i) =>
        form('exit', command) ?? (form('check-sat', command) && firstGoal >= 0 && firstGoal < i),
    );
    if (end < 0) return all;
    const later = form('exit', all[end]) ? undefined : goalCommand(all.slice(end));
    const message = 'only the goal before the first check-sat is read';
    if (later) this.diagnostics.push({ severity: 'warning', message, ...later.place });
    return all.slice(0, end);
  }

  #command(command: Expression, isGoal: boolean): void {
    const { environment } = this;
    const [head, ...operands] = itemsOf(command, 'a command in parentheses', 1);
    const keyword = symbolOf(head, 'a command');
    switch (keyword) {
      case 'declare-sort':
        return this.#declaring(operands.slice(0, 1), [], () => declareSort(command, environment));
      case 'define-sort':
        return this.#declaring(operands.slice(0, 1), [], () => defineSort(command, environment));
      case 'declare-datatype':
        return this.#datatypes(singleDatatype(command));
      case 'declare-datatypes':
        return this.#datatypes(datatypeGroup(command));
      case 'declare-fun':
        return this.#declare(functionDeclaration(command));
      case 'declare-const':
        return this.#declare(constantDeclaration(command));
      case 'define-const':
        return this.#define([constantDefinition(command)], false);
      case 'define-fun':
      case 'define-fun-rec':
        return this.#define([functionDefinition(command)], keyword === 'define-fun-rec');
      case 'define-funs-rec':
        return this.#define(functionGroup(command), true);
      case 'assert':
      case 'assert-not':
      case 'prove':
        if (operands.length !== 1) throw new IllFormed(`expected (${keyword} FORMULA)`, command);
        if (isGoal) this.goal = this.#assertion(command, denied(command) ?? operands[0], true);
        else if (keyword === 'assert') this.assertions.push(this.#assertion(command, operands[0], false));
        else throw new IllFormed('a file has one goal, and this is a second', head);
        return;
      default:
        if (!IGNORED.test(keyword)) throw new IllFormed(`${written(head)} is not a command`, head);
    }
  }

  #datatypes(group: readonly DatatypeSyntax[]): void {
    const members = group
      .flatMap(({ constructors }) => constructors)
      .flatMap(({ symbol, fields }) => [symbol, ...fields.map(({ selector }) => selector)]);
    const sorts = group.map(({ symbol }) => symbol);
    this.#declaring(sorts, members, () => declareDatatypes(group, this.environment));
  }

  #declare(heading: Heading): void {
    this.#declaring([], [heading.symbol], () => declareFunction(heading, this.environment));
  }

  #define(group: readonly FunctionSyntax[], recursive: boolean): void {
    const symbols = group.map(({ symbol }) => symbol);
    this.#declaring([], symbols, () => defineFunctions(group, recursive, this.environment));
    for (const { symbol, params, body } of group) {
      if (this.environment.operators.get(symbolOf(symbol)) instanceof Unsupported)
        this.environment.setAside.set(symbolOf(symbol), [params, body].flatMap(symbolsIn));
    }
  }

  /** If a declaration fails, its names are set aside: only what uses them is unsupported, and no error repeats. */
  #declaring(sorts: readonly Expression[], operators: readonly Expression[], declare: () => void): void {
    const { environment } = this;
    const newSorts = sorts.map((sort) => symbolOf(sort)).filter((name) => !environment.sorts.has(name));
    const newOperators = operators
      .map((each) => symbolOf(each))
      .filter((name) => !environment.operators.has(name));
    try {
      declare();
    } catch (error) {
      const reason = error instanceof Unsupported ? error : new Unsupported('its declaration is ill-formed');
      for (const name of newSorts) environment.sorts.set(name, reason);
      for (const name of newOperators) environment.operators.set(name, reason);
      if (error !== reason) throw error;
    }
  }

  #assertion({ place }: Expression, source: Expression, isGoal: boolean): Assertion {
    const { names, body } = parametric(source);
    const lists: Expression[] = [];
    let matrix = unannotated(body);
    while (form('forall', matrix)) {
      const [, list, inner] = itemsOf(matrix, '(forall ((NAME SORT) ...) TERM)', 3, 3);
      lists.push(list);
      matrix = unannotated(inner);
    }
    const text = written(isGoal ? matrix : unannotated(source));
    try {
      const frame = new Frame(this.environment, sortScope(names));
      const locals: Local[] = lists.flatMap((list) => frame.sortedVariables(list, 1));
      const checked = frame.expect(checkTerm(matrix, withInputs(EMPTY_SCOPE, locals), frame), FORMULA);
      const claim = frame.bind(locals, source, (variables) => ({ variables, formula: checked.build() }));
      return { place, source, text, claim };
    } catch (error) {
      if (!(error instanceof Unsupported)) throw error;
      return { place, source, text, claim: error };
    }
  }
}
