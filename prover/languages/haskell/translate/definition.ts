/** The state of one definition of the logic while its body is being built. */
import type { Place } from '../../../report.ts';
import { constantOf, type Unspecified } from '../../../logic/declarations.ts';
import { apply, type Term, type Variable } from '../../../logic/terms.ts';
import { arrow, type Type, type TypeVariable } from '../../../logic/types.ts';
import { Matcher, type Pattern } from '../../patterns/matcher.ts';
import type { Binding } from '../core.ts';
import type { Theory } from './theory.ts';

/** A top-level function and the local ones lifted out of it, which share its type parameters. */
export class Family {
  readonly name: string;
  readonly typeParams: readonly TypeVariable[];
  readonly #lifted = new Map<Binding, Map<string, string>>();
  readonly #counts = new Map<string, number>();

  constructor(name: string, typeParams: readonly TypeVariable[]) {
    this.name = name;
    this.typeParams = typeParams;
  }

  /** The name of a local function at the types that `key` stands for. */
  liftedName(binding: Binding, key: string): string {
    const copies = this.#lifted.get(binding) ?? new Map<string, string>();
    this.#lifted.set(binding, copies);
    const name = copies.get(key) ?? this.newName(binding.label);
    copies.set(key, name);
    return name;
  }

  newName(label: string): string {
    const count = (this.#counts.get(label) ?? 0) + 1;
    this.#counts.set(label, count);
    return `${this.name} ${label} ${count}`;
  }
}

export class Definition {
  readonly theory: Theory;
  readonly family: Family;
  readonly matcher: Matcher;
  /** The definition's parameters, then the variables of the enclosing lambdas. All else in scope follows from them. */
  readonly #inputs: Variable[] = [];

  constructor(theory: Theory, family: Family) {
    this.theory = theory;
    this.family = family;
    this.matcher = new Matcher((type) => theory.types.constructorsOf(type));
  }

  withInputs<T>(
    types: readonly Type[],
    columns: readonly (readonly Pattern[])[],
    use: (inputs: Variable[]) => T,
  ): T {
    return this.matcher.withVariables(types, columns, (variables) => {
      const count = this.#inputs.length;
      this.#inputs.push(...variables);
      const result = use(variables);
      this.#inputs.length = count;
      return result;
    });
  }

  /** A value of which nothing is known, not even that it equals another crash or itself on other inputs. */
  crash(label: string, place: Place | undefined, result: Type): Term {
    const { typeParams } = this.family;
    const from = this.#inputs.map((input) => input.type);
    const name = this.family.newName('#crash');
    const crash: Unspecified = {
      kind: 'unspecified',
      name,
      typeParams,
      type: arrow(from, result),
      crashes: true,
    };
    this.theory.register(name, { label, place, draft: () => crash });
    return apply(constantOf(crash), this.#inputs);
  }
}
