/** Runs through the commands of a file, and notes what is in force at each `check-sat`. */
import type { Diagnostic, Place } from '../../report.ts';
import { Unsupported } from '../../trusted/statement.ts';
import { excessOf } from '../limits.ts';
import { type Assertion, readAssertion, unreadAssertion } from './assertions.ts';
import { Declarations } from './declarations.ts';
import { Environment } from './environment.ts';
import { GLOBAL_DECLARATIONS, isHarmless } from './options.ts';
import { AssertionStack, type Context } from './stack.ts';
import {
  type Expression,
  form,
  IllFormed,
  isSymbol,
  itemsOf,
  parseLeniently,
  symbolOf,
  written,
} from './syntax.ts';

/** A question for the solver: have these assertions a model? */
export interface Check extends Context {
  /** Of the `check-sat`, or of the `prove` that does without one. */
  readonly place: Place;
}

export interface Script {
  readonly environment: Environment;
  readonly diagnostics: readonly Diagnostic[];
  readonly checks: readonly Check[];
  /** What is in force at the end. */
  readonly context: Context;
}

/**
 * Commands that do not change the problem. `set-info` is a remark, and all others but `set-logic` only print. A logic
 * limits what a script may say, and the sorts and symbols that are read here mean the same in each.
 */
const HARMLESS = /^(set-logic|set-info|get-[a-z-]+|echo|eval|simplify|display|help)$/;
const ASSERTIONS = ['assert', 'assert-not', 'prove'];
const QUESTIONS = ['check-sat', 'check-sat-assuming', 'assert-not', 'prove'];

export function readScript(file: string, text: string): Script {
  const reader = new Reader();
  const { expressions, breach } = parseLeniently(file, text);
  const exit = expressions.findIndex((command) => form('exit', command));
  for (const command of exit < 0 ? expressions : expressions.slice(0, exit)) reader.run(command);
  if (breach && exit < 0) reader.giveUp(breach.error, breach.rest);
  reader.askUnasked();
  return reader;
}

class Reader implements Script {
  readonly environment = new Environment();
  readonly diagnostics: Diagnostic[] = [];
  readonly checks: Check[] = [];
  readonly #stack = new AssertionStack(this.environment);
  readonly #declarations = new Declarations(this.environment, this.#stack);
  /** The last `prove` or `assert-not`, if no `check-sat` has followed it. */
  #unasked: Assertion | undefined;
  /** Nothing has been declared, asserted or pushed since the start or the last `reset`. */
  #isAtStart = true;

  get context(): Context {
    return this.#stack.context;
  }

  run(command: Expression): void {
    const head = command.kind === 'list' ? command.items.at(0) : undefined;
    const keyword = head?.kind === 'symbol' ? head.text : '';
    if (HARMLESS.test(keyword)) return;
    const declare = this.#declarations.commandFor(keyword);
    if (keyword !== 'set-option') this.#isAtStart = false;
    if (declare) this.#attempt(command, () => declare(command));
    else if (ASSERTIONS.includes(keyword)) this.#assert(command, keyword);
    else if (QUESTIONS.includes(keyword)) this.#checkSat(command, keyword);
    else {
      // Nobody knows what a command with an error was meant to add or to take back.
      const error = this.#attempt(command, () => this.#control(command));
      if (error) this.#stack.obstruct(error, 'reset');
    }
  }

  /**
   * Stops at a syntax error after which commands cannot be told apart. The questions among `rest` are still listed, as
   * unsupported.
   */
  giveUp(error: IllFormed, rest: readonly Expression[]): void {
    const why = this.#report(error);
    this.#stack.obstruct(why, 'reset');
    for (const command of rest) {
      const keyword = QUESTIONS.find((each) => form(each, command));
      if (keyword?.startsWith('check-sat')) this.#ask(command.place);
      else if (keyword) this.#unasked = unreadAssertion(command, command.place, true, why);
    }
  }

  /** Adds the implicit `check-sat` of a `prove` or `assert-not`, before that goes out of force. */
  askUnasked(): void {
    if (this.#unasked) this.#ask(this.#unasked.place);
  }

  /** Reports the error of a command, if it has one, and gives the reason why what it affects is unsupported. */
  #attempt(command: Expression, action: () => void): Unsupported | undefined {
    try {
      return void action();
    } catch (error) {
      if (error instanceof IllFormed) return this.#report(error);
      if (error instanceof RangeError)
        return this.#report(new IllFormed(excessOf('this command', error), command));
      throw error;
    }
  }

  #report({ message, place }: IllFormed): Unsupported {
    this.diagnostics.push({ severity: 'error', message, ...place });
    return new Unsupported(`the script has an error: ${message}`, place);
  }

  #assert(command: Expression, keyword: string): void {
    const isExplicit = keyword !== 'assert';
    const add = (assertion: Assertion): void => {
      const message =
        'this denies a second formula, so the goal is that either holds; put each between push and pop to have both checked';
      if (isExplicit && this.#unasked)
        this.diagnostics.push({ severity: 'warning', message, ...command.place });
      if (isExplicit) this.#unasked = assertion;
      this.#stack.assert(assertion);
    };
    const error = this.#attempt(command, () => {
      const [, source] = itemsOf(command, `(${keyword} FORMULA)`, 2, 2);
      add(this.#assertion(source, command.place, isExplicit));
    });
    if (!error) return;
    add(unreadAssertion(command, command.place, isExplicit, error));
    this.#stack.obstruct(error, 'pop');
  }

  #assertion(source: Expression, place: Place, isExplicit: boolean): Assertion {
    this.#declarations.nameParts(source, false);
    return readAssertion(source, place, isExplicit, this.environment);
  }

  /** The assumptions of `check-sat-assuming` are a level of their own, for this one question. */
  #checkSat(command: Expression, keyword: string): void {
    let assumed: readonly Assertion[] = [];
    const error = this.#attempt(command, () => {
      if (keyword === 'check-sat') return void itemsOf(command, '(check-sat)', 1, 1);
      const [, list] = itemsOf(command, '(check-sat-assuming (FORMULA ...))', 2, 2);
      assumed = itemsOf(list, '(FORMULA ...)').map((each) => this.#assertion(each, each.place, false));
    });
    this.#ask(command.place, assumed, error);
  }

  #ask(place: Place, assumed: readonly Assertion[] = [], error?: Unsupported): void {
    const { levels, recursive, obstacle } = this.#stack.context;
    this.checks.push({ place, levels: [...levels, assumed], recursive, obstacle: obstacle ?? error });
    this.#unasked = undefined;
  }

  #control(command: Expression): void {
    const [head] = itemsOf(command, 'a command in parentheses', 1);
    const keyword = symbolOf(head, 'a command');
    switch (keyword) {
      case 'set-option':
        return this.#setOption(command);
      case 'push':
        return this.#stack.push(levelsOf(command, keyword));
      case 'pop': {
        const count = levelsOf(command, keyword);
        if (count > this.#stack.depth)
          throw new IllFormed('this pops more levels than have been pushed', command);
        if (this.#unasked && this.#stack.wouldPop(this.#unasked, count)) this.askUnasked();
        return this.#stack.pop(count);
      }
      case 'reset':
      case 'reset-assertions':
        itemsOf(command, `(${keyword})`, 1, 1);
        this.askUnasked();
        this.#isAtStart = keyword === 'reset';
        return keyword === 'reset' ? this.#stack.reset() : this.#stack.resetAssertions();
      default:
        throw new IllFormed(`${written(head)} is not a command`, head);
    }
  }

  #setOption(command: Expression): void {
    const expected = '(set-option :OPTION VALUE)';
    const [, option, value] = itemsOf(command, expected, 2, 3);
    if (option.kind !== 'keyword') throw new IllFormed(`expected ${expected}`, command);
    if (isHarmless(option.text)) return;
    if (!GLOBAL_DECLARATIONS.includes(option.text)) {
      const why = `the option ${option.text} is not known, and may change what the script means; remove it`;
      return this.#stack.obstruct(new Unsupported(why, option.place), 'reset');
    }
    if (!isSymbol(value, 'true') && !isSymbol(value, 'false'))
      throw new IllFormed('expected true or false', value ?? command);
    if (!this.#isAtStart)
      throw new IllFormed(`${option.text} can be set only before the first declaration`, option);
    this.#stack.isGlobal = isSymbol(value, 'true');
  }
}

/** The argument of `push` or `pop`. Solvers take a missing one for 1. */
function levelsOf(command: Expression, keyword: string): bigint {
  const count = itemsOf(command, `(${keyword} NUMERAL)`, 1, 2).at(1);
  if (count && count.kind !== 'numeral') throw new IllFormed('expected a number of levels', count);
  return BigInt(count?.text ?? 1);
}
