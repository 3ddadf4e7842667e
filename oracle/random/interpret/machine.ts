/** A lazy interpreter for generated programs, after the Haskell report. */
import {
  type Binding,
  type Clause,
  type Datatype,
  type Definition,
  type Expression,
  type Pattern,
  type Property,
  type Qualifier,
  RIGID,
  substitute,
  type Type,
} from '../syntax.ts';
import { Comparisons } from './comparisons.ts';
import { libraryValue } from './library.ts';
import { append, foldr } from './lists.ts';
import {
  build,
  cons,
  CRASH,
  crash,
  curried,
  data,
  EXHAUSTED,
  fit,
  invoke,
  isTrue,
  later,
  LIBRARY_TAGS,
  NIL,
  now,
  run,
  spend,
  type Tag,
  tagsOf,
  type Thunk,
  type Value,
  whole,
  written,
} from './values.ts';

/** `exhausted`: it may never end. */
export type Result = 'holds' | 'false' | 'crashes' | 'exhausted';

export interface Run {
  readonly result: Result;
  readonly overflowed: boolean;
  readonly vast: boolean;
}

interface Environment {
  readonly name: string;
  readonly value: Thunk;
  readonly outer?: Environment;
  /** What the type variable of the enclosing function stands for. */
  readonly rigid: Type;
}

const top = (rigid: Type): Environment => ({ name: '', value: crash, rigid });
const bind = (outer: Environment, name: string, value: Thunk): Environment => ({
  name,
  value,
  outer,
  rigid: outer.rigid,
});

function lookUp(name: string, from: Environment): Thunk | undefined {
  let found: Environment | undefined = from;
  while (found && found.name !== name) found = found.outer;
  return found?.value;
}

function namesIn(pattern: Pattern): readonly string[] {
  if (pattern.kind === 'constructor') return pattern.args.flatMap(namesIn);
  if (pattern.kind === 'record') return pattern.fields.flatMap(([, inner]) => namesIn(inner));
  return [
    ...(pattern.kind === 'as' ? [pattern.name] : []),
    ...('inner' in pattern ? namesIn(pattern.inner) : []),
  ];
}

const placeOf = (tag: Tag, wanted: string): number => tag.fields.findIndex(({ label }) => label === wanted);

function isSame(x: Thunk, y: Thunk): boolean {
  spend();
  const left = x();
  if ('value' in left) return left.value === whole(y).value;
  return (
    data(x).tag.name === data(y).tag.name &&
    data(x).fields.every((field, i) => isSame(field, data(y).fields[i]))
  );
}

export class Machine {
  readonly #functions: readonly Definition[];
  readonly #tags: ReadonlyMap<string, Tag>;
  readonly #comparisons: Comparisons;
  /** The global function that a name means, for each choice of the type variable. */
  readonly #known = new Map<Expression, readonly [Type, Value]>();

  constructor(datatypes: readonly Datatype[], functions: readonly Definition[]) {
    this.#functions = functions;
    this.#tags = new Map([...LIBRARY_TAGS, ...datatypes.flatMap(tagsOf)].map((tag) => [tag.name, tag]));
    this.#comparisons = new Comparisons(datatypes, (method) => this.#function(method, top(RIGID)));
  }

  test(
    { language, variables, premises, claim, type }: Property,
    input: readonly Expression[],
    fuel: number,
  ): Run {
    const result = this.#attempt(fuel, () => {
      const given = input.map((each) => this.#delay(each, top(RIGID)));
      const environment = variables.reduce((outer, { name }, i) => bind(outer, name, given[i]), top(RIGID));
      if (!premises.every((each) => isTrue(this.#evaluate(each, environment)))) return true;
      const [left, right] = claim.map((each) => this.#delay(each, environment));
      if (!right) return isTrue(left());
      return language === 'zeno' ? isSame(left, right) : this.#comparisons.holds('==', type, left, right);
    });
    return { result, overflowed: run.overflowed, vast: run.vast };
  }

  #attempt(fuel: number, holds: () => boolean): Result {
    Object.assign(run, { fuel, overflowed: false, vast: false });
    try {
      return holds() ? 'holds' : 'false';
    } catch (error) {
      if (error === CRASH) return 'crashes';
      if (error === EXHAUSTED || error instanceof RangeError) return 'exhausted';
      throw error;
    }
  }

  #delay(it: Expression, environment: Environment): Thunk {
    return (
      (it.kind === 'name' && lookUp(it.name, environment)) || later(() => this.#evaluate(it, environment))
    );
  }

  #evaluate(it: Expression, environment: Environment): Value {
    spend();
    const delay = (part: Expression): Thunk => this.#delay(part, environment);
    switch (it.kind) {
      case 'name':
        return lookUp(it.name, environment)?.() ?? this.#global(it, environment.rigid);
      case 'number':
        return written(it.value, it.sort);
      case 'apply':
        return invoke(this.#evaluate(it.head, environment), ...it.args.map(delay));
      case 'lambda':
        return curried(it.patterns.length, (args) =>
          this.#evaluate(it.body, this.#matchAll(it.patterns, args, environment) ?? crash()),
        );
      case 'if':
        return this.#evaluate(isTrue(this.#evaluate(it.test, environment)) ? it.yes : it.no, environment);
      case 'case':
        return this.#select(it.clauses, [delay(it.subject)], environment);
      case 'let':
        return this.#evaluate(it.body, this.#declare(it.bindings, environment));
      case 'comprehension':
        return this.#comprehend(it.body, it.qualifiers, environment);
      case 'record': {
        const tag = this.#tags.get(it.name) as Tag;
        const given = new Map(it.fields.map(([label, content]) => [label, delay(content)]));
        return build(
          tag,
          tag.fields.map(({ label }) => given.get(label as string) ?? crash),
        );
      }
      case 'update': {
        const [label, content] = it.field;
        const tag = this.#holder(label) as Tag;
        if (tag.owner?.isNewtype) return build(tag, [delay(content)]);
        const old = data(delay(it.subject));
        return old.tag.name === tag.name
          ? build(tag, old.fields.with(placeOf(tag, label), delay(content)))
          : crash();
      }
    }
  }

  #holder(label: string): Tag | undefined {
    return [...this.#tags.values()].find((tag) => placeOf(tag, label) >= 0);
  }

  #global(it: Expression & { readonly kind: 'name' }, rigid: Type): Value {
    const known = this.#known.get(it);
    if (known?.[0] === rigid) return known[1];
    const value = this.#resolve(
      it.name,
      it.at ?? RIGID,
      substitute(it.of ?? RIGID, (leaf) => (leaf === RIGID ? rigid : leaf)),
    );
    if (!('value' in value)) this.#known.set(it, [rigid, value]);
    return value;
  }

  #resolve(name: string, at: Type, of: Type): Value {
    const tag = this.#tags.get(name);
    if (tag) return curried(tag.fields.length, (fields) => build(tag, fields));
    const own = this.#functions.find((each) => each.name === name);
    if (own) return this.#function(own, top(of));
    const holder = this.#holder(name);
    if (holder)
      return (x) => (data(x).tag.name === holder.name ? data(x).fields[placeOf(holder, name)]() : crash());
    return libraryValue(name, at, of, this.#comparisons);
  }

  #function({ clauses }: Definition, environment: Environment): Value {
    return curried(clauses[0].patterns.length, (args) => this.#select(clauses, args, environment));
  }

  #select(clauses: readonly Clause[], args: readonly Thunk[], environment: Environment): Value {
    for (const { patterns, branches, where } of clauses) {
      const matched = this.#matchAll(patterns, args, environment);
      if (!matched) continue;
      const declared = this.#declare(where, matched);
      for (const { guards, body } of branches) {
        const passed = guards.reduce<Environment | undefined>(
          (sofar, guard) => sofar && this.#pass(guard, sofar),
          declared,
        );
        if (passed) return this.#evaluate(body, passed);
      }
    }
    return crash();
  }

  #pass(guard: Qualifier, environment: Environment): Environment | undefined {
    if (guard.kind === 'let') return this.#declare(guard.bindings, environment);
    if (guard.kind === 'draw')
      return this.#match(guard.pattern, this.#delay(guard.source, environment), environment);
    return isTrue(this.#evaluate(guard.test, environment)) ? environment : undefined;
  }

  #comprehend(body: Expression, [first, ...rest]: readonly Qualifier[], environment: Environment): Value {
    const proceed = (within: Environment | undefined): Value =>
      within ? this.#comprehend(body, rest, within) : NIL;
    if (!first) return cons(this.#delay(body, environment), now(NIL));
    if (first.kind !== 'draw') return proceed(this.#pass(first, environment));
    return foldr(
      (x, others) => append(() => proceed(this.#match(first.pattern, x, environment)), others),
      now(NIL),
      this.#delay(first.source, environment),
    );
  }

  #declare(bindings: readonly Binding[], outer: Environment): Environment {
    let environment = outer;
    const strict: (() => Environment)[] = [];
    for (const it of bindings) {
      if (it.kind === 'definition') {
        environment = bind(
          environment,
          it.name,
          later(() => this.#function(it, environment)),
        );
        continue;
      }
      const source = later(() => this.#evaluate(it.source, environment));
      if (it.pattern.kind === 'bang') strict.push(() => this.#match(it.pattern, source, outer) ?? crash());
      environment = this.#matchLazily(it.pattern, source, environment);
    }
    for (const force of strict) force();
    return environment;
  }

  #matchLazily(pattern: Pattern, subject: Thunk, environment: Environment): Environment {
    const part = (name: string): Value =>
      (lookUp(name, this.#match(pattern, subject, environment) ?? crash()) as Thunk)();
    return namesIn(pattern).reduce(
      (outer, name) =>
        bind(
          outer,
          name,
          later(() => part(name)),
        ),
      environment,
    );
  }

  #matchAll(
    patterns: readonly Pattern[],
    subjects: readonly Thunk[],
    environment: Environment,
  ): Environment | undefined {
    return patterns.reduce<Environment | undefined>(
      (sofar, each, i) => sofar && this.#match(each, subjects[i], sofar),
      environment,
    );
  }

  #match(it: Pattern, subject: Thunk, environment: Environment): Environment | undefined {
    switch (it.kind) {
      case 'wildcard':
        return environment;
      case 'as':
        return this.#match(it.inner, subject, bind(environment, it.name, subject));
      case 'number':
        return whole(subject).value === fit(it.value, whole(subject).sort).value ? environment : undefined;
      case 'lazy':
        return this.#matchLazily(it.inner, subject, environment);
      case 'bang':
        return this.#match(it.inner, now(subject()), environment);
      case 'view':
        return this.#match(
          it.inner,
          later(() => invoke(this.#evaluate(it.view, environment), subject)),
          environment,
        );
      default: {
        const tag = this.#tags.get(it.name) as Tag;
        if (!tag.owner?.isNewtype && data(subject).tag.name !== it.name) return undefined;
        const fields = tag.owner?.isNewtype ? [() => data(subject).fields[0]()] : data(subject).fields;
        if (it.kind === 'constructor') return this.#matchAll(it.args, fields, environment);
        const subjects = it.fields.map(([label]) => fields[placeOf(tag, label)]);
        return this.#matchAll(
          it.fields.map(([, inner]) => inner),
          subjects,
          environment,
        );
      }
    }
  }
}
