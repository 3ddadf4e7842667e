/**
 * A declared function may have other equations at each `check-sat`, and in the logic a name has one definition. So a
 * function that leads to such equations gets a name for each meaning that it has: `f'1`, `f'2` and so on. Questions that
 * agree on a function share its name, and so its lemmas.
 */
import { components } from '../../trusted/components.ts';
import type { ConstantDeclaration, FunctionDefinition } from '../../trusted/logic/declarations.ts';
import { constant, lambda, type Term, transformer } from '../../trusted/logic/terms.ts';
import { type Definitions, namesIn } from './definitions.ts';
import type { Environment } from './environment.ts';

/** The function that a name is a version of. */
export function originalOf(version: string): string {
  return version.replace(/'\d+$/, '');
}

export class Versions {
  readonly #environment: Environment;
  /** For each function, its names by a text that identifies its meaning. */
  readonly #names = new Map<string, Map<string, string>>();
  readonly #definitions = new Map<string, FunctionDefinition>();

  constructor(environment: Environment) {
    this.#environment = environment;
  }

  declaration(name: string): ConstantDeclaration | undefined {
    return this.#definitions.get(name) ?? this.#environment.constants.get(name);
  }

  /** Gives a function that puts into a term the names of what its functions mean under `definitions`. */
  under(definitions: Definitions): (term: Term) => Term {
    const names = new Map<string, string>();
    const renamed = transformer(
      () => false,
      (leaf) =>
        leaf.kind === 'constant'
          ? constant(names.get(leaf.name) ?? leaf.name, leaf.typeArgs, leaf.type)
          : leaf,
    );
    const unnamed = (all: readonly string[]): readonly string[] =>
      all.filter((name) => !names.has(name) && definitions.of(name)?.kind === 'function');
    const nameGroup = (group: readonly string[]): void => {
      const members = group.map((name) => definitions.of(name) as FunctionDefinition);
      const callees = group
        .flatMap((name) => definitions.callees(name))
        .map((callee) => names.get(callee) ?? callee);
      const isAsDeclared =
        members.every((each) => each === this.#environment.constants.get(each.name)) &&
        callees.every((callee) => callee === originalOf(callee));
      if (isAsDeclared) return group.forEach((name) => names.set(name, name));
      const key = JSON.stringify([members.map(({ params, body }) => lambda(params, body).id), callees]);
      for (const name of group) names.set(name, this.#nameFor(name, key));
      for (const each of members) {
        const name = names.get(each.name) as string;
        if (!this.#definitions.has(name))
          this.#definitions.set(name, { ...each, name, body: renamed(each.body) });
      }
    };
    return (term) => {
      for (const group of components(unnamed(namesIn(term)), (name) => unnamed(definitions.callees(name))))
        nameGroup(group.toSorted());
      return renamed(term);
    };
  }

  #nameFor(original: string, key: string): string {
    const known = this.#names.get(original) ?? new Map<string, string>();
    const name = known.get(key) ?? `${original}'${known.size + 1}`;
    this.#environment.alias(name, original);
    this.#names.set(original, known.set(key, name));
    return name;
  }
}
