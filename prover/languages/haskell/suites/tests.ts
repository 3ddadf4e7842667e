/** The tests that belong to a module: each once, with its labels and its place. */
import type { Place } from '../../../report.ts';
import { covers } from '../../../trusted/places.ts';
import { Unsupported } from '../../../trusted/statement.ts';
import { asFunction } from '../../inference/types.ts';
import type { Binding } from '../core.ts';
import { span } from '../errors.ts';
import type { Module } from '../modules/module.ts';
import type { DeclarationOf, Expression } from '../syntax/tree.ts';
import { definitionOf } from './definitions.ts';
import { Dependencies } from './dependencies.ts';
import { NOT_GIVEN, type Run, runsIn } from './discovery.ts';
import {
  type Call,
  type Closure,
  closure,
  type Environment,
  globalOf,
  headOf,
  topOf,
} from './environments.ts';
import { isText, labelOf } from './literals.ts';
import { isRunner, RUNNER_NAMES, wordOf } from './vocabulary.ts';

export interface Test {
  readonly subject: Closure;
  readonly labels: readonly string[];
  readonly place: Place;
  readonly settings: readonly Closure[];
  readonly isExample: boolean;
  /** The top-level binding of the user's that it tests as it is. */
  readonly bare?: Binding;
  /** Why the code around it keeps it from having a meaning. */
  readonly failure?: Unsupported;
}

const known = new WeakMap<Module, readonly Test[]>();

export function testsOf(module: Module): readonly Test[] {
  let tests = known.get(module);
  if (!tests) known.set(module, (tests = module.library ? [] : findTests(module)));
  return tests;
}

/** The test of a top-level binding that nothing may run. */
export function testOf(source: Expression, module: Module): Test {
  const subject = closure(source, topOf(module));
  return { subject, labels: [], place: source.place, settings: [], isExample: false };
}

function findTests(module: Module): Test[] {
  const { runs, isComplete } = runsIn(module);
  const keys = new Keys();
  const seen = new Set<number>();
  const distinct = runs.filter(({ subject }) => seen.size < seen.add(keys.of(subject)).size);
  const counts = new Map<Call, number>();
  for (const { runner } of distinct)
    for (const call of runner.environment.calls) counts.set(call, (counts.get(call) ?? 0) + 1);
  const tests = distinct.flatMap((run): Test[] => {
    const needs = new Dependencies([run.subject]);
    if (!belongsTo(module, run, needs)) return [];
    const { subject, settings, isExample, runner, hasOwnLabel } = run;
    // A helper that makes just this test stands for the function of the framework.
    const { calls } = runner.environment;
    const wraps = (call: Call): boolean =>
      counts.get(call) === 1 && call.args.some(({ source }) => source !== NOT_GIVEN);
    const helpers = calls.slice(calls.findLastIndex((call) => !wraps(call)) + 1);
    const texts = [subject.element?.first ?? [], ...helpers.map(({ args }) => args)].flat();
    const title = hasOwnLabel ? undefined : texts.find(isText);
    const labels = [...run.labels, ...(title ? [labelOf(title)] : [])].filter(Boolean);
    const place = placeOf(module, run, helpers);
    const failure = failureOf(run, needs);
    return [{ subject, labels, place, settings, isExample, bare: bareBinding(run), failure }];
  });
  const cut = isComplete ? [] : [standIn('the suite is too large to follow', module.tree.name.place, module)];
  return [...tests, ...unfollowedIn(module), ...cut];
}

/** Stands for the tests in code that is not followed. */
function standIn(reason: string, place: Place, module: Module): Test {
  return { ...testOf({ kind: 'wildcard', place }, module), failure: new Unsupported(reason, place) };
}

/** A test for each call of a runner in a method, or in a declaration that was not read. */
function unfollowedIn(module: Module): Test[] {
  const { declarations, tokens } = module.tree;
  const others = declarations.filter(
    ({ kind }) => kind === 'unread' || kind === 'class' || kind === 'instance',
  );
  const top = topOf(module);
  return tokens.flatMap((token) => {
    const around = RUNNER_NAMES.has(token.text)
      ? others.find(({ place }) => covers(place, token.place))
      : undefined;
    const value = around && globalOf(token, top);
    // Most examples of hspec are no properties.
    if (around?.kind === 'class' && isFollowed(around, token.place, module)) return [];
    if (!around || !value || !isRunner(value) || wordOf(value)?.kind === 'example') return [];
    return standIn(
      around.kind === 'unread' ? around.reason : 'a test in a method is not covered',
      token.place,
      module,
    );
  });
}

/** Whether a place in a class is in a method that is a helper like any other. */
function isFollowed({ body }: DeclarationOf<'class'>, place: Place, module: Module): boolean {
  const method = body.find((each) => covers(each.place, place));
  return method?.kind === 'function' && definitionOf(module.ownValue(method.name.text), module) !== undefined;
}

/**
 * A property in a helper belongs to the helper's module if it is the same in every call. Otherwise it belongs to each
 * module that makes a call.
 */
function belongsTo(module: Module, { runner }: Run, needs: Dependencies): boolean {
  const [start] = runner.environment.calls;
  const signatures = [...needs.typeBinders].filter((each) => each.signature && !each.parent?.parent?.parent);
  const callsOf = signatures.flatMap(({ calls }) => calls.at(-1) ?? []);
  if (needs.sources.has(NOT_GIVEN) || callsOf.includes(start)) return false;
  const { file } = module.tree.name.place;
  return (
    runner.environment.module === module ||
    needs.modules.has(module) ||
    callsOf.some(({ place }) => place.file === file)
  );
}

function placeOf(module: Module, { subject, runner }: Run, helpers: readonly Call[]): Place {
  const outward = runner.environment.calls.toReversed();
  const starts = [
    subject.element?.place,
    ...[...helpers, runner.source, ...outward].map(({ place }) => place),
  ];
  const start = starts.find((place) => place?.file === module.tree.name.place.file) ?? module.tree.name.place;
  const { place } = subject.source;
  const follows = place.file === start.file && place.line >= start.line && place.line <= start.end.line + 1;
  return follows && !subject.element && place.end.line >= start.end.line ? span(start, place) : start;
}

function failureOf({ wrapper, conditions, runner }: Run, needs: Dependencies): Unsupported | undefined {
  const { place } = runner.source;
  if (runner.environment.doubt) return new Unsupported(runner.environment.doubt, place);
  if (wrapper)
    return new Unsupported(`this test is given to ${wrapper}, which may change what it says`, place);
  const { slots, typeBinders } = new Dependencies(conditions);
  const decisive = [...slots].find(
    (slot) => needs.slots.has(slot) && !slot.source?.clauses[0].patterns.length,
  );
  if (!decisive && ![...typeBinders].some((each) => needs.typeBinders.has(each))) return undefined;
  return new Unsupported(
    `whether this test is run may depend on ${decisive?.label ?? 'its types'}`,
    place,
    'a test that may not be run',
  );
}

function bareBinding({ subject, isExample }: Run): Binding | undefined {
  const head = subject.args.length === 0 ? headOf(subject) : undefined;
  if (head?.kind !== 'binding' || !head.place) return undefined;
  const isGeneral = (head.scheme?.variables.length ?? 0) > 0;
  if (isGeneral && subject.stated.some(({ type }) => type.kind !== 'variable')) return undefined;
  return isExample && head.scheme && asFunction(head.scheme.type) ? undefined : head;
}

/** Numbers closures, so that two ways to the same code with the same arguments give the same number. */
class Keys {
  readonly #numbers = new Map<string, number>();
  readonly #environments = new Map<Environment, number>();

  of(whole: Closure): number {
    const stated = whole.stated.map(({ type, environment }) => [type.place, this.#environment(environment)]);
    return this.#number([this.#untyped(whole), stated]);
  }

  #untyped({ source, environment, args }: Closure): number {
    const value = source.kind === 'integer' ? `${source.value}` : source.kind;
    return this.#number([
      source.place,
      value,
      this.#environment(environment),
      args.map((each) => this.#untyped(each)),
    ]);
  }

  #environment(environment: Environment): number {
    const { parent, binders = [], signature } = environment;
    const key =
      this.#environments.get(environment) ??
      this.#number([
        parent && this.#environment(parent),
        binders.map(({ value }) => value && this.#untyped(value)),
        signature?.args.map((each) => this.#untyped(each)),
        [...(signature?.typeArgs ?? []), ...(signature?.expected ?? [])].map(({ type, environment: at }) => [
          type.place,
          this.#environment(at),
        ]),
      ]);
    this.#environments.set(environment, key);
    return key;
  }

  #number(parts: readonly unknown[]): number {
    const text = JSON.stringify(parts);
    if (!this.#numbers.has(text)) this.#numbers.set(text, this.#numbers.size);
    return this.#numbers.get(text) as number;
  }
}
