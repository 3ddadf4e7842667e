/** The variables of a statement, under the user's names. */
import { Names, substitute } from '../../../trusted/logic/substitution.ts';
import {
  apply,
  argsOf,
  headName,
  headOf,
  subterms,
  type Term,
  type Variable,
} from '../../../trusted/logic/terms.ts';
import { isArrow, type Type, uncurry } from '../../../trusted/logic/types.ts';
import type { Shown } from '../../../trusted/statement.ts';
import { isTupleName } from '../builtins.ts';
import { hintsOf } from './generators/forms.ts';
import type { HaskellTheory } from './theory.ts';
import { constructorOf, unfolded, unwrapped } from './unwrapping.ts';
import { datatypeAt, isModifier } from './wrappers.ts';

/** A `let` that gives a name to a generated value. */
export type Naming = readonly [name: Variable, value: Term];

export class Inputs {
  readonly variables: Variable[] = [];
  /** The values that the user is shown for an input. */
  readonly shown: Shown[] = [];
  /** Also for the local variables of the statement. */
  readonly names = new Names();
  readonly #theory: HaskellTheory;

  constructor(theory: HaskellTheory) {
    this.#theory = theory;
  }

  /** A variable that is not shown. */
  draw(hint: string, type: Type): Variable {
    const variable = this.names.fresh(hint, type);
    this.variables.push(variable);
    return variable;
  }

  /** Any value, for the argument of `use`. */
  argument(hint: string, use: Term): Term {
    const probe = new Names([use]).fresh('probe', uncurry(use.type).from[0]);
    return this.#value(hint, probe, apply(use, [probe]));
  }

  /**
   * A term for the argument of `use` that stands for `value`. What has to be computed gets a name in `namings`: the whole,
   * or the fields that `use` takes out of it. `closed` gives a term the local variables that it needs.
   */
  named(hint: string, use: Term, value: Term, namings: Naming[], closed: (term: Term) => Term): Term {
    const theory = this.#theory;
    const probe = new Names([use]).fresh('probe', value.type);
    const constructor = constructorOf(value, theory);
    const isPlain =
      constructor?.datatype.newtype ||
      (constructor?.datatype.constructors.length === 1 && !constructor.strict?.length);
    const match = isPlain ? matchOn(probe, apply(use, [probe])) : undefined;
    const hints = match ? hintsOf(match) : [];
    const isUnwrapped = constructor && isModifier(value.type, theory);
    const last = argsOf(value).length - 1;
    this.shown.push(
      isUnwrapped
        ? { name: hints[last] ?? hint, value: closed(argsOf(value)[last]) }
        : { name: hint, value: closed(value) },
    );
    const name = (label: string, part: Term): Term => {
      if (part.kind === 'variable' || part.kind === 'literal' || isArrow(part.type)) return part;
      namings.push([this.names.fresh(label, part.type), part]);
      return namings[namings.length - 1][0];
    };
    if (!match && !isUnwrapped) return name(hint, value);
    return apply(
      headOf(value),
      argsOf(value).map((field, i) => name(hints[i] ?? hint, field)),
    );
  }

  /** What the user calls the next argument of a function. */
  hint(fn: Term): string {
    const head = headOf(fn);
    const body = head.kind === 'constant' ? unfolded(head, this.#theory) : head;
    return (body && hintsOf(body)[argsOf(fn).length]) ?? 'x';
  }

  /**
   * New variables in place of `probe`. Modifiers around them are filled in, and so are tuples that `formula` takes
   * apart to reach one. A variable has the name that the formula's pattern gives it.
   */
  #value(hint: string, probe: Variable, formula: Term): Term {
    const { type } = probe;
    const modifier = isModifier(type, this.#theory);
    const match = (modifier || this.#holdsModifier(type)) && matchOn(probe, formula);
    if (!modifier && !match) {
      const value = this.draw(hint, type);
      this.shown.push({ name: value.name, value });
      return value;
    }
    const [constructor] = this.#theory.types.constructorsOf(type);
    const types = uncurry(constructor.type).from;
    const names = new Names([formula]);
    const probes = types.map((field) => names.fresh('probe', field));
    const inner = unwrapped(
      substitute(formula, new Map([[probe, apply(constructor, probes)]])),
      this.#theory,
    );
    const hints = match ? hintsOf(match) : [];
    const fields = probes.map((field, i) =>
      modifier && i < probes.length - 1
        ? this.#theory.types.constructorsOf(field.type)[0]
        : this.#value(hints[i] ?? hint, field, inner),
    );
    return apply(constructor, fields);
  }

  #holdsModifier(type: Type): boolean {
    if (type.kind !== 'named' || !isTupleName(datatypeAt(type, this.#theory)?.label ?? '')) return false;
    return type.args.some((arg) => isModifier(arg, this.#theory) || this.#holdsModifier(arg));
  }
}

/** The branch of the first case analysis of a variable whose type has one constructor. */
function matchOn(subject: Variable, formula: Term): Term | undefined {
  const isMatch = (part: Term): boolean =>
    Boolean(headName(part)?.startsWith('case ')) && argsOf(part)[0] === subject;
  const match = [...subterms(formula)].find(isMatch);
  return match && argsOf(match)[1];
}
