/** What a piece of a suite may depend on, judged by the names that it writes. A name that it binds itself counts too. */
import type { Value } from '../core.ts';
import type { Module } from '../modules/module.ts';
import type { Source } from '../scope/bindings.ts';
import { namesIn } from '../syntax/traversal.ts';
import { type Expression, written } from '../syntax/tree.ts';
import { definitionOf } from './definitions.ts';
import {
  type Closure,
  type Environment,
  globalOf,
  type Slot,
  slotOf,
  topOf,
  typeBinderOf,
  typeVariablesIn,
} from './environments.ts';
import { isRunner, SIZE_OPTIONS } from './vocabulary.ts';

export class Dependencies {
  readonly slots = new Set<Slot>();
  readonly globals = new Map<Value, Module>();
  readonly texts = new Set<string>();
  /** The expressions that it is, or that were passed to it. */
  readonly sources = new Set<Expression>();
  readonly modules = new Set<Module>();
  /** Those whose type variables it mentions. */
  readonly typeBinders = new Set<Environment>();

  constructor(closures: readonly Closure[]) {
    for (const each of closures) this.#closure(each);
  }

  #closure({ source, environment, args, stated }: Closure): void {
    this.sources.add(source);
    this.modules.add(environment.module);
    this.#tree(source, environment);
    for (const each of stated) this.#tree(each.type, each.environment);
    for (const each of args) this.#closure(each);
  }

  /** The variables of a signature depend on the arguments that tell what they are. */
  #typeBinder(binder: Environment): void {
    this.typeBinders.add(binder);
    const { signature, binders = [] } = binder;
    const expected = signature && typeVariablesIn(signature.result).length > 0 ? signature.expected : [];
    for (const { type, environment } of [...(signature?.typeArgs ?? []), ...expected]) {
      this.modules.add(environment.module);
      this.#tree(type, environment);
    }
    for (const arg of signature?.args ?? [])
      if (typeVariablesIn(arg.stated.at(-1)?.type).length > 0) this.#closure(arg);
    for (const { pattern, value } of binders)
      if (value && typeVariablesIn(pattern).length > 0) this.#closure(value);
  }

  #tree(tree: unknown, environment: Environment): void {
    for (const name of namesIn(tree)) {
      this.texts.add(name.text);
      const binder = typeBinderOf(name.text, environment);
      if (binder && !this.typeBinders.has(binder)) this.#typeBinder(binder);
      const slot = slotOf(written(name), environment);
      const value = slot ? undefined : globalOf(name, environment);
      if (value) this.globals.set(value, environment.root);
      if (!slot || this.slots.has(slot)) continue;
      this.slots.add(slot);
      if (slot.binder?.value) this.#closure(slot.binder.value);
      this.#tree(slot.source?.clauses, slot.environment);
      this.#tree(slot.source?.signature, slot.environment);
    }
  }
}

/** A test of names that follows the top-level definitions that they lead to. */
class Search {
  readonly #isWanted: (text: string, value: Value | undefined) => boolean;
  readonly #known = new WeakMap<Source, boolean>();

  constructor(isWanted: (text: string, value: Value | undefined) => boolean) {
    this.#isWanted = isWanted;
  }

  in(closures: readonly Closure[]): boolean {
    const { texts, globals } = new Dependencies(closures);
    return (
      [...texts].some((text) => this.#isWanted(text, undefined)) ||
      [...globals].some(([value, viewer]) => this.from(value, viewer))
    );
  }

  from(start: Value, viewer: Module): boolean {
    const reached = new Set([start]);
    const sources: Source[] = [];
    for (const value of reached) {
      const definition = definitionOf(value, viewer);
      const known = definition && this.#known.get(definition.source);
      if (known ?? this.#isWanted(value.label, value)) return this.#remember(sources.slice(0, 1), true);
      if (!definition || known === false) continue;
      sources.push(definition.source);
      const top = topOf(definition.module);
      for (const name of namesIn(definition.source.clauses)) {
        const used = globalOf(name, top);
        if (used) reached.add(used);
        else if (this.#isWanted(name.text, undefined)) return this.#remember(sources.slice(0, 1), true);
      }
    }
    return this.#remember(sources, false);
  }

  #remember(sources: readonly Source[], answer: boolean): boolean {
    for (const each of sources) this.#known.set(each, answer);
    return answer;
  }
}

/** Finds the functions that take a property to be run. */
export function runners(): Pick<Search, 'in' | 'from'> {
  return new Search((_, value) => value !== undefined && isRunner(value));
}

/** Whether some settings may limit the size of what is generated. */
export function limitsSize(settings: readonly Closure[]): boolean {
  return new Search((text) => SIZE_OPTIONS.has(text)).in(settings);
}
