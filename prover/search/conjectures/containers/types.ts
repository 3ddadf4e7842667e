/** Which types hold elements of a given type, and in which fields. */
import type { Symbols } from '../../../trusted/kernel/index.ts';
import { argsOf, type Constant, headOf, type Term } from '../../../trusted/logic/terms.ts';
import { BOOL, isArrow, type Type, uncurry } from '../../../trusted/logic/types.ts';
import type { Context } from '../../context.ts';
import { wordFor } from '../../termination/sizes.ts';

/** Two fields of a constructor: an element, and a collection or a later element. */
export interface Slot {
  readonly constructor: Constant;
  readonly element: number;
  readonly other: number;
}

export class ContainerTypes {
  readonly element: Type;
  readonly #symbols: Symbols;
  readonly #terms: readonly Term[];
  readonly #places = new Map<Constant, readonly number[]>();
  readonly #slots = new Map<Type, readonly Slot[]>();
  readonly #under = new Map<Type, readonly Type[]>();

  /** `terms` are the program's applications, which show the fields that it calculates and so are no elements. */
  constructor(symbols: Symbols, element: Type, terms: readonly Term[]) {
    this.#symbols = symbols;
    this.element = element;
    this.#terms = terms;
  }

  holds(type: Type): boolean {
    return this.under(type).length > 0;
  }

  /** The type and those within it, as far as they hold elements. */
  under(type: Type): readonly Type[] {
    const within = (whole: Type): readonly Type[] => {
      const found = new Set(whole === this.element ? [] : [whole]);
      for (const part of found)
        for (const field of fieldTypes(this.#symbols, part)) if (field !== this.element) found.add(field);
      return [...found];
    };
    const isBase = (part: Type): boolean => fieldTypes(this.#symbols, part).includes(this.element);
    const found = this.#under.get(type) ?? within(type).filter((part) => within(part).some(isBase));
    this.#under.set(type, found);
    return found;
  }

  /** The types that lie within this one and hold it in turn, in an order that does not depend on where one begins. */
  cycleOf(type: Type): readonly Type[] {
    return this.under(type)
      .filter((part) => this.under(part).includes(type))
      .sort((a, b) => wordFor(a).localeCompare(wordFor(b), 'en'));
  }

  /** The positions of a constructor's elements and collections. A cached height or size is no element. */
  places(constructor: Constant): readonly number[] {
    const known = this.#places.get(constructor);
    if (known) return known;
    const { from } = uncurry(constructor.type);
    const elements = [...from.keys()].filter((i) => from[i] === this.element);
    const isCalculated = (i: number): boolean =>
      this.#terms.some(
        (term) => headOf(term) === constructor && ['literal', 'application'].includes(argsOf(term)[i]?.kind),
      );
    const given = elements.filter((i) => !isCalculated(i));
    const places = [...from.keys()].filter(
      (i) => this.holds(from[i]) || (given.length > 0 ? given : elements).includes(i),
    );
    this.#places.set(constructor, places);
    return places;
  }

  /** The pairs of fields, in the type's own constructors, whose elements an arrangement compares. */
  slots(type: Type): readonly Slot[] {
    const known = this.#slots.get(type);
    if (known) return known;
    const slots = this.#symbols.constructors(type).flatMap((constructor) => {
      const places = this.places(constructor);
      const isElement = (i: number): boolean => uncurry(constructor.type).from[i] === this.element;
      return places
        .filter(isElement)
        .flatMap((element) =>
          places
            .filter((other) => other > element || !isElement(other))
            .map((other) => ({ constructor, element, other })),
        );
    });
    this.#slots.set(type, slots);
    return slots;
  }

  /** Whether the type is a list: empty, or an element and a rest. */
  isSequence(type: Type): boolean {
    const fields = fieldTypes(this.#symbols, type);
    return (
      this.#symbols.datatype(type)?.constructors.length === 2 &&
      fields.length === 2 &&
      fields.includes(type) &&
      this.slots(type).length === 1
    );
  }
}

/** The element types of the containers among some types, the innermost first. */
export function elementTypes({ symbols, recursion }: Context, types: readonly Type[]): readonly Type[] {
  const all = new Set(types.flatMap((type) => [type, ...recursion.partsOf(type)]));
  const found = [...all]
    .filter((type) => recursion.isRecursive(type))
    .flatMap((type) => fieldTypes(symbols, type).filter((field) => !recursion.partsOf(field).has(type)))
    .filter((field) => field !== BOOL && !isArrow(field));
  const depth = (type: Type): number => [...recursion.partsOf(type)].filter((part) => part !== type).length;
  const isCollection = (type: Type): number =>
    Number(found.some((f) => f !== type && fieldTypes(symbols, type).includes(f)));
  return [...new Set(found)].sort((a, b) => isCollection(a) - isCollection(b) || depth(a) - depth(b));
}

function fieldTypes(symbols: Symbols, type: Type): readonly Type[] {
  return symbols.datatype(type) ? symbols.constructors(type).flatMap((each) => uncurry(each.type).from) : [];
}
