/**
 * Statements beyond a file's own properties that may serve as lemmas: the properties of the files that it imports, and
 * properties with class constraints at particular types. The front ends copy a constrained function for each type at which
 * it is used, so a lemma about `sort` at `Ord a` says nothing of `sort` at `Char` until it is stated at `Char` too.
 */
import { redacting } from '../languages/outside.ts';
import type { Sources } from '../languages/sources.ts';
import type { Property, Translation } from '../languages/translation.ts';
import { substituteTypes } from '../trusted/logic/substitution.ts';
import { type Constant, subterms, type Term } from '../trusted/logic/terms.ts';
import { typeSubstitution } from '../trusted/logic/types.ts';
import { ifSupported, type Statement } from '../trusted/statement.ts';

/** A chain of polymorphic functions can reach exponentially many types. */
const MOST_USES = 5000;
const MOST_SPECIALISATIONS = 8;

/** What a language says of its stated properties. `F` is its representation of a function. */
export interface StatedProperties<F> {
  /** Under names that are qualified by their files. */
  readonly imported: readonly Property[];
  /** The file's own, and the imported ones. */
  readonly polymorphic: readonly Polymorphic<F>[];
  /** Says whether one of them is worth translating for a property, which has these uses. Without this, all are. */
  mayServe?(lemma: Property, property: Property, uses: () => Uses<F>): boolean;
  /** The function that a constant of the logic was translated from, if any. */
  functionOf(name: string): F | undefined;
}

/** A property whose translation depends on the types that its type variables stand for. */
export interface Polymorphic<F> {
  readonly property: Property;
  /** The types at which it speaks of some of these uses. */
  specialisations(uses: Uses<F>): readonly Specialisation[];
}

/** For each function that a property reaches, the constants that stand for it, each at the types of one call. */
export type Uses<F> = ReadonlyMap<F, readonly Constant[]>;

export interface Specialisation {
  /** The types as text, such as `Char` or `Int,Bool`. It differs for different types. */
  readonly types: string;
  translate(): Statement;
}

/** Implements `Surface.lemmasFor`. `list` is called once, when the first lemmas are asked for. */
export function lemmaSupply<F>(
  translation: Translation,
  sources: Sources,
  list: () => StatedProperties<F>,
): (property: Property) => readonly Property[] {
  const own = new Set(translation.properties.map(({ name }) => name));
  const lemmas = new Map<string, Property>();
  /** For the name of a specialisation, that of the property which it specialises. */
  const generalNames = new Map<string, string>();
  let stated: StatedProperties<F> | undefined;

  function lemma(like: Property, suffix: string, translate: () => Statement): Property {
    const name = like.name + suffix;
    let statement: Statement | undefined;
    const found = lemmas.get(name) ?? {
      ...like,
      name,
      qualifiedName: like.qualifiedName + suffix,
      translate: () => (statement ??= redacting(sources, translate)),
    };
    lemmas.set(name, found);
    generalNames.set(name, like.name);
    return found;
  }

  return (property) => {
    const all = (stated ??= list());
    let reached: Uses<F> | undefined;
    const uses = (): Uses<F> => (reached ??= usesIn(formulasOf(property), translation, all));
    const general = generalNames.get(property.name) ?? property.name;
    const mayServe = (each: Property): boolean =>
      each.name !== general && (all.mayServe?.(each, property, uses) ?? true);
    const imported = all.imported.filter(mayServe).map((each) => lemma(each, '', () => each.translate()));
    const others = all.polymorphic.filter((each) => mayServe(each.property));
    const specialised = others.flatMap((each) =>
      each
        .specialisations(uses())
        .slice(0, MOST_SPECIALISATIONS)
        .map((at) => lemma(each.property, `@${at.types}`, () => at.translate())),
    );
    return [...imported, ...specialised].filter(({ name }) => !own.has(name));
  };
}

/** A property that has class constraints itself may be proved at an instance, such as `Integer`. */
function formulasOf(property: Property): Term[] {
  const statement = ifSupported(() => property.translate());
  const instance = ifSupported(() => statement?.instance?.());
  return [statement, instance?.statement].flatMap((each) => each?.formula ?? []);
}

function usesIn<F>(
  formulas: readonly Term[],
  translation: Translation,
  stated: StatedProperties<F>,
): Uses<F> {
  const constantsIn = (terms: readonly Term[]): Constant[] =>
    terms.flatMap((term) => [...subterms(term)]).filter((part) => part.kind === 'constant');
  const uses = new Map<F, Constant[]>();
  const reached = new Set(constantsIn(formulas));
  for (const constant of reached) {
    const source = stated.functionOf(constant.name);
    if (source === undefined) continue;
    uses.set(source, [...(uses.get(source) ?? []), constant]);
    const declaration = reached.size < MOST_USES && ifSupported(() => translation.constant(constant.name));
    if (!declaration || declaration.kind === 'unspecified') continue;
    const types = typeSubstitution(declaration.typeParams, constant.typeArgs);
    const terms =
      declaration.kind === 'function'
        ? [declaration.body]
        : declaration.rules.flatMap(({ premises, conclusion }) => [...premises, conclusion]);
    for (const inner of constantsIn(terms)) reached.add(substituteTypes(inner, types) as Constant);
  }
  return uses;
}

/**
 * Each function that a lemma mentions may fix only some of its type variables. This extends each such assignment by all
 * the others that agree with it. `keyOf` differs for different types.
 */
export function combined<V, T>(
  assignments: readonly ReadonlyMap<V, T>[],
  keyOf: (type: T) => string,
): ReadonlyMap<V, T>[] {
  const agrees = (a: ReadonlyMap<V, T>, b: ReadonlyMap<V, T>): boolean =>
    [...a].every(([variable, type]) => keyOf(b.get(variable) ?? type) === keyOf(type));
  const found: ReadonlyMap<V, T>[] = [];
  for (const start of assignments) {
    if (start.size === 0 || found.some((whole) => agrees(start, whole))) continue;
    found.push(assignments.reduce((a, b) => (agrees(a, b) ? new Map([...a, ...b]) : a), start));
  }
  return found;
}
