/** The invariants of QuickCheck's modifiers, which hold of every value that `arbitrary` gives. */
import { and, caseOf, forall, TRUE } from '../../../trusted/logic/formulas.ts';
import { Names } from '../../../trusted/logic/substitution.ts';
import { apply, lambda, type Term, type Variable } from '../../../trusted/logic/terms.ts';
import { BOOL, isArrow, type NamedType, type Type, uncurry } from '../../../trusted/logic/types.ts';
import { assignment, type Rigid, rigidsOf } from '../../inference/types.ts';
import { isTupleName, LIST, preludeName } from '../builtins.ts';
import type { Binding, Constraint } from '../core.ts';
import { schemeOf } from '../failures.ts';
import { libraryModule } from '../modules/loader.ts';
import { abstractInvariant, isRational } from './abstract-values.ts';
import { ofEachItem } from './container-invariants.ts';
import { Definition, Family } from './definition.ts';
import { define } from './expressions.ts';
import { newFrame } from './frame.ts';
import type { HaskellTheory } from './theory.ts';
import { CHAR, typeParams } from './types.ts';
import { ARITHMETICAL, datatypeAt, isModifier, MODIFIERS } from './wrappers.ts';

/** For each modifier that has an invariant, the function of its module that states it. */
const INVARIANTS = new Map([
  [`${MODIFIERS}.Positive`, 'positive'],
  [`${MODIFIERS}.Negative`, 'negative'],
  [`${MODIFIERS}.NonNegative`, 'nonNegative'],
  [`${MODIFIERS}.NonPositive`, 'nonPositive'],
  [`${MODIFIERS}.NonZero`, 'nonZero'],
  [`${MODIFIERS}.NonEmptyList`, 'nonEmpty'],
  [`${MODIFIERS}.OrderedList`, 'ascending'],
  [`${MODIFIERS}.SortedList`, 'ascending'],
  [`${MODIFIERS}.ASCIIString`, 'asciiText'],
  [`${MODIFIERS}.PrintableString`, 'printableText'],
]);

/** The library's types that are generated from any values of their fields. None of them is recursive. */
const WRAPPING =
  /^(Data\.(Monoid|Semigroup|Ord|Functor|Array|Sequence)\.|Control\.(Applicative|Arrow|Monad\.Trans)\.|Prelude\.NonEmpty$)/;

/** The invariants of one statement, whose type variables are `params`. */
export class Invariants {
  /** What the invariants so far ask of the type variables, whether or not the property's own type does. */
  readonly context: Constraint[] = [];
  readonly #theory: HaskellTheory;
  readonly #params: readonly Rigid[];
  readonly #ofCharacter: (value: Term) => Term[];

  constructor(theory: HaskellTheory, params: readonly Rigid[], ofCharacter: (value: Term) => Term[]) {
    this.#ofCharacter = ofCharacter;
    this.#theory = theory;
    this.#params = params;
  }

  /** What is known of a generated value. A user's instance may build it in any way, so nothing is known inside that. */
  of(value: Term): Term[] {
    const { type } = value;
    if (type.kind !== 'named' || this.#theory.generatorAt(type, 'value')) return [];
    if (type === CHAR) return this.#ofCharacter(value);
    const fresh = (hint: string, domain: Type): Variable => new Names([value]).fresh(hint, domain);
    if (isArrow(type)) {
      const input = fresh('x', type.args[0]);
      return this.of(apply(value, [input])).map((each) => forall([input], each));
    }
    const datatype = datatypeAt(type, this.#theory);
    if (datatype === LIST) {
      const element = fresh('x', type.args[0]);
      const known = this.of(element);
      if (known.length === 0) return [];
      return [this.#call('everyElement', type, [lambda([element], and(known)), value])];
    }
    const ofItems = ofEachItem(value, (item) => and(this.of(item)), this.#theory);
    if (ofItems) return ofItems === TRUE ? [] : [ofItems];
    const transparent =
      datatype &&
      (isModifier(type, this.#theory) ||
        (!datatype.place && WRAPPING.test(datatype.name)) ||
        isTupleName(datatype.label) ||
        [preludeName('Maybe'), preludeName('Either')].includes(datatype.name));
    const inside = transparent ? this.#ofFields(value, datatype.name) : [];
    return [...abstractInvariant(value, this.#theory), ...inside];
  }

  #ofFields(value: Term, datatype: string): Term[] {
    const invariant = INVARIANTS.get(datatype);
    const type = value.type as NamedType;
    const cases = this.#theory.types.constructorsOf(type).map((constructor) => {
      const names = new Names([value]);
      const fields = uncurry(constructor.type).from.map((field) => names.fresh('x', field));
      const own = invariant ? [this.#call(invariant, type, fields)] : [];
      // Arithmetic need not keep the invariants of what it computes with.
      const isComputed = ARITHMETICAL.includes(datatype) && !isRational(type.args[0]);
      const inner = isComputed ? [] : fields.flatMap((field) => this.of(field));
      return { fields, known: [...own, ...inner] };
    });
    const branches = cases.map(({ fields, known }) => lambda(fields, and(known)));
    return cases.every(({ known }) => and(known) === TRUE) ? [] : [caseOf(value, branches, BOOL)];
  }

  /** The body of a function of the modifiers' module, whose type variable, if it has one, is the argument of `container`. */
  #call(label: string, container: NamedType, args: readonly Term[]): Term {
    const binding = libraryModule(MODIFIERS)?.ownValue(label) as Binding;
    binding.elaborate?.();
    const { variables, context } = schemeOf(binding);
    const element = this.#theory.monotype(container.args[0] ?? CHAR, this.#params);
    for (const type of rigidsOf(element))
      this.context.push(...context.map((each) => ({ class: each.class, type })));
    const definition = new Definition(this.#theory, new Family(binding.name, typeParams(this.#params)));
    const frame = newFrame(definition, binding, assignment(variables, [element]));
    const { params, body } = define(binding.name, binding, frame);
    return apply(lambda(params, body), args);
  }
}
