/** The state of one definition of the logic while its body is being built. */
import type { Place } from '../../../report.ts';
import { constantOf, type Unspecified } from '../../../trusted/logic/declarations.ts';
import { apply, type Term, type Variable } from '../../../trusted/logic/terms.ts';
import { arrow, type Type, type TypeVariable } from '../../../trusted/logic/types.ts';
import { Matcher, type Pattern } from '../../patterns/matcher.ts';
import type { Binding } from '../core.ts';
import type { HaskellTheory } from './theory.ts';

/** The suffix of a definition's name in the literal reading of a statement: see `variants.ts`. */
export const LITERALLY = ' literally';

/** A top-level function and the local ones lifted out of it, which share its type parameters. */
export class Family {
  readonly name: string;
  readonly typeParams: readonly TypeVariable[];
  /** Whether it calls the library's literal definitions: see `variants.ts`. */
  readonly literal: boolean;
  readonly #lifted = new Map<Binding, Map<string, string>>();
  readonly #counts = new Map<string, number>();

  constructor(name: string, typeParams: readonly TypeVariable[], literal: boolean = false) {
    this.name = name;
    this.literal = literal;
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

const PATTERN_FAILURE = '#patternFailure';

export function isPatternFailure(name: string | undefined): boolean {
  return name?.includes(PATTERN_FAILURE) ?? false;
}

export class Definition {
  readonly theory: HaskellTheory;
  readonly family: Family;
  readonly matcher: Matcher;
  /** The definition's parameters, then the variables of the enclosing lambdas. All else in scope follows from them. */
  readonly #inputs: Variable[] = [];

  constructor(theory: HaskellTheory, family: Family) {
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

  /**
   * The message that GHC passes to `fail` when a pattern of a `do` block does not match. It depends on the compiler, so
   * it is unspecified.
   */
  patternFailure(type: Type): Term {
    const name = this.family.newName(PATTERN_FAILURE);
    const text: Unspecified = { kind: 'unspecified', name, typeParams: [], type, crashes: false };
    this.theory.register(name, { label: 'patternFailure', place: undefined, draft: () => text });
    return constantOf(text);
  }

  /**
   * A crash, as a new unspecified function of the inputs. So nothing is known of its value, not even that it equals
   * another crash, or itself on other inputs.
   */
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
