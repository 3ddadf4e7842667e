/**
 * A declared function may have other equations at each `check-sat`, and in the logic a name has one definition. So each
 * function gets a name for each meaning that it has. Questions that agree on a function share its name, and its lemmas.
 */
import { components } from '../../graphs/components.ts';
import type { ConstantDeclaration } from '../../logic/declarations.ts';
import { constant, lambda, type Term, transformer } from '../../logic/terms.ts';
import { type Definitions, namesIn } from './definitions.ts';
import type { Environment } from './environment.ts';

export class Versions {
  readonly #environment: Environment;
  /** For each function, its names by a text that identifies its meaning. The first is the function's own. */
  readonly #names = new Map<string, Map<string, string>>();
  readonly #declarations = new Map<string, ConstantDeclaration>();

  constructor(environment: Environment) {
    this.#environment = environment;
  }

  declaration(name: string): ConstantDeclaration | undefined {
    return this.#declarations.get(name) ?? this.#environment.constants.get(name);
  }

  /** The function that a name is a version of. */
  original(version: string): string {
    return version.replace(/'\d+$/, '');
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
      all.filter((name) => !names.has(name) && definitions.of(name));
    return (term) => {
      for (const group of components(unnamed(namesIn(term)), (name) => unnamed(definitions.callees(name)))) {
        const members = group.toSorted().map((name) => definitions.of(name) as ConstantDeclaration);
        const meaning = members.map((each) =>
          each.kind === 'function' ? lambda(each.params, each.body).id : 'open',
        );
        const callees = group
          .toSorted()
          .flatMap((name) => definitions.callees(name).map((callee) => names.get(callee)));
        const key = JSON.stringify([meaning, callees]);
        for (const name of group) names.set(name, this.#nameFor(name, key));
        for (const each of members) {
          const name = names.get(each.name) as string;
          if (this.#declarations.has(name)) continue;
          this.#declarations.set(name, {
            ...each,
            name,
            ...(each.kind === 'function' && { body: renamed(each.body) }),
          });
        }
      }
      return renamed(term);
    };
  }

  #nameFor(original: string, key: string): string {
    const known = this.#names.get(original) ?? new Map<string, string>();
    const name = known.get(key) ?? (known.size === 0 ? original : `${original}'${known.size}`);
    if (name !== original) this.#environment.alias(name, original);
    this.#names.set(original, known.set(key, name));
    return name;
  }
}
