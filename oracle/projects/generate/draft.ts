/** A project while it is being generated: its modules, and what can be observed of them. */
import type { Dice } from '../../random/generate/dice.ts';

/** An equation that is written as a comment or as prose, or as code that looks like one. */
export interface Aside {
  readonly aside: string;
}

/** A top-level function of `b :: Bool` and `n :: Integer`, whose value depends on how a feature is read. */
export interface Probe {
  readonly feature: string;
  readonly name: string;
  readonly module: Module;
}

export interface Property {
  readonly feature: string;
  readonly name: string;
  /** Its declarations. */
  readonly text: string;
  /** The types at which GHC tests it. A counterexample must fail at one of them. */
  readonly types: readonly string[];
}

export interface Feature {
  readonly name: string;
  /** Extensions that may change what its code means. The code compiles with and without each. */
  readonly switches?: readonly string[];
  /** Its module's imports or defaults would break other features' code. */
  readonly isSolitary?: boolean;
  write(site: Site): void;
}

export class Module {
  readonly name: string;
  /** Extensions without which it does not compile. */
  readonly needs = new Set<string>();
  readonly switches = new Set<string>();
  /** Directives that come before its pragmas. */
  readonly preamble: string[] = [];
  /** For `OPTIONS_GHC`. */
  readonly options: string[] = [];
  readonly imports = new Set<string>();
  readonly declarations: (string | Aside)[] = [];
  /** Files beside it, by name. */
  readonly includes = new Map<string, string>();
  /** The modules that were made for it to import. */
  readonly helpers: Module[] = [];
  /** What the properties use of it besides its probes, as items of an import list. */
  readonly offered: string[] = [];
  exports: readonly string[] | undefined;
  isLiterate = false;

  constructor(name: string) {
    this.name = name;
  }

  declare(...declarations: readonly (string | Aside)[]): void {
    this.declarations.push(...declarations);
  }

  /** It and its helpers, and theirs. */
  family(): readonly Module[] {
    return [this, ...this.helpers.flatMap((helper) => helper.family())];
  }
}

export class Draft {
  readonly dice: Dice;
  readonly probes: Probe[] = [];
  readonly helperNames = new Set<string>();
  /** Properties that are written out in full, for the module that imports all others. */
  readonly laws: Property[] = [];

  constructor(dice: Dice) {
    this.dice = dice;
  }
}

/** Where a feature writes its code. */
export class Site {
  readonly dice: Dice;
  readonly home: Module;
  readonly #draft: Draft;
  readonly #feature: string;

  constructor(draft: Draft, feature: string, home: Module) {
    this.dice = draft.dice;
    this.home = home;
    this.#draft = draft;
    this.#feature = feature;
  }

  /** A new module with the same switches, which are set anew. The caller imports it. */
  helper(name = this.dice.fresh(this.dice.pick(['Helper', 'Inner.Helper']))): Module {
    const helper = new Module(name);
    for (const each of this.home.switches) helper.switches.add(each);
    this.home.helpers.push(helper);
    this.#draft.helperNames.add(name);
    return helper;
  }

  /** Whether the project has a helper of this name. */
  has(name: string): boolean {
    return this.#draft.helperNames.has(name);
  }

  /** This module, or a new one that it imports whole. */
  hereOrImported(): Module {
    if (this.dice.chance(0.5)) return this.home;
    const helper = this.helper();
    this.home.imports.add(`import ${helper.name}`);
    return helper;
  }

  probe(type: string, body: string, module = this.home): void {
    const name = this.dice.fresh('probe');
    module.declare(`${name} :: Bool -> Integer -> ${type}\n${name} b n = ${body}`);
    this.#draft.probes.push({ feature: this.#feature, name, module });
  }

  /** `signature` may be left out, to be inferred. The body may use what `home` offers. */
  law(signature: string | undefined, parameters: string, body: string, types: readonly string[]): void {
    const name = this.dice.fresh('prop_');
    const text = `${signature ? `${name} :: ${signature}\n` : ''}${name} ${parameters} = ${body}`;
    this.#draft.laws.push({ feature: this.#feature, name, text, types });
  }
}

export function digit(dice: Dice): number {
  return 1 + dice.below(9);
}

/** Each item with this probability, in order. */
export function some<T>(dice: Dice, probability: number, items: readonly T[]): T[] {
  return items.filter(() => dice.chance(probability));
}
