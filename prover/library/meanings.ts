/** Identity by meaning: what a declaration or a statement is, once every name is left out. */
import type { Program } from '../program.ts';
import { components } from '../trusted/components.ts';
import type { Declaration } from '../trusted/dependencies.ts';
import { forall, implies } from '../trusted/logic/formulas.ts';
import { type Constant, lambda, type Term } from '../trusted/logic/terms.ts';
import { type Type, uncurry } from '../trusted/logic/types.ts';
import { digest } from './digest.ts';
import { encode, type Named } from './encoding.ts';
import { partsOfName, renamedInvention } from './names.ts';

/** A declaration in a list of all those under something. */
export interface Item {
  readonly kind: Declaration['kind'];
  readonly name: string;
  /** A digest of its structure, and of the shapes of all that it rests on. */
  readonly shape: string;
  /** The places in the list of what it mentions, in order of first mention. */
  readonly mentions: readonly number[];
  readonly constructors: readonly string[];
}

export type Legend = readonly Item[];

interface Outline {
  /** With a number for each name. */
  readonly text: string;
  readonly mentions: readonly Declaration[];
}

/** All that the logic makes of a declaration. Hints for proving its termination are no part of that. */
function essenceOf(declaration: Declaration): unknown {
  switch (declaration.kind) {
    case 'integers':
      return [declaration.range?.min, declaration.range?.max];
    case 'datatype': {
      const { typeParams, constructors, irrefutable = false } = declaration;
      return [typeParams, constructors.map(({ fields, strict = [] }) => [fields, strict]), irrefutable];
    }
    case 'unspecified':
      return [
        declaration.typeParams,
        declaration.type,
        declaration.crashes,
        ...(declaration.isChoice ? ['choice'] : []),
      ];
    case 'predicate': {
      const { typeParams, type, rules } = declaration;
      return [
        typeParams,
        type,
        rules.map((each) => forall(each.variables, implies(each.premises, each.conclusion))),
      ];
    }
    case 'function': {
      const { typeParams, params, body, partial = false, tailRecursive = false } = declaration;
      return [typeParams, params.length, lambda(params, body), partial, tailRecursive];
    }
  }
}

function placeIn<T>(places: Map<T, number>, each: T): number {
  if (!places.has(each)) places.set(each, places.size);
  return places.get(each) as number;
}

/** Its methods may throw `Unsupported`. */
export class Meanings {
  readonly #program: Pick<Program, 'type' | 'constant'>;
  readonly #types = new Map<string, Declaration>();
  readonly #constants = new Map<string, Declaration>();
  readonly #outlines = new Map<Declaration, Outline>();
  readonly #shapes = new Map<Declaration, string>();

  constructor(program: Pick<Program, 'type' | 'constant'>) {
    this.#program = program;
  }

  /** The same for two lists of formulas only if a renaming takes one to the other, with all that they rest on. */
  key(formulas: readonly Term[]): string {
    const { text, mentions } = this.#outline(formulas);
    const under = this.#listed(mentions).map(({ shape, mentions }) => `${shape} ${mentions.join()}`);
    return digest([text, ...under].join('\n'));
  }

  /** The declarations under the terms and types in each part, those of an earlier part first. */
  legend(...parts: readonly unknown[]): Legend {
    return this.#listed(...parts.map((part) => this.#outline(part).mentions));
  }

  /** The declarations that the terms and types in some data mention themselves. */
  mentionedIn(data: unknown): readonly Declaration[] {
    return this.#outline(data).mentions;
  }

  shape(declaration: Declaration): string {
    const unknown = (each: Declaration): readonly Declaration[] =>
      this.#outlineOf(each).mentions.filter((other) => !this.#shapes.has(other));
    for (const group of this.#shapes.has(declaration) ? [] : components([declaration], unknown)) {
      const shapes = group.map((member) => this.#shapeWithin(group, member));
      group.forEach((member, i) => this.#shapes.set(member, shapes[i]));
    }
    return this.#shapes.get(declaration) as string;
  }

  /** Members of the group are numbered as they are met from `first`, and so their order in the source is no matter. */
  #shapeWithin(group: readonly Declaration[], first: Declaration): string {
    const places = new Map([[first, 0]]);
    const lines: string[] = [];
    for (const member of places.keys()) {
      const { text, mentions } = this.#outlineOf(member);
      const others = mentions.map((each) =>
        group.includes(each) ? placeIn(places, each) : this.#shapes.get(each),
      );
      lines.push(`${member.kind} ${text} ${others.join()}`);
    }
    return digest(lines.join('\n'));
  }

  #listed(...rootLists: readonly (readonly Declaration[])[]): Legend {
    const places = new Map<Declaration, number>();
    const items: Item[] = [];
    for (const roots of rootLists) {
      for (const root of roots) placeIn(places, root);
      for (const [declaration, place] of places) {
        items[place] ??= {
          kind: declaration.kind,
          name: declaration.name,
          shape: this.shape(declaration),
          mentions: this.#outlineOf(declaration).mentions.map((each) => placeIn(places, each)),
          constructors:
            declaration.kind === 'datatype' ? declaration.constructors.map(({ name }) => name) : [],
        };
      }
    }
    return items;
  }

  #outlineOf(declaration: Declaration): Outline {
    const outline = this.#outlines.get(declaration) ?? this.#outline(essenceOf(declaration));
    this.#outlines.set(declaration, outline);
    return outline;
  }

  #outline(data: unknown): Outline {
    const [places, variables] = [new Map<Declaration, number>(), new Map<Named, number>()];
    const text = encode(data, false, (node) => {
      if (node.kind === 'variable') return String(placeIn(variables, node));
      if (!node.name.includes('.'))
        return node.kind === 'named' ? node.name : renamedInvention(node, () => '');
      if (node.kind === 'named') return `#${placeIn(places, this.#type(node.name))}`;
      const [before, own, after] = partsOfName(node.name);
      const [declaration, index] = before === 'case ' ? [this.#type(own), ''] : this.#owner(node, own);
      return `${before}#${placeIn(places, declaration)} ${index}${after}`;
    });
    return { text, mentions: [...places.keys()] };
  }

  /** A constructor comes with its datatype, in which it has a number. */
  #owner(constant: Constant, name: string): readonly [Declaration, number] {
    const { to }: { to: Type } = uncurry(constant.type);
    const result = to.kind === 'named' && to.name.includes('.') ? this.#type(to.name) : undefined;
    const index =
      result?.kind === 'datatype' ? result.constructors.findIndex((each) => each.name === name) : -1;
    if (result && index >= 0) return [result, index];
    if (!this.#constants.has(name)) this.#constants.set(name, this.#program.constant(name));
    return [this.#constants.get(name) as Declaration, -1];
  }

  #type(name: string): Declaration {
    if (!this.#types.has(name)) this.#types.set(name, this.#program.type(name));
    return this.#types.get(name) as Declaration;
  }
}
