/** Carries out the commands that declare and define. If one fails, only what uses its names is unsupported. */
import { Unsupported } from '../../trusted/statement.ts';
import { namedTerms } from './attributes.ts';
import { datatypeGroup, type DatatypeSyntax, declareDatatypes, singleDatatype } from './datatypes.ts';
import { type Environment, Redeclared } from './environment.ts';
import {
  constantDeclaration,
  constantDefinition,
  declareFunction,
  defineFunctions,
  defineName,
  functionDeclaration,
  functionDefinition,
  functionGroup,
  type FunctionSyntax,
  type Heading,
} from './functions.ts';
import { declareSort, defineSort } from './sorts.ts';
import type { AssertionStack } from './stack.ts';
import { type Expression, symbolOf, symbolsIn, written } from './syntax.ts';

/** Why a name with an ill-formed declaration is unsupported. A solver skips each definition that uses such a name. */
class Erroneous extends Unsupported {}

export class Declarations {
  readonly #environment: Environment;
  readonly #stack: AssertionStack;

  constructor(environment: Environment, stack: AssertionStack) {
    this.#environment = environment;
    this.#stack = stack;
  }

  /** What carries out the command of this name, if it is a declaration. That may throw `IllFormed`. */
  commandFor(keyword: string): ((command: Expression) => void) | undefined {
    const declare = this.#commands.get(keyword);
    if (!declare) return undefined;
    return (command) => {
      try {
        declare(command);
      } catch (error) {
        // A command of the wrong shape still shows which name it is about.
        const symbol = command.kind === 'list' ? command.items.at(1) : undefined;
        const names = this.#environment[/sort|datatype/.test(keyword) ? 'sorts' : 'operators'];
        if (symbol?.kind === 'symbol') names.set(symbol.text, whyUnusable(symbol, error));
        throw error;
      }
    };
  }

  /** Defines the names that `:named` gives to the parts of a term. */
  nameParts(source: Expression, isUnderBinder: boolean): void {
    for (const named of namedTerms(source, isUnderBinder)) {
      this.#declaring([], [named.symbol], () => {
        if (!named.isUnderBinder) return defineName(named.symbol, named.term, this.#environment);
        throw new Unsupported(
          `${written(named.symbol)} names a term where variables are bound`,
          named.symbol.place,
        );
      });
    }
  }

  readonly #commands = new Map<string, (command: Expression) => void>([
    ['declare-sort', (command) => declareSort(command, this.#environment)],
    ['define-sort', (command) => this.#sortDefinition(command)],
    ['declare-datatype', (command) => this.#datatypes(singleDatatype(command))],
    ['declare-datatypes', (command) => this.#datatypes(datatypeGroup(command))],
    ['declare-fun', (command) => this.#declare(functionDeclaration(command))],
    ['declare-const', (command) => this.#declare(constantDeclaration(command))],
    ['define-const', (command) => this.#define([constantDefinition(command)], false)],
    ['define-fun', (command) => this.#define([functionDefinition(command)], false)],
    ['define-fun-rec', (command) => this.#define([functionDefinition(command)], true)],
    ['define-funs-rec', (command) => this.#define(functionGroup(command), true)],
  ]);

  #sortDefinition(command: Expression): void {
    const symbols = command.kind === 'list' ? command.items.slice(1, 2) : [];
    this.#declaring(symbols, [], () => defineSort(command, this.#environment));
  }

  #datatypes(group: readonly DatatypeSyntax[]): void {
    const members = group
      .flatMap(({ constructors }) => constructors)
      .flatMap(({ symbol, fields }) => [symbol, ...fields.map(({ selector }) => selector)]);
    const sorts = group.map(({ symbol }) => symbol);
    this.#declaring(sorts, members, () => declareDatatypes(group, this.#environment));
  }

  #declare(heading: Heading): void {
    this.#declaring([], [heading.symbol], () => declareFunction(heading, this.#environment));
  }

  #define(group: readonly FunctionSyntax[], recursive: boolean): void {
    const environment = this.#environment;
    const symbols = group.map(({ symbol }) => symbol);
    try {
      this.#declaring([], symbols, () => {
        for (const { params, body } of group) this.nameParts(body, recursive || symbolsIn(params).length > 0);
        defineFunctions(group, recursive, environment);
      });
    } finally {
      this.#noteDefinitions(group, recursive);
    }
  }

  /** A model has to satisfy a recursive definition, even one that was not read. */
  #noteDefinitions(group: readonly FunctionSyntax[], recursive: boolean): void {
    const environment = this.#environment;
    const parts = group.flatMap(({ params, body }) => [params, body]);
    for (const symbol of group.map((each) => symbolOf(each.symbol))) {
      const operator = environment.operators.get(symbol);
      if (!(operator instanceof Unsupported)) {
        if (operator && recursive) this.#stack.defineRecursively(operator.name);
        continue;
      }
      const mentions = parts.flatMap((part) => environment.mentionedIn(part));
      environment.setAside.set(symbol, mentions);
      if (recursive && !(operator instanceof Erroneous))
        this.#stack.defineRecursively({ why: operator, mentions });
    }
  }

  /**
   * Runs a declaration. If it fails, its names become unsupported, so that their uses report no further error. So does
   * a name that it declares again: some solvers overload it, and later terms may mean either.
   */
  #declaring(sorts: readonly Expression[], operators: readonly Expression[], declare: () => void): void {
    try {
      declare();
    } catch (error) {
      const setAside = (names: Environment['sorts' | 'operators'], symbols: readonly Expression[]): void => {
        for (const symbol of symbols)
          if (symbol.kind === 'symbol') names.set(symbol.text, whyUnusable(symbol, error));
      };
      setAside(this.#environment.sorts, sorts);
      setAside(this.#environment.operators, operators);
      if (!(error instanceof Unsupported)) throw error;
    }
  }
}

function whyUnusable(symbol: Expression, error: unknown): Unsupported {
  if (error instanceof Unsupported) return error;
  const Reason = error instanceof Redeclared || error instanceof RangeError ? Unsupported : Erroneous;
  return new Reason(`the declaration of ${written(symbol)} has an error`, symbol.place);
}
