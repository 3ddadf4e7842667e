/** The declarations that a term rests on. */
import type { Declarations } from './statement.ts';
import { components } from './components.ts';
import type { ConstantDeclaration, TypeDeclaration } from './logic/declarations.ts';
import { caseName, forall, implies, TRUE } from './logic/formulas.ts';
import { subterms, type Term } from './logic/terms.ts';
import type { Type } from './logic/types.ts';

export type Declaration = TypeDeclaration | ConstantDeclaration;

/** Each declaration is asked for once, so that it can be compared by identity. */
export class Dependencies {
  readonly #program: Declarations;
  readonly #types = new Map<string, TypeDeclaration>();
  readonly #constants = new Map<string, ConstantDeclaration>();
  readonly #successors = new Map<Declaration, readonly Declaration[]>();
  /** Constructors and case analyses come with their datatype. */
  readonly #ofDatatypes = new Set<string>();

  constructor(program: Declarations) {
    this.#program = program;
  }

  /** In groups that refer to each other, each after those that it needs. May throw `Unsupported`. */
  under(term: Term): readonly (readonly Declaration[])[] {
    return components(this.#inTerm(term), (declaration) => {
      const successors = this.#successors.get(declaration) ?? this.#inDeclaration(declaration);
      this.#successors.set(declaration, successors);
      return successors;
    });
  }

  #inDeclaration(declaration: Declaration): readonly Declaration[] {
    switch (declaration.kind) {
      case 'integers':
        return [];
      case 'datatype':
        return this.#inTypes(declaration.constructors.flatMap(({ fields }) => fields));
      case 'unspecified':
        return this.#inTypes([declaration.type]);
      case 'predicate':
        return [
          ...this.#inTypes([declaration.type]),
          ...declaration.rules.flatMap(({ variables, premises, conclusion }) =>
            this.#inTerm(forall(variables, implies(premises, conclusion))),
          ),
        ];
      case 'function':
        return [
          ...this.#inTypes(declaration.params.map(({ type }) => type)),
          ...[
            declaration.body,
            ...(declaration.measures ?? []),
            declaration.congruence?.condition ?? TRUE,
          ].flatMap((term) => this.#inTerm(term)),
        ];
    }
  }

  #inTerm(term: Term): readonly Declaration[] {
    const parts = [...subterms(term)];
    const constants = parts.filter((part) => part.kind === 'constant');
    const types = this.#inTypes([
      ...parts.map(({ type }) => type),
      ...constants.flatMap(({ typeArgs }) => typeArgs),
    ]);
    const names = constants
      // The domain of a function comes with the function.
      .map(({ name }) => name.replace(/^domain /, ''))
      .filter((name) => isDeclared(name) && !this.#ofDatatypes.has(name));
    return [...types, ...names.map((name) => this.#constant(name))];
  }

  #inTypes(types: readonly Type[]): readonly TypeDeclaration[] {
    const all = new Set(types);
    for (const type of all) if (type.kind === 'named') for (const arg of type.args) all.add(arg);
    return [...all].flatMap((type) =>
      type.kind === 'named' && isDeclared(type.name) ? [this.#type(type.name)] : [],
    );
  }

  #type(name: string): TypeDeclaration {
    const declaration = this.#types.get(name) ?? this.#program.type(name);
    if (!this.#types.has(name) && declaration.kind === 'datatype') {
      for (const member of [caseName(name), ...declaration.constructors.map((c) => c.name)])
        this.#ofDatatypes.add(member);
    }
    this.#types.set(name, declaration);
    return declaration;
  }

  #constant(name: string): ConstantDeclaration {
    const declaration = this.#constants.get(name) ?? this.#program.constant(name);
    this.#constants.set(name, declaration);
    return declaration;
  }
}

/** A program's names have a dot, and the logic's own have none. */
export function isDeclared(name: string): boolean {
  return name.includes('.');
}
