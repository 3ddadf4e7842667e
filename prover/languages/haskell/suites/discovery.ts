/** Follows the code of a module's suites, and finds each property that it runs. */
import type { Place } from '../../../report.ts';
import type { Module } from '../modules/module.ts';
import type { Source } from '../scope/bindings.ts';
import { bindsVariables } from '../scope/types.ts';
import { namesIn } from '../syntax/traversal.ts';
import * as syntax from '../syntax/tree.ts';
import { branchesOf } from './branches.ts';
import { runners } from './dependencies.ts';
import { definitionOf, modulesUnder } from './definitions.ts';
import { type Closure, closure, globalOf, headOf, slotOf, topOf } from './environments.ts';
import { combinations, elementsOf, iterations, labelOf, unknownElement } from './literals.ts';
import { componentsOf, reduced, step } from './reduction.ts';
import { shared, typeArguments } from './signatures.ts';
import { isPending, isPropertyExample, stepsOf, subjectOf } from './subjects.ts';
import { RUNNER_NAMES, type Word, wordOf } from './vocabulary.ts';

/** What surrounds a part of a suite. */
interface Context {
  readonly labels: readonly string[];
  /** It is run only for some values of these. */
  readonly conditions: readonly Closure[];
  readonly settings: readonly Closure[];
  /** An unknown function that is given the test, and so may change what it says. */
  readonly wrapper?: string;
  readonly isSkipped?: boolean;
}

/** A property, where it is run. */
export interface Run extends Context {
  /** The function of the framework that takes it. */
  readonly runner: Closure;
  readonly subject: Closure;
  readonly hasOwnLabel: boolean;
  /** Its arguments would come from hspec's hooks, and not from generators. */
  readonly isExample: boolean;
}

const NOWHERE: Place = { file: '', line: 1, column: 1, end: { line: 1, column: 1 } };

/** Stands for each argument of a function that the module itself never calls. */
export const NOT_GIVEN: syntax.Expression = {
  kind: 'beyond',
  what: 'an argument that is not given',
  place: NOWHERE,
};
const MOST_ARGUMENTS = 10;

/** Helpers that each call the next one twice could go on almost for ever. */
const MOST_VISITS = 50_000;

const CONDITIONAL =
  /^(Prelude|Control\.Monad|Data\.Bool|Data\.Maybe)\.(when|unless|bool|maybe|either|take|drop|filter)$/;

/** The properties that a module runs. `isComplete` is false if there was too much code to follow. */
export function runsIn(module: Module): { runs: readonly Run[]; isComplete: boolean } {
  const mayRun = [...modulesUnder(module)].some(({ tree }) =>
    tree.tokens.some(({ text }) => RUNNER_NAMES.has(text)),
  );
  return mayRun ? new Discovery(module).all() : { runs: [], isComplete: true };
}

class Discovery {
  readonly #module: Module;
  readonly #runs: Run[] = [];
  readonly #runners = runners();
  readonly #entered = new Set<Source>();
  #visits = 0;

  constructor(module: Module) {
    this.#module = module;
  }

  /** Starts from the bindings that no other mentions, so that a group has the labels of those around it. */
  all(): ReturnType<typeof runsIn> {
    const module = this.#module;
    const top = topOf(module);
    const suites = module.defined.filter(({ binding }) => this.#runners.from(binding, module));
    const mentioned = new Set(
      suites.flatMap(({ binding, source }) =>
        namesIn(source.clauses)
          .map((name) => globalOf(name, top))
          .filter((used) => used !== binding),
      ),
    );
    const args = Array.from({ length: MOST_ARGUMENTS }, () => closure(NOT_GIVEN, top));
    for (const { source } of [...suites.filter(({ binding }) => !mentioned.has(binding)), ...suites]) {
      if (this.#entered.has(source)) continue;
      const start = closure({ kind: 'name', name: source.name, place: NOWHERE }, top, args);
      this.#visit(start, { labels: [], conditions: [], settings: [] });
    }
    return { runs: this.#runs, isComplete: this.#visits <= MOST_VISITS };
  }

  #visit(start: Closure, context: Context): void {
    if (++this.#visits > MOST_VISITS) return;
    let isIdle = false;
    const whole = reduced(start, (each) => {
      isIdle = this.#isIdle(each);
      return isIdle ? undefined : step(each);
    });
    if (isIdle) return;
    const { source, environment } = whole;
    const inside = (parts: readonly (syntax.Expression | undefined)[], within: Context = context): void =>
      parts.forEach((part) => part && this.#visit(closure(part, environment), within));
    switch (source.kind) {
      case 'do':
        return stepsOf(source.statements, whole).forEach((each) => this.#visit(each, context));
      case 'list':
      case 'tuple':
        return inside(source.items);
      case 'record':
        return inside([source.subject, ...source.fields.map(({ value }) => value)]);
      case 'comprehension':
        for (const each of combinations(source.statements, environment, source)) {
          this.#visit(closure(source.item, each.environment), under(each.conditions, context));
          for (const statement of source.statements)
            if (statement.kind === 'bind' && !each.isExact)
              this.#visit(closure(statement.value, environment), { ...context, wrapper: 'a comprehension' });
        }
        return;
      case 'operators': {
        const unknown = source.items.find((item) => item.kind === 'operator' && item.name.text !== '$');
        const wrapper = unknown?.kind === 'operator' ? unknown.name.text : 'an operator';
        const operands = source.items.map((item) => (item.kind === 'operand' ? item.operand : undefined));
        return inside(operands, { ...context, wrapper });
      }
      case 'rightSection':
        return inside([source.operand], { ...context, wrapper: source.operator.text });
      case 'lambda': {
        const { deciding, all } = branchesOf(source.clauses, whole);
        for (const each of deciding)
          this.#visit(each, { ...context, wrapper: 'a function with several equations' });
        return all.forEach(({ body, conditions }) => this.#visit(body, under(conditions, context)));
      }
      case 'name':
        return this.#call(source.name, whole, context);
    }
  }

  /** Whether it is the call of a function of the user's that has nothing to add to the module's properties. */
  #isIdle(whole: Closure): boolean {
    const { source, environment, args } = whole;
    if (source.kind !== 'name') return false;
    const definition = definitionOf(headOf(whole), this.#module);
    if (!definition && !slotOf(syntax.written(source.name), environment)?.source) return false;
    if (!this.#runners.in([whole])) return true;
    if (!definition) return false;
    this.#entered.add(definition.source);
    // A suite that needs nothing from here is listed with its own module.
    const isClosed =
      args.every((arg) => arg.source === NOT_GIVEN) && !bindsVariables(definition.source.signature);
    return definition.module !== this.#module && isClosed;
  }

  #call(name: syntax.Name, whole: Closure, context: Context): void {
    const head = headOf(whole);
    const word = head && wordOf(head);
    const args = typeArguments(whole.args).values.filter(({ source }) => source !== NOT_GIVEN);
    if (word) return this.#word(word, whole, args, context);
    const isOurs =
      head !== undefined && (head.kind === 'constructor' || (head.kind !== 'missing' && !head.place));
    const typed = typeArguments(whole.args).types.length > 0 ? args.map(shared) : args;
    const calls = isOurs ? iterations(head.name, typed, whole.environment) : undefined;
    if (calls) return calls.forEach((each) => this.#visit(each, context));
    const mayChoose = !isOurs || CONDITIONAL.test(head.name);
    for (const arg of args) {
      const others = mayChoose ? args.filter((other) => other !== arg) : [];
      this.#visit(arg, {
        ...under(others, context),
        wrapper: isOurs ? context.wrapper : syntax.written(name),
      });
    }
  }

  #word(word: Word, runner: Closure, args: readonly Closure[], context: Context): void {
    const last = args[args.length - 1];
    const labelled = (label: Closure | undefined = args[0], outer: Context = context): Context => ({
      ...outer,
      labels: [...outer.labels, labelOf(label)],
    });
    const configured = (
      options: readonly Closure[] = args.filter((arg) => !this.#runners.in([arg])),
    ): Context => ({
      ...context,
      settings: [...context.settings, { ...runner, args: options }],
    });
    switch (word.kind) {
      case 'check':
        if (args.length <= word.subject) return;
        return this.#found(
          runner,
          args[word.subject],
          { ...configured(args.slice(0, word.subject)), wrapper: undefined },
          word,
        );
      case 'test':
        return args.length > word.subject
          ? this.#found(runner, args[word.subject], labelled(), word)
          : undefined;
      case 'example':
        if (args.length < 2 || isPending(last)) return;
        return isPropertyExample(last)
          ? this.#found(runner, last, labelled(), word)
          : this.#visit(last, labelled());
      case 'table':
        if (args.length < 2) return;
        for (const row of elementsOf(last) ?? [undefined]) {
          const [label, value] = (row && componentsOf(row, 2)) ?? [];
          if (value) this.#found(runner, value, labelled(label, labelled()), word);
          else this.#found(runner, unknownElement(row ?? last), labelled(), word);
        }
        return;
      case 'group':
        return args.length > 1 ? this.#visit(last, labelled()) : undefined;
      case 'driver':
        return args.forEach((arg) => this.#visit(arg, { ...configured(), wrapper: undefined }));
      case 'setting': {
        const isSkipped = context.isSkipped || (args.length === 2 && isPending(args[0]));
        return args.forEach((arg) => this.#visit(arg, { ...configured(), isSkipped }));
      }
      case 'skip':
        return args.forEach((arg) => this.#visit(arg, { ...context, isSkipped: true }));
    }
  }

  #found(runner: Closure, value: Closure, context: Context, { kind }: Word): void {
    if (context.isSkipped || isPending(value)) return;
    const stated = kind === 'table' ? [] : typeArguments(runner.args).types.slice(0, 1);
    const { subject, isConverted } = subjectOf({ ...value, stated: [...value.stated, ...stated] });
    const isExample = kind === 'example' && !isConverted;
    this.#runs.push({ ...context, runner, subject, hasOwnLabel: kind !== 'check', isExample });
  }
}

function under(conditions: readonly Closure[], context: Context): Context {
  return { ...context, conditions: [...context.conditions, ...conditions] };
}
